#include "advice/policy.hpp"

#include "advice/decision_table.hpp"
#include "advice/distribution.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMaxTableRows = 200;
constexpr std::size_t kMaxColumns = 20;

/// Zero, then steps of 1, 2 or 5 times a power of ten, reaching `top` in at most twelve.
std::vector<double> round_ladder(double top) {
  const double power = std::pow(10, std::floor(std::log10(top / 12)));
  double step = 10 * power;
  for (const double multiple : {5, 2, 1}) {
    if (12 * multiple * power >= top) step = multiple * power;
  }
  std::vector<double> ladder{0};
  while (ladder.back() < top) {
    ladder.push_back(tidy(step * static_cast<double>(ladder.size())));
  }
  return ladder;
}

/// Roughly the median MSY; or with no curve, the first year's catch at Fmsy or else at F40%.
double usual_catch(Advisor& advisor) {
  const Assessment& assessment = advisor.assessment();
  if (!assessment.has_curve()) {
    Equilibrium first(assessment, 0);
    const double F = advisor.given_point("Fmsy").value_or(find_F_at_spr(first, 0.4).F);
    const Trajectories year = advisor.projector().project(Strategy::constant_F(F), assessment.year);
    return distribution_of(year.taken.col(0)).median();
  }
  // Round numbers need only a rough MSY, so a hundred draws spread through the sample will do.
  Eigen::ArrayXd yields(std::min(assessment.draws, 100));
  for (int i = 0; i < yields.size(); ++i) {
    Equilibrium equilibrium(assessment, i * assessment.draws / static_cast<int>(yields.size()));
    yields[i] = find_msy(equilibrium).yield;
  }
  return distribution_of(yields).median();
}

std::vector<double> default_catches(Advisor& advisor) {
  const Assessment& assessment = advisor.assessment();
  double highest = 0;
  const std::vector<OfficialFigure>& official = assessment.management.official;
  for (const OfficialFigure& figure : official) {
    if (figure.year == official.front().year) highest = std::max(highest, figure.tonnes);
  }
  if (highest > 0) return round_ladder(1.1 * highest);
  double top = 2 * usual_catch(advisor);
  top = std::max(top, assessment.management.current_tac.value_or(0));
  if (const auto recent = recent_catch(assessment)) top = std::max(top, recent->tonnes);
  if (top > 0) return round_ladder(top);
  return round_ladder(advisor.has_B0() ? 0.1 * distribution_of(advisor.B0()).median() : 1);
}

void check_reference_points(Advisor& advisor) {
  const Management& policy = advisor.assessment().management;
  const bool may_be_alone = !advisor.has_B0() && policy.upper.empty();
  if (policy.limit.empty() != policy.upper.empty() && !may_be_alone) {
    throw InputError("policy", "only one of limit and upper is given", "Give both, or neither");
  }
  const auto median = [&](const std::string& text) {
    return distribution_of(advisor.threshold_by_draw(Quantity::B, text)).median();
  };
  if (!policy.recruit_years.empty()) advisor.B100();
  if (!policy.target.empty()) median(policy.target);
  if (!policy.limit.empty() && median(policy.limit) > median(upper_of(advisor.assessment()))) {
    throw InputError(say("refuse.limitAboveUpper"));
  }
}

void check_measure_and_rule(Advisor& advisor) {
  const Assessment& assessment = advisor.assessment();
  const FMeasure& measure = assessment.management.F_measure;
  if (measure.kind != FMeasure::Kind::summed &&
      (measure.first_age < assessment.youngest_age || measure.last_age > assessment.plus_age)) {
    throw InputError("policy", "F_measure takes in ages that the stock does not have",
                     "Give ages from " + std::to_string(assessment.youngest_age) + " to " +
                         std::to_string(assessment.plus_age));
  }
  for (const Step& step : assessment.management.settled_catches) {
    if (!step.is_catch()) advisor.threshold_by_draw(Quantity::F, step.F);
  }
  if (const auto& rule = assessment.management.rule) {
    // Reference rates are slow to find, so a rate is only read here.
    if (!rule->rate.empty()) parse_threshold(Quantity::F, rule->rate);
    for (const std::string& point : {rule->lower, rule->upper, rule->closed_below}) {
      if (!point.empty()) advisor.threshold_by_draw(Quantity::B, point);
    }
  }
}

