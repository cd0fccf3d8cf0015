#pragma once

#include "models/native/inputs.hpp"
#include "text/files.hpp"

namespace leeway::native {

/// The file or sheet that holds each table, or null where the model can do without it.
struct TableSources {
  const File* catches = nullptr;
  const File* weights = nullptr;
  const File* indices = nullptr;
  const File* ages = nullptr;
  const File* covariances = nullptr;
  const File* lengths = nullptr;
  const File* maturity = nullptr;

  /// Those that there are.
  std::vector<const File*> all() const;
};

/// A table's own name, such as ages.csv, wins. Otherwise it is the one file or sheet that has a
/// usual name for it and a header that fits, and a warning says so. Two of those are an InputError.
TableSources find_tables(const File& model, const Files& files, const Inputs& inputs,
                         Warnings& warnings);

}  // namespace leeway::native
