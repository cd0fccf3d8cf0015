// Baranov's equation for one fleet, with no exponential inside the search for F.
//
// The catch is F Y(F), where Y = sum over cells of N w v (1 - exp(-Z)) / Z and Z = M + F v.
// The fraction is the integral of exp(-M t) exp(-F v t) over the year, t from 0 to 1. Writing
// exp(-x) as a polynomial sum p[j] x^j makes Y a polynomial in F:
//
//   Y(F) = sum_j p[j] m[j] F^j,   m[j] = sum_c N[c] w[c] v[c]^(j+1) I_j(M[c]),
//   I_j(M) = integral of t^j exp(-M t).
//
// All but N is fixed for a draw, so a year costs one weighted sum per term.

#include "projection/decay.hpp"
#include "projection/fishery.hpp"
#include "projection/weighted_sums.hpp"

namespace leeway {
namespace {

constexpr int kMostTerms = 16;

/// A polynomial of `Terms` terms serves while F v stays within this reach (error about 2e-10).
template <int Terms>
constexpr double kReach = Terms == 8    ? 0.8
                          : Terms == 12 ? 3.0
                                        : kSeriesReach;

/// I_j(M) for every j. The top one is exp(-M) sum_n M^n / ((j+1)(j+2)...(j+n+1)); the rest
/// follow from I_(j-1) = (M I_j + exp(-M)) / j, which adds only positive terms.
std::array<Lanes, kMostTerms> year_moments(const Lanes& M, const Lanes& survival) {
  Lanes term = survival * (1.0 / kMostTerms);
  Lanes top = term;
  for (int n = kMostTerms + 1; any(term > top * 1e-16); ++n) {
    term *= M * (1.0 / n);
    top += term;
  }
  std::array<Lanes, kMostTerms> moments;
  moments.back() = top;
  for (int j = kMostTerms - 1; j > 0; --j) {
    moments[j - 1] = (M * moments[j] + survival) * (1.0 / j);
  }
  return moments;
}

/// Y(F), and its slope.
template <int Terms>
class YieldPolynomial {
 public:
  explicit YieldPolynomial(const WeightedSums<Lanes>& moments) {
    static constexpr auto kDecay = decay_polynomial<Terms>(kReach<Terms>);
    for (int j = 0; j < Terms; ++j) coefficients_[j] = moments[j] * kDecay[j];
  }

  struct Value {
    Lanes Y;
    Lanes slope;
  };

  /// Horner's rule in F^2, on the even and odd terms at once.
  Value at(const Lanes& F) const {
    const Lanes F2 = F * F;
    Lanes even = coefficients_[Terms - 2];
    Lanes odd = coefficients_[Terms - 1];
    Lanes even_slope = even;
    Lanes odd_slope = odd;
    for (int j = Terms - 4; j >= 0; j -= 2) {
      even = even * F2 + coefficients_[j];
      odd = odd * F2 + coefficients_[j + 1];
      if (j == 0) break;
      even_slope = even_slope * F2 + even;
      odd_slope = odd_slope * F2 + odd;
    }
    return {even + odd * F, odd + (F + F) * (even_slope + odd_slope * F)};
  }

 private:
  std::array<Lanes, Terms> coefficients_;
};

class SeriesFishery final : public Fishery {
 public:
  explicit SeriesFishery(double max_F) : max_F_(max_F) {}

  void load(const DrawBlock& block) override {
    if (block_ == nullptr) {
      moments_.resize(kMostTerms, block.cells());
      survival_.resize(block.cells());
    }
    capped_survival_.clear();
    capped_yield_.clear();
    block_ = &block;
    const FleetLanes& fleet = block.fleets[0];
    peak_ = largest(fleet.peak_selectivity);
    std::array<Lanes, kMostTerms> integrals;
    for (int c = 0; c < block.cells(); ++c) {
      if (c == 0 || any(distance(block.M[c], block.M[c - 1]) > 0.0)) {
        integrals = year_moments(block.M[c], block.natural_survival[c]);
      }
      Lanes weight = fleet.selected_weight[c];
      for (int j = 0; j < kMostTerms; ++j) {
        moments_.set_weight(j, c, weight * integrals[j]);
        weight *= fleet.selectivity[c];
      }
    }
  }

