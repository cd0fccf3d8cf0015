// The reference for every path of the engine. It reads the Assessment's arrays itself, one number
// at a time, and shares only the random factors and picks with the core.
#include "helpers/scalar_projection.hpp"

#include <map>
#include <numeric>
#include <stdexcept>

#include "projection/deviations.hpp"

using namespace leeway;

namespace {

using Vector = std::vector<double>;

double sum(const Vector& x) { return std::accumulate(x.begin(), x.end(), 0.0); }

/// One draw in one year.
struct Inputs {
  const Assessment& a;
  int draw, t;
  int G = a.group_count(), A = a.ages(), S = a.season_count(), K = a.fleet_count();

  double at(const DrawArray& array, int size, int i, double otherwise = 0) const {
    if (array.empty()) return otherwise;
    return array.at(draw, std::min(t, array.elements() / size - 1) * size + i);
  }
  double one(const DrawArray& array, double otherwise = 0) const {
    return at(array, 1, 0, otherwise);
  }
  double of_fleet(const DrawArray& array, int k, int s, int c, double otherwise = 0) const {
    return at(array, K * S * G * A, (k * S + s) * G * A + c, otherwise);
  }
  double M(int s, int c) const { return at(a.M, S * G * A, s * G * A + c); }
  double weight(int c) const { return at(a.weight, G * A, c); }
  double fecundity(int c) const {
    return at(a.fecundity, G * A, c, weight(c) * at(a.maturity, G * A, c));
  }
  double dead(int k, int s, int c) const { return of_fleet(a.catch_weight, k, s, c, weight(c)); }
  double counted(int k, int s, int c) const {
    return a.conventions.tac_is_landings ? of_fleet(a.landed_weight, k, s, c) : dead(k, s, c);
  }
  bool baranov() const { return a.conventions.removals == Removals::baranov; }

  /// Fleets that hold shares of F have one rate between them, unless each has its own quota.
  bool are_apart() const { return a.F_share.empty() || a.conventions.quotas_by_fleet; }
  int units() const { return are_apart() ? K : 1; }
  int unit_of(int k) const { return are_apart() ? k : 0; }
  double share_of_F(int k) const {
    double total = 0;
    for (int s = 0; s < S; ++s) total += at(a.F_share, K * S, k * S + s, 1.0 / S);
    return total;
  }
  double share(int unit) const { return units() == 1 ? 1 : at(a.catch_share, K, unit); }
  double part(int k, int s) const {
    return at(a.F_share, K * S, k * S + s, a.structure.seasons[s]) /
           (are_apart() ? share_of_F(k) : 1);
  }
  double outside(int k, int s) const {
    return at(a.outside_F, K * S, k * S + s) * a.structure.seasons[s];
  }

  double curve(double B, double B0) const {
    const double R0 = one(a.R0), h = one(a.h), p = one(a.curve_power), d = B / B0,
                 low = std::min(d, 1.0);
    if (a.conventions.projects_mean_recruits) return R0;
    switch (a.conventions.recruitment) {
      case RecruitmentCurve::beverton_holt:
        return R0 * 4 * h * d / (1 - h + (5 * h - 1) * d + 1e-300);
      case RecruitmentCurve::flat_top:
        return R0 * 4 * h * low / (1 - h + (5 * h - 1) * low + 1e-300);
      case RecruitmentCurve::ricker: return R0 * d * std::pow(5 * h, 1.25 * (1 - d));
      case RecruitmentCurve::ricker_power:
        return R0 * low * std::pow(5 * h, std::pow((1 - low) / 0.8, p));
      case RecruitmentCurve::survival:
        return B * std::pow(B0 / R0, one(a.z_frac) * (1 - std::pow(d, p)) - 1);
      default: break;
    }
    return R0;
  }
};

/// A year at given rates and recruits.
struct Year {
  Vector start, left, spared, next;
  Vector unit_catches;  ///< per unit of each rate
  double B = 0, dead_weight = 0, dead_numbers = 0;

