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

/// A polynomial of so many terms serves while F v stays within its reach, to 5e-10 of Y.
struct Order {
  int terms;
  double reach;
};
constexpr std::array<Order, 4> kOrders{{{6, 0.25}, {8, 1.0}, {11, 3.3}, {14, kSeriesReach}}};
constexpr int kMostTerms = kOrders.back().terms;

/// The terms that an order adds to the one before.
constexpr int first_term(int order) { return order == 0 ? 0 : kOrders.at(order - 1).terms; }
template <int kOrder>
using Moments = WeightedSums<Lanes, Exactly<kOrders[kOrder].terms - first_term(kOrder)>>;

/// The p for exp(-x) from 0 to `reach`. What matters is their integral over the year, so they are
/// the slope of x g(x), where g is the Taylor series of (1 - exp(-x)) / x shortened by Chebyshev's
/// economisation: each surplus top term is replaced by its best approximation of lower degree.
template <std::size_t kTerms>
constexpr std::array<double, kTerms> decay_polynomial(double reach) {
  constexpr std::size_t kTaylorTerms = 40;
  std::array<double, kTaylorTerms> g{1};  // in powers of x / reach
  for (std::size_t j = 1; j < kTaylorTerms; ++j)
    g[j] = -g[j - 1] * reach / static_cast<double>(j + 1);
  for (std::size_t top = kTaylorTerms - 1; top >= kTerms; --top) {
    // Subtract g[top] times the monic shifted Chebyshev polynomial of degree `top`.
    double term = g[top];
    const auto n = static_cast<double>(top);
    for (std::size_t j = top; j > 0; --j) {
      const auto k = static_cast<double>(j);
      term *= -k * (2 * k - 1) / (2 * (n + k - 1) * (n - k + 1));
      g[j - 1] -= term;
    }
  }
  std::array<double, kTerms> p{};
  double power = 1;
  for (std::size_t j = 0; j < kTerms; ++j, power *= reach)
    p[j] = static_cast<double>(j + 1) * g[j] / power;
  return p;
}

using YearMoments = std::array<Lanes, kMostTerms>;

/// I_j(M) for every j. The top one is exp(-M) sum_n M^n / ((j+1)(j+2)...(j+n+1)); the rest
/// follow from I_(j-1) = (M I_j + exp(-M)) / j, which adds only positive terms.
YearMoments year_moments(const Lanes& M, const Lanes& survival) {
  Lanes term = survival * (1.0 / kMostTerms);
  Lanes top = term;
  for (int n = kMostTerms + 1; any(term > top * 1e-13); ++n) {
    term *= M * (1.0 / n);
    top += term;
  }
  YearMoments moments;
  moments.back() = top;
  for (int j = kMostTerms - 1; j > 0; --j) {
    moments[j - 1] = (M * moments[j] + survival) * (1.0 / j);
  }
  return moments;
}

struct YieldAndSlope {
  Lanes Y;
  Lanes slope;
};

/// Horner's rule in F^2, on the even and odd terms at once.
template <std::size_t kTerms>
YieldAndSlope yield_at(const std::array<Lanes, kTerms>& coefficients, const Lanes& F) {
  constexpr int kTop = (kTerms - 1) / 2 * 2;
  const Lanes F2 = F * F;
  Lanes even = coefficients[kTop], odd = kTerms % 2 == 0 ? coefficients.back() : 0.0;
  Lanes even_slope = even, odd_slope = odd;
  for (int j = kTop - 2; j >= 0; j -= 2) {
    even = even * F2 + coefficients[j];
    odd = odd * F2 + coefficients[j + 1];
    if (j == 0) break;
    even_slope = even_slope * F2 + even;
    odd_slope = odd_slope * F2 + odd;
  }
  return {even + odd * F, odd + (F + F) * (even_slope + odd_slope * F)};
}

class SeriesFishery final : public Fishery {
 public:
  explicit SeriesFishery(double max_F) : max_F_(max_F) {}

