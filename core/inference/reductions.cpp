#include <stdexcept>

#include "inference/operations.hpp"
#include "support/sweep.hpp"

namespace leeway::ad {
namespace {

double total(int size, const double* x) {
  return sweep_sum(size, [&](auto at) { return at(x); });
}

/// Where a column starts. A single column stands for all of them.
int start_of(const Var& x, int column) { return x.cols() == 1 ? 0 : column * x.rows(); }

}  // namespace

Var column_sums(const Var& x) {
  return Var::operation(
      1, x.cols(), {x},
      [](const Node& node) {
        const Var& in = node.inputs[0];
        for (int j = 0; j < node.cols; ++j) {
          node.value[j] = total(in.rows(), in.data() + start_of(in, j));
        }
      },
      [](const Node& node) {
        const Var& in = node.inputs[0];
        for (int j = 0; j < node.cols; ++j) {
          double* dx = in.adjoint() + start_of(in, j);
          const Lanes d = node.adjoint[j];
          sweep(in.rows(), [&](auto at) { at.add(dx, d); });
        }
      });
}

Var sum(const Var& x) { return x.size() == 1 ? x : column_sums(x.view(0, x.size())); }

Var mean(const Var& x) { return sum(x) / x.size(); }

Var largest(const Var& x) {
  const auto place = [](const Var& in) {
    return std::max_element(in.data(), in.data() + in.size()) - in.data();
  };
  return Var::operation(
      1, 1, {x},
      [=](const Node& node) { *node.value = node.inputs[0].data()[place(node.inputs[0])]; },
      [=](const Node& node) { node.inputs[0].adjoint()[place(node.inputs[0])] += *node.adjoint; });
}

Var sum_of_squares(const Var& x) {
  const Var column = x.view(0, x.size());
  return column_dots(column, column);
}

Var row_sums(const Var& x) { return matrix_product(x, Eigen::ArrayXd::Ones(x.cols())); }

Var column_dots(const Var& a, const Var& b) {
  if (a.rows() != b.rows() || (a.cols() != b.cols() && a.cols() != 1 && b.cols() != 1)) {
    throw std::logic_error("the shapes of two arrays differ");
  }
  return Var::operation(
      1, a.cols() == 1 ? b.cols() : a.cols(), {a, b},
      [](const Node& node) {
        const Var &x = node.inputs[0], &y = node.inputs[1];
        for (int j = 0; j < node.cols; ++j) {
          node.value[j] = dot(x.rows(), x.data() + start_of(x, j), y.data() + start_of(y, j));
        }
      },
      [](const Node& node) {
        for (int side = 0; side < 2; ++side) {
          const Var &x = node.inputs[side], &y = node.inputs[1 - side];
          for (int j = 0; x.varies() && j < node.cols; ++j) {
            if (node.adjoint[j] == 0) continue;
            add_scaled(x.rows(), x.adjoint() + start_of(x, j), node.adjoint[j],
                       y.data() + start_of(y, j));
          }
        }
      });
}

Var proportions(const Var& x) {
  const auto inverses = std::make_shared<Eigen::ArrayXd>(x.cols());
  return Var::operation(
      x.rows(), x.cols(), {x},
      [inverses](const Node& node) {
        for (int j = 0, first = 0; j < node.cols; ++j, first += node.rows) {
          double *in = node.inputs[0].data() + first, *p = node.value + first;
          const Lanes inverse = (*inverses)[j] = 1 / total(node.rows, in);
          sweep(node.rows, [&](auto at) { at.set(p, at(in) * inverse); });
        }
      },
      [inverses](const Node& node) {
        for (int j = 0, first = 0; j < node.cols; ++j, first += node.rows) {
          double *dx = node.inputs[0].adjoint() + first, *d = node.adjoint + first;
          const Lanes centre = dot(node.rows, d, node.value + first), inverse = (*inverses)[j];
          sweep(node.rows, [&](auto at) { at.add(dx, (at(d) - centre) * inverse); });
        }
      });
}

Var matrix_product(const Var& a, const Var& b) {
  if (a.cols() != b.rows()) throw std::logic_error("two matrices cannot be multiplied");
  return Var::operation(
      a.rows(), b.cols(), {a, b},
      [](const Node& node) {
        const Var &x = node.inputs[0], &y = node.inputs[1];
        std::fill_n(node.value, node.size(), 0.0);
        for (int j = 0, first = 0; j < node.cols; ++j, first += node.rows) {
          for (int k = 0; k < y.rows(); ++k) {
            add_scaled(node.rows, node.value + first, y.data()[j * y.rows() + k],
                       x.data() + start_of(x, k));
          }
        }
      },
      [](const Node& node) {
        const Var &x = node.inputs[0], &y = node.inputs[1];
        for (int j = 0, first = 0; j < node.cols; ++j, first += node.rows) {
          const double* d = node.adjoint + first;
          for (int k = 0; k < y.rows(); ++k) {
            const int kj = j * y.rows() + k;
            if (x.varies()) add_scaled(node.rows, x.adjoint() + start_of(x, k), y.data()[kj], d);
            if (y.varies()) y.adjoint()[kj] += dot(node.rows, x.data() + start_of(x, k), d);
          }
        }
      });
}

Var running_sums(const Var& x) {
  return Var::operation(
      x.rows(), x.cols(), {x},
      [](const Node& node) {
        for (int i = 0; i < node.size(); ++i) {
          node.value[i] =
              node.inputs[0].data()[i] + (i < node.rows ? 0 : node.value[i - node.rows]);
        }
      },
      [](const Node& node) {
        for (int i = node.size() - 1; i >= 0; --i) {
          node.inputs[0].adjoint()[i] += node.adjoint[i];
          if (i >= node.rows) node.adjoint[i - node.rows] += node.adjoint[i];
        }
      });
}

}  // namespace leeway::ad
