#include "programs/sam/checks.hpp"

#include "advice/comparison.hpp"
#include "assessment/validate.hpp"
#include "projection/projector.hpp"

namespace leeway::sam {

Check check_last_years(const Fit& fit, Forecast forecast) {
  constexpr int kYears = 5;
  Comparison comparison("sam-history", say("check.rebuilt", {{"program", "SAM"}}), "SAM", 1e-6);
  const auto compare = [&](const Message& label, const Reported& reported, int t, double tonnes) {
    if (t >= reported.log_value.size()) return;
    comparison.add(label, forecast.tonnes_per_unit * reported.log_value.segment(t, 1).exp(),
                   Eigen::ArrayXd::Constant(1, tonnes));
  };
  forecast.choices = {};
  for (int year = std::max(fit.years.last - kYears + 1, fit.years.first); year <= fit.years.last;
       ++year) {
    forecast.base_year = year;
    Warnings said_already;
    Assessment stock = make_stock(fit, forecast, fit.state_in(year), said_already);
    stock.conventions.max_F = 50;
    validate(stock, fit.path);
    const Trajectories path =
        Projector(stock).project(Strategy::constant_F(stock.status_quo_F.at(0)), year);
    const int t = year - fit.years.first;
    compare("B" + std::to_string(year), fit.B, t, path.B(0));
    if (fit.catch_weight.rows.contains(year))
      compare(say("check.catchIn", {{"year", year}}), fit.catches, t, path.taken(0));
  }
  return comparison.finish(say("sam.checked"));
}

}  // namespace leeway::sam
