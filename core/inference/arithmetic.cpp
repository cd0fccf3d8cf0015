#include <stdexcept>

#include "inference/operations.hpp"
#include "support/elementary.hpp"
#include "support/sweep.hpp"

namespace leeway::ad {
namespace {

using lanewise::ValueAndSlope;

/// One operand's part in a run of the result: as many elements, or one that is repeated.
struct Operand {
  const double* value;
  double* adjoint;
  bool repeats;
};

/// Calls `visit(first, count, a, b)` for runs that cover the result: its columns, or all at once.
template <class Function>
void each_run(const Node& node, Function&& visit) {
  const Var &a = node.inputs[0], &b = node.inputs[1];
  const auto is_plain = [&](const Var& x) { return x.size() == 1 || x.size() == node.size(); };
  const bool at_once = is_plain(a) && is_plain(b);
  const int count = at_once ? node.size() : node.rows;
  for (int run = 0; run < (at_once ? 1 : node.cols); ++run) {
    const auto operand = [&](const Var& x) {
      const int first = x.cols() == 1 ? 0 : run * x.rows();
      return Operand{x.data() + first, x.varies() ? x.adjoint() + first : nullptr,
                     (at_once ? x.size() : x.rows()) != count};
    };
    visit(run * count, count, operand(a), operand(b));
  }
}

/// Calls `visit` with a function that reads the operand in a sweep.
template <class Function>
[[gnu::always_inline]] inline void reading(const Operand& x, Function&& visit) {
  if (x.repeats) {
    visit([same = Lanes(*x.value)](auto /*at*/) { return same; });
  } else {
    visit([values = x.value](auto at) { return at(values); });
  }
}

template <class Function>
[[gnu::always_inline]] inline void add_to_adjoint(const Operand& x, int count, Function&& term) {
  if (double* adjoint = x.adjoint; adjoint != nullptr && x.repeats) {
    *adjoint += sweep_sum(count, term);
  } else if (adjoint != nullptr) {
    sweep(count, [&](auto at) { at.add(adjoint, term(at)); });
  }
}

/// `to_a` and `to_b` give an operand's adjoint from the result's, d: to_a(d, b), to_b(d, a, b).
template <class Value, class ToA, class ToB>
Var binary(const Var& left, const Var& right, Value value, ToA to_a, ToB to_b) {
  const auto extent = [](int a, int b) {
    if (a != b && a != 1 && b != 1) throw std::logic_error("the shapes of two arrays differ");
    return a == 1 ? b : a;
  };
  const auto forward = [=](const Node& node) {
    if (node.size() == 1) {
      *node.value = value(node.inputs[0].scalar(), node.inputs[1].scalar());
      return;
    }
    each_run(node, [&](int first, int count, const Operand& a, const Operand& b) {
      double* y = node.value + first;
      reading(a, [&](auto A) {
        reading(b, [&](auto B) { sweep(count, [&](auto at) { at.set(y, value(A(at), B(at))); }); });
      });
    });
  };
  const auto backward = [=](const Node& node) {
    if (node.size() == 1) {
      const Var &a = node.inputs[0], &b = node.inputs[1];
      if (a.varies()) *a.adjoint() += to_a(*node.adjoint, b.scalar());
      if (b.varies()) *b.adjoint() += to_b(*node.adjoint, a.scalar(), b.scalar());
      return;
    }
    each_run(node, [&](int first, int count, const Operand& a, const Operand& b) {
      const double* d = node.adjoint + first;
      reading(b, [&](auto B) {
        add_to_adjoint(a, count, [&](auto at) { return to_a(at(d), B(at)); });
        reading(a, [&](auto A) {
          add_to_adjoint(b, count, [&](auto at) { return to_b(at(d), A(at), B(at)); });
        });
      });
    });
  };
  return Var::operation(extent(left.rows(), right.rows()), extent(left.cols(), right.cols()),
                        {left, right}, forward, backward);
}

/// `to_x` gives the input's adjoint from the result's, d, and from the input and the result.
template <class Value, class ToX>
Var unary(const Var& input, Value value, ToX to_x) {
  return Var::operation(
      input.rows(), input.cols(), {input},
      [=](const Node& node) {
        double *x = node.inputs[0].data(), *y = node.value;
        sweep(node.size(), [&](auto at) { at.set(y, value(at(x))); });
      },
      [=](const Node& node) {
        double *x = node.inputs[0].data(), *dx = node.inputs[0].adjoint();
        double *y = node.value, *d = node.adjoint;
        sweep(node.size(), [&](auto at) { at.add(dx, to_x(at(d), at(x), at(y))); });
      });
}

bool is_constant(const Var& x, double value) {
  return !x.varies() && x.size() == 1 && x.scalar() == value;
}

}  // namespace

Var operator+(const Var& a, const Var& b) {
  if (is_constant(a, 0)) return b;
  if (is_constant(b, 0)) return a;
  return binary(
      a, b, [](auto x, auto y) { return x + y; }, [](auto d, auto) { return d; },
      [](auto d, auto, auto) { return d; });
}

Var operator-(const Var& a, const Var& b) {
  if (is_constant(b, 0)) return a;
  return binary(
      a, b, [](auto x, auto y) { return x - y; }, [](auto d, auto) { return d; },
      [](auto d, auto, auto) { return 0.0 - d; });
}

Var operator*(const Var& a, const Var& b) {
  if (is_constant(a, 1)) return b;
  if (is_constant(b, 1)) return a;
  return binary(
      a, b, [](auto x, auto y) { return x * y; }, [](auto d, auto y) { return d * y; },
      [](auto d, auto x, auto) { return d * x; });
}

Var operator/(const Var& a, const Var& b) {
  if (is_constant(b, 1)) return a;
  return binary(
      a, b, [](auto x, auto y) { return x / y; }, [](auto d, auto y) { return d / y; },
      [](auto d, auto x, auto y) { return 0.0 - d * x / (y * y); });
}

Var operator-(const Var& x) { return 0.0 - x; }

Var exp(const Var& x) {
  return unary(
      x, [](auto v) { return lanewise::exp(v); }, [](auto d, auto, auto y) { return d * y; });
}

Var log(const Var& x) {
  return unary(
      x, [](auto v) { return lanewise::log(v); }, [](auto d, auto v, auto) { return d / v; });
}

Var sqrt(const Var& x) {
  return unary(
      x, [](auto v) { return each_lane([&](int lane) { return std::sqrt(v[lane]); }); },
      [](auto d, auto, auto y) { return d / (y + y); });
}

Var square(const Var& x) {
  return unary(
      x, [](auto v) { return v * v; }, [](auto d, auto v, auto) { return d * (v + v); });
}

Var logistic(const Var& x) {
  return unary(
      x, [](auto v) { return 1.0 / (1.0 + lanewise::exp(0.0 - v)); },
      [](auto d, auto, auto y) { return d * y * (1.0 - y); });
}

Var positive_part(const Var& x) {
  return unary(
      x, [](auto v) { return max(v, 0.0); },
      [](auto d, auto v, auto) { return select(v > 0.0, d, 0.0); });
}

Var log_gamma(const Var& x) {
  const auto slopes = std::make_shared<Eigen::ArrayXd>(x.size());
  return Var::operation(
      x.rows(), x.cols(), {x},
      [slopes](const Node& node) {
        double *v = node.inputs[0].data(), *y = node.value, *slope = slopes->data();
        sweep(node.size(), [&](auto at) {
          const ValueAndSlope both = lanewise::log_gamma(at(v));
          at.set(y, both.value);
          at.set(slope, both.slope);
        });
      },
      [slopes](const Node& node) {
        double *dx = node.inputs[0].adjoint(), *d = node.adjoint, *slope = slopes->data();
        sweep(node.size(), [&](auto at) { at.add(dx, at(d) * at(slope)); });
      });
}

}  // namespace leeway::ad
