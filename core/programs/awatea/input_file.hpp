#pragma once

#include "programs/awatea/model/model.hpp"
#include "text/files.hpp"

namespace leeway::awatea {

/// Whether the file starts as an Awatea input file does, whatever its name.
bool recognises(const File& file);

/// The one such file, or null: of several, the one beside params.pst. Any that remain and differ
/// are an InputError.
const File* find_input_file(const Files& files);

/// Throws InputError for a fault, and for any option that Leeway does not implement.
Inputs read_inputs(const File& file);

}  // namespace leeway::awatea
