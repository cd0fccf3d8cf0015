// Baranov's equation for several fleets at once.
//
// Fleet k catches F[k] Y[k], where Y[k] = sum over cells of N w[k] v[k] g(Z),
// g(Z) = (1 - exp(-Z)) / Z and Z = M + sum_k F[k] v[k]. Its F solves
//
//   F[k] = min(max_F, quota[k] / Y[k](F)),
//
// so a fleet at the cap falls short while the others still take their own quotas. 1 / Y is
// nearly straight in F, which makes Newton's method on this form converge in two or three steps.
// All but the last are taken in single precision. Where they stall, sure_rates.hpp takes over.

#include "projection/decay.hpp"
#include "projection/fishery.hpp"
#include "projection/fleet_coupling.hpp"
#include "projection/sure_rates.hpp"

namespace leeway {
namespace {

template <class Coupling>
class NewtonFishery final : public Fishery {
 public:
  explicit NewtonFishery(double max_F) : max_F_(max_F) {}

  void load(const YearLanes& biology) override {
    biology_ = &biology;
    count_ = static_cast<int>(biology.fleets.size());
    exact_.load(biology);
    rough_.load(biology);
    coupling_.load(biology);
    for (auto* by_cell : {&N_, &decline_}) by_cell->resize(biology.cells());
    left_.resize(biology.cells());
    for (int k = 0; k < count(); ++k) {
      share_[k] = biology.fleets[k].share;
      rough_share_[k] = narrowed(share_[k]);
      peak_[k] = narrowed(biology.fleets[k].peak_selectivity);
    }
  }

  Harvest take_catch(Numbers N, const Lanes& tac, bool afresh) override {
    if (afresh || !any(tac > 0.0)) {
      for (int k = 0; k < count(); ++k) exact_.F[k] = 0.0;
      last_ = Last::none;
      if (!any(tac > 0.0)) return {0.0, 0.0, {}};
    }
    if (last_ == Last::capped) {  // a stock that has collapsed mostly stays so
      if (const auto harvest = still_capped(N, tac)) return *harvest;
    }
    Floats earlier = come_near(N, narrowed(tac));
    for (int step = 0;; ++step) {
      evaluate(N);
      const Floats size = step_exactly(tac);
      // With the slopes held, the steps shrink by a steady factor, which gives the error left.
      const FloatMask is_done =
          (size < kLastStep) & ((size * size < earlier * kTolerance) | (size < kRounding));
      if (!any(~is_done)) return harvest_of(tac);
      if (step == kMostExactSteps || any(~(size < kNear))) return take_surely(N, tac, ~is_done);
      earlier = size;
    }
  }

  /// Iterates F[k] proportional to share[k] / Y[k](F), which is a contraction.
  Harvest take_rate(Numbers N, const Lanes& rate) override {
    const Lanes total = min(rate, max_F_);
    auto& F = exact_.F;
    const auto effort = [&](int k) { return share_[k] / max(exact_.Y[k], kNoFish); };
    for (int k = 0; k < count(); ++k) F[k] = total * share_[k];
    for (int step = 0; step < 500; ++step) {
      evaluate(N);
      Lanes sum = 0.0, size = 0.0;
      for (int k = 0; k < count(); ++k) sum += effort(k);
      for (int k = 0; k < count(); ++k) {
        const Lanes next = effort(k) * (total / sum);
        size += distance(next, F[k]) * biology_->fleets[k].peak_selectivity;
        F[k] = next;
      }
      if (!any(size > 1e-10)) break;
    }
    last_ = Last::rate;
    Lanes taken = 0.0;
    for (int k = 0; k < count(); ++k) taken += F[k] * exact_.Y[k];
    return {taken, total, rate > max_F_};
  }

  /// The last step x in Z was so small that exp(-x) = 1 - x.
  void survive(Numbers N, std::span<Lanes> left) override {
    if (last_ == Last::none) {
      const Lanes* survival = biology_->natural_survival.data();
      for (std::size_t c = 0; c < N.size(); ++c) left[c] = N[c] * survival[c];
    } else if (last_ == Last::catches) {
      for (int k = 0; k < count(); ++k) rough_.F[k] = fleets_[k].step * std::numbers::ln2_v<float>;
      rough_.selectivity.combine(rough_.F.data(),
                                 [left, before = left_.data()](int c, int, const Floats& x) {
                                   left[c] = before[c] - before[c] * widened(x);
                                 });
    } else {
      std::copy(left_.begin(), left_.end(), left.begin());
    }
  }

