#include "projection/fleet_coupling.hpp"

#include <utility>

#include "assessment/validate.hpp"

namespace leeway {
namespace {

using Curve = std::vector<Floats>;  // by cell

/// Of two fleets' usual rates. The cap keeps them from being much further apart.
constexpr double kWidestRatio = 20;

Floats dot_of(const Curve& a, const Curve& b) {
  Floats sum{};
  for (std::size_t c = 0; c < a.size(); ++c) sum += a[c] * b[c];
  return sum;
}

double largest_of(const Curve& curve) {
  Floats most{};
  for (const Floats& x : curve) most = max(most, magnitude(x));
  return largest(most);
}

Curve of_unit_length(Curve curve) {
  Floats scale = dot_of(curve, curve);
  for (int lane = 0; lane < kLanes; ++lane)
    scale[lane] = scale[lane] > kLeastFloat ? 1 / std::sqrt(scale[lane]) : 0;
  for (Floats& x : curve) x = flushed(x * scale, in_every_lane(1));
  return curve;
}

}  // namespace

/// Gram and Schmidt's method, on each fleet's part of a cell's mortality when its F is about what
/// its share needs. The first shape is that mortality, and each next one is the worst matched part.
void FleetCoupling::load(const DrawBlock& block, double tolerance) {
  const int count = static_cast<int>(block.fleets.size()), cells = block.cells();
  const Floats least = in_every_lane(1e-12);
  Curve usual_F(count), usual_Z(cells, least), next(cells, in_every_lane(1));
  Lanes lowest = std::numeric_limits<double>::max();
  std::vector<Lanes> effort;
  for (const FleetLanes& fleet : block.fleets) {
    effort.push_back(max(fleet.share, 1e-3) /
                     max(weighted_sum(fleet.selected_weight, block.N), 1e-100));
    lowest = min(lowest, effort.back());
  }
  std::vector<Curve> left(count, Curve(cells)), shapes, mixes;
  peak_.resize(count);
  for (int k = 0; k < count; ++k) {
    peak_[k] = narrowed(block.fleets[k].peak_selectivity);
    usual_F[k] = narrowed(min(effort[k] / lowest, kWidestRatio));
    for (int c = 0; c < cells; ++c) {
      usual_Z[c] += left[k][c] =
          usual_F[k] * flushed(narrowed(block.fleets[k].selectivity[c]), peak_[k]);
    }
  }
  for (Curve& part : left) {
    for (int c = 0; c < cells; ++c) part[c] = flushed(part[c] / usual_Z[c], in_every_lane(1));
  }
  for (double worst = 1; worst > tolerance && std::ssize(shapes) <= count;) {
    const Curve& shape = shapes.emplace_back(of_unit_length(next));
    Curve& mix = mixes.emplace_back(count);
    worst = 0;
    for (int k = 0; k < count; ++k) {
      mix[k] = flushed(dot_of(left[k], shape), in_every_lane(1));
      for (int c = 0; c < cells; ++c) left[k][c] -= mix[k] * shape[c];
      if (const double misfit = largest_of(left[k]); misfit > worst) {
        worst = misfit;
        next = left[k];
      }
    }
  }

  shapes_ = static_cast<int>(shapes.size());
  decline_.resize(count * shapes_, cells);
  mix_.resize(static_cast<std::size_t>(count) * shapes_);
  elasticity_.resize(mix_.size());
  inverse_.resize(static_cast<std::size_t>(shapes_) * shapes_);
  for (int k = 0; k < count; ++k) {
    for (int i = 0; i < shapes_; ++i) mix_[k * shapes_ + i] = mixes[i][k] / usual_F[k];
    for (int c = 0; c < cells; ++c) {
      const Floats weight = narrowed(block.fleets[k].selected_weight[c]) * usual_Z[c];
      for (int i = 0; i < shapes_; ++i)
        decline_.set_weight(k * shapes_ + i, c, flushed(weight * shapes[i][c], peak_[k] * 1e-6F));
    }
  }
}

void FleetCoupling::measure(std::span<const Floats> decline, const WeightedSums<Floats>& Y) {
  decline_.compute(decline);
  is_inverted_ = false;
  for (int k = 0, at = 0; k < std::ssize(peak_); ++k) {
    const Floats per_Y = 1.0F / max(Y[k], in_every_lane(kLeastFloat));
    for (int i = 0; i < shapes_; ++i, ++at) elasticity_[at] = decline_[at] * per_Y;
  }
}

/// The unknowns are y[i] = sum_k mix[k, i] step[k], and rise[k] = sum_i elasticity[k, i] y[i].
template <class Count>
class FleetCoupling::System {
 public:
  System(FleetCoupling& coupling, Count shapes, std::span<Fleet> fleets)
      : coupling_(coupling), shapes_(shapes), fleets_(fleets) {}

