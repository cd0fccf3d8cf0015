// Baranov's equation for several fleets at once.
//
// Fleet k catches F[k] Y[k], where Y[k] = sum over cells of N w[k] v[k] g(Z),
// g(Z) = (1 - exp(-Z)) / Z and Z = M + sum_k F[k] v[k]. Its F solves
//
//   F[k] = min(max_F, quota[k] / Y[k](F)),
//
// so a fleet at the cap falls short while the others still take their own quotas. 1 / Y is
// nearly straight in F, which makes Newton's method on this form converge in two or three steps.
// All but the last are taken in single precision.

#include "projection/fishery.hpp"
#include "projection/fleet_coupling.hpp"
#include "projection/year_of_deaths.hpp"

namespace leeway {
namespace {

/// The fleets and the cells in one precision.
template <class Numbers>
struct Grounds {
  void resize(int fleets, int cells) {
    selectivity.resize(fleets, cells);
    Y.resize(fleets, cells);
    F.resize(fleets);
    for (auto* by_cell : {&Z, &g, &fish}) by_cell->resize(cells);
  }

  /// Y for these numbers at the F that was last evaluated.
  void weigh(std::span<const Numbers> N) {
    const Numbers* share = g.data();
    Numbers* out = fish.data();
    for (std::size_t c = 0; c < N.size(); ++c) out[c] = N[c] * share[c];
    Y.compute(fish);
  }

  WeightedSums<Numbers> selectivity, Y;
  std::vector<Numbers> F;           ///< by fleet
  std::vector<Numbers> Z, g, fish;  // by cell; the last is N g
};

class NewtonFishery final : public Fishery {
 public:
  explicit NewtonFishery(double max_F) : max_F_(max_F) {}

  void load(const DrawBlock& block) override {
    block_ = &block;
    const int fleets = static_cast<int>(block.fleets.size()), cells = block.cells();
    exact_.resize(fleets, cells);
    rough_.resize(fleets, cells);
    fleets_.resize(fleets);
    shares_.resize(fleets);
    for (auto* by_cell : {&N_, &M_, &decline_}) by_cell->resize(cells);
    survival_.resize(cells);
    none_.resize(cells, Floats{});
    largest_M_ = 0;
    for (int c = 0; c < cells; ++c) {
      M_[c] = narrowed(block.M[c]);
      largest_M_ = std::max(largest_M_, largest(block.M[c]));
    }
    for (int k = 0; k < fleets; ++k) {
      const FleetLanes& fleet = block.fleets[k];
      const Floats peak = narrowed(fleet.peak_selectivity);
      shares_[k] = narrowed(fleet.share);
      for (int c = 0; c < cells; ++c) {
        exact_.selectivity.set_weight(k, c, fleet.selectivity[c]);
        exact_.Y.set_weight(k, c, fleet.selected_weight[c]);
        rough_.selectivity.set_weight(k, c, flushed(narrowed(fleet.selectivity[c]), peak));
        rough_.Y.set_weight(k, c, flushed(narrowed(fleet.selected_weight[c]), peak * 1e-4F));
      }
    }
    couple(kLooseShapes);
  }

  Harvest take_catch(Numbers N, const Lanes& tac, bool afresh) override {
    if (afresh || !any(tac > 0.0)) {
      std::fill(exact_.F.begin(), exact_.F.end(), 0.0);
      last_ = Last::none;
      if (afresh && shape_tolerance_ != kLooseShapes) couple(kLooseShapes);
      if (!any(tac > 0.0)) return {0.0, 0.0, {}};
    }
    if (last_ == Last::capped) {  // a stock that has collapsed mostly stays so
      if (const auto harvest = still_capped(N, tac)) return *harvest;
    }
    const Floats few = in_every_lane(1e-12);
    for (std::size_t c = 0; c < N.size(); ++c) N_[c] = max(narrowed(N[c]), few);

    Floats earlier = come_near(narrowed(tac));
    for (int step = 0; step < 200; ++step) {
      evaluate(N);
      const Floats size = step_exactly(tac);
      // With the slopes held, the steps shrink by a steady factor, which gives the error left.
      const FloatMask is_far = (size * size > earlier * kTolerance) & (size > kRounding);
      if (!any(is_far | (size > kLastStep))) break;
      earlier = size;
      if (any(size > kNear) || step % 8 == 7) {
        if (step >= 7) couple(kCloseShapes);
        narrow_F();
        evaluate_roughly();
        earlier = Floats{};
      }
    }
    return harvest_of(tac);
  }

