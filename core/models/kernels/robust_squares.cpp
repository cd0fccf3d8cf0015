#include "models/kernels/robust_squares.hpp"

#include "support/elementary.hpp"
#include "support/sweep.hpp"

namespace leeway {

Var robust_squares(const Var& x, const Eigen::ArrayXXd& centre, const Eigen::ArrayXXd& weight) {
  const auto slopes = std::make_shared<Eigen::ArrayXd>(x.size());
  const auto forward = [slopes, centre, weight](const ad::Node& node) {
    // One log serves for a product of many factors, each at least 0.01.
    constexpr int kFactorsPerLog = 128 * kLanes;
    const int size = node.inputs[0].size();
    *node.value = 0;
    for (int first = 0; first < size; first += kFactorsPerLog) {
      const double *value = node.inputs[0].data() + first, *c = &centre(first), *w = &weight(first);
      double* slope = slopes->data() + first;
      Lanes product = 1;
      sweep(std::min(kFactorsPerLog, size - first), [&](auto at) {
        const Lanes gap = at(value) - at(c), pull = at(w) * gap;
        const Lanes bell = lanewise::exp(0.0 - min(pull * gap, 600.0));
        product *= at.only(bell + 0.01, 1);
        at.set(slope, pull * bell / (bell + 0.01));
      });
      const Lanes logs = lanewise::log(product);
      for (int lane = 0; lane < kLanes; ++lane) *node.value -= logs[lane];
    }
  };
  return Var::operation(1, 1, {x}, forward, [slopes](const ad::Node& node) {
    add_scaled(node.inputs[0].size(), node.inputs[0].adjoint(), 2 * *node.adjoint, slopes->data());
  });
}

}  // namespace leeway