  void load(const YearLanes& biology) override {
    biology_ = &biology;
    capped_survival_.clear();
    capped_yield_.clear();
    peak_ = largest(fleet().peak_selectivity);
    integrals_.clear();
    integral_of_.resize(biology.cells());
    for (int c = 0; c < biology.cells(); ++c) {
      if (c == 0 || any(differs(biology.M[c], biology.M[c - 1])))
        integrals_.push_back(year_moments(biology.M[c], biology.natural_survival[c]));
      integral_of_[c] = static_cast<int>(integrals_.size()) - 1;
    }
    powers_ = fleet().selected_weight;
    orders_made_ = 0;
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
    find_moments<0>(N);
    F_ = newton_step(0.0, {m_[0], 0.0 - m_[1]}, tac, max_F_);
    return solve<0>(N, tac);
  }

  Harvest take_rate(Numbers N, const Lanes& rate) override {
    F_ = min(rate, max_F_);
    return {F_ * yield_at_F<0>(N), F_, rate > max_F_};
  }

  void survive(Numbers N, std::span<Lanes> left) override {
    const Lanes* survival = biology_->natural_survival.data();
    if (is_capped()) {
      survival = capped_survival().data();
    } else if (any(F_ > 0.0)) {
      return decay_of([=](std::size_t c) { return N[c] * survival[c]; }, F_, fleet().selectivity,
                      largest(F_) * peak_, left);
    }
    for (std::size_t c = 0; c < N.size(); ++c) left[c] = N[c] * survival[c];
  }

  Lanes spawning_biomass(Numbers N) override {
    spawning_weight_.resize(N.size());
    escape(biology_->spawning_weight, F_ * biology_->spawn_time, spawning_weight_);
    return weighted_sum(spawning_weight_, N);
  }

 private:
  const FleetLanes& fleet() const { return biology_->fleets[0]; }
  bool is_capped() const { return !any(F_ < max_F_); }

  /// The m that this order adds to the one before. Its weights are made when they are first needed.
  template <int kOrder>
  void find_moments(Numbers N) {
    if (kOrder == orders_made_) make_weights<kOrder>();
    Moments<kOrder>& sums = std::get<kOrder>(moments_);
    sums.compute(N);
    for (int j = first_term(kOrder); j < kOrders[kOrder].terms; ++j)
      m_[j] = sums[j - first_term(kOrder)];
  }

  template <int kOrder>
  [[gnu::noinline]] void make_weights() {
    ++orders_made_;
    Moments<kOrder>& sums = std::get<kOrder>(moments_);
    sums.resize(kOrders[kOrder].terms - first_term(kOrder), biology_->cells());
    for (int j = first_term(kOrder); j < kOrders[kOrder].terms; ++j) {
      sums.set_row(j - first_term(kOrder),
                   [j, powers = powers_.data(), v = fleet().selectivity.data(),
                    integrals = integrals_.data(), integral_of = integral_of_.data()](int c) {
                     const Lanes weight = powers[c];
                     powers[c] = weight * v[c];
                     return weight * integrals[integral_of[c]][j];
                   });
    }
  }

  template <int kOrder>
  std::array<Lanes, kOrders[kOrder].terms> coefficients() const {
    static constexpr auto kDecay = decay_polynomial<kOrders[kOrder].terms>(kOrders[kOrder].reach);
    std::array<Lanes, kDecay.size()> all;
    for (std::size_t j = 0; j < all.size(); ++j) all[j] = m_[j] * kDecay[j];
    return all;
  }

  /// By the first order from this one that reaches F_.
  template <int kOrder>
  Lanes yield_at_F(Numbers N) {
    find_moments<kOrder>(N);
    if constexpr (kOrder + 1 < kOrders.size()) {
      if (any(F_ * peak_ > kOrders[kOrder].reach)) return yield_at_F<kOrder + 1>(N);
    }
    return yield_at(coefficients<kOrder>(), F_).Y;
  }

