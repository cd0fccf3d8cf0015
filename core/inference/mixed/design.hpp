#pragma once

#include <Eigen/Core>
#include <span>
#include <vector>

namespace leeway::mixed {

/// A matrix with a few values in each row, built row by row.
class Design {
 public:
  struct Term {
    int column;
    double value;
  };

  /// A row names each column once at most.
  void add(int column, double value = 1) { terms_.push_back({column, value}); }
  void end_row() { ends_.push_back(terms_.size()); }

  int rows() const { return static_cast<int>(ends_.size()) - 1; }
  std::span<const Term> row(int i) const {
    return {terms_.data() + ends_[i], ends_[i + 1] - ends_[i]};
  }

  Eigen::ArrayXd times(const Eigen::VectorXd& x) const {
    Eigen::ArrayXd y = Eigen::ArrayXd::Zero(rows());
    for (int i = 0; i < rows(); ++i) {
      for (const auto& [column, value] : row(i)) y[i] += value * x[column];
    }
    return y;
  }

  Eigen::VectorXd transposed_times(const Eigen::ArrayXd& y, Eigen::Index columns) const {
    Eigen::VectorXd x = Eigen::VectorXd::Zero(columns);
    for (int i = 0; i < rows(); ++i) {
      for (const auto& [column, value] : row(i)) x[column] += value * y[i];
    }
    return x;
  }

 private:
  std::vector<Term> terms_;
  std::vector<std::size_t> ends_{0};
};

/// A linear predictor for each row: eta = fixed b + random u.
struct Predictors {
  void end_row() {
    fixed.end_row();
    random.end_row();
  }

  Design fixed, random;
};

}  // namespace leeway::mixed
