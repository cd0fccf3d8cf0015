#include "programs/spm/council.hpp"

#include "advice/scenarios.hpp"
#include "assessment/frameworks/north_pacific.hpp"
#include "assessment/futures.hpp"

namespace leeway {

void set_council_advice(Assessment& assessment, CouncilAdvice advice, bool protects_sea_lions) {
  const bool is_tier1 = !std::isnan(advice.Bmsy);
  if (is_tier1) assessment.management.points["Bmsy"] = advice.Bmsy;
  north_pacific::hold_advice(std::move(advice), assessment);
  adopt({is_tier1 ? north_pacific::kTier1Name : north_pacific::kName, "", {}},
        assessment.management);
  if (protects_sea_lions) assessment.management.rule->closed_below = north_pacific::kSeaLionClosure;
}

Check check_scenarios(const Assessment& assessment) {
  const WithFutures projected(assessment);
  Advisor advisor(projected.assessment());
  const Scenarios own = project_scenarios(advisor);
  Check check{"scenarios",        say("spm.scenarios.title"),       say("spm.scenarios.why"),
              Verdict::explained, {say("afsc.official"), "Leeway"}, {}};
  for (const ScenarioRow& official : assessment.council->scenarios) {
    const int ahead = official.year - assessment.year;
    if (official.quantity != "B" || (ahead != 1 && ahead != 12)) continue;
    for (const ScenarioRow& row : own.rows) {
      if (row.scenario != official.scenario || row.quantity != "B" || row.year != official.year)
        continue;
      check.rows.push_back(
          {say("spm.scenarios.row", {{"scenario", row.scenario}, {"year", row.year}}),
           {official.mean, row.mean}});
    }
  }
  return check;
}

Check check_tier1_projection(const Assessment& assessment, double wanted, double removed) {
  const WithFutures projected(assessment);
  Advisor advisor(projected.assessment());
  const Trajectories futures =
      advisor.projector().project(Strategy::constant_catch(wanted), assessment.year + 1);
  const auto median = [](const Eigen::ArrayXd& x) { return distribution_of(x).median(); };
  const CouncilAdvice& advice = *assessment.council;
  Check check{
      "tier1-projection",
      say("fm.projection.title"),
      say("fm.projection.why"),
      Verdict::explained,
      {say("afsc.official"), "Leeway"},
      {{say("check.catchIn", {{"year", assessment.year}}), {removed, median(futures.taken.col(0))}},
       {"B0", {advice.B0, median(advisor.B0())}},
       {say("check.Bmsy"), {advice.Bmsy, median(by_draw(advisor.own_msy(), [](const Msy& m) {
                              return m.biomass;
                            }))}}}};
  for (int t = 0; t < 2; ++t) {
    check.rows.push_back({"B" + std::to_string(assessment.year + t),
                          {advice.years.at(t).B, median(futures.B.col(t))}});
  }
  return check;
}

}  // namespace leeway
