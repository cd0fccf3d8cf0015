#include "plausibility/stock.hpp"

#include <array>

#include "plausibility/question.hpp"
#include "support/strings.hpp"

namespace leeway::plausibility {
namespace {

constexpr int kReviewedDraws = 101;

/// Whether N, R0 and B0 are in units that agree.
bool check_depletion(const Scale& s, Warnings& doubts) {
  const double stated = s.B0 / s.B0_of_R0, depletion = s.B / s.B0;
  if (stated > 30 || stated < 1.0 / 30) {
    doubts.push_back(say("doubt.stock.B0", {{"stated", s.B0}, {"implied", s.B0_of_R0}}));
  } else if (depletion > 10) {
    doubts.push_back(say("doubt.stock.abundant", {{"ratio", depletion}}));
  } else if (depletion < 0.002) {
    doubts.push_back(say("doubt.stock.scarce", {{"ratio", depletion}}));
  } else {
    return true;
  }
  return false;
}

/// No fishery has taken more than 13 million tonnes in a year.
void check_size(const Assessment& assessment, const Scale& s, Warnings& doubts) {
  const double total = std::max(s.total, s.total0);
  if (!s.has_B0) {
    // The stock may have been far larger once, so only a gross mismatch tells of a slip.
    if (total < 1 || total > 2e8 || s.lately_caught > 10 * total)
      doubts.push_back(say("doubt.stock.size", {{"tonnes", total}}));
    return;
  }
  // Some reef fish do weigh a few tonnes in all, and are believed on a program's own report.
  const bool is_reported = !assessment.fit && !assessment.provenance.checks.empty();
  if (total < (is_reported ? 1 : 100)) {
    doubts.push_back(say("doubt.stock.tiny", {{"tonnes", total}}));
  } else if (s.most_caught > 0 && s.most_caught < 0.001 * s.total0) {
    doubts.push_back(
        say("doubt.stock.smallCatch", {{"caught", s.most_caught}, {"tonnes", s.total0}}));
  } else if (s.most_caught > 3 * total) {
    doubts.push_back(say("doubt.stock.largeCatch", {{"caught", s.most_caught}, {"tonnes", total}}));
  } else if (s.total0 > 2e8 || s.most_caught > 1.5e7) {
    doubts.push_back(say("doubt.stock.huge", {{"tonnes", s.total0}}));
  }
}

void check_biology(const Scale& s, Warnings& doubts) {
  if (s.heaviest > 1000) doubts.push_back(say("doubt.stock.heavy", {{"kg", s.heaviest}}));
  if (s.heaviest < 0.003) doubts.push_back(say("doubt.stock.light", {{"kg", s.heaviest}}));
  if (s.lowest_M >= 4) doubts.push_back(say("doubt.stock.M", {{"M", s.lowest_M}}));
}

void check_history(const History& history, Warnings& doubts) {
  const std::vector<double> catches = medians_of(history.catches), F = medians_of(history.F);
  if (const auto t = thousandfold_step(catches)) {
    doubts.push_back(say("doubt.stock.catchStep", {{"before", catches[*t - 1]},
                                                   {"after", catches[*t]},
                                                   {"year", history.catches.years[*t]}}));
  }
  const auto high = std::count_if(F.begin(), F.end(), [](double rate) { return rate > 5; });
  if (2 * high > std::ssize(F))
    doubts.push_back(say("doubt.stock.F", {{"F", *std::max_element(F.begin(), F.end())}}));
}

void check_management(const Assessment& assessment, const Scale& scale, Warnings& doubts) {
  const Management& m = assessment.management;
  QuestionReview found(assessment, scale);
  for (const std::string& point : {m.limit, m.upper, m.target}) found.threshold(Quantity::B, point);
  for (const std::string& metric : m.metrics) found.metric(parse_metric(metric));
  if (m.rule) found.rule({m.rule->shape, m.rule->lower, m.rule->upper, m.rule->rate, 0, {}, {}});
  if (m.current_tac) found.catches({*m.current_tac});
  found.steps(m.settled_catches);
  for (const auto& [name, value] : m.points) found.point(name, value);
  found.catches(m.catches);
  for (const Message& doubt : found.doubts())
    doubts.push_back(say("doubt.stock.policy", {{"text", doubt}}));
}

/// Whether males add to B, where that can be told.
std::optional<bool> counts_males(const Assessment& a) {
  if (a.sex_count() != 2) return std::nullopt;
  const auto output = (a.fecundity.empty() ? a.maturity : a.fecundity).of(0);
  std::array<bool, 2> spawns{};
  for (int cell = 0; cell < a.cells(); ++cell)
    spawns.at(a.group(cell / a.ages()).sex) |= output[cell] > 0;
  return spawns[0] && spawns[1];
}

/// The ratio of two runs' catches in the last five years that they share, or 1.
double ratio_of_catches(const Series& first, const Series& other) {
  const std::vector<double> a = medians_of(first), b = medians_of(other);
  double sum_a = 0, sum_b = 0;
  for (int t = static_cast<int>(b.size()) - 1, shared = 0; t >= 0 && shared < 5; --t) {
    const auto same = first.index_of(other.years[t]);
    if (!same) continue;
    sum_a += a[*same];
    sum_b += b[t];
    ++shared;
  }
  return sum_a > 0 && sum_b > 0 ? sum_b / sum_a : 1;
}

/// The first way in which a run's B is not the other's.
Message difference_in_biomass(const Assessment& first, const Assessment& run) {
  if (run.biomass_in_eggs != first.biomass_in_eggs) return say("doubt.runs.eggs");
  const auto males = counts_males(run), first_males = counts_males(first);
  if (males && first_males && males != first_males) return say("doubt.runs.sexes");
  if (lower_case(run.biomass_label) != lower_case(first.biomass_label))
    return say("doubt.runs.label", {{"label", run.biomass_label}, {"first", first.biomass_label}});
  const auto is_far = [](double ratio, double factor) {
    return ratio > factor || ratio < 1 / factor;
  };
  if (const double ratio = Scale(run, 11).B0 / Scale(first, 11).B0;
      run.has_curve() && first.has_curve() && is_far(ratio, 10))
    return say("doubt.runs.size", {{"ratio", ratio}});
  if (const double ratio = ratio_of_catches(first.history.catches, run.history.catches);
      is_far(ratio, 3))
    return say("doubt.runs.catches", {{"ratio", ratio}});
  return {};
}

}  // namespace

void review(Assessment& assessment) {
  Warnings& doubts = assessment.provenance.warnings;
  std::erase_if(doubts, [](const Message& doubt) {
    return doubt.has_key() && doubt.parts().front().text.starts_with("doubt.stock.");
  });
  const Scale scale(assessment, kReviewedDraws);
  const std::size_t earlier = doubts.size();
  if (check_depletion(scale, doubts)) check_size(assessment, scale, doubts);
  check_biology(scale, doubts);
  check_history(assessment.history, doubts);
  if (const Uncertainty& u = assessment.uncertainty;
      u.kind == Uncertainty::Kind::stated && u.cv >= 2)
    doubts.push_back(say("doubt.stock.cv", {{"cv", u.cv}, {"better", show(u.cv / 100)}}));
  // Against a stock whose own size is in doubt, every catch and threshold would look wrong.
  if (doubts.size() == earlier) check_management(assessment, scale, doubts);
}

void review_stated_unit(Assessment& assessment, std::optional<double> tonnes_per_unit) {
  if (!tonnes_per_unit) return;
  const Scale s(assessment, kReviewedDraws);
  Warnings& doubts = assessment.provenance.warnings;
  if (*tonnes_per_unit == 1 && s.most_caught < 200 && s.total0 < 2000)
    doubts.push_back(say("doubt.unit.t", {{"tonnes", s.total0}}));
  if (*tonnes_per_unit > 1 && (s.most_caught > 3e6 || s.total0 > 4e7))
    doubts.push_back(say("doubt.unit.kt", {{"tonnes", s.total0}}));
}

Warnings doubts_about_runs(std::span<const Assessment* const> runs) {
  Warnings doubts;
  for (const Assessment* run : runs.subspan(1)) {
    const Assessment& first = *runs.front();
    Message why = difference_in_biomass(first, *run);
    if (run->management.F_measure != first.management.F_measure) why += say("doubt.runs.F");
    if (why.empty()) continue;
    doubts.push_back(say("doubt.runs", {{"run", run->run}, {"first", first.run}, {"why", why}}));
  }
  return doubts;
}

}  // namespace leeway::plausibility