  /// Iterates F[k] proportional to share[k] / Y[k](F), which is a contraction.
  Harvest take_rate(Numbers N, const Lanes& rate) override {
    const Lanes total = min(rate, max_F_);
    std::vector<Lanes>& F = exact_.F;
    const std::vector<FleetLanes>& fleets = block_->fleets;
    const auto effort = [&](int k) { return fleets[k].share / max(exact_.Y[k], kNoFish); };
    for (int k = 0; k < count(); ++k) F[k] = total * fleets[k].share;
    for (int step = 0; step < 500; ++step) {
      evaluate(N);
      Lanes sum = 0.0, size = 0.0;
      for (int k = 0; k < count(); ++k) sum += effort(k);
      for (int k = 0; k < count(); ++k) {
        const Lanes next = effort(k) * (total / sum);
        size += distance(next, F[k]) * fleets[k].peak_selectivity;
        F[k] = next;
      }
      if (!any(size > 1e-11)) break;
    }
    last_ = Last::rate;
    Lanes taken = 0.0;
    for (int k = 0; k < count(); ++k) taken += F[k] * exact_.Y[k];
    return {taken, total, rate > max_F_};
  }

  /// The last step x in Z was so small that exp(-x) = 1 - x.
  std::span<const Lanes> year_survival() override {
    if (last_ == Last::none) return block_->natural_survival;
    if (last_ != Last::catches) return survival_;
    for (int k = 0; k < count(); ++k) rough_.F[k] = fleets_[k].step;
    rough_.selectivity.combine(rough_.F, none_, rough_.fish);
    const Floats* x = rough_.fish.data();
    const Lanes* survival = survival_.data();
    const std::span<Lanes> out = exact_.fish;
    for (std::size_t c = 0; c < out.size(); ++c) out[c] = survival[c] - survival[c] * widened(x[c]);
    return out;
  }

  void spawning_weight(std::span<Lanes> out) override {
    std::fill(out.begin(), out.end(), 0.0);
    exact_.selectivity.combine(exact_.F, out, exact_.Z);
    decay(block_->spawning_weight, block_->spawn_time, exact_.Z, largest_exposure(), out);
  }

 private:
  // Changes in Z: the step after which double precision takes over, the largest last step, the
  // error that may be left, and what single precision cannot tell from nothing.
  static constexpr float kNear = 8e-3F, kLastStep = 5e-5F, kTolerance = 1e-8F, kRounding = 2e-6F;
  /// How nearly the shapes match the selectivities: usually, and where convergence is slow.
  static constexpr double kLooseShapes = 0.015, kCloseShapes = 1e-5;
  static constexpr double kMostNeeded = 1e6;

  /// What the last call left behind. After `catches` and `capped` the slopes are at hand.
  enum class Last { none, rate, catches, capped };

  int count() const { return static_cast<int>(fleets_.size()); }

  void couple(double tolerance) { coupling_.load(*block_, shape_tolerance_ = tolerance); }

  void narrow_F() {
    for (int k = 0; k < count(); ++k) rough_.F[k] = narrowed(exact_.F[k]);
  }

  double largest_exposure() const {
    Lanes bound = 0.0;
    for (int k = 0; k < count(); ++k) bound += exact_.F[k] * block_->fleets[k].peak_selectivity;
    return largest(bound);
  }

  /// exp(-Z), g(Z) and Y.
  void evaluate(Numbers N) {
    exact_.selectivity.combine(exact_.F, block_->M, exact_.Z);
    year_of_deaths<Lanes>(
        exact_.Z, largest_M_ + largest_exposure(),
        [N = N.data(), survival = survival_.data(), g = exact_.g.data(), fish = exact_.fish.data()](
            std::size_t c, int i, const Pair& /*Z*/, const Pair& share, const Pair& S) {
          survival[c].pairs[i] = S;
          g[c].pairs[i] = share;
          fish[c].pairs[i] = N[c].pairs[i] * share;
        });
    exact_.Y.compute(exact_.fish);
  }

  /// g(Z), Y, and its slopes from -g'(Z) = (g - exp(-Z)) / Z.
  void evaluate_roughly() {
    rough_.selectivity.combine(rough_.F, M_, rough_.Z);
    year_of_deaths<Floats>(
        rough_.Z, largest_M_ + largest(coupling_.bound_on_Z(rough_.F)),
        [N = N_.data(), g = rough_.g.data(), fish = rough_.fish.data(), decline = decline_.data()](
            std::size_t c, int /*i*/, const Floats& Z, const Floats& share, const Floats& S) {
          g[c] = share;
          fish[c] = N[c] * share;
          decline[c] = N[c] * (share - S) / Z;
        });
    rough_.Y.compute(rough_.fish);
    coupling_.measure(decline_, rough_.Y);
  }