  /// `recruits(delay)` is negative for those that are among N already.
  template <class Recruits>
  Year(const Inputs& in, Vector N, const Vector& rates, Recruits recruits)
      : spared(N), unit_catches(rates.size()) {
    for (int s = 0; s < in.S; ++s) {
      for (int g = 0; g < in.G; ++g) {
        const Group group = in.a.group(g);
        const int c = g * in.A + group.settle_age;
        if (group.settle_season != s || recruits(group.settle_delay) < 0) continue;
        const double fish = recruits(group.settle_delay) * in.at(in.a.recruit_share, in.G, g, 1) *
                            std::exp(in.M(s, c) * group.settle_time);
        N[c] += fish;
        spared[c] += fish;
      }
      if (s == 0) start = N;
      for (int c = 0; c < in.G * in.A; ++c) N[c] = survivors(in, s, c, N[c], rates);
      left = N;
      if (s + 1 == in.S) N = aged(in, N);
      if (s + 1 < in.S) spared = moved(in, s, spared);
      N = moved(in, s, N);
    }
    next = N;
  }

  double survivors(const Inputs& in, int s, int c, double N, const Vector& rates) {
    const auto exposure_to = [&](int k) {
      return (rates[in.unit_of(k)] * in.part(k, s) + in.outside(k, s)) *
             in.of_fleet(in.a.selectivity, k, s, c);
    };
    double exposure = 0;
    for (int k = 0; k < in.K; ++k) exposure += exposure_to(k);
    const double M = in.M(s, c) * in.a.structure.seasons[s];
    const double survival =
        std::exp(-M) * (in.baranov() ? std::exp(-exposure) : std::max(1 - exposure, 0.0));
    const double caught = N * (in.baranov() ? (1 - survival) / (M + exposure) : std::exp(-M / 2));
    for (int k = 0; k < in.K; ++k) {
      unit_catches[in.unit_of(k)] +=
          caught * in.part(k, s) * in.of_fleet(in.a.selectivity, k, s, c) * in.counted(k, s, c);
      dead_numbers += caught * exposure_to(k);
      dead_weight += caught * exposure_to(k) * in.dead(k, s, c);
    }
    if (s == in.a.structure.spawn_season) {
      const auto early = [&](const DrawArray& part) {
        return in.at(part, in.G * in.A, c, in.one(in.a.spawn_time));
      };
      B += N * in.fecundity(c) * std::exp(-M * early(in.a.spawn_M)) *
           std::pow(survival * std::exp(M), early(in.a.spawn_F));
    }
    spared[c] *= std::exp(-M);
    return N * survival;
  }

  static Vector aged(const Inputs& in, const Vector& N) {
    Vector older(N.size());
    for (int c = 0; c < in.G * in.A; ++c) older[(c + 1) % in.A == 0 ? c : c + 1] += N[c];
    return older;
  }

  static Vector moved(const Inputs& in, int s, const Vector& N) {
    if (in.a.movement.empty()) return N;
    const int areas = in.a.area_count();
    Vector after(N.size());
    for (int from = 0; from < in.G; ++from) {
      for (int to = 0; to < in.G; ++to) {
        if (in.a.group(from).sex != in.a.group(to).sex ||
            in.a.group(from).morph != in.a.group(to).morph)
          continue;
        for (int age = 0; age < in.A; ++age) {
          const int route = ((s * in.G + from) * areas + in.a.group(to).area) * in.A + age;
          after[to * in.A + age] +=
              N[from * in.A + age] * in.at(in.a.movement, in.S * in.G * areas * in.A, route);
        }
      }
    }
    return after;
  }

