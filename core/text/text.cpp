#include "text/text.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

unsigned byte_at(std::string_view bytes, std::size_t i) {
  return static_cast<unsigned char>(bytes[i]);
}

void append_utf8(std::string& out, unsigned code) {
  const unsigned tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const unsigned lead = tail == 0 ? 0 : 0xFF80U >> tail;
  out += static_cast<char>(lead | code >> (6 * tail));
  for (unsigned i = tail; i-- > 0;) out += static_cast<char>(0x80U | (code >> (6 * i) & 0x3FU));
}

bool is_utf8(std::string_view bytes) {
  for (std::size_t i = 0; i < bytes.size();) {
    const unsigned lead = byte_at(bytes, i++);
    if (lead < 0x80) continue;
    if (lead < 0xC2 || lead > 0xF4) return false;
    for (int tail = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; tail > 0; --tail) {
      if (i == bytes.size() || (byte_at(bytes, i++) & 0xC0U) != 0x80) return false;
    }
  }
  return true;
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  const auto unit = [&](std::size_t i) {
    return byte_at(bytes, i + (big_endian ? 0 : 1)) << 8U |
           byte_at(bytes, i + (big_endian ? 1 : 0));
  };
  std::string text;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    unsigned code = unit(i);
    if (code >> 10U == 0x36 && i + 3 < bytes.size() && unit(i + 2) >> 10U == 0x37) {
      i += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U | (unit(i) & 0x3FFU));
    } else if (code >> 11U == 0x1B) {
      code = 0xFFFD;  // half a surrogate pair
    }
    append_utf8(text, code);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  constexpr std::u16string_view kFrom0x80 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const unsigned byte = byte_at(bytes, i);
    append_utf8(text, byte >= 0x80 && byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte);
  }
  return text;
}

}  // namespace

std::string to_utf8(std::string_view bytes) {
  // Without a mark, UTF-16 shows itself by a zero byte in its first character, which is ASCII.
  const bool two = bytes.size() >= 2;
  if (bytes.starts_with("\xFF\xFE") || (two && bytes[1] == 0)) return from_utf16(bytes, false);
  if (bytes.starts_with("\xFE\xFF") || (two && bytes[0] == 0)) return from_utf16(bytes, true);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return is_utf8(bytes) ? std::string(bytes) : from_windows_1252(bytes);
}

std::string decode_text(const File& file) {
  std::string text = to_utf8(file.bytes);
  if (text.find('\0') != std::string::npos) {
    throw InputError(file.path, "this is not a text file", "Save it as plain text or CSV");
  }
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c != '\r' && c != '\x1A' && byte_at(text, i) < 0xC2) {
      text[kept++] = c;
      continue;
    }
    const auto swallow = [&](std::string_view what) {
      const bool found = std::string_view(text).substr(i).starts_with(what);
      if (found) i += what.size() - 1;
      return found;
    };
    if (swallow("\uFEFF") || swallow("\x1A")) continue;  // a byte-order or end-of-file mark
    if (swallow("\r\r\n") || swallow("\r\n") || swallow("\r")) {
      text[kept++] = '\n';
    } else if (swallow("\u00A0") || swallow("\u202F")) {
      text[kept++] = ' ';
    } else {
      text[kept++] = swallow("\u2212") ? '-' : c;
    }
  }
  text.resize(kept);
  return text;
}

void warn_of_encoding(const File& file, Warnings& warnings) {
  const std::string_view bytes = file.bytes;
  if (is_utf8(bytes) || bytes.find('\0') != std::string_view::npos) return;  // UTF-16 or binary
  const auto is_odd = [&](std::size_t i) { return i < bytes.size() && byte_at(bytes, i) >= 0x80; };
  bool in_comment = false;
  int line = 1;
  for (std::size_t i = bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0; i < bytes.size(); ++i) {
    const bool ends_line = bytes[i] == '\n' || bytes[i] == '\r';
    line += ends_line && !bytes.substr(i).starts_with("\r\n") ? 1 : 0;
    in_comment = !ends_line && (in_comment || (bytes[i] == '#' && (i == 0 || bytes[i - 1] <= ' ')));
    if (!is_odd(i) || (in_comment && !is_odd(i + 1))) continue;
    constexpr std::string_view kBreaks = " \t\r\n\",;";
    const std::size_t start = bytes.find_last_of(kBreaks, i) + 1;
    const std::string_view word = bytes.substr(start, bytes.find_first_of(kBreaks, i) - start);
    warnings.emplace_back(file.path + ", line " + std::to_string(line) +
                          ": the file is not UTF-8, so it was read as Windows-1252, which gives " +
                          quote(from_windows_1252(word.substr(0, 100))) +
                          ". If that is wrong, save it as UTF-8.");
    return;
  }
}

}  // namespace leeway
