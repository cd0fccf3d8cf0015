#pragma once

#include "programs/ss3/at_age.hpp"
#include "storage/import_options.hpp"

namespace leeway::ss3 {

/// The posterior_vectors.sso that holds a chain, or null. Those that an optimisation leaves hold
/// none.
const File* find_chain(const Files& files, Warnings& warnings);

/// The draws in that file and the two beside it, after the burn-in.
class Chain {
 public:
  Chain(const File& vectors, const Files& files, const Report& report, const AtAge& at_age,
        const ImportOptions& options, ImportLog& log);

  int count() const { return static_cast<int>(lines_.size()); }
  /// Where a draw's numbers stand.
  std::string place(int draw) const { return path_ + ", line " + std::to_string(lines_[draw]); }
  const std::string& path() const { return path_; }

  /// At the start of the year, by area, sex and age, with a column for each draw.
  Eigen::ArrayXXd N;

  /// The first of these columns, in lower case, if there is one and it is all numbers.
  std::optional<Eigen::ArrayXd> find(const std::vector<std::string>& labels) const;
  /// Throws InputError in place of giving nothing. 3.24's spb_ is ssb_ in both.
  Eigen::ArrayXd at(const std::string& label) const;
  /// The labels of the biological parameters that are estimated.
  std::vector<std::string> estimated;

 private:
  std::string path_, derived_path_;
  std::vector<int> lines_;
  std::map<std::string, Eigen::ArrayXd> columns_;
  /// Of each column that has one, the first value that is no number.
  std::map<std::string, InputError> faults_;
};

}  // namespace leeway::ss3
