#include "inference/mixed/sparse_factor.hpp"

#include <Eigen/SparseCholesky>
#include <algorithm>

#include "support/sweep.hpp"

namespace leeway::mixed {
namespace {

using Sparse = Eigen::SparseMatrix<double>;

int position_in(const Sparse& matrix, int row, int column) {
  const int *rows = matrix.innerIndexPtr(), *starts = matrix.outerIndexPtr();
  return static_cast<int>(std::lower_bound(rows + starts[column], rows + starts[column + 1], row) -
                          rows);
}

/// The inverse S of L D L', where L has a place, by Takahashi's (1973) recursion from the last
/// column back. With l the column of L below its diagonal, and r its rows:
///   S[r, j] = -S[r, r] l,   S[j, j] = 1 / D[j] - l' S[r, j]
/// Neighbouring columns often share their rows, so S[r, r] is gathered once and grows with each.
struct SparseInverse {
  SparseInverse(const Sparse& L, const Eigen::VectorXd& D)
      : below(L.nonZeros()), diagonal(D.size()) {
    const int *starts = L.outerIndexPtr(), *rows = L.innerIndexPtr();
    const auto count = [&](int j) { return starts[j + 1] - starts[j]; };
    std::vector<double> dense;
    for (int last = static_cast<int>(D.size()) - 1, first = 0; last >= 0; last = first - 1) {
      first = last;
      while (first > 0 && count(first - 1) == count(first) + 1 && rows[starts[first - 1]] == first)
        --first;
      const int width = last - first + 1, size = width + count(last);
      dense.resize(std::max(dense.size(), static_cast<std::size_t>(size) * size));
      Eigen::Map<Eigen::MatrixXd> S(dense.data(), size, size);

      const int* shared = rows + starts[last];
      for (int a = width; a < size; ++a) {
        S(a, a) = diagonal[shared[a - width]];
        for (int b = a + 1, at = starts[shared[a - width]]; b < size; ++b, ++at) {
          while (rows[at] != shared[b - width]) ++at;
          S(b, a) = S(a, b) = below[at];
        }
      }
      for (int a = width - 1; a >= 0; --a) {
        const int j = first + a, length = count(j);
        const double* l = L.valuePtr() + starts[j];
        double* column = below.data() + starts[j];
        for (int b = a + 1; b < size; ++b)
          S(b, a) = S(a, b) = column[b - a - 1] = -dot(length, &S(a + 1, b), l);
        S(a, a) = diagonal[j] = 1 / D[j] - dot(length, column, l);
      }
    }
  }

  Eigen::VectorXd below, diagonal;
};

}  // namespace

Pattern::Pattern(int size) : rows_(size) {
  for (int j = 0; j < size; ++j) rows_[j] = {j};
}

void Pattern::add(int row, int column) {
  std::vector<int>& rows = rows_[std::min(row, column)];
  const auto at = std::lower_bound(rows.begin(), rows.end(), std::max(row, column));
  if (at == rows.end() || *at != std::max(row, column)) rows.insert(at, std::max(row, column));
}

struct SparseFactor::Parts {
  Sparse matrix;
  Eigen::SimplicialLDLT<Sparse> factor;
};

SparseFactor::SparseFactor(const Pattern& pattern) : parts_(std::make_unique<Parts>()) {
  Sparse& matrix = parts_->matrix;
  const auto size = std::ssize(pattern.rows());
  matrix.resize(size, size);
  for (int j = 0; j < size; ++j) {
    matrix.startVec(j);
    for (const int row : pattern.rows()[j]) matrix.insertBack(row, j) = 1;
  }
  matrix.finalize();
  parts_->factor.analyzePattern(matrix);
}

SparseFactor::~SparseFactor() = default;

int SparseFactor::slots() const { return static_cast<int>(parts_->matrix.nonZeros()); }

int SparseFactor::slot(int row, int column) const {
  return position_in(parts_->matrix, std::max(row, column), std::min(row, column));
}

Eigen::VectorXd SparseFactor::times(const Eigen::VectorXd& values, const Eigen::VectorXd& x) const {
  const int *starts = parts_->matrix.outerIndexPtr(), *rows = parts_->matrix.innerIndexPtr();
  Eigen::VectorXd y = Eigen::VectorXd::Zero(x.size());
  for (int j = 0; j < x.size(); ++j) {
    double sum = values[starts[j]] * x[j];
    for (int at = starts[j] + 1; at < starts[j + 1]; ++at) {
      sum += values[at] * x[rows[at]];
      y[rows[at]] += values[at] * x[j];
    }
    y[j] += sum;
  }
  return y;
}

bool SparseFactor::factorise(const Eigen::VectorXd& values) {
  std::copy(values.begin(), values.end(), parts_->matrix.valuePtr());
  parts_->factor.factorize(parts_->matrix);
  return parts_->factor.info() == Eigen::Success && std::isfinite(log_determinant());
}

Eigen::VectorXd SparseFactor::solve(const Eigen::VectorXd& b) const {
  return parts_->factor.solve(b);
}

double SparseFactor::log_determinant() const {
  return parts_->factor.vectorD().array().log().sum();
}

Eigen::VectorXd SparseFactor::inverse_on_pattern() const {
  const auto& [matrix, factor] = *parts_;
  const Sparse& L = factor.matrixL().nestedExpression();
  const SparseInverse inverse(L, factor.vectorD());
  const auto& place = factor.permutationP().indices();
  Eigen::VectorXd values(slots());
  for (int j = 0; j < matrix.cols(); ++j) {
    for (int at = matrix.outerIndexPtr()[j]; at < matrix.outerIndexPtr()[j + 1]; ++at) {
      const auto [column, row] = std::minmax(place[matrix.innerIndexPtr()[at]], place[j]);
      values[at] =
          row == column ? inverse.diagonal[row] : inverse.below[position_in(L, row, column)];
    }
  }
  return values;
}

}  // namespace leeway::mixed
