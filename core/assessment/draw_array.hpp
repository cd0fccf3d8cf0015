#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <exception>
#include <optional>
#include <utility>
#include <vector>

namespace leeway {

/// Thrown on reading what a lean copy of an assessment has left out (storage/lean_file.hpp).
struct Withheld : std::exception {};

/// A quantity that either varies by posterior draw or is shared by all draws.
class DrawArray {
 public:
  DrawArray() = default;

  /// `values` has a row per element, and a column per draw or a single column for all draws.
  /// `withheld` more elements come before them, and cannot be read.
  explicit DrawArray(Eigen::ArrayXXd values, int withheld = 0)
      : values_(std::move(values)), withheld_(withheld) {}

  bool empty() const { return values_.size() == 0; }
  bool shared() const { return values_.cols() == 1; }
  int elements() const { return static_cast<int>(values_.rows()) + withheld_; }

  auto of(int draw) const { return values().col(shared() ? 0 : draw); }
  double at(int draw, int element = 0) const {
    return values_(row_of(element), shared() ? 0 : draw);
  }

  /// One element in each of `draws` draws.
  Eigen::ArrayXd across(int draws, int element = 0) const {
    if (shared()) return Eigen::ArrayXd::Constant(draws, values_(row_of(element), 0));
    return values_.row(row_of(element)).transpose();
  }

  const Eigen::ArrayXXd& values() const {
    if (withheld_ > 0) throw Withheld();
    return values_;
  }

  /// Keeps a single copy if every draw is the same.
  void share_if_constant() {
    for (Eigen::Index draw = 1; draw < values_.cols(); ++draw) {
      if ((values_.col(draw) != values_.col(0)).any()) return;
    }
    if (!empty()) values_ = values_.col(0).eval();
  }

 private:
  int row_of(int element) const {
    if (element < withheld_) throw Withheld();
    return element - withheld_;
  }

  Eigen::ArrayXXd values_;
  int withheld_ = 0;
};

/// A quantity by calendar year. Years increase and may have gaps.
struct Series {
  std::vector<int> years;
  DrawArray values;  ///< an element per year

  std::optional<int> index_of(int year) const {
    const auto found = std::lower_bound(years.begin(), years.end(), year);
    if (found == years.end() || *found != year) return std::nullopt;
    return static_cast<int>(found - years.begin());
  }
};

}  // namespace leeway
