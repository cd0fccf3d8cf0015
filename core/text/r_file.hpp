#pragma once

#include <memory>

#include "text/files.hpp"
#include "text/r_object.hpp"

namespace leeway {

/// Whether the name ends in .RData, .rda or .rds, in any letter case.
bool is_r_file(const File& file);

/// What R's save() or saveRDS() wrote, read as data. Functions, environments and bytecode are
/// passed over, and nothing is evaluated.
class RFile {
 public:
  static constexpr std::size_t kMostBytes = 400'000'000;  ///< after unpacking
  static constexpr std::size_t kMostObjects = 5'000'000;  ///< counting each string
  static constexpr int kMostDepth = 500;

  /// Throws InputError if the file is damaged, is not R's, or passes one of those limits.
  explicit RFile(const File& file);

  /// A list of what was saved. The one object of an .rds file has no name.
  const RObject& objects() const { return objects_; }

 private:
  std::unique_ptr<const std::string> bytes_;
  RObject objects_;
};

}  // namespace leeway
