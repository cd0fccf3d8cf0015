#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_options.hpp"

// Opening a .leeway file, which is all that the viewer module can read.

namespace leeway {

struct Imported {
  std::vector<Assessment> runs;  ///< usually one
  ImportLog log;
  /// The manifest of stored runs, whose policy is still to be checked. Its reference points are
  /// slow to find, so that is left to whoever will keep them.
  std::string unchecked{};
  bool is_lean = false;  ///< as in lean_file.hpp
};

/// The runs of the .leeway file that has this manifest.
Imported read_stored(const File& manifest, const Files& files);

/// The last step of any opening: it takes up the former policy that a link was made under, and
/// warns of failed checks.
void conclude_opening(Imported& imported, const std::string& origin,
                      std::optional<std::uint32_t> link_data);

}  // namespace leeway