  Floats step_roughly(const Floats& tac) {
    const Floats cap = in_every_lane(max_F_), least = in_every_lane(kLeastFloat),
                 most = in_every_lane(kMostNeeded);
    for (int k = 0; k < count(); ++k) {
      const Floats F = rough_.F[k], Y = max(rough_.Y[k], least);
      const Floats need = min(tac * shares_[k] / Y, most);
      give(fleets_[k], F, need, need - F, cap - F);
    }
    const Floats size = coupling_.solve(fleets_);
    for (int k = 0; k < count(); ++k) rough_.F[k] += fleets_[k].step;
    return size;
  }

  static void give(FleetCoupling::Fleet& fleet, Floats F, Floats need, Floats gap, Floats room) {
    fleet.F = F;
    fleet.need = need;
    fleet.gap = gap;
    fleet.room = room;
  }

  /// Leaves F near the answer, and returns the size of the last step. The first step starts from
  /// last year's F, whose g and slopes are at hand.
  Floats come_near(const Floats& tac) {
    narrow_F();
    if (last_ == Last::catches || last_ == Last::capped) {
      rough_.weigh(N_);
      step_roughly(tac);
    } else {
      for (FleetCoupling::Fleet& fleet : fleets_) fleet.is_free = ~FloatMask{};
    }
    Floats size{};
    for (int step = 0; step < 40; ++step) {
      if (step == 10) couple(kCloseShapes);
      evaluate_roughly();
      size = step_roughly(tac);
      if (!any(size > kNear)) break;
    }
    for (int k = 0; k < count(); ++k)
      exact_.F[k] = select(widened(fleets_[k].is_free), min(widened(rough_.F[k]), max_F_), max_F_);
    return size;
  }

  Floats step_exactly(const Lanes& tac) {
    for (int k = 0; k < count(); ++k) {
      const Lanes& F = exact_.F[k];
      const Lanes need =
          min(tac * block_->fleets[k].share / max(exact_.Y[k], kNoFish), kMostNeeded);
      give(fleets_[k], narrowed(F), narrowed(need), narrowed(need - F), narrowed(max_F_ - F));
    }
    const Floats size = coupling_.solve(fleets_);
    for (int k = 0; k < count(); ++k) {
      const Lanes next = max(exact_.F[k] + widened(fleets_[k].step), 0.0);
      exact_.F[k] = select(widened(fleets_[k].is_free), min(next, max_F_), max_F_);
    }
    return size;
  }

  Harvest harvest_of(const Lanes& tac) {
    Harvest harvest{0.0, 0.0, {}};
    FloatMask moves{};
    for (int k = 0; k < count(); ++k) {
      const FleetCoupling::Fleet& fleet = fleets_[k];
      const Lanes quota = tac * block_->fleets[k].share;
      const Lanes most = max_F_ * exact_.Y[k] * (1.0 - widened(fleet.rise));
      const Mask is_short = widened(~fleet.is_free) & falls_short(most, quota);
      harvest.taken += select(is_short, most, quota);
      harvest.rate += exact_.F[k];
      harvest.fell_short = harvest.fell_short | is_short;
      moves |= fleet.is_free | (fleet.step != 0.0F);
    }
    harvest.taken = select(harvest.fell_short, harvest.taken, tac);
    last_ = any(moves) ? Last::catches : Last::capped;
    return harvest;
  }

  std::optional<Harvest> still_capped(Numbers N, const Lanes& tac) {
    exact_.weigh(N);
    Lanes taken = 0.0;
    for (int k = 0; k < count(); ++k) {
      if (!all(falls_short(max_F_ * exact_.Y[k], tac * block_->fleets[k].share)))
        return std::nullopt;
      taken += max_F_ * exact_.Y[k];
    }
    return Harvest{taken, max_F_ * count(), taken < tac};
  }

  double max_F_;
  const DrawBlock* block_ = nullptr;
  double largest_M_ = 0, shape_tolerance_ = 0;
  Last last_ = Last::none;
  Grounds<Lanes> exact_;
  Grounds<Floats> rough_;
  FleetCoupling coupling_;
  std::vector<FleetCoupling::Fleet> fleets_;
  std::vector<Lanes> survival_;                 ///< by cell, at the F last evaluated
  std::vector<Floats> shares_;                  ///< by fleet
  std::vector<Floats> N_, M_, decline_, none_;  // by cell
};

}  // namespace

std::unique_ptr<Fishery> make_newton_fishery(double max_F) {
  return std::make_unique<NewtonFishery>(max_F);
}

}  // namespace leeway
