#pragma once

#include "programs/fm/model/model.hpp"
#include "storage/import_log.hpp"

namespace leeway::flatfish {

/// The input files of a run of fm: fm.dat, the data file that it names, mod.ctl, future_catch.dat
/// and fut_temp.dat. An option that Leeway does not implement is an InputError that names it.
struct InputFiles {
  explicit InputFiles(const Files& files);

  std::string data_path;
  std::vector<ImportLog::Use> uses;
  Inputs inputs;
  int peel = 0;  ///< that the control file asks for
};

}  // namespace leeway::flatfish
