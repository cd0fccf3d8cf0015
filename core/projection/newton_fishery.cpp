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
        Y_.weight(k, c) = weight;
        for (int j = 0; j < fleets_; ++j) {
          decline_.weight(pair(k, j), c) = weight * block.fleets[j].selectivity[c];
        }
      }
    }
  }

  Harvest take_catch(Numbers N, const Lanes& tac, bool first_year) override {
    if (first_year) std::fill(F_.begin(), F_.end(), 0.0);
    // The error after a step is about a tenth of the step's square.
    constexpr double kLastStep = 1e-5;
    for (int step = 0; step < 100; ++step) {
      evaluate(N);
      decline_.compute(fish_slope_);
      linearise(tac);
      solve_with_cap();
      if (!any(move_to_next() > kLastStep)) break;
    }
    expose();

    Harvest harvest{0.0, 0.0, {}};
    for (int k = 0; k < fleets_; ++k) {
      Lanes Y = Y_[k];  // next_ holds the F at which it was evaluated
      for (int j = 0; j < fleets_; ++j) Y -= decline_[pair(k, j)] * (F_[j] - next_[j]);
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
      evaluate(N);
      Lanes sum = 0.0;
      for (int k = 0; k < fleets_; ++k) {
        next_[k] = block_->fleets[k].share / max(Y_[k], kNoFish);
        sum += next_[k];
      }
      for (Lanes& F : next_) F *= total / sum;
      if (!any(move_to_next() > 1e-11)) break;
    }
    expose();
    Lanes taken = 0.0;
    for (int k = 0; k < fleets_; ++k) taken += F_[k] * Y_[k];
    return {taken, total, rate > max_F_};
  }

  void year_survival(std::span<Lanes> out) override {
    decay(block_->natural_survival, 1.0, exposure_, largest_exposure_, out);
  }

  void spawning_weight(std::span<Lanes> out) override {
    decay(block_->spawning_weight, block_->spawn_time, exposure_, largest_exposure_, out);
  }

 private:
  int pair(int k, int j) const { return k * fleets_ + j; }

  void allocate(int fleets, int cells) {
    fleets_ = fleets;
    Y_.resize(fleets, cells);
    decline_.resize(fleets * fleets, cells);
    for (auto* by_cell : {&exposure_, &fish_, &fish_slope_}) by_cell->assign(cells, 0.0);
    for (auto* by_fleet : {&F_, &next_, &intercept_}) by_fleet->assign(fleets, 0.0);
    for (auto* by_pair : {&slope_, &matrix_}) by_pair->assign(pair(fleets, 0), 0.0);
    free_.resize(fleets);
  }

  /// exposure[c] = sum_k F[k] v[k, c]
  void expose() {
    Lanes bound = 0.0;
    const int cells = block_->cells();
    Lanes* exposure = exposure_.data();
    for (int k = 0; k < fleets_; ++k) {
      const Lanes F = F_[k];
      const Lanes* selectivity = block_->fleets[k].selectivity.data();
      bound += F * block_->fleets[k].peak_selectivity;
      if (k == 0) {
        for (int c = 0; c < cells; ++c) exposure[c] = F * selectivity[c];
      } else {
        for (int c = 0; c < cells; ++c) exposure[c] += F * selectivity[c];
      }
    }
    largest_exposure_ = largest(bound);
  }

  /// Y at the current F, by way of N g(Z) and -N g'(Z) = N (g - exp(-Z)) / Z in each cell.
  void evaluate(Numbers N) {
    expose();
    year_survival(fish_);
    const Lanes* M = block_->M.data();
    const Lanes* exposure = exposure_.data();
    Lanes* fish = fish_.data();
    Lanes* fish_slope = fish_slope_.data();
    for (std::size_t c = 0; c < N.size(); ++c) {
      const Lanes survival = fish[c];
      const Lanes per_Z = 1.0 / (M[c] + exposure[c]);
      const Lanes g = (1.0 - survival) * per_Z;
      fish[c] = N[c] * g;
      fish_slope[c] = N[c] * per_Z * (g - survival);
    }
    Y_.compute(fish_);
  }

  /// quota[k] / Y[k](F) is about intercept[k] + sum_j slope[k, j] F[j], with no term negative.
  void linearise(const Lanes& tac) {
    for (int k = 0; k < fleets_; ++k) {
      const Lanes per_Y = 1.0 / max(Y_[k], kNoFish);
      const Lanes needed = tac * block_->fleets[k].share * per_Y;
      intercept_[k] = needed;
      for (int j = 0; j < fleets_; ++j) {
        slope_[pair(k, j)] = needed * (decline_[pair(k, j)] * per_Y);
        intercept_[k] -= slope_[pair(k, j)] * F_[j];
      }
    }
  }

  /// Solves next = min(max_F, intercept + slope next). Every fleet starts at the cap and is freed
  /// once it needs less; freeing one only lowers the others' needs, so none returns to the cap.
  void solve_with_cap() {
    std::fill(next_.begin(), next_.end(), max_F_);
    std::fill(free_.begin(), free_.end(), Mask{});
    for (int round = 0; round < fleets_; ++round) {
      Mask freed{};
      for (int k = 0; k < fleets_; ++k) {
        Lanes needed = intercept_[k];
        for (int j = 0; j < fleets_; ++j) needed += slope_[pair(k, j)] * next_[j];
        const Mask newly = select(free_[k], max_F_, needed) < max_F_;
        free_[k] = free_[k] | newly;
        freed = freed | newly;
      }
      if (!any(freed)) return;
      solve_free_fleets();
    }
  }

  /// Gauss-Jordan elimination of (I - slope) next = intercept, with next = max_F in the rows of
  /// capped fleets. The rows are diagonally dominant, so no pivoting is needed.
  void solve_free_fleets() {
    for (int k = 0; k < fleets_; ++k) {
      next_[k] = select(free_[k], intercept_[k], max_F_);
      for (int j = 0; j < fleets_; ++j) {
        matrix_[pair(k, j)] = (k == j ? 1.0 : 0.0) - select(free_[k], slope_[pair(k, j)], 0.0);
      }
    }
    for (int k = 0; k < fleets_; ++k) {
      const Lanes per_pivot = 1.0 / matrix_[pair(k, k)];
      for (int j = k + 1; j < fleets_; ++j) matrix_[pair(k, j)] *= per_pivot;
      next_[k] *= per_pivot;
      for (int row = 0; row < fleets_; ++row) {
        if (row == k) continue;
        const Lanes factor = matrix_[pair(row, k)];
        for (int j = k + 1; j < fleets_; ++j) matrix_[pair(row, j)] -= factor * matrix_[pair(k, j)];
        next_[row] -= factor * next_[k];
      }
    }
    for (Lanes& F : next_) F = min(max(F, 0.0), max_F_);
  }

  /// Swaps F with next, and returns a bound on how far that moved Z.
  Lanes move_to_next() {
    Lanes moved = 0.0;
    for (int k = 0; k < fleets_; ++k) {
      moved += distance(next_[k], F_[k]) * block_->fleets[k].peak_selectivity;
    }
    std::swap(F_, next_);
    return moved;
  }

  double max_F_;
  const DrawBlock* block_ = nullptr;
  int fleets_ = 0;
  WeightedSums Y_;
  WeightedSums decline_;  ///< -dY[k]/dF[j]
  double largest_exposure_ = 0;
  std::vector<Lanes> exposure_, fish_, fish_slope_;  // by cell
  std::vector<Lanes> F_, next_, intercept_;          // by fleet
  std::vector<Mask> free_;                           // by fleet: below the cap
  std::vector<Lanes> slope_, matrix_;                // by pair of fleets
};

}  // namespace

std::unique_ptr<Fishery> make_newton_fishery(double max_F) {
  return std::make_unique<NewtonFishery>(max_F);
}

}  // namespace leeway
