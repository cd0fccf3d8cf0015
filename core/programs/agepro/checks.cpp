#include "programs/agepro/checks.hpp"

#include "advice/distribution.hpp"
#include "programs/agepro/harvest.hpp"
#include "projection/projector.hpp"
#include "support/strings.hpp"

namespace leeway::agepro {
namespace {

/// The harvest behind the output's tables. Where AGEPRO solved for a level, the input has only
/// its first guess, and the level is read from the output.
Strategy harvest_as_run(const Input& input, const Output& output, const Assessment& a, int years) {
  Strategy strategy = Strategy::constant_catch(0);
  for (int t = 0; t < years; ++t) {
    const int year = input.first_year + t;
    const bool is_F = input.harvest[t] == Harvest::F;
    double level = input.levels.col(t).sum();
    if (is_F && input.rebuild && t > 0 && year <= input.rebuild->year) level = output.F.q50[t];
    if (!is_F && ((input.p_star && year == input.p_star->year) || !is_in_terms_of_tac(input, t, a)))
      level = (a.conventions.tac_is_landings ? output.landings : output.catches).q50[t];
    strategy.opening.push_back(is_F ? Strategy::constant_F(level)
                                    : Strategy::constant_catch(level));
  }
  return strategy;
}

class OutputChecker {
 public:
  OutputChecker(const Input& input, const Output& output, const Assessment& a)
      : input_(input),
        output_(output),
        a_(a),
        years_(std::min(input.years(), kMaxHorizon + 1)),
        harvest_(harvest_as_run(input, output, a, years_)),
        projector_(a),
        futures_(projector_.project(harvest_, a.year + years_ - 1)) {}

  /// Each year's B, and whichever of its catch and its F was not given.
  Check medians() {
    Check check{"agepro-medians",
                say("agepro.medians.title"),
                say("agepro.medians.why"),
                Verdict::agrees,
                {"AGEPRO", "Leeway", say("check.relativeDifference")},
                {}};
    for (int t = 0; t < years_; ++t)
      add_median("B" + std::to_string(a_.year + t), output_.B, futures_.B, t, check);
    const Output::Points& caught =
        a_.conventions.tac_is_landings ? output_.landings : output_.catches;
    for (int t = 0; t < years_; ++t) {
      if (input_.harvest[t] == Harvest::F) {
        add_median(say("check.catchIn", {{"year", a_.year + t}}), caught, futures_.taken, t, check);
      } else {
        add_median("F" + std::to_string(a_.year + t), output_.F, futures_.rate, t, check);
      }
    }
    return check;
  }

  Check risks() {
    Check check{"agepro-risks",     say("agepro.risks.title"), say("agepro.risks.why"),
                Verdict::explained, {"AGEPRO", "Leeway"},      {}};
    const int last = years_ - 1;
    const Distribution B = distribution_of(futures_.B.col(last));
    const auto point = [&](double share) {
      return say("agepro.risks.point", {{"share", share}, {"year", a_.year + last}});
    };
    check.rows = {{point(0.05), {output_.B.q05[last], B.quantiles[1]}},
                  {point(0.95), {output_.B.q95[last], B.quantiles[5]}}};
    if (const auto& rebuild = input_.rebuild; rebuild && rebuild->is_of_spawners) {
      const int t = rebuild->year - a_.year;
      check.rows.push_back(
          {say("agepro.risks.rebuild",
               {{"tonnes", rebuild->tonnes}, {"year", rebuild->year}, {"F", output_.F.q50[t]}}),
           {rebuild->chance, (futures_.B.col(t) >= rebuild->tonnes).cast<double>().mean()}});
    }
    for (std::size_t i = 0; i < output_.p_star_catches.size(); ++i) {
      const PStar& p_star = *input_.p_star;
      const int t = p_star.year - a_.year;
      if (input_.harvest[t] == Harvest::F || !is_in_terms_of_tac(input_, t, a_)) break;
      Strategy strategy = harvest_;
      strategy.opening[t] = Strategy::constant_catch(output_.p_star_catches[i]);
      const Eigen::ArrayXd F = projector_.project(strategy, p_star.year).rate.col(t);
      check.rows.push_back(
          {say("agepro.risks.pStar",
               {{"tonnes", output_.p_star_catches[i]}, {"year", p_star.year}, {"F", p_star.F}}),
           {p_star.chances[i], (F > p_star.F).cast<double>().mean()}});
    }
    return check;
  }

 private:
  /// The two programs have different random numbers. A median of n values has a standard error of
  /// about 0.93 / sqrt(n) of their interquartile range, and five of those are allowed, from 2 to
  /// 15%.
  void add_median(const Message& label, const Output::Points& printed, const Eigen::ArrayXXd& own,
                  int t, Check& check) const {
    const Distribution spread = distribution_of(own.col(t));
    const double theirs = printed.q50[t], ours = spread.median();
    const double error = 0.93 * (spread.quantiles[4] - spread.quantiles[2]) *
                         std::sqrt(1.0 / a_.draws + 1.0 / input_.draws / input_.simulations);
    const double allowed = std::max(0.02 * theirs, std::min(5 * error, 0.15 * theirs));
    if (std::abs(ours - theirs) > allowed + printed.rounding) check.verdict = Verdict::disagrees;
    check.rows.push_back({label, {theirs, ours, (ours - theirs) / std::max({theirs, ours, 1e-9})}});
  }

  const Input& input_;
  const Output& output_;
  const Assessment& a_;
  int years_;
  Strategy harvest_;
  Projector projector_;
  Trajectories futures_;
};

}  // namespace

std::vector<Check> check_against_output(const Input& input, const Output& output,
                                        const Assessment& assessment) {
  OutputChecker checker(input, output, assessment);
  return {checker.medians(), checker.risks()};
}

}  // namespace leeway::agepro
