#include "programs/spm/replay/spm.hpp"

#include <algorithm>

#include "biology/mortality.hpp"
#include "programs/admb/admb_random.hpp"
#include "support/error.hpp"
#include "support/root.hpp"
#include "support/strings.hpp"

namespace leeway::spm {
namespace {

using Eigen::ArrayXd;
using Eigen::ArrayXXd;

constexpr double kHighestF = 50;

class Program {
 public:
  explicit Program(const Stock& stock)
      : s_(stock),
        selectivity_((s_.selectivity.rowwise() * s_.gear_ratio.transpose()).rowwise().sum()),
        weight_((s_.selectivity * s_.catch_weight).rowwise() * s_.gear_ratio.transpose()),
        total_weight_(weight_.rowwise().sum()),
        B100(s_.mean_recruits() / 2 * spawners_per_recruit(0)),
        F_abc(F_at_spr(s_.settings.spr_abc)),
        F_ofl(F_at_spr(s_.settings.spr_ofl)),
        F_low_(F_at_spr(s_.settings.spr_low)) {}

  ArrayXd survival(double F) const { return (-s_.M - F * selectivity_).exp(); }

  double spawners(const ArrayXd& N, double F) const {
    double B = 0;
    for (int a = 0; a < s_.ages; ++a) {
      B += N[a] * s_.fecundity[a] * std::exp(-s_.spawn_time * (s_.M[a] + F * selectivity_[a]));
    }
    return B;
  }

  ArrayXd mean_numbers(const ArrayXd& N, double F) const {
    return N * (1 - survival(F)) / (s_.M + F * selectivity_);
  }
  double caught(const ArrayXd& N, double F) const {
    return F * (mean_numbers(N, F) * total_weight_).sum();
  }
  ArrayXd catch_per_F(const ArrayXd& N, double F) const {
    return (weight_.colwise() * mean_numbers(N, F)).colwise().sum();
  }

  /// F falls in a line below `kink`, to 0 at 5% of it. B at spawning depends on F: spm starts from
  /// its value under the ABC's full rate, and makes three passes.
  double by_rule(const ArrayXd& N, double full_F, double kink, bool may_close) const {
    double F = F_abc;
    for (int pass = 0; pass < 3; ++pass) {
      const double B = spawners(N, F);
      F = full_F * std::clamp((B / kink - 0.05) / 0.95, 0.0, 1.0);
      if (may_close && s_.protects_sea_lions && B < 0.2 * B100) F = 0;
    }
    return F;
  }
  double abc_rate(const ArrayXd& N) const { return by_rule(N, F_abc, 0.4 * B100, true); }
  double ofl_rate(const ArrayXd& N) const { return by_rule(N, F_ofl, 0.4 * B100, false); }

  /// In year t of a scenario, counted from 0.
  double rate(int scenario, int t, const ArrayXd& N) const {
    const std::vector<double>& fixed = s_.settings.fixed_catches;
    if (t < std::ssize(fixed) && (t == 0 || scenario <= 5)) return F_for(N, fixed[t]);
    switch (scenario) {
      case 1: return abc_rate(N);
      case 2: {
        const double kink = 0.4 * B100 * (s_.has_buffer ? F_ofl / F_abc : 1);
        const double F = by_rule(N, F_abc * s_.settings.author_fraction, kink, true);
        return caught(N, F) > s_.largest_catch ? F_for(N, s_.largest_catch) : F;
      }
      case 3: return s_.settings.average_F;
      case 4: return F_low_;
      case 5: return 0;
      default: return scenario == 7 && t < 3 ? abc_rate(N) : ofl_rate(N);
    }
  }

  /// Simulation by year. They are inverse Gaussian (Michael, Schucany and Haas 1976). Where the
  /// mean has been doubled the listed values have not, which inflates the CV.
  ArrayXXd recruits() const {
    const double mean = s_.mean_recruits(),
                 cv2 = std::max(mean * s_.recruits.inverse().mean() - 1, 0.0);
    ArrayXXd draws = ArrayXXd::Constant(s_.simulations, s_.years + 1, mean);
    AdmbRandom for_u(123), for_z(123);
    for (int i = 0; s_.simulations > 5 && i < s_.simulations; ++i) {
      for (double& draw : draws.row(i)) {
        const double y = std::pow(for_z.normal(), 2) * cv2;
        const double low = mean * (1 + (y - std::sqrt(4 * y + y * y)) / 2);
        draw = for_u.uniform() <= mean / (mean + low) ? low : mean * mean / low;
      }
    }
    return draws;
  }

 private:
  double spawners_per_recruit(double F) const {
    return spawners(survivorship(survival(F), s_.ages), F);
  }

