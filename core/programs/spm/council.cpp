#include "programs/spm/council.hpp"

#include "advice/scenarios.hpp"
#include "assessment/futures.hpp"

namespace leeway {

void set_council_advice(Assessment& assessment, CouncilAdvice advice) {
  assessment.council = std::move(advice);
  assessment.policy.limit = "B35%";
  assessment.policy.upper = "B40%";
}

Check check_scenarios(const Assessment& assessment) {
  const WithFutures projected(assessment);
  Advisor advisor(projected.assessment());
  const Scenarios own = project_scenarios(advisor);
  Check check{"scenarios",
              "Harvest scenarios by the official method and by Leeway's",
              "Mean spawning biomass, in tonnes. The official program projects one point estimate, "
              "with inverse Gaussian recruitment that does not depend on the stock, and whose "
              "spread it overstates when its file lists females alone. Leeway projects each draw "
              "with the assessment's own recruitment, so the two part as new recruits mature.",
              Verdict::explained,
              {"Official method", "Leeway"},
              {}};
  for (const ScenarioRow& official : assessment.council->scenarios) {
    const int ahead = official.year - assessment.year;
    if (official.quantity != "B" || (ahead != 1 && ahead != 12)) continue;
    for (const ScenarioRow& row : own.rows) {
      if (row.scenario != official.scenario || row.quantity != "B" || row.year != official.year)
        continue;
      check.rows.push_back(
          {"Scenario " + std::to_string(row.scenario) + ", B" + std::to_string(row.year),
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
      "Tier 1's projection against Leeway's",
      "In tonnes; Leeway's are medians. fm finds the fishing rate for the assumed catch with "
      "one selectivity and applies it with another, so it does not remove that catch. "
      "Leeway does. fm's Bmsy uses the mean selectivity of three years, and Leeway's that of the "
      "last.",
      Verdict::explained,
      {"Official method", "Leeway"},
      {{"catch " + std::to_string(assessment.year), {removed, median(futures.taken.col(0))}},
       {"B0", {advice.B0, median(advisor.B0())}},
       {"Bmsy", {advice.Bmsy, median(advisor.threshold_by_draw(Quantity::B, "Bmsy"))}}}};
  for (int t = 0; t < 2; ++t) {
    check.rows.push_back({"B" + std::to_string(assessment.year + t),
                          {advice.years.at(t).B, median(futures.B.col(t))}});
  }
  return check;
}

}  // namespace leeway
