#include "advice/advisor.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

template <class Result, class Function>
const std::vector<Result>& cached(std::vector<Result>& cache, const Assessment& assessment,
                                  Function find) {
  if (!cache.empty()) return cache;
  std::vector<Result> results;
  results.reserve(assessment.draws);
  for (int draw = 0; draw < assessment.draws; ++draw) {
    Equilibrium equilibrium(assessment, draw);
    results.push_back(find(equilibrium));
  }
  return cache = std::move(results);
}

}  // namespace

Advisor::Advisor(const Assessment& assessment)
    : assessment_(assessment), projector_(assessment), B0_(assessment.draws) {
  for (int draw = 0; draw < assessment.draws; ++draw) {
    B0_[draw] = DrawBiology(assessment, draw).stock_recruit.B0;
  }
}

void Advisor::assume(const Assumptions& assumptions) {
  uses_what_if_ = false;
  if (assumptions == Assumptions()) return;
  if (!what_if_ || what_if_->assumptions() != assumptions) {
    what_if_.reset();
    what_if_ = std::make_unique<Projector>(assessment_, assumptions);
  }
  uses_what_if_ = true;
}

const std::vector<Msy>& Advisor::msy() { return cached(msy_, assessment_, find_msy); }

const std::vector<ReferenceF>& Advisor::F01() { return cached(F01_, assessment_, find_F01); }

const std::vector<ReferenceF>& Advisor::F_at_spr(double spr) {
  if (!(spr > 0 && spr < 1)) {
    throw InputError("SPR", "it is out of range", "Give a share above 0 and below 1");
  }
  return cached(F_at_spr_[spr], assessment_,
                [&](Equilibrium& equilibrium) { return find_F_at_spr(equilibrium, spr); });
}

bool Advisor::spawns_late() const { return (assessment_.spawn_time.values() > 0).any(); }

bool Advisor::is_projected(const Threshold& threshold) const {
  return threshold.reference == Threshold::Reference::year && threshold.year >= assessment_.year;
}

Eigen::ArrayXd Advisor::past_value(Quantity quantity, int year, const std::string& place) const {
  const bool biomass = quantity == Quantity::B;
  const Series& series = biomass ? assessment_.history.B : assessment_.history.F;
  const auto index = series.index_of(year);
  if (index && year < assessment_.year) return series.values.across(assessment_.draws, *index);
  const std::string name = biomass ? "spawning biomass" : "fishing mortality";
  throw InputError(place, "the assessment has no past " + name + " for " + std::to_string(year),
                   series.years.empty()
                       ? "Choose another threshold, or add the history to the assessment"
                       : "Choose a year of its history, which starts in " +
                             std::to_string(series.years.front()));
}

Eigen::ArrayXd Advisor::threshold_by_draw(Quantity quantity, const Threshold& threshold,
                                          const std::string& place) {
  const auto rate = [](const ReferenceF& reference) { return reference.F; };
  Eigen::ArrayXd reference;  // B, or F for either kind of fishing rate
  switch (threshold.reference) {
    case Threshold::Reference::absolute:
      return Eigen::ArrayXd::Constant(assessment_.draws, threshold.multiple);
    case Threshold::Reference::unfished: reference = B0_; break;
    case Threshold::Reference::msy:
      reference = by_draw(
          msy(), [&](const Msy& m) { return quantity == Quantity::B ? m.biomass : m.rate.F; });
      break;
    case Threshold::Reference::year: reference = past_value(quantity, threshold.year, place); break;
    case Threshold::Reference::spr: reference = by_draw(F_at_spr(threshold.spr), rate); break;
    case Threshold::Reference::f01: reference = by_draw(F01(), rate); break;
  }
  return threshold.multiple * (quantity == Quantity::u ? harvest_rates(reference) : reference);
}

Eigen::ArrayXd Advisor::threshold_by_draw(Quantity quantity, const std::string& text) {
  return threshold_by_draw(quantity, parse_threshold(quantity, text),
                           "reference point " + quote(text));
}

}  // namespace leeway