void check_table(Advisor& advisor) {
  const Management& policy = advisor.assessment().management;
  if (policy.catches.size() > kMaxTableRows || policy.metrics.size() > kMaxColumns ||
      policy.years.size() > kMaxColumns) {
    throw InputError("policy", "the default table is too large",
                     "Give at most 200 catches, 20 metrics and 20 years");
  }
  std::vector<double> tonnes = policy.catches;
  tonnes.push_back(policy.current_tac.value_or(0));
  for (const double value : tonnes) {
    if (value >= 0 && value <= 1e15) continue;
    throw InputError("policy", "a catch is " + show(value), "Give tonnes, from 0 to 1e15");
  }
  for (const int year : policy.years) advisor.projector().years_through(year);
  std::vector<Column> columns;
  columns.reserve(policy.metrics.size());
  for (const std::string& text : policy.metrics) {
    columns.push_back({parse_metric(text), advisor.assessment().year});
  }
  const TableCounter checked(advisor, columns, 0);
}

}  // namespace

std::string limit_of(const Assessment& assessment) {
  const std::string& limit = assessment.management.limit;
  return limit.empty() && assessment.has_B0() ? "0.2B0" : limit;
}

std::string upper_of(const Assessment& assessment) {
  if (!assessment.management.upper.empty()) return assessment.management.upper;
  return assessment.has_B0() ? "0.4B0" : assessment.management.limit;
}

int base_year(const Advisor& advisor, int settled_years) {
  const Assessment& assessment = advisor.assessment();
  const bool previous = advisor.spawns_late() &&
                        (settled_years > 0 || assessment.history.B.index_of(assessment.year - 1));
  return assessment.year + settled_years - (previous ? 1 : 0);
}

Management policy_with_defaults(Advisor& advisor, int settled_years) {
  const Assessment& assessment = advisor.assessment();
  Management policy = assessment.management;
  if (policy.limit.empty()) policy.points_from = PointsFrom::defaults;
  policy.limit = limit_of(assessment);
  policy.upper = upper_of(assessment);
  policy.unfished = advisor.shows_B100() ? "B100%" : advisor.has_B0() ? "B0" : "";
  if (policy.catches.empty()) policy.catches = default_catches(advisor);
  const int base = base_year(advisor, settled_years);
  if (settled_years > 0) std::erase_if(policy.years, [&](int year) { return year <= base; });
  if (policy.years.empty()) policy.years = {assessment.year + settled_years + 1};
  if (policy.metrics.empty()) {
    if (!policy.limit.empty()) policy.metrics.push_back("B<" + policy.limit);
    if (policy.upper != policy.limit || advisor.has_B0())
      policy.metrics.push_back("B<" + policy.upper);
    policy.metrics.push_back("B<B" + std::to_string(base));
  }
  return policy;
}

void validate_policy(Advisor& advisor, const std::string& file) {
  try {
    check_reference_points(advisor);
    check_measure_and_rule(advisor);
    check_table(advisor);
  } catch (const InputError& error) {
    throw InputError(file, error);
  }
}

std::optional<RecentCatch> recent_catch(const Assessment& assessment) {
  const Series& catches = assessment.history.catches;
  if (catches.years.empty()) return std::nullopt;
  const int last = static_cast<int>(catches.years.size()) - 1;
  return RecentCatch{catches.years.back(),
                     distribution_of(catches.values.across(assessment.draws, last)).median()};
}

}  // namespace leeway
