#include "advice/event.hpp"

#include "assessment/measure_of_F.hpp"
#include "support/strings.hpp"

namespace leeway {

Event::Event(Advisor& advisor, const Column& column, int settled_years)
    : metric_(column.metric),
      removals_(advisor.assessment().conventions.removals),
      is_F_(metric_.quantity == Quantity::F ||
            is_harvest_rate(advisor.assessment().management.F_measure)),
      offset_(advisor.projector().years_through(column.year) - 1) {
  if (advisor.is_projected(metric_.threshold)) {
    threshold_offset_ = advisor.projector().years_through(metric_.threshold.year) - 1;
  } else {
    threshold_ =
        advisor.threshold_by_draw(metric_.quantity, metric_.threshold, quote(metric_.text));
  }
  // B at the start of a year is settled by the catches of the years before it.
  const int lag = metric_.quantity == Quantity::B && !advisor.spawns_late() ? 1 : 0;
  const int furthest = std::max(offset_, threshold_offset_);
  first_offset_ = metric_.any_year ? std::min(settled_years + lag, offset_) : offset_;
  last_year_ = advisor.assessment().year + std::max(furthest, settled_years);
  catch_years_ = std::max(furthest + 1 - lag, settled_years + 1);
}

double Event::value_in(const ProjectedYear& year, int lane) const {
  if (metric_.quantity == Quantity::B) return year.B[lane];
  const double rate = year.harvest.rate[lane];
  return is_F_ ? as_fishing_mortality(removals_, rate) : as_harvest_rate(removals_, rate);
}

std::pair<double, double> Event::value_and_threshold(const Futures& futures, int lane) const {
  double value = value_in(futures.years[offset_], lane);
  for (int t = first_offset_; t < offset_; ++t) {
    const double earlier = value_in(futures.years[t], lane);
    value = metric_.below ? std::min(value, earlier) : std::max(value, earlier);
  }
  if (threshold_.size() > 0) return {value, threshold_[futures.first_draw + lane]};
  return {value, metric_.threshold.multiple * value_in(futures.years[threshold_offset_], lane)};
}

bool Event::happens(const Futures& futures, int lane) const {
  auto [value, threshold] = value_and_threshold(futures, lane);
  // Fishing at exactly Fmsy is not fishing above it, whichever way the solver's last digits fall.
  if (metric_.quantity != Quantity::B) threshold *= metric_.below ? 1 - 1e-7 : 1 + 1e-7;
  return metric_.below ? value < threshold : value > threshold;
}

}  // namespace leeway
