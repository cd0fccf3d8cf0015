#pragma once

#include "programs/spm/replay/spm.hpp"
#include "storage/import_log.hpp"

// spm's settings: spm.dat, or in the versions before it, setup.dat with spp_catch.dat.

namespace leeway::spm {

/// What the settings say beyond the Stock itself. The defaults are those of spm.dat's version.
struct Setup {
  std::string name;
  const File* species = nullptr;
  double abc_multiplier = 1;
  bool is_older = false;  ///< from setup.dat
  /// Versions with a tier take the recruits of a two-sex stock as females alone. Earlier ones take
  /// them as both sexes.
  bool has_tier = true;
  /// The first version has no optimum yield, no SPR for scenario 4 and no maturity for males.
  bool has_optimum_yield = true;
};

/// Whether there is a setup.dat in one of the layouts that spm's forerunners read.
bool has_older_setup(const Files& files);

/// From spm.dat if there is one. It fills in the stock's years and settings.
Setup read_setup(const Files& files, Stock& stock, ImportLog& log);

}  // namespace leeway::spm
