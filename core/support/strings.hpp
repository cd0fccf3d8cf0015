#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leeway {

/// A number for a message: up to `digits` significant digits, without trailing zeros.
std::string show(double value, int digits = 8);

/// A user's text for a message: in quotes, shortened, and free of control characters.
std::string quote(std::string_view text);

/// ASCII letters in lower case; other bytes are kept.
std::string lower_case(std::string_view text);

std::string_view trim(std::string_view text);

std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// Whether `text` is `pattern`, in which each * stands for any run of characters.
bool matches(std::string_view pattern, std::string_view text);

/// Rounded to 14 digits, so that 3.32 kt is 3320 t and not 3319.9999999999995.
double tidy(double value);

/// The finite number that is the whole of `text`, in C notation whatever the locale.
std::optional<double> parse_number(std::string_view text);

}  // namespace leeway
