#include "models/kernels/ageing.hpp"
#include "models/kernels/dynamics.hpp"

namespace leeway {
namespace {

/// The operation's inputs. Each gear's `seen` times half its selectivity follows these.
enum HalfwayInput { kNumbers, kRates, kSeen, kLostByGear };

/// For each step, the result is N (seen - sum over gears of u lost).
class HalfwayKernel {
 public:
  HalfwayKernel(ad::Positions steps, int cells) : steps_(std::move(steps)), unused_(cells) {}

  void forward(const ad::Node& node) const {
    const std::vector<Var>& in = node.inputs;
    const int cells = node.rows, gears = in[kRates].rows();
    double* y = node.value;
    for (const int t : steps_) {
      const double *N = column(in[kNumbers].data(), t, cells), *seen = in[kSeen].data();
      for (int g = 0; g < gears; ++g) {
        const double* lost = in[kLostByGear + g].data();
        const Lanes u = in[kRates].data()[t * gears + g];
        if (g == 0) {
          sweep(cells, [&](auto at) { at.set(y, at(N) * (at(seen) - u * at(lost))); });
        } else {
          sweep(cells, [&](auto at) { at.set(y, at(y) - at(N) * u * at(lost)); });
        }
      }
      y += cells;
    }
  }

  void backward(const ad::Node& node) {
    const std::vector<Var>& in = node.inputs;
    const int cells = node.rows, gears = in[kRates].rows();
    const double *d = node.adjoint, *seen = in[kSeen].data();
    double* d_seen = adjoint_or_unused(in[kSeen], 0, unused_);
    for (const int t : steps_) {
      const double* N = column(in[kNumbers].data(), t, cells);
      double* dN = adjoint_or_unused(in[kNumbers], t * cells, unused_);
      for (int g = 0; g < gears; ++g) {
        const double* lost = in[kLostByGear + g].data();
        double* d_lost = adjoint_or_unused(in[kLostByGear + g], 0, unused_);
        const Lanes minus_u = -in[kRates].data()[t * gears + g];
        const auto back = [&](auto is_first) {
          return sweep_sum(cells, [&](auto at) {
            const Lanes dy = at(d), taken = at(lost), fish = dy * at(N);
            at.add(dN, dy * (is_first ? at(seen) + minus_u * taken : minus_u * taken));
            if (is_first) at.add(d_seen, fish);
            at.add(d_lost, minus_u * fish);
            return fish * taken;
          });
        };
        const double du = g == 0 ? back(std::true_type()) : back(std::false_type());
        if (in[kRates].varies()) in[kRates].adjoint()[t * gears + g] -= du;
      }
      d += cells;
    }
  }

 private:
  static const double* column(const double* first, int t, int cells) {
    return first + static_cast<std::ptrdiff_t>(t) * cells;
  }

  ad::Positions steps_;
  std::vector<double> unused_;
};

}  // namespace

Var seen_halfway(const PulseFishery& fishery, const PulseHistory& history, const Var& seen,
                 const ad::Positions& steps) {
  std::vector<Var> inputs{history.N, history.u, seen};
  for (const Var& selectivity : fishery.selectivity) inputs.push_back(0.5 * seen * selectivity);
  const auto kernel = std::make_shared<HalfwayKernel>(steps, seen.size());
  return Var::operation(
      seen.size(), static_cast<int>(steps.size()), inputs,
      [kernel](const ad::Node& node) { kernel->forward(node); },
      [kernel](const ad::Node& node) { kernel->backward(node); });
}

}  // namespace leeway