  double measure(const Inputs& in, const Vector& rates) const {
    const FMeasure& own = in.a.management.F_measure;
    const int first = own.first_age - in.a.youngest_age, last = own.last_age - in.a.youngest_age;
    const auto over = [&](int from, int to, const Vector& fish, bool by_weight = false) {
      double total = 0;
      for (int c = 0; c < in.G * in.A; ++c) {
        if (c % in.A >= from && c % in.A <= to) total += fish[c] * (by_weight ? in.weight(c) : 1);
      }
      return total;
    };
    double F = 0;
    switch (own.kind) {
      case FMeasure::Kind::catch_over_biomass: return dead_weight / over(first, last, start, true);
      case FMeasure::Kind::catch_over_numbers: return dead_numbers / over(first, last, start);
      case FMeasure::Kind::weighted_mean_of_ages:
        return std::log(over(first, last, spared) / over(first, last, left));
      case FMeasure::Kind::mean_of_ages:
        for (int age = first; age <= last; ++age)
          F += std::log(over(age, age, spared) / over(age, age, left));
        return F / (last - first + 1);
      case FMeasure::Kind::summed: break;
    }
    for (int i = 0; i < in.K * in.S; ++i) F += in.outside(i / in.S, i % in.S);
    return as_fishing_mortality(in.a.conventions.removals, F + sum(rates));
  }
};

/// Holds the rates to the caps, and says whether they bound.
bool capped(const Inputs& in, Vector& rates) {
  const Conventions& model = in.a.conventions;
  Vector reach(rates.size(), 1);
  double outside = 0;
  for (int i = 0; i < in.S * in.G * in.A && !in.baranov(); ++i) {
    const int s = i / (in.G * in.A), c = i % (in.G * in.A);
    Vector exposure(rates.size() + 1);
    for (int k = 0; k < in.K; ++k) {
      exposure[in.unit_of(k)] += in.part(k, s) * in.of_fleet(in.a.selectivity, k, s, c);
      exposure.back() += in.outside(k, s) * in.of_fleet(in.a.selectivity, k, s, c);
    }
    for (std::size_t k = 0; k < rates.size(); ++k) reach[k] = std::max(reach[k], exposure[k]);
    outside = std::max(outside, exposure.back());
  }
  const double cap = in.baranov() ? model.max_F : model.max_u - outside;
  const Vector asked = rates;
  for (std::size_t k = 0; k < rates.size(); ++k) rates[k] = std::min(rates[k], cap / reach[k]);
  const double allowed = std::inner_product(rates.begin(), rates.end(), reach.begin(), 0.0);
  for (double& rate : rates) rate *= in.baranov() || allowed <= cap ? 1 : cap / allowed;
  return rates != asked;
}

/// R0 times the B that a recruit gives, by following unfished cohorts for a long time.
double unfished_B(const Assessment& a, int draw) {
  if (!a.has_curve()) return 0;
  if (!a.B0.empty()) return a.B0.at(draw);
  Assessment unfished = a;
  unfished.outside_F = {};
  const Inputs in{unfished, draw, 1000};
  Vector N(a.cells());
  for (double before = -1;;) {
    const Year year(in, N, Vector(in.units()), [&](int) { return a.R0.at(draw); });
    if (year.B > 0 && year.B - before < 1e-15 * year.B) return year.B;
    before = year.B;
    N = year.next;
  }
}

double recruits_from(const RecruitPick& pick, double B) {
  using Response = RecruitSource::Response;
  const double knee = pick.source->biomass;
  switch (pick.source->response) {
    case Response::proportional: return pick.value * B;
    case Response::hinge: return B < knee ? pick.value * B / knee : pick.value;
    case Response::beverton_holt: return pick.value * B / (knee + B);
    case Response::ricker: return pick.value * B * std::exp(-B / knee);
    case Response::step: return B > knee ? pick.value : pick.low_value;
    case Response::none: break;
  }
  return pick.value;
}

double allowed_share(const HarvestRule& rule, int draw, double B) {
  const double lower = rule.lower[draw], upper = rule.upper[draw];
  if (B <= lower) return 0;
  if (B >= upper) return 1;
  return (B - lower) / (upper - lower) * (rule.shape == RuleShape::forty_ten ? upper / B : 1);
}

class Projection {
 public:
  Projection(const Assessment& a, int draw, int years, const Assumptions& assumptions)
      : a_(a),
        assumptions_(assumptions),
        draw_(draw),
        B0_(unfished_B(a, draw)),
        seen_(estimate_factors(assumptions.estimate, a.seed, draw, years)),
        caught_(assumptions.share_caught *
                catch_factors(assumptions.catch_cv, a.seed, draw, years)),
        N_(a.N.of(draw).begin(), a.N.of(draw).end()) {
    if (a.recruit_sources.empty()) {
      factors_ = recruitment_factors(a, draw, years);
    } else {
      picks_ = picked_recruits(a, draw, years);
    }
    if (!a.survival_sd.empty()) survival_ = survival_factors(a, draw, years);
    for (const auto& [series, by_year] : {std::pair{&a.history.B, &B_}, {&a.history.R, &R_}}) {
      for (int i = 0; i < std::ssize(series->years); ++i)
        (*by_year)[series->years[i] - a.year] = series->values.at(draw, i);
    }
    for (int g = 0; g < a.group_count() && a.conventions.draw_first_recruits; ++g)
      N_[g * a.ages() + a.group(g).settle_age] = 0;
  }

