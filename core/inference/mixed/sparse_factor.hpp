#pragma once

#include <Eigen/Core>
#include <memory>
#include <vector>

namespace leeway::mixed {

/// Where a symmetric matrix may differ from zero. Its diagonal always may.
class Pattern {
 public:
  explicit Pattern(int size);
  void add(int row, int column);
  /// By column, its rows from the diagonal down.
  const std::vector<std::vector<int>>& rows() const { return rows_; }

 private:
  std::vector<std::vector<int>> rows_;
};

/// Symmetric matrices of one pattern, each given as a value for every slot of its lower half.
class SparseFactor {
 public:
  explicit SparseFactor(const Pattern& pattern);
  SparseFactor(const SparseFactor&) = delete;
  SparseFactor& operator=(const SparseFactor&) = delete;
  ~SparseFactor();

  int slots() const;
  int slot(int row, int column) const;
  Eigen::VectorXd times(const Eigen::VectorXd& values, const Eigen::VectorXd& x) const;

  /// False unless the matrix is positive definite. The calls below are of the last one given.
  bool factorise(const Eigen::VectorXd& values);
  Eigen::VectorXd solve(const Eigen::VectorXd& b) const;
  double log_determinant() const;
  /// By slot, the inverse.
  Eigen::VectorXd inverse_on_pattern() const;

 private:
  struct Parts;  ///< Eigen's sparse headers are slow to compile, so they stay in one file
  std::unique_ptr<Parts> parts_;
};

}  // namespace leeway::mixed
