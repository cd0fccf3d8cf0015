// Baranov's equation for several fleets at once.
//
// Fleet k catches F[k] Y[k], where Y[k] = sum over cells of N w[k] v[k] g(Z),
// g(Z) = (1 - exp(-Z)) / Z and Z = M + sum_k F[k] v[k]. Its F solves
//
//   F[k] = min(max_F, quota[k] / Y[k](F)),
//
// so a fleet at the cap falls short while the others still take their own quotas. 1 / Y is
// nearly straight in F, which makes Newton's method on this form converge in two or three steps.

#include "projection/decay.hpp"
#include "projection/fishery.hpp"
#include "projection/weighted_sums.hpp"

namespace leeway {
namespace {

class NewtonFishery final : public Fishery {
 public:
  explicit NewtonFishery(double max_F) : max_F_(max_F) {}

  void load(const DrawBlock& block) override {
    const int cells = block.cells();
    if (block_ == nullptr) allocate(static_cast<int>(block.fleets.size()), cells);
    block_ = &block;
    for (int k = 0; k < fleets_; ++k) {
      for (int c = 0; c < cells; ++c) {
        const Lanes& weight = block.fleets[k].selected_weight[c];
        yield_sums_.set_weight(k, c, weight);
        for (int j = 0; j < fleets_; ++j) {
          decline_.set_weight(pair(k, j), c, weight * block.fleets[j].selectivity[c]);
        }
      }
    }
  }

  Harvest take_catch(Numbers N, const Lanes& tac, bool afresh) override {
    if (afresh) {
      std::fill(F_.begin(), F_.end(), 0.0);
      evaluate_at_F(N);
    } else {
      weigh(N);  // the first step starts from last year's F, whose exponentials are at hand
    }
    for (int step = 0; step < 100; ++step) {
      decline_.compute(fish_slope_);
      linearise(tac);
      solve_with_cap();
      if (!any(step_size() > kLastStep)) break;
      evaluate_at_F(N);
    }

    Harvest harvest{0.0, 0.0, {}};
    for (int k = 0; k < fleets_; ++k) {
      Lanes Y = yield_sums_[k];
      for (int j = 0; j < fleets_; ++j) Y -= decline_[pair(k, j)] * (F_[j] - evaluated_[j]);
      const Mask capped = F_[k] > max_F_ * (1 - 1e-15);
      harvest.taken += select(capped, F_[k] * Y, tac * block_->fleets[k].share);
      harvest.rate += F_[k];
      harvest.fell_short = harvest.fell_short | capped;
    }
    harvest.taken = select(harvest.fell_short, harvest.taken, tac);
    return harvest;
  }

  /// Iterates F[k] proportional to share[k] / Y[k](F), which is a contraction.
  Harvest take_rate(Numbers N, const Lanes& rate) override {
    const Lanes total = min(rate, max_F_);
    for (int k = 0; k < fleets_; ++k) F_[k] = total * block_->fleets[k].share;
    for (int step = 0; step < 500; ++step) {
      evaluate_at_F(N);
      Lanes sum = 0.0;
      for (int k = 0; k < fleets_; ++k) {
        F_[k] = block_->fleets[k].share / max(yield_sums_[k], kNoFish);
        sum += F_[k];
      }
      for (Lanes& F : F_) F *= total / sum;
      if (!any(step_size() > 1e-11)) break;
    }
    Lanes taken = 0.0;
    for (int k = 0; k < fleets_; ++k) taken += F_[k] * yield_sums_[k];
    return {taken, total, rate > max_F_};
  }

  /// The last step x in Z was so small that exp(-x) = 1 - x (1 - x / 2).
  std::span<const Lanes> year_survival() override {
    if (!any(step_size() > 0.0)) return survival_;
    expose([&](int k) { return F_[k] - evaluated_[k]; });
    const Lanes* survival = survival_.data();
    const std::span<Lanes> x = exposure_;
    for (std::size_t c = 0; c < x.size(); ++c) {
      x[c] = survival[c] - survival[c] * x[c] * (1.0 - 0.5 * x[c]);
    }
    return x;
  }

  void spawning_weight(std::span<Lanes> out) override {
    const double largest_exposure = expose([&](int k) { return F_[k]; });
    decay(block_->spawning_weight, block_->spawn_time, exposure_, largest_exposure, out);
  }

 private:
  /// The error after a step is about a tenth of the step's square.
  static constexpr double kLastStep = 2e-5;

  int pair(int k, int j) const { return k * fleets_ + j; }

  void allocate(int fleets, int cells) {
    fleets_ = fleets;
    yield_sums_.resize(fleets, cells);
    decline_.resize(fleets * fleets, cells);
    for (auto* by_cell : {&exposure_, &survival_, &g_, &g_decline_, &fish_, &fish_slope_}) {
      by_cell->assign(cells, 0.0);
    }
    for (auto* by_fleet : {&F_, &evaluated_, &intercept_}) by_fleet->assign(fleets, 0.0);
    for (auto* by_pair : {&slope_, &matrix_}) by_pair->assign(pair(fleets, 0), 0.0);
    free_.resize(fleets);
  }

  /// exposure[c] = sum_k rate(k) v[k, c], two fleets a pass. Returns a bound on it.
  template <class Rate>
  double expose(Rate rate) {
    Lanes bound = 0.0;
    const std::span<Lanes> exposure = exposure_;
    for (int k = 0; k < fleets_; k += 2) {
      const int other = std::min(k + 1, fleets_ - 1);
      const Lanes F = rate(k);
      const Lanes G = other == k ? 0.0 : rate(other);
      const Lanes* v = block_->fleets[k].selectivity.data();
      const Lanes* w = block_->fleets[other].selectivity.data();
      bound += F * block_->fleets[k].peak_selectivity + G * block_->fleets[other].peak_selectivity;
      if (k == 0) {
        for (std::size_t c = 0; c < exposure.size(); ++c) exposure[c] = F * v[c] + G * w[c];
      } else {
        for (std::size_t c = 0; c < exposure.size(); ++c) exposure[c] += F * v[c] + G * w[c];
      }
    }
    return largest(bound);
  }