  ScalarYear step(const Strategy& strategy, int t) {
    const Inputs in{a_, draw_, t};
    for (int c = 0; c < survival_.rows() && t > 0; ++c) N_[c] *= survival_(c, t);
    starts_.push_back(N_);
    if (t == 0) tac_ = strategy.rule.limits.previous_tac;
    const int opening = static_cast<int>(strategy.opening.size());
    const Strategy& now = t < opening ? strategy.opening[t] : strategy;
    const double share_taken = now.is_settled ? 1 : caught_[t];
    Vector rates(in.units());
    ScalarYear result{};
    if (now.control == Strategy::Control::rule) {
      if ((t - opening) % now.rule.interval == 0) set_tac(now.rule, t);
    } else {
      const int last = static_cast<int>(now.by_draw.size()) - 1;
      tac_ = now.level(t) * (last < 0 ? 1 : now.by_draw[std::min(t, last)][draw_]);
      closed_ = tac_ == 0;
    }
    const bool by_F = now.control == Strategy::Control::fishing_mortality;
    if (by_F) {
      result.fell_short = find_measure(in, rates, tac_);
      tac_ = catch_at(in, rates);
    }
    if (!by_F || share_taken != 1)
      result.fell_short = find_rates(in, rates, share_taken * tac_, true);
    result.closed = closed_;
    const Year year = live(in, rates);
    result.B = year.B;
    result.R = R_[t];
    result.taken = std::inner_product(rates.begin(), rates.end(), year.unit_catches.begin(), 0.0);
    result.rate = as_fishing_rate(a_.conventions.removals, year.measure(in, rates));
    N_ = year.next;
    return result;
  }

 private:
  double catch_at(const Inputs& in, const Vector& rates) {
    return std::inner_product(rates.begin(), rates.end(), live(in, rates).unit_catches.begin(),
                              0.0);
  }

  /// Goes back to the year that the data are of, and asks a copy of that year.
  void set_tac(const HarvestRule& rule, int t) {
    const int then = std::max(t - assumptions_.estimate.lag, 0);
    Projection past = *this;
    past.N_ = starts_[then];
    auto [tac, closed] = past.advice(rule, {a_, draw_, then}, t);
    if (const auto most = rule.limits.max_change; most && !closed && !closed_ && tac_ > 0)
      tac = std::clamp(tac, tac_ * (1 - *most), tac_ * (1 + *most));
    tac_ = std::clamp(tac, rule.limits.floor, rule.limits.ceiling);
    closed_ = closed;
  }

  /// The TAC of year `t`, and whether the rule calls for none.
  std::pair<double, bool> advice(const HarvestRule& rule, const Inputs& in, int t) {
    const auto as_rate = [&](double F) { return as_fishing_rate(a_.conventions.removals, F); };
    const double F = rule.full_rate[draw_];
    Vector rates(in.units());
    double B = seen_[t] * live(in, rates).B;
    if (rule.biomass_at == BiomassAt::year_before) B = seen_[t] * B_.at(in.t - 1);
    find_measure(in, rates, F);
    const double full = rule.on_measure ? sum(rates) : as_rate(F);
    const bool scales_catch = rule.shape == RuleShape::forty_ten;
    const auto fish = [&](double share) {
      if (scales_catch) share = 1;
      find_rates(in, rates, a_.F_is_summed_rate() ? as_rate(share * F) : share * full, false);
    };
    const bool reads_after =
        rule.shape == RuleShape::tier3 || rule.biomass_at == BiomassAt::spawning;
    for (int pass = 0; pass < 3 && reads_after && a_.spawns_late(); ++pass) {
      fish(allowed_share(rule, draw_, B));
      B = seen_[t] * live(in, rates).B;
    }
    const double share = allowed_share(rule, draw_, B);
    fish(share);
    // The hair less is what keeps a TAC that needs exactly the cap from falling short.
    return {seen_[t] * catch_at(in, rates) * (scales_catch ? share : 1) * (1 - 1e-10), share == 0};
  }

