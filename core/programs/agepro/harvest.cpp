#include "programs/agepro/harvest.hpp"

#include "assessment/fields.hpp"
#include "projection/projector.hpp"
#include "support/strings.hpp"

namespace leeway::agepro {
namespace {

/// The fleets' shares by year, from the years that are stated as F, or else from the others. Any
/// other year takes those of the next such year, or of the last. Empty if there is none.
DrawArray fleet_shares(const Input& input, bool of_F) {
  std::vector<Eigen::ArrayXd> by_year;
  for (int t = 0; t < std::min(input.years(), kMaxBiologyYears); ++t) {
    const double total = input.levels.col(t).sum();
    if ((input.harvest[t] == Harvest::F) == of_F && total > 0)
      by_year.resize(t + 1, input.levels.col(t) / total);
  }
  while (by_year.size() > 1 && ((by_year.back() - by_year[by_year.size() - 2]).abs() < 1e-9).all())
    by_year.pop_back();
  Eigen::ArrayXXd shares(input.fleets, by_year.size());
  for (int t = 0; t < shares.cols(); ++t) shares.col(t) = by_year[t];
  return by_year.empty() ? DrawArray() : DrawArray(shares.reshaped(shares.size(), 1));
}

void set_fleets(const Input& input, Assessment& a) {
  for (int fleet = 1; fleet <= input.fleets; ++fleet)
    a.fleets.push_back("Fleet " + std::to_string(fleet));
  if (input.fleets == 1) return;
  a.F_share = fleet_shares(input, true);
  a.catch_share = fleet_shares(input, false);
  a.conventions.quotas_by_fleet = !a.F_share.empty() && !a.catch_share.empty();
  if (!a.F_share.empty() || !a.catch_share.empty()) return;
  a.F_share = DrawArray(Eigen::ArrayXXd::Constant(input.fleets, 1, 1.0 / input.fleets));
  a.provenance.warnings.push_back(say("agepro.equalShares"));
}

/// The years before the run's own question: before P*'s year, before rebuilding starts, or else
/// before the harvest first changes between F and catch.
int settled_years(const Input& input) {
  if (input.p_star) return input.p_star->year - input.first_year;
  if (input.rebuild) return 1;
  for (int t = 1; t < std::min(input.years(), kMaxHorizon); ++t) {
    if ((input.harvest[t] == Harvest::F) != (input.harvest[0] == Harvest::F)) return t;
  }
  return 0;
}

/// The file does not say what its thresholds stand for, so they go by their tonnes.
void set_thresholds(const Input& input, Management& management) {
  std::vector<double> lines;
  if (input.B_threshold > 0) lines.push_back(input.B_threshold);
  if (input.rebuild && input.rebuild->is_of_spawners && input.rebuild->tonnes != input.B_threshold)
    lines.push_back(input.rebuild->tonnes);
  std::sort(lines.begin(), lines.end());
  for (const double tonnes : lines) management.metrics.push_back("B<" + show(tonnes));
  if (!lines.empty()) {
    management.limit = show(lines.front());
    management.upper = show(lines.back());
    management.points_from = PointsFrom::source;
  }
  if (input.F_threshold > 0) management.metrics.push_back("F>" + show(input.F_threshold));
  if (input.p_star && input.p_star->F != input.F_threshold)
    management.metrics.push_back("F>" + show(input.p_star->F));
}

}  // namespace

bool is_in_terms_of_tac(const Input& input, int year_offset, const Assessment& assessment) {
  const Harvest kind = input.harvest[year_offset];
  return kind == Harvest::F || !input.has_discards ||
         (kind == Harvest::landings) == assessment.conventions.tac_is_landings;
}

void set_management(const Input& input, Assessment& a) {
  set_fleets(input, a);
  for (const Harvest kind : input.harvest) {  // the last quota decides
    if (kind != Harvest::F)
      a.conventions.tac_is_landings = input.has_discards && kind == Harvest::landings;
  }
  Management& management = a.management;
  for (int t = 0, years = settled_years(input); t < years; ++t) {
    if (!is_in_terms_of_tac(input, t, a)) {
      a.provenance.warnings.push_back(say("agepro.mixedQuotas", {{"year", input.first_year + t}}));
      break;
    }
    const double level = tidy(input.levels.col(t).sum());
    management.settled_catches.push_back(input.harvest[t] == Harvest::F ? Step::at_F(level)
                                                                        : Step(level));
  }
  set_thresholds(input, management);
  if (input.rebuild) management.years = {input.rebuild->year};
  if (input.p_star) management.years = {input.p_star->year};
}

}  // namespace leeway::agepro
