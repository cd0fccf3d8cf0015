#include "models/kernels/robust_squares.hpp"

#include "support/elementary.hpp"
#include "support/floats.hpp"
#include "support/sweep.hpp"

namespace leeway {
namespace {

/// The work is in three short passes, whose elements a processor can overlap.
class RobustKernel {
 public:
  RobustKernel(Eigen::ArrayXXd centre, Eigen::ArrayXXd weight)
      : centre_(std::move(centre)), weight_(std::move(weight)), slopes_(centre_.size()) {}

  /// Of `count` elements from `first`, with half their slopes left in `slopes`.
  double sum_of(const double* x, int first, int count) {
    const double *centre = &centre_(first), *weight = &weight_(first);
    double *slope = &slopes_(first), *r = r_.data(), *k = k_.data();

    // weight (x - centre)^2 = r - k ln 2, where the whole number k is in the lowest bits.
    const auto most = held<Lanes>(600), rounder = held<Lanes>(0x1.8p52),
               per_ln2 = held<Lanes>(std::numbers::log2e), ln2 = held<Lanes>(std::numbers::ln2);
    sweep(count, [&](auto at) {
      const Lanes gap = at(x) - at(centre), pull = at(weight) * gap, z = min(pull * gap, most);
      const Lanes whole = rounder - z * per_ln2;
      at.set(slope, pull);
      at.set(k, whole);
      at.set(r, z + (whole - rounder) * ln2);
    });

    // exp(-r) = (E - O) / (E + O) to 1e-15, by Padé's approximant of degree 5.
    double *above = k, *below = r;
    const auto e0 = held<Lanes>(30240), e2 = held<Lanes>(3360), e4 = held<Lanes>(30),
               o1 = held<Lanes>(15120), o3 = held<Lanes>(420);
    sweep(count, [&](auto at) {
      const Lanes rest = at(r), r2 = rest * rest, whole = at(k);
      const Lanes E = e0 + r2 * (e2 + r2 * e4), O = rest * (o1 + r2 * (o3 + r2));
      Lanes scaled = E - O;
      for (int i = 0; i < kPairs; ++i) {
        scaled.pairs[i] =
            reinterpret_cast<Pair>(reinterpret_cast<lanewise::Bits>(scaled.pairs[i]) +
                                   (reinterpret_cast<lanewise::Bits>(whole.pairs[i]) << 52));
      }
      at.set(above, scaled);
      at.set(below, E + O);
    });

    // One log serves for a product of many factors.
    const auto floor = held<Lanes>(0.01), scale = held<Lanes>(0x1p-12);
    Lanes factors = 1, divisors = 1;
    sweep(count, [&](auto at) {
      const Lanes bell = at(above), divisor = at(below), factor = bell + floor * divisor;
      factors *= at.only(factor * scale, 1);
      divisors *= at.only(divisor * scale, 1);
      at.set(slope, at(slope) * bell / factor);
    });
    const Lanes logs = lanewise::log(divisors / factors);
    return logs[0] + logs[1] + logs[2] + logs[3];
  }

  const double* slopes() const { return slopes_.data(); }

  /// Each factor and divisor is from 0.06 to 9 once it is scaled, so this many cannot overflow.
  static constexpr int kAtOnce = 128 * kLanes;

 private:
  Eigen::ArrayXXd centre_, weight_;
  Eigen::ArrayXd slopes_;
  std::array<double, kAtOnce> r_{}, k_{};
};

}  // namespace

Var robust_squares(const Var& x, const Eigen::ArrayXXd& centre, const Eigen::ArrayXXd& weight) {
  const auto kernel = std::make_shared<RobustKernel>(centre, weight);
  const auto forward = [kernel](const ad::Node& node) {
    const Var& in = node.inputs[0];
    *node.value = 0;
    for (int first = 0; first < in.size(); first += RobustKernel::kAtOnce) {
      *node.value += kernel->sum_of(in.data() + first, first,
                                    std::min(RobustKernel::kAtOnce, in.size() - first));
    }
  };
  return Var::operation(1, 1, {x}, forward, [kernel](const ad::Node& node) {
    add_scaled(node.inputs[0].size(), node.inputs[0].adjoint(), 2 * *node.adjoint,
               kernel->slopes());
  });
}

}  // namespace leeway
