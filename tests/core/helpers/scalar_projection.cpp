#include "helpers/scalar_projection.hpp"

#include <numeric>

#include "assessment/draw_biology.hpp"
#include "projection/deviations.hpp"

using namespace leeway;

namespace {

using Vector = std::vector<double>;

double sum(const Vector& x) { return std::accumulate(x.begin(), x.end(), 0.0); }

struct Year {
  const Conventions& conventions;
  const DrawBiology& biology;
  Vector N;
  Vector rates = Vector(biology.catch_share.size());

  bool baranov() const { return conventions.removals == Removals::baranov; }
  int cells() const { return static_cast<int>(N.size()); }
  int fleets() const { return static_cast<int>(rates.size()); }

  double exposure(int c) const {
    double x = 0;
    for (int k = 0; k < fleets(); ++k) x += rates[k] * biology.selectivity(c, k);
    return x;
  }

  double survival(int c) const {
    return std::exp(-biology.M[c]) * (baranov() ? std::exp(-exposure(c)) : 1 - exposure(c));
  }

  /// Each fleet's catch per unit of its own rate.
  Vector unit_catches() const {
    Vector catches(fleets());
    for (int c = 0; c < cells(); ++c) {
      const double M = biology.M[c];
      const double share = baranov() ? (1 - survival(c)) / (M + exposure(c)) : std::exp(-M / 2);
      for (int k = 0; k < fleets(); ++k) {
        catches[k] += N[c] * biology.catch_weight(c, k) * biology.selectivity(c, k) * share;
      }
    }
    return catches;
  }

  /// Repeats rate = quota / unit catch, which rises steadily to the answer.
  void find_rates(const Strategy& strategy, int t) {
    const bool by_catch = strategy.control == Strategy::Control::catch_weight;
    const double level = strategy.level(t);
    const double total = baranov() ? std::min(level, conventions.max_F) : 1 - std::exp(-level);
    for (double change = 1; change > 1e-14;) {
      Vector next = unit_catches();
      for (int k = 0; k < fleets(); ++k) next[k] = biology.catch_share[k] / next[k];
      const double scale = by_catch ? level : total / sum(next);
      change = 0;
      for (int k = 0; k < fleets(); ++k) {
        const double rate = std::min(next[k] * scale, baranov() ? conventions.max_F : 1e300);
        change += std::abs(rate - rates[k]);
        rates[k] = rate;
      }
    }
  }

  bool apply_midyear_cap() {
    double asked = 0;
    double allowed = 0;
    for (int k = 0; k < fleets(); ++k) {
      const double reach = std::max(1.0, biology.selectivity.col(k).maxCoeff());
      asked += rates[k] * reach;
      rates[k] = std::min(rates[k], conventions.max_u / reach);
      allowed += rates[k] * reach;
    }
    for (double& u : rates) u *= std::min(1.0, conventions.max_u / allowed);
    return asked > conventions.max_u;
  }

  ScalarYear fish_and_spawn(const Strategy& strategy, int t) {
    find_rates(strategy, t);
    ScalarYear year{};
    if (!baranov()) {
      year.fell_short = apply_midyear_cap();
    } else if (strategy.control == Strategy::Control::catch_weight) {
      year.fell_short = *std::max_element(rates.begin(), rates.end()) == conventions.max_F;
    } else {
      year.fell_short = strategy.level(t) > conventions.max_F;
    }
    const Vector unit = unit_catches();
    year.taken = std::inner_product(rates.begin(), rates.end(), unit.begin(), 0.0);
    year.rate = sum(rates);
    for (int c = 0; c < cells(); ++c) {
      year.B += N[c] * biology.fecundity[c] * std::pow(survival(c), biology.spawn_time);
      if (c % biology.ages == 0) year.R += N[c];
    }
    return year;
  }
};

}  // namespace

std::vector<ScalarYear> scalar_projection(const Assessment& stock, int draw,
                                          const Strategy& strategy, int years) {
  const DrawBiology biology(stock, draw);
  const Eigen::ArrayXd factors = recruitment_factors(stock, draw, years);
  Vector N(stock.N.of(draw).begin(), stock.N.of(draw).end());
  std::vector<ScalarYear> result;
  for (int t = 0; t < years; ++t) {
    Year year{stock.conventions, biology, N};
    const auto after_recruiting = [&](double parents) {
      for (int sex = 0; sex < stock.sex_count(); ++sex) {
        year.N[static_cast<std::size_t>(sex) * biology.ages] =
            biology.stock_recruit.recruits(parents) * factors[t] * biology.recruit_share[sex];
      }
      return year.fish_and_spawn(strategy, t);
    };
    const int born = t - stock.youngest_age;
    if (t == 0 && !stock.conventions.draw_first_recruits) {
      result.push_back(year.fish_and_spawn(strategy, t));
    } else if (born < 0) {
      const Series& past = stock.history.B;
      result.push_back(
          after_recruiting(past.values.at(draw, past.index_of(stock.year + born).value())));
    } else if (born < t) {
      result.push_back(after_recruiting(result[born].B));
    } else {
      ScalarYear guess = after_recruiting(0);
      for (double before = 0; std::abs(guess.B - before) > 1e-13 * guess.B;) {
        before = guess.B;
        guess = after_recruiting(before);
      }
      result.push_back(guess);
    }
    std::fill(N.begin(), N.end(), 0);
    for (int c = 0; c < year.cells(); ++c) {
      N[(c + 1) % biology.ages == 0 ? c : c + 1] += year.N[c] * year.survival(c);
    }
  }
  return result;
}