  /// For the fleets that are free now, by Gauss and Jordan's elimination. The matrix is the
  /// identity less a contraction, unless the fleets ask for more than there is, and then this says
  /// so.
  bool invert() {
    std::array<std::array<Floats, kRoom>, kRoom> A;
    for (int i = 0; i < shapes_; ++i) {
      for (int j = 0; j < shapes_; ++j) A[i][j] = in_every_lane(i == j ? 1 : 0);
      each_fleet([&](const Fleet& fleet, const Floats* mix, const Floats* elasticity) {
        const Floats weight = fleet.is_free ? mix[i] * fleet.need : Floats{};
        for (int j = 0; j < shapes_; ++j) A[i][j] -= weight * elasticity[j];
      });
    }
    FloatMask is_singular{};
    for (int i = 0; i < shapes_; ++i) {
      const Floats least = in_every_lane(1e-4), per_pivot = 1.0F / max(A[i][i], least);
      is_singular |= A[i][i] < least;
      A[i][i] = in_every_lane(1);
      for (int j = 0; j < shapes_; ++j) A[i][j] *= per_pivot;
      for (int row = 0; row < shapes_; ++row) {
        if (row == i) continue;
        const Floats factor = std::exchange(A[row][i], Floats{});
        for (int j = 0; j < shapes_; ++j) A[row][j] -= factor * A[i][j];
      }
    }
    Floats* inverse = coupling_.inverse_.data();
    for (int i = 0; i < shapes_; ++i) {
      for (int j = 0; j < shapes_; ++j) *inverse++ = A[i][j];
    }
    return !any(is_singular);
  }

  /// Every fleet's rise and step. False if any should be free and is not, or the other way round.
  bool apply() {
    std::array<Floats, kRoom> right, y;
    for (int i = 0; i < shapes_; ++i) right[i] = y[i] = Floats{};
    each_fleet([&](const Fleet& fleet, const Floats* mix, const Floats* /*elasticity*/) {
      const Floats base = fleet.is_free ? fleet.gap : fleet.room;
      for (int i = 0; i < shapes_; ++i) right[i] += mix[i] * base;
    });
    const Floats* inverse = coupling_.inverse_.data();
    for (int i = 0; i < shapes_; ++i) {
      for (int j = 0; j < shapes_; ++j) y[i] += *inverse++ * right[j];
    }
    FloatMask is_wrong{};
    each_fleet([&](Fleet& fleet, const Floats* /*mix*/, const Floats* elasticity) {
      Floats rise = elasticity[0] * y[0];
      for (int i = 1; i < shapes_; ++i) rise += elasticity[i] * y[i];
      fleet.rise = rise;
      fleet.step = fleet.gap + fleet.need * rise;
      is_wrong |= fleet.is_free ^ (fleet.step < fleet.room);
    });
    return !any(is_wrong);
  }

  /// Every fleet starts at the cap and is freed once it needs less. Freeing one only lowers the
  /// others' needs, so none returns to the cap.
  void find_free_fleets() {
    for (Fleet& fleet : fleets_) fleet.is_free = FloatMask{};
    for (FloatMask freed = ~FloatMask{}; any(freed);) {
      invert();
      apply();
      freed = FloatMask{};
      for (Fleet& fleet : fleets_) {
        freed |= ~fleet.is_free & (fleet.step < fleet.room);
        fleet.is_free |= fleet.step < fleet.room;
      }
    }
  }

 private:
  static constexpr int kRoom = std::is_same_v<Count, int> ? kMaxFleets + 1 : Count();

  template <class Function>
  void each_fleet(Function visit) {
    const Floats *mix = coupling_.mix_.data(), *elasticity = coupling_.elasticity_.data();
    for (Fleet& fleet : fleets_) {
      visit(fleet, mix, elasticity);
      mix += shapes_;
      elasticity += shapes_;
    }
  }

  FleetCoupling& coupling_;
  Count shapes_;
  std::span<Fleet> fleets_;
};

Floats FleetCoupling::solve(std::span<Fleet> fleets) {
  // The same fleets are usually free as at the last step.
  with_small_count<1, 6>(shapes_, [&](auto shapes) {
    System<decltype(shapes)> system(*this, shapes, fleets);
    const bool is_sound = std::exchange(is_inverted_, true) || system.invert();
    if (!is_sound || !system.apply()) system.find_free_fleets();
  });
  Floats size{};
  for (std::size_t k = 0; k < fleets.size(); ++k) {
    Fleet& fleet = fleets[k];
    fleet.step = fleet.is_free ? min(max(-fleet.F, fleet.step), fleet.room) : fleet.room;
    size += magnitude(fleet.step) * peak_[k];
  }
  return size;
}

}  // namespace leeway
