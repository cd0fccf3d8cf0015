#pragma once

#include <string>

#include "text/files.hpp"

namespace leeway {

/// A text file's content as UTF-8 with \n line ends. Every text reader starts here. It reads
/// UTF-8 and UTF-16, with or without a byte-order mark, and takes anything else as Windows-1252.
/// No-break spaces become spaces, and minus signs hyphens. Throws InputError for a binary file.
std::string decode_text(const File& file);

/// Only the decoding of that, for text that is not a file's whole content.
std::string to_utf8(std::string_view bytes);

/// Warns if decode_text takes this file as Windows-1252, which is a guess, and shows what that
/// gives. Single odd characters in # comments, which many programs' inputs have, do not count.
void warn_of_encoding(const File& file, Warnings& warnings);

}  // namespace leeway