  Lanes spawning_biomass(Numbers N) override {
    exposure_.resize(N.size());
    exact_.selectivity.combine(
        exact_.F.data(),
        [out = exposure_.data()](int c, int i, const Pair& x) { out[c].pairs[i] = x; });
    Lanes most = 0.0;
    for (int k = 0; k < count(); ++k) most += exact_.F[k] * biology_->fleets[k].peak_selectivity;
    decay(biology_->spawning_weight, biology_->spawn_time * std::numbers::ln2, exposure_,
          largest(most * biology_->spawn_time), exposure_);
    return weighted_sum(exposure_, N);
  }

 private:
  using Count = typename Coupling::Count;

  // Changes in Z: the step after which double precision takes over, the largest last step, the
  // error that may be left, and what single precision cannot tell from nothing.
  static constexpr float kNear = 1e-2F, kLastStep = 5e-5F, kTolerance = 1e-8F, kRounding = 2e-6F;
  static constexpr int kMostRoughSteps = 8, kMostExactSteps = 3;
  static constexpr double kMostNeeded = 1e6;

  /// What the last call left behind. After `catches` and `capped` the slopes are at hand.
  enum class Last { none, rate, catches, capped };

  int count() const { return std::is_same_v<Count, int> ? count_ : static_cast<int>(Count()); }

  void narrow_F() {
    for (int k = 0; k < count(); ++k) rough_.F[k] = narrowed(exact_.F[k]);
  }

  /// Y, and the fish that are left.
  [[gnu::noinline]] void evaluate(Numbers N) {
    exact_.fish(N, [left = left_.data()](std::size_t c, int i, const Pair& /*x*/,
                                         const auto& fate) { left[c].pairs[i] = fate.left; });
  }

  /// Y, and its slopes from -g'(Z) = (g - exp(-Z)) / Z.
  [[gnu::noinline]] void evaluate_roughly() {
    rough_.fish(N_, [decline = decline_.data(), ln2 = held<Floats>(std::numbers::ln2)](
                        std::size_t c, int /*i*/, const Floats& per_x, const auto& fate) {
      decline[c] = (fate.deaths - fate.left * ln2) * per_x;
    });
    coupling_.measure(decline_, rough_.Y);
  }

  /// Takes Newton's step, and returns a bound on the change in Z. It is no less than the change
  /// that the fleets ask for, so that wrong slopes cannot pass for an answer.
  Floats solve() {
    coupling_.solve(fleets_.data());
    Floats size{}, asked{};
    for (int k = 0; k < count(); ++k) {
      FleetStep& fleet = fleets_[k];
      fleet.step = max(-rough_.F[k], fleet.step);
      size += magnitude(fleet.step) * peak_[k];
      asked += magnitude(min(fleet.gap, fleet.room)) * peak_[k];
      rough_.F[k] += fleet.step;
    }
    return max(size, asked);
  }

  Floats step_roughly(const Floats& tac) {
    const Floats cap = in_every_lane(max_F_), least = held<Floats>(kLeastFloat),
                 most = held<Floats>(kMostNeeded);
    for (int k = 0; k < count(); ++k) {
      FleetStep& fleet = fleets_[k];
      fleet.need = min(tac * rough_share_[k] / max(rough_.Y[k], least), most);
      fleet.gap = fleet.need - rough_.F[k];
      fleet.room = cap - rough_.F[k];
    }
    return solve();
  }

  /// Leaves F near the answer, and returns the size of the last step. The first step starts from
  /// last year's F, whose g and slopes are at hand.
  Floats come_near(Numbers N, const Floats& tac) {
    narrow_F();
    const auto rounded = [N, few = held<Floats>(1e-12)](int c) { return max(narrowed(N[c]), few); };
    if (last_ == Last::catches || last_ == Last::capped) {
      Floats *fish = N_.data(), *deaths = rough_.deaths.data();
      for (int c = 0; c < std::ssize(N); ++c) {
        const Floats share = deaths[c] / fish[c];
        deaths[c] = share * (fish[c] = rounded(c));
      }
      rough_.Y.compute(rough_.deaths);
      step_roughly(tac);
    } else {
      for (int c = 0; c < std::ssize(N); ++c) N_[c] = rounded(c);
      for (int k = 0; k < count(); ++k) fleets_[k].is_free = ~FloatMask{};
    }
    Floats size{};
    for (int step = 0; step < kMostRoughSteps; ++step) {
      evaluate_roughly();
      size = step_roughly(tac);
      if (!any(size > kNear)) break;
    }
    const Lanes cap = max_F_;
    for (int k = 0; k < count(); ++k)
      exact_.F[k] = select(widened(fleets_[k].is_free), min(widened(rough_.F[k]), cap), cap);
    return size;
  }

