#pragma once

#include <optional>

#include "text/files.hpp"

// Tables among files. wasm/workbook.ts hands over each sheet of a workbook as a CSV file with the
// path "book.xlsx[Sheet]". For a workbook that it cannot read, "book.xlsx[]" holds the reason.

namespace leeway {

/// Stands in a sheet for a formula whose value was not saved.
constexpr std::string_view kUncalculated = "#UNCALCULATED!";

/// The name of the sheet, if this is the path of one.
std::optional<std::string_view> sheet_name(std::string_view path);

/// The words of a sheet's name, or of a text table's without its ending. Numbers at the end, as in
/// "catch_2024" and "catch (1)", are left off. Any other file has none.
std::vector<std::string> table_name(const File& file);

/// Why each workbook among the files could not be read, as "book.xlsx: problem. Remedy."
std::vector<std::string> unread_workbooks(const Files& files);

}  // namespace leeway
