#include "advice/outlook.hpp"

#include "support/strings.hpp"

namespace leeway {
namespace {

FanYear fan_year(int year, const Eigen::ArrayXd& B, const Advisor& advisor) {
  return {year, distribution_of(B), distribution_of(B / advisor.B0())};
}

}  // namespace

Outlook outlook(Advisor& advisor, const Strategy& strategy, std::span<const Column> columns,
                int last_year) {
  const Assessment& assessment = advisor.assessment();
  const int years = advisor.projector().years_through(last_year);
  TableCounter counter(advisor, columns, 1);
  Eigen::ArrayXXd B(assessment.draws, years);
  advisor.projector().project({&strategy, 1}, std::max(last_year, counter.last_year()),
                              [&](const Futures& futures) {
                                counter.add(futures);
                                futures.copy_into(B, [](const ProjectedYear& y) { return y.B; });
                              });
  Outlook result;
  for (int t = 0; t < years; ++t) {
    result.fan.push_back(fan_year(assessment.year + t, B.col(t), advisor));
  }
  if (!columns.empty()) result.row = counter.rows().front();
  return result;
}

std::vector<FanYear> past_fan(const Advisor& advisor) {
  const Assessment& assessment = advisor.assessment();
  const Series& B = assessment.history.B;
  std::vector<FanYear> fan;
  for (int i = 0; i < static_cast<int>(B.years.size()) && B.years[i] < assessment.year; ++i) {
    fan.push_back(fan_year(B.years[i], B.values.across(assessment.draws, i), advisor));
  }
  return fan;
}

FanYear reference_line(Advisor& advisor, const std::string& threshold) {
  return fan_year(0,
                  advisor.threshold_by_draw(Quantity::B, parse_biomass_threshold(threshold),
                                            "reference point " + quote(threshold)),
                  advisor);
}

}  // namespace leeway
