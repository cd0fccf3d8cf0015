#include "advice/advisor.hpp"

#include "assessment/fields.hpp"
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
  const bool all_alike = std::all_of(fields().begin(), fields().end(), [&](const Field& field) {
    return (assessment.*field.member).values().cols() <= 1;
  });
  for (int draw = 0; draw < (all_alike ? 1 : assessment.draws); ++draw) {
    Equilibrium equilibrium(assessment, draw);
    results.push_back(find(equilibrium));
  }
  results.resize(assessment.draws, Result(results.front()));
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

const Eigen::ArrayXd& Advisor::B100() {
  if (B100_.size() > 0) return B100_;
  if (!assessment_.source_B100.empty())
    return B100_ = assessment_.source_B100.across(assessment_.draws);
  const Series& R = assessment_.history.R;
  const std::vector<int>& range = assessment_.management.recruit_years;
  int first = 0, count = assessment_.conventions.recruitment == RecruitmentCurve::mean
                             ? 0
                             : static_cast<int>(R.years.size());
  if (!range.empty()) {
    const auto from = R.index_of(range[0]), to = R.index_of(range[1]);
    if (!from || !to || *to < *from)
      throw InputError("recruit_years", "the assessment has no recruits in one of them",
                       "Choose years of its history");
    first = *from;
    count = *to - *from + 1;
  }
  B100_.resize(assessment_.draws);
  for (int draw = 0; draw < assessment_.draws; ++draw) {
    const DrawBiology biology(assessment_, draw);
    B100_[draw] =
        biology.unfished_spawners_per_recruit *
        (count > 0 ? R.values.of(draw).segment(first, count).mean() : biology.stock_recruit.R0);
  }
  return B100_;
}

const std::vector<Msy>& Advisor::own_msy() { return cached(own_msy_, assessment_, find_msy); }

const std::vector<Msy>& Advisor::msy() {
  const Assessment& a = assessment_;
  if (a.source_Bmsy.empty()) return own_msy();
  for (int draw = static_cast<int>(msy_.size()); draw < a.draws; ++draw)
    msy_.push_back({{a.source_Fmsy.at(draw)}, a.source_MSY.at(draw), a.source_Bmsy.at(draw)});
  return msy_;
}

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
  const Message problem = biomass ? say("refuse.noPastB", {{"place", place}, {"year", year}})
                                  : say("refuse.noPastF", {{"place", place}, {"year", year}});
  throw InputError(problem + (series.years.empty() ? say("refuse.noHistory")
                                                   : say("refuse.historyStarts",
                                                         {{"first", series.years.front()}})));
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
    case Threshold::Reference::spr:
      reference =
          quantity == Quantity::B ? threshold.spr * B100() : by_draw(F_at_spr(threshold.spr), rate);
      break;
    case Threshold::Reference::f01: reference = by_draw(F01(), rate); break;
  }
  return threshold.multiple * (quantity == Quantity::u ? harvest_rates(reference) : reference);
}

Eigen::ArrayXd Advisor::threshold_by_draw(Quantity quantity, const std::string& text) {
  return threshold_by_draw(quantity, parse_threshold(quantity, text), quote(text));
}

}  // namespace leeway
