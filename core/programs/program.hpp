#pragma once

#include <span>
#include <string_view>

#include "assessment/assessment.hpp"
#include "fitting/fit.hpp"
#include "storage/import_options.hpp"

namespace leeway {

/// A row of the table in table.cpp: all that the rest of Leeway knows of one program.
struct Program {
  /// How its results are imported. Without `read`, they are not.
  struct Output {
    std::string_view files;  ///< what to give, as it reads in a list
    bool (*recognises)(const Files&) = nullptr;
    Assessment (*read)(const Files&, const ImportOptions&, ImportLog&) = nullptr;
  };

  /// How its model is read, to be fitted. Without `read`, it is not.
  struct Inputs {
    std::string_view files;  ///< what to give, as it reads in a list
    bool (*recognises)(const Files&) = nullptr;
    ModelSource (*read)(const Files&, const RunSettings&, Warnings&) = nullptr;
    bool are_one_file = false;  ///< so that the inputs of several runs may share a folder
    bool take_selectivity_blocks = false;
  };

  std::string_view name;
  bool is_own = false;           ///< one of Leeway's formats, whose name is no proper noun
  bool needs_mass_unit = false;  ///< its files do not say whether they are in t or kt
  Output output = {};
  Inputs inputs = {};

  /// Its name and then its `files` in brackets, for a message.
  std::string with(std::string_view files) const {
    return std::string(name) + " (" + std::string(files) + ")";
  }
};

/// In the order in which they are tried.
std::span<const Program> programs();

/// The table without its functions, in JSON, for the command's help and the page's hints.
std::string describe_programs();

}  // namespace leeway