  /// Recruits and B are repeated until they agree, as those of age 0 need. Where they swing,
  /// only a tenth of each step is taken.
  Year live(const Inputs& in, const Vector& rates) {
    const int t = in.t;
    const bool are_given = t == 0 && !a_.conventions.draw_first_recruits;
    B_[t] = 0;
    for (int pass = 0; pass < 10'000; ++pass) {
      const double parents = B_[t - a_.youngest_age];
      R_[t] =
          assumptions_.recruitment_scale * (picks_.empty() ? in.curve(parents, B0_) * factors_[t]
                                                           : recruits_from(picks_[t], parents));
      if (a_.conventions.recruitment == RecruitmentCurve::survival && picks_.empty() &&
          !a_.conventions.projects_mean_recruits)
        R_[t] = std::min(R_[t], parents);
      if (are_given) R_[t] = 0;
      for (int g = 0; g < in.G && are_given; ++g)
        R_[t] += N_[static_cast<std::size_t>(g) * in.A] *
                 std::exp(-in.M(0, g * in.A) * a_.group(g).settle_time);
      Year year(in, N_, rates, [&](int delay) { return are_given ? -1 : R_[t - delay]; });
      const bool agree = a_.youngest_age > 0 || std::abs(year.B - B_[t]) <= 1e-13 * year.B;
      B_[t] += agree || pass < 40 ? year.B - B_[t] : (year.B - B_[t]) / 10;
      if (agree) return year;
    }
    throw std::runtime_error("The reference's recruits and B do not agree.");
  }

  /// Repeats rate = quota / unit catch, which rises steadily to the answer.
  bool find_rates(const Inputs& in, Vector& rates, double level, bool by_catch) {
    std::fill(rates.begin(), rates.end(), 0);
    for (int pass = 0; pass < 1'000'000; ++pass) {
      Vector next = live(in, rates).unit_catches;
      for (int k = 0; k < in.units(); ++k)
        next[k] = by_catch || a_.F_share.empty() ? in.share(k) / next[k] : in.share_of_F(k);
      const double most = in.baranov() ? a_.conventions.max_F : 1e300;
      const double scale = by_catch ? level : std::min(level, most) / sum(next);
      for (double& rate : next) rate *= scale;
      const bool fell_short = capped(in, next);
      double change = 0;
      for (int k = 0; k < in.units(); ++k) change += std::abs(next[k] - rates[k]);
      rates = next;
      if (change <= (pass < 1000 ? 1e-14 : 1e-12))
        return by_catch || !in.baranov() ? fell_short : level > most;
    }
    throw std::runtime_error("The reference's rates do not settle.");
  }

  /// By bisection on the summed rate, unless that is the measure.
  bool find_measure(const Inputs& in, Vector& rates, double F) {
    if (a_.F_is_summed_rate())
      return find_rates(in, rates, as_fishing_rate(a_.conventions.removals, F), false);
    const auto measure_at = [&](double rate) {
      find_rates(in, rates, rate, false);
      return live(in, rates).measure(in, rates);
    };
    double low = 0, high = in.baranov() ? a_.conventions.max_F : a_.conventions.max_u;
    if (measure_at(low) >= F) return false;
    if (measure_at(high) < F) return true;
    while (high - low > 1e-11 * high) {
      const double middle = (low + high) / 2;
      (measure_at(middle) < F ? low : high) = middle;
    }
    return false;
  }

  const Assessment& a_;
  const Assumptions& assumptions_;
  int draw_;
  double B0_;
  Eigen::ArrayXd factors_, seen_, caught_;
  Eigen::ArrayXXd survival_;
  std::vector<RecruitPick> picks_;
  Vector N_;
  std::vector<Vector> starts_;  ///< N in each year so far
  double tac_ = 0;              ///< the latest
  bool closed_ = false;
  std::map<int, double> B_, R_;  ///< by years after the first
};

}  // namespace

std::vector<ScalarYear> scalar_projection(const Assessment& stock, int draw,
                                          const Strategy& strategy, int years,
                                          const Assumptions& assumptions) {
  Projection projection(stock, draw, years, assumptions);
  std::vector<ScalarYear> result;
  result.reserve(years);
  for (int t = 0; t < years; ++t) result.push_back(projection.step(strategy, t));
  return result;
}