  double F_at_spr(double spr) const {
    const auto gap = [&](double F) {
      return spawners_per_recruit(F) / spawners_per_recruit(0) - spr;
    };
    if (!(gap(kHighestF) < 0)) {
      throw InputError("F at an SPR of " + show(spr), "no fishing rate lowers spawning so far",
                       "Check the selectivity and maturity at age");
    }
    return find_root(gap, {0, gap(0)}, {kHighestF, gap(kHighestF)}, 1e-12);
  }

  double F_for(const ArrayXd& N, double wanted) const {
    const auto gap = [&](double F) { return caught(N, F) - wanted; };
    Sample above{0.5, gap(0.5)};
    if (above.value < 0) above = {kHighestF, gap(kHighestF)};
    if (!(above.value >= 0)) {
      throw InputError("the fixed catch of " + show(wanted), "the stock cannot supply it",
                       "Check that numbers times weights are in the unit of the catches");
    }
    return find_root(gap, above, {0, -wanted}, 1e-10);
  }

  const Stock& s_;
  ArrayXd selectivity_;
  ArrayXXd weight_;  ///< cell by gear: the gear's ratio times its selectivity and weight
  ArrayXd total_weight_;

 public:
  const double B100, F_abc, F_ofl;

 private:
  double F_low_;
};

/// spm's limits and median are the 51st, 949th and 500th of 1,000 sorted values.
ScenarioRow summarised(ScenarioRow row, ArrayXd values) {
  std::sort(values.begin(), values.end());
  const Eigen::Index n = values.size(), tail = n / 20;
  row.mean = values.mean();
  row.q05 = values[tail];
  row.q50 = values[std::max<Eigen::Index>(n / 2 - 1, 0)];
  row.q95 = values[std::max(n - tail - 2, tail)];
  return row;
}

}  // namespace

CouncilAdvice advise(const Stock& stock, double tonnes) {
  constexpr int kAdvisedYears = 2;
  const Program program(stock);
  const ArrayXXd recruits = program.recruits();
  CouncilAdvice advice;
  advice.B100 = tonnes * program.B100;
  advice.F_abc = program.F_abc;
  advice.F_ofl = program.F_ofl;
  advice.settings = stock.settings;
  std::vector<double>& later = advice.settings.fixed_catches;
  if (!later.empty()) later.erase(later.begin());
  for (double& level : later) level = tidy(level * tonnes);
  advice.years.resize(kAdvisedYears);

  const double each = 1.0 / stock.simulations;
  for (int scenario = 1; scenario <= 7; ++scenario) {
    ArrayXXd B(stock.simulations, stock.years), caught = B, F = B;
    for (int i = 0; i < stock.simulations; ++i) {
      ArrayXd N = stock.N;
      for (int t = 0; t < stock.years; ++t) {
        F(i, t) = t == 0 && i > 0 ? F(0, 0) : program.rate(scenario, t, N);
        B(i, t) = tonnes * program.spawners(N, F(i, t));
        caught(i, t) = tonnes * program.caught(N, F(i, t));
        if (scenario == 2 && t >= 1 && t <= kAdvisedYears) {
          CouncilYear& year = advice.years[t - 1];
          const double abc = program.abc_rate(N), ofl = program.ofl_rate(N);
          year.B += each * B(i, t);
          year.F_ABC += each * abc;
          year.F_OFL += each * ofl;
          year.ABC += each * tonnes * program.caught(N, abc);
          year.OFL += each * tonnes * program.caught(N, ofl);
        }
        N = survivors(N, program.survival(F(i, t)), stock.ages);
        N[0] = N[stock.ages] = recruits(i, t) / 2;
      }
    }
    for (const auto& [name, values] : {std::pair{"B", &B}, {"catch", &caught}, {"F", &F}}) {
      for (int t = 0; t < stock.years; ++t) {
        advice.scenarios.push_back(summarised({scenario, name, stock.year + t}, values->col(t)));
      }
    }
  }
  for (int t = 0; t < kAdvisedYears; ++t) {
    CouncilYear& year = advice.years[t];
    year.year = stock.year + 1 + t;
    year.tier = year.B > 0.4 * advice.B100 ? "3a" : year.B > 0.02 * advice.B100 ? "3b" : "3c";
  }
  return advice;
}

FirstYear first_year(const Stock& stock) {
  const Program program(stock);
  const double F = program.rate(1, 0, stock.N);
  const ArrayXd per_F = program.catch_per_F(stock.N, F);
  return {F, program.spawners(stock.N, F), F * per_F, per_F / per_F.sum(),
          survivors(stock.N, program.survival(F), stock.ages)};
}

}  // namespace leeway::spm