  Harvest take_catch(Numbers N, const Lanes& tac, bool afresh) override {
    if (!any(tac > 0.0)) {
      F_ = 0.0;
      return {0.0, 0.0, {}};
    }
    if (!afresh && is_capped()) {  // a stock that has collapsed mostly stays so
      const Lanes taken = weighted_sum(capped_yield(), N);
      if (all(falls_short(taken, tac))) return {taken, F_, taken < tac};
    }
    moments_.compute(N, 0, 8);
    F_ = newton_step(0.0, {moments_[0], 0.0 - moments_[1]}, tac, max_F_);
    Harvest harvest;
    if (solve<8>(tac, harvest)) return harvest;
    moments_.compute(N, 8, 12);
    if (solve<12>(tac, harvest)) return harvest;
    moments_.compute(N, 12, kMostTerms);
    solve<kMostTerms>(tac, harvest);
    return harvest;
  }

  Harvest take_rate(Numbers N, const Lanes& rate) override {
    F_ = min(rate, max_F_);
    moments_.compute(N);
    return {F_ * YieldPolynomial<kMostTerms>(moments_).at(F_).Y, F_, rate > max_F_};
  }

  std::span<const Lanes> year_survival() override {
    if (!any(F_ > 0.0)) return block_->natural_survival;
    if (is_capped()) return capped_survival();
    escape(block_->natural_survival, F_, survival_);
    return survival_;
  }

  void spawning_weight(std::span<Lanes> out) override {
    escape(block_->spawning_weight, F_ * block_->spawn_time, out);
  }

 private:
  bool is_capped() const { return !any(F_ < max_F_); }

  std::span<const Lanes> capped_survival() {
    if (capped_survival_.empty()) {
      capped_survival_.resize(block_->cells());
      escape(block_->natural_survival, max_F_, capped_survival_);
    }
    return capped_survival_;
  }

  /// Tonnes caught per thousand fish at the cap, by cell: w F v (1 - exp(-Z)) / Z.
  std::span<const Lanes> capped_yield() {
    const FleetLanes& fleet = block_->fleets[0];
    for (int c = static_cast<int>(capped_yield_.size()); c < block_->cells(); ++c) {
      capped_yield_.push_back(max_F_ * fleet.selected_weight[c] * (1.0 - capped_survival()[c]) /
                              (block_->M[c] + max_F_ * fleet.selectivity[c]));
    }
    return capped_yield_;
  }

  void escape(std::span<const Lanes> factor, const Lanes& F, std::span<Lanes> out) const {
    decay(factor, F, block_->fleets[0].selectivity, largest(F) * peak_, out);
  }

  /// Newton's step on F = tac / Y(F), whose right side is nearly straight. With s = -Y'/Y it
  /// gives tac (1 - s F) / (Y - s tac); a divisor of zero or less means that no F is enough.
  static Lanes newton_step(const Lanes& F, const std::pair<Lanes, Lanes>& Y_and_slope,
                           const Lanes& tac, const Lanes& limit) {
    const auto& [Y, slope] = Y_and_slope;
    const Lanes divisor = Y * Y + slope * tac;
    const Lanes unreachable = select(tac > 0.0, limit, 0.0);
    return select(divisor > kNoFish, min(tac * (Y + slope * F) / divisor, limit), unreachable);
  }

  /// Solves with `Terms` terms, starting from F_. False if F passes their reach.
  template <int Terms>
  bool solve(const Lanes& tac, Harvest& harvest) {
    const bool reaches_cap = max_F_ * peak_ <= kReach<Terms>;
    const double limit = reaches_cap ? max_F_ : kReach<Terms> / peak_;
    if (!reaches_cap && any(F_ > 0.95 * limit)) return false;

    // The error after a step is about a tenth of the step's square.
    constexpr double kLastStep = 5e-5;
    const YieldPolynomial<Terms> yield(moments_);
    Lanes F = F_;
    Lanes Y;
    for (int step = 0; step < 50; ++step) {
      const auto value = yield.at(F);
      const Lanes next = newton_step(F, {value.Y, value.slope}, tac, limit);
      Y = value.Y + value.slope * (next - F);
      const bool moving = any(distance(next, F) * peak_ > kLastStep);
      F = next;
      if (!moving) break;
    }
    F_ = F;
    const Mask at_limit = F > limit * (1 - 1e-15);
    if (!reaches_cap && any(at_limit)) return false;
    const Mask is_short = at_limit & falls_short(F * Y, tac);
    harvest = {select(is_short, F * Y, tac), F, is_short};
    return true;
  }

  double max_F_;
  const DrawBlock* block_ = nullptr;
  double peak_ = 1;  ///< the block's largest selectivity
  WeightedSums<Lanes> moments_;
  Lanes F_{};
  std::vector<Lanes> survival_;                        // by cell
  std::vector<Lanes> capped_survival_, capped_yield_;  // by cell, once they are needed
};

}  // namespace

std::unique_ptr<Fishery> make_series_fishery(double max_F) {
  return std::make_unique<SeriesFishery>(max_F);
}

}  // namespace leeway
