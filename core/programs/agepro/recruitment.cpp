#include "programs/agepro/recruitment.hpp"

#include <cmath>
#include <utility>

#include "assessment/validate.hpp"
#include "projection/projector.hpp"
#include "support/strings.hpp"

namespace leeway::agepro {
namespace {

using Pick = RecruitSource::Pick;
using Response = RecruitSource::Response;

constexpr int kMostRecruitValues = 10'000;

/// The file's units. In the equations below, b is spawning biomass in its own.
struct RecruitUnits {
  double thousands, tonnes;
};

/// What a model is, if it is one that Leeway lacks.
std::optional<std::string> unsupported_model(int model) {
  if (model == 1) return "a Markov table";
  if (model == 4) return "two-stage recruits per spawner";
  if (model == 7) return "Shepherd's curve";
  if (model == 9) return "time-varying empirical recruitment";
  if (model >= 10 && model <= 13) return "autocorrelated errors";
  if (model >= 16 && model <= 19) return "recruits from predictors";
  return std::nullopt;
}

std::vector<double> as_list(const Eigen::ArrayXd& values) { return {values.begin(), values.end()}; }

/// AGEPRO counts by the year of spawning, and a source by the next, in which the recruits join.
std::vector<double> by_year_of_joining(const Eigen::ArrayXd& by_year_of_spawning) {
  std::vector<double> values = as_list(
      by_year_of_spawning.head(std::min<Eigen::Index>(by_year_of_spawning.size(), kMaxHorizon)));
  values.insert(values.begin(), by_year_of_spawning[0]);
  while (values.size() > 1 && values.back() == values[values.size() - 2]) values.pop_back();
  return values;
}

/// Models 5 and 6, whose third value is a variance:
///   5   R = alpha b / (beta + b) exp(sd z)        6   R = alpha b exp(-beta b) exp(sd z)
RecruitSource read_curve(Lines& in, int model, const RecruitUnits& units) {
  RecruitSource source;
  const double alpha = in.positive("alpha") * units.thousands, beta = in.positive("beta");
  source.sigma = std::sqrt(in.number("the variance of log recruitment", 0, 25));
  source.response = model == 5 ? Response::beverton_holt : Response::ricker;
  source.values = {model == 5 ? alpha : alpha / units.tonnes};
  source.biomass = model == 5 ? beta * units.tonnes : units.tonnes / beta;
  return source;
}

/// Model 8: R = exp(mean + sd z).
RecruitSource read_lognormal(Lines& in, const RecruitUnits& units) {
  RecruitSource source;
  source.values = {std::exp(in.number("the mean of log recruitment", -30, 30)) * units.thousands};
  source.sigma = in.number("the SD of log recruitment", 0, 5);
  return source;
}

/// The models that list past recruits. Of these values R is
///   3   one at random          14   a quantile         21   that times min(1, b / hinge)
///   20  the year's own         2    a quantile of their ratios to spawners, times b
///   15  a quantile of the second list if b is above the cut, and else of the first
RecruitSource read_empirical(Lines& in, int model, const RecruitUnits& units, int years) {
  const auto read_count = [&] {
    return in.integer("the number of recruits", 1, kMostRecruitValues);
  };
  RecruitSource source;
  source.pick = model == 3 ? Pick::random : model == 20 ? Pick::in_order : Pick::quantile;
  int count = read_count();
  if (model == 20 && count < years - 1) {
    in.fail("model 20 has " + std::to_string(count) + " recruitments",
            "Give one for each projected year after the first");
  }
  if (model == 15) {
    const int low = std::exchange(count, read_count());
    source.low_values = as_list(in.row(low, "a year's recruits") * units.thousands);
  }
  Eigen::ArrayXd values = in.row(count, "a year's recruits") * units.thousands;
  if (model == 2) {
    in.next("the spawners");
    for (double& value : values) value /= in.positive("a year's spawners") * units.tonnes;
    source.response = Response::proportional;
  }
  if (model == 15 || model == 21) {
    in.next("the biomass at which recruitment changes");
    source.biomass = in.positive("the biomass at which recruitment changes") * units.tonnes;
    source.response = model == 15 ? Response::step : Response::hinge;
  }
  source.values = model == 20 ? by_year_of_joining(values) : as_list(values);
  return source;
}

}  // namespace

std::vector<RecruitSource> read_recruitment(Lines& in, const Input& input, int models) {
  in.next("the units of recruitment");
  const double thousands = in.positive("the factor from recruits to fish") / 1000;
  const RecruitUnits units{thousands, in.positive("the divisor of spawning biomass")};

  in.next("the recruitment models' numbers");
  std::vector<int> numbers(models);
  for (int& model : numbers) {
    model = in.integer("the number of a recruitment model", 1, 21);
    if (const auto kind = unsupported_model(model)) {
      in.fail(
          "Leeway does not support recruitment model " + std::to_string(model) + " (" + *kind + ")",
          "Use a run with models 2, 3, 5, 6, 8, 14, 15, 20 or 21");
    }
  }
  // AGEPRO reads a lone model's probabilities, but never uses them.
  Eigen::ArrayXXd chances(models, input.years());
  for (int t = 0; t < input.years(); ++t) {
    chances.col(t) = in.row(models, "the probability of a recruitment model", 1);
    if (models == 1) chances(0, t) = 1;
    if (std::abs(chances.col(t).sum() - 1) > kShareRounding) {
      in.fail("the recruitment models' probabilities add up to " + show(chances.col(t).sum()),
              "Make them add up to 1");
    }
  }

  std::vector<RecruitSource> sources;
  for (int i = 0; i < models; ++i) {
    const int model = numbers[i];
    in.next("the values of recruitment model " + std::to_string(model));
    RecruitSource source = model == 5 || model == 6 ? read_curve(in, model, units)
                           : model == 8             ? read_lognormal(in, units)
                                        : read_empirical(in, model, units, input.years());
    if (source.response != Response::none && input.first_age > 1) {
      in.fail("recruitment model " + std::to_string(model) + " makes recruits of age " +
                  std::to_string(input.first_age) +
                  " from the spawners of one year before, which Leeway does not support",
              "Use a run whose first age is 1, or a model that does not depend on spawners");
    }
    source.chance = by_year_of_joining(chances.row(i).transpose());
    sources.push_back(std::move(source));
  }
  return sources;
}

}  // namespace leeway::agepro