  Floats step_exactly(const Lanes& tac) {
    const Lanes cap = max_F_, least = held<Lanes>(kNoFish), most = held<Lanes>(kMostNeeded);
    for (int k = 0; k < count(); ++k) {
      const Lanes need = min(tac * share_[k] / max(exact_.Y[k], least), most);
      FleetStep& fleet = fleets_[k];
      fleet.gap = narrowed(need - exact_.F[k]);
      fleet.need = rough_.F[k] + fleet.gap;
      fleet.room = narrowed(cap - exact_.F[k]);
    }
    const Floats size = solve();
    for (int k = 0; k < count(); ++k) {
      const Lanes next = max(exact_.F[k] + widened(fleets_[k].step), 0.0);
      exact_.F[k] = select(widened(fleets_[k].is_free), min(next, cap), cap);
    }
    return size;
  }

  [[gnu::noinline]] Harvest take_surely(Numbers N, const Lanes& tac, const FloatMask& is_lost) {
    Eigen::ArrayXd F(count());
    for (int lane = 0; lane < kLanes; ++lane) {
      if (is_lost[lane] == 0) continue;
      for (int k = 0; k < count(); ++k) F[k] = exact_.F[k][lane];
      F = sure_rates(*biology_, N, lane, tac[lane], max_F_, F);
      for (int k = 0; k < count(); ++k) exact_.F[k].set(lane, F[k]);
    }
    narrow_F();
    evaluate_roughly();
    evaluate(N);
    for (int k = 0; k < count(); ++k) {
      fleets_[k].step = fleets_[k].rise = Floats{};
      fleets_[k].is_free = narrowed(max_F_ - exact_.F[k]) > 0.0F;
    }
    return harvest_of(tac);
  }

  Harvest harvest_of(const Lanes& tac) {
    Harvest harvest{0.0, 0.0, {}};
    FloatMask moves{}, all_free = ~FloatMask{};
    for (int k = 0; k < count(); ++k) {
      harvest.rate += exact_.F[k];
      all_free &= fleets_[k].is_free;
      moves |= fleets_[k].is_free | (fleets_[k].step != 0.0F);
    }
    last_ = any(moves) ? Last::catches : Last::capped;
    for (int k = 0; k < count() && any(~all_free); ++k) {
      const FleetStep& fleet = fleets_[k];
      const Lanes quota = tac * share_[k], most = max_F_ * exact_.Y[k];
      const Lanes after = most - most * widened(fleet.rise);
      const Mask is_short = widened(~fleet.is_free) & falls_short(after, quota);
      harvest.taken += select(is_short, after, quota);
      harvest.fell_short = harvest.fell_short | is_short;
    }
    harvest.taken = select(harvest.fell_short, harvest.taken, tac);
    return harvest;
  }

  std::optional<Harvest> still_capped(Numbers N, const Lanes& tac) {
    evaluate(N);
    Lanes taken = 0.0;
    for (int k = 0; k < count(); ++k) {
      if (!all(falls_short(max_F_ * exact_.Y[k], tac * share_[k]))) return std::nullopt;
      taken += max_F_ * exact_.Y[k];
    }
    return Harvest{taken, max_F_ * count(), taken < tac};
  }

  double max_F_;
  const YearLanes* biology_ = nullptr;
  int count_ = 0;
  Last last_ = Last::none;
  FishingGrounds<Lanes, Count> exact_;
  FishingGrounds<Floats, Count> rough_;
  Coupling coupling_;
  std::array<FleetStep, kMaxFleets> fleets_{};
  std::array<Lanes, kMaxFleets> share_{};
  std::array<Floats, kMaxFleets> rough_share_{}, peak_{};
  std::vector<Lanes> left_;          ///< by cell, at the F last evaluated
  std::vector<Lanes> exposure_;      ///< by cell, scratch
  std::vector<Floats> N_, decline_;  // by cell, at the F last evaluated roughly
};

}  // namespace

std::unique_ptr<Fishery> make_newton_fishery(double max_F, int fleets) {
  if (fleets == 2) return std::make_unique<NewtonFishery<PairCoupling>>(max_F);
  return std::make_unique<NewtonFishery<ShapeCoupling>>(max_F);
}

}  // namespace leeway
