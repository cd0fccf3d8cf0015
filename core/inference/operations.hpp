#pragma once

#include "inference/expression.hpp"

namespace leeway::ad {

// Element by element (arithmetic.cpp). An operand with one row or one column is repeated to
// match the other, so a column times a row is their outer product.

Var operator+(const Var& a, const Var& b);
Var operator-(const Var& a, const Var& b);
Var operator*(const Var& a, const Var& b);
Var operator/(const Var& a, const Var& b);
Var operator-(const Var& x);

Var exp(const Var& x);
Var log(const Var& x);
Var sqrt(const Var& x);
Var square(const Var& x);
Var log_gamma(const Var& x);
Var logistic(const Var& x);       ///< 1 / (1 + exp(-x))
Var positive_part(const Var& x);  ///< max(x, 0)

// Sums (reductions.cpp)

Var sum(const Var& x);
Var mean(const Var& x);
Var largest(const Var& x);
Var sum_of_squares(const Var& x);
Var column_sums(const Var& x);  ///< a row
Var row_sums(const Var& x);     ///< a column

/// The sums down the columns of a b, as a row. Either may be a single column.
Var column_dots(const Var& a, const Var& b);

/// Each column divided by its sum.
Var proportions(const Var& x);

Var matrix_product(const Var& a, const Var& b);

/// Each column plus all the columns before it.
Var running_sums(const Var& x);

// Rearrangement (rearrangement.cpp). Positions count down the columns from 0.

using Positions = std::vector<int>;

/// first, first + 1, ...
Positions sequence(int first, int count);

/// result[i] = x[positions[i]], or 0 where that position is negative.
Var pick(const Var& x, const Positions& positions, int rows, int cols = 1);
Var pick(const Var& x, const Positions& positions);

/// result[positions[i]] is the sum of those x[i]; a negative position drops its element.
Var pool(const Var& x, const Positions& positions, int rows, int cols = 1);

/// These columns of x. A single column stands for all of them, and is returned as it is.
Var columns(const Var& x, const Positions& which);
Var columns(const Var& x, int first, int count = 1);

Var pick_rows(const Var& x, const Positions& which);
Var transpose(const Var& x);

/// Matrices of one height, left to right.
Var beside(const std::vector<Var>& parts);

/// Matrices of one width, top to bottom.
Var stacked(const std::vector<Var>& parts);

/// x[i + 1] - x[i] along a vector, as a column.
Var differences(const Var& x);

}  // namespace leeway::ad