  /// exp(-Z), g(Z) and -g'(Z) = (g - exp(-Z)) / Z in each cell, and then Y.
  void evaluate_at_F(Numbers N) {
    evaluated_ = F_;
    const double largest_exposure = expose([&](int k) { return F_[k]; });
    decay(block_->natural_survival, 1.0, exposure_, largest_exposure, survival_);
    const Lanes* M = block_->M.data();
    const Lanes* exposure = exposure_.data();
    const Lanes* survivals = survival_.data();
    Lanes* g = g_.data();
    Lanes* g_decline = g_decline_.data();
    for (std::size_t c = 0; c < N.size(); ++c) {
      const Lanes survival = survivals[c];
      const Lanes per_Z = 1.0 / (M[c] + exposure[c]);
      const Lanes caught = (1.0 - survival) * per_Z;
      g[c] = caught;
      g_decline[c] = (caught - survival) * per_Z;
    }
    weigh(N);
  }

  /// Y for these numbers at the F that was last evaluated.
  void weigh(Numbers N) {
    const Lanes* g = g_.data();
    const Lanes* g_decline = g_decline_.data();
    Lanes* fish = fish_.data();
    Lanes* fish_slope = fish_slope_.data();
    for (std::size_t c = 0; c < N.size(); ++c) {
      const Lanes numbers = N[c];
      fish[c] = numbers * g[c];
      fish_slope[c] = numbers * g_decline[c];
    }
    yield_sums_.compute(fish_);
  }

  /// quota[k] / Y[k](F) is about intercept[k] + sum_j slope[k, j] F[j], with no term negative.
  void linearise(const Lanes& tac) {
    for (int k = 0; k < fleets_; ++k) {
      const Lanes per_Y = 1.0 / max(yield_sums_[k], kNoFish);
      const Lanes needed = tac * block_->fleets[k].share * per_Y;
      intercept_[k] = needed;
      for (int j = 0; j < fleets_; ++j) {
        slope_[pair(k, j)] = needed * (decline_[pair(k, j)] * per_Y);
        intercept_[k] -= slope_[pair(k, j)] * evaluated_[j];
      }
    }
  }

  /// Solves F = min(max_F, intercept + slope F). Every fleet starts at the cap and is freed
  /// once it needs less; freeing one only lowers the others' needs, so none returns to the cap.
  void solve_with_cap() {
    std::fill(F_.begin(), F_.end(), max_F_);
    std::fill(free_.begin(), free_.end(), Mask{});
    for (int round = 0; round < fleets_; ++round) {
      Mask freed{};
      for (int k = 0; k < fleets_; ++k) {
        Lanes needed = intercept_[k];
        for (int j = 0; j < fleets_; ++j) needed += slope_[pair(k, j)] * F_[j];
        const Mask newly = select(free_[k], max_F_, needed) < max_F_;
        free_[k] = free_[k] | newly;
        freed = freed | newly;
      }
      if (!any(freed)) return;
      solve_free_fleets();
    }
  }

  /// Gauss-Jordan elimination of (I - slope) F = intercept, with F = max_F in the rows of
  /// capped fleets. The rows are diagonally dominant, so no pivoting is needed.
  void solve_free_fleets() {
    for (int k = 0; k < fleets_; ++k) {
      F_[k] = select(free_[k], intercept_[k], max_F_);
      for (int j = 0; j < fleets_; ++j) {
        matrix_[pair(k, j)] = (k == j ? 1.0 : 0.0) - select(free_[k], slope_[pair(k, j)], 0.0);
      }
    }
    for (int k = 0; k < fleets_; ++k) {
      const Lanes per_pivot = 1.0 / matrix_[pair(k, k)];
      for (int j = k + 1; j < fleets_; ++j) matrix_[pair(k, j)] *= per_pivot;
      F_[k] *= per_pivot;
      for (int row = 0; row < fleets_; ++row) {
        if (row == k) continue;
        const Lanes factor = matrix_[pair(row, k)];
        for (int j = k + 1; j < fleets_; ++j) matrix_[pair(row, j)] -= factor * matrix_[pair(k, j)];
        F_[row] -= factor * F_[k];
      }
    }
    for (Lanes& F : F_) F = min(max(F, 0.0), max_F_);
  }

  /// A bound on the change in Z from the F that was last evaluated to the present one.
  Lanes step_size() const {
    Lanes size = 0.0;
    for (int k = 0; k < fleets_; ++k) {
      size += distance(F_[k], evaluated_[k]) * block_->fleets[k].peak_selectivity;
    }
    return size;
  }

  double max_F_;
  const DrawBlock* block_ = nullptr;
  int fleets_ = 0;
  WeightedSums yield_sums_;                          ///< Y[k]
  WeightedSums decline_;                             ///< -dY[k]/dF[j]
  std::vector<Lanes> survival_, g_, g_decline_;      // by cell, at the F last evaluated
  std::vector<Lanes> exposure_, fish_, fish_slope_;  // by cell, scratch
  std::vector<Lanes> F_, evaluated_, intercept_;     // by fleet
  std::vector<Mask> free_;                           // by fleet: below the cap
  std::vector<Lanes> slope_, matrix_;                // by pair of fleets
};

}  // namespace

std::unique_ptr<Fishery> make_newton_fishery(double max_F) {
  return std::make_unique<NewtonFishery>(max_F);
}

}  // namespace leeway
