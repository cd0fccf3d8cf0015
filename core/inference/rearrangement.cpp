#include <numeric>
#include <stdexcept>

#include "inference/operations.hpp"
#include "support/sweep.hpp"

namespace leeway::ad {
namespace {

/// Elements that lie together in both an input and the result.
struct Stretch {
  int input;
  int from;
  int to;
  int count;
};

class Stretches {
 public:
  void add(const Stretch& next) {
    if (!list_.empty()) {
      Stretch& last = list_.back();
      if (last.input == next.input && last.from + last.count == next.from &&
          last.to + last.count == next.to) {
        last.count += next.count;
        return;
      }
    }
    list_.push_back(next);
  }

  /// The matrix that is the sum of the stretches. They `overlap` if any two have the same place.
  Var result(const std::vector<Var>& inputs, int rows, int cols, bool overlap) const {
    for (const Stretch& s : list_) {
      if (s.from < 0 || s.from + s.count > inputs[s.input].size() || s.to + s.count > rows * cols) {
        throw std::logic_error("a position lies outside its array");
      }
    }
    if (list_.size() == 1 && list_[0].count == rows * cols) {
      return inputs[list_[0].input].view(list_[0].from, rows, cols);
    }
    return Var::operation(
        rows, cols, inputs,
        [list = list_, overlap](const Node& node) {
          if (overlap) std::fill_n(node.value, node.size(), 0.0);
          for (const Stretch& s : list) {
            double *x = node.inputs[s.input].data() + s.from, *y = node.value + s.to;
            if (overlap) {
              accumulate(s.count, y, x);
            } else if (s.count == 1) {
              *y = *x;
            } else {
              sweep(s.count, [&](auto at) { at.set(y, at(x)); });
            }
          }
        },
        [list = list_](const Node& node) {
          for (const Stretch& s : list) {
            const Var& x = node.inputs[s.input];
            if (x.varies()) accumulate(s.count, x.adjoint() + s.from, node.adjoint + s.to);
          }
        });
  }

 private:
  static void accumulate(int count, double* target, const double* x) {
    if (count == 1) {
      *target += *x;
    } else {
      sweep(count, [&](auto at) { at.add(target, at(x)); });
    }
  }

  std::vector<Stretch> list_;
};

int count_of(const Positions& positions) { return static_cast<int>(positions.size()); }

}  // namespace

Positions sequence(int first, int count) {
  Positions positions(count);
  std::iota(positions.begin(), positions.end(), first);
  return positions;
}

Var pick(const Var& x, const Positions& positions, int rows, int cols) {
  Stretches stretches;
  for (int i = 0; i < count_of(positions); ++i) {
    if (positions[i] >= 0) stretches.add({0, positions[i], i, 1});
  }
  return stretches.result({x}, rows, cols, false);
}

Var pick(const Var& x, const Positions& positions) {
  return pick(x, positions, count_of(positions));
}

Var pool(const Var& x, const Positions& positions, int rows, int cols) {
  Stretches stretches;
  for (int i = 0; i < count_of(positions); ++i) {
    if (positions[i] >= 0) stretches.add({0, i, positions[i], 1});
  }
  return stretches.result({x}, rows, cols, true);
}

Var columns(const Var& x, const Positions& which) {
  if (x.cols() == 1) return x;
  Stretches stretches;
  for (int j = 0; j < count_of(which); ++j) {
    stretches.add({0, which[j] * x.rows(), j * x.rows(), x.rows()});
  }
  return stretches.result({x}, x.rows(), count_of(which), false);
}

Var columns(const Var& x, int first, int count) { return columns(x, sequence(first, count)); }

Var pick_rows(const Var& x, const Positions& which) {
  Positions positions;
  for (int j = 0; j < x.cols(); ++j) {
    for (const int row : which) positions.push_back(row < 0 ? -1 : j * x.rows() + row);
  }
  return pick(x, positions, count_of(which), x.cols());
}

Var transpose(const Var& x) {
  Positions positions;
  for (int i = 0; i < x.rows(); ++i) {
    for (int j = 0; j < x.cols(); ++j) positions.push_back(j * x.rows() + i);
  }
  return pick(x, positions, x.cols(), x.rows());
}

Var beside(const std::vector<Var>& parts) {
  Stretches stretches;
  int cols = 0;
  for (int i = 0; i < static_cast<int>(parts.size()); ++i) {
    if (parts[i].rows() != parts[0].rows()) throw std::logic_error("the heights of arrays differ");
    stretches.add({i, 0, cols * parts[i].rows(), parts[i].size()});
    cols += parts[i].cols();
  }
  return stretches.result(parts, parts.at(0).rows(), cols, false);
}

Var stacked(const std::vector<Var>& parts) {
  Stretches stretches;
  const int cols = parts.at(0).cols();
  int filled = 0;
  for (int j = 0; j < cols; ++j) {
    for (int i = 0; i < static_cast<int>(parts.size()); ++i) {
      if (parts[i].cols() != cols) throw std::logic_error("the widths of arrays differ");
      stretches.add({i, j * parts[i].rows(), filled, parts[i].rows()});
      filled += parts[i].rows();
    }
  }
  return stretches.result(parts, filled / cols, cols, false);
}

Var differences(const Var& x) { return x.view(1, x.size() - 1) - x.view(0, x.size() - 1); }

}  // namespace leeway::ad