  std::span<const Lanes> capped_survival() {
    if (capped_survival_.empty()) {
      capped_survival_.resize(biology_->cells());
      escape(biology_->natural_survival, max_F_, capped_survival_);
    }
    return capped_survival_;
  }

  /// Tonnes caught per thousand fish at the cap, by cell: w F v (1 - exp(-Z)) / Z.
  std::span<const Lanes> capped_yield() {
    for (int c = static_cast<int>(capped_yield_.size()); c < biology_->cells(); ++c) {
      capped_yield_.push_back(max_F_ * fleet().selected_weight[c] * (1.0 - capped_survival()[c]) /
                              (biology_->M[c] + max_F_ * fleet().selectivity[c]));
    }
    return capped_yield_;
  }

  void escape(std::span<const Lanes> factor, const Lanes& F, std::span<Lanes> out) const {
    decay(factor, F, fleet().selectivity, largest(F) * peak_, out);
  }

  /// Newton's step on F = tac / Y(F), whose right side is nearly straight. With s = -Y'/Y it
  /// gives tac (1 - s F) / (Y - s tac); a divisor of zero or less means that no F is enough.
  static Lanes newton_step(const Lanes& F, const YieldAndSlope& at_F, const Lanes& tac,
                           const Lanes& limit) {
    const auto& [Y, slope] = at_F;
    const Lanes divisor = Y * Y + slope * tac;
    const Lanes unreachable = select(tac > 0.0, limit, 0.0);
    return select(divisor > kNoFish, min(tac * (Y + slope * F) / divisor, limit), unreachable);
  }

  /// Solves from F_, by the first order from this one whose reach F does not pass.
  template <int kOrder>
  Harvest solve(Numbers N, const Lanes& tac) {
    constexpr double kReach = kOrders[kOrder].reach;
    constexpr int kNext = std::min<int>(kOrder + 1, kOrders.size() - 1);
    const bool reaches_cap = kOrder == kNext || max_F_ * peak_ <= kReach;
    const double limit = reaches_cap ? max_F_ : kReach / peak_;
    if (reaches_cap || !any(F_ > 0.97 * limit)) {
      // The error after a step is about a tenth of the step's square.
      const Lanes last_step = 5e-5 / std::max(peak_, 1e-10);
      const auto polynomial = coefficients<kOrder>();
      Lanes F = F_, Y;
      for (int step = 0; step < 50; ++step) {
        const YieldAndSlope value = yield_at(polynomial, F);
        const Lanes next = newton_step(F, value, tac, limit);
        Y = value.Y + value.slope * (next - F);
        const bool moving = any(distance(next, F) > last_step);
        F = next;
        if (!moving) break;
      }
      F_ = F;
      const Mask at_limit = F > limit * (1 - 1e-15);
      if (reaches_cap || !any(at_limit)) {
        const Mask is_short = at_limit & falls_short(F * Y, tac);
        return {select(is_short, F * Y, tac), F, is_short};
      }
    }
    if constexpr (kOrder < kNext) {
      find_moments<kNext>(N);
      return solve<kNext>(N, tac);
    }
    return {};
  }

  double max_F_;
  const YearLanes* biology_ = nullptr;
  double peak_ = 1;  ///< the largest selectivity in any lane
  std::tuple<Moments<0>, Moments<1>, Moments<2>, Moments<3>> moments_;
  std::array<Lanes, kMostTerms> m_{};
  int orders_made_ = 0;
  std::vector<YearMoments> integrals_;  ///< one for each run of cells with the same M
  std::vector<int> integral_of_;        ///< by cell
  std::vector<Lanes> powers_;           ///< by cell: w v^(j+1) for the next j to be made
  Lanes F_{};
  std::vector<Lanes> spawning_weight_;                 // by cell
  std::vector<Lanes> capped_survival_, capped_yield_;  // by cell, once they are needed
};

}  // namespace

std::unique_ptr<Fishery> make_series_fishery(double max_F) {
  return std::make_unique<SeriesFishery>(max_F);
}

}  // namespace leeway
