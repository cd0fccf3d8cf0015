#include "advice/advisor.hpp"

#include "assessment/fields.hpp"
#include "assessment/measure_of_F.hpp"
#include "assessment/named_points.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

/// Whether each draw's equilibrium is the first one's, with more or fewer fish.
bool differ_in_scale_alone(const Assessment& a) {
  for (const DrawArray* array : {&a.h, &a.curve_power, &a.z_frac}) {
    if (array->values().cols() > 1) return false;
  }
  if (!draws_share_biology(a)) return false;
  if (a.B0.empty()) return true;
  const Eigen::ArrayXd ratio = a.B0.across(a.draws) / a.R0.across(a.draws);
  return ((ratio / ratio[0] - 1).abs() < 1e-12).all();
}

ReferenceF scaled(const ReferenceF& rate, double /*factor*/) { return rate; }
Msy scaled(const Msy& msy, double factor) {
  return {msy.rate, msy.yield * factor, msy.biomass * factor};
}

/// `find(equilibrium, draw)` for each draw, or once for all if it may be.
template <class Function>
auto in_each_draw(const Assessment& a, Function find, bool question_varies = false) {
  const bool once = !question_varies && differ_in_scale_alone(a);
  std::vector<std::invoke_result_t<Function, Equilibrium&, int>> results;
  results.reserve(a.draws);
  for (int draw = 0; draw < a.draws; ++draw) {
    if (once && draw > 0) {
      results.push_back(scaled(results.front(), a.has_curve() ? a.R0.at(draw) / a.R0.at(0) : 1));
    } else {
      Equilibrium equilibrium(a, draw);
      results.push_back(find(equilibrium, draw));
    }
  }
  return results;
}

/// The source's own rate. Where its summed F is not given, it is found from the equilibrium.
std::vector<ReferenceF> stated_rates(const Assessment& a, const DrawArray& F,
                                     const DrawArray& summed) {
  std::vector<ReferenceF> rates;
  if (summed.empty() && !a.F_is_summed_rate()) {
    rates = in_each_draw(
        a, [&](Equilibrium& own, int draw) { return find_summed_F(own, F.at(draw)); }, !F.shared());
  }
  for (int draw = static_cast<int>(rates.size()); draw < a.draws; ++draw)
    rates.push_back({F.at(draw), false, (summed.empty() ? F : summed).at(draw)});
  return rates;
}

}  // namespace

Advisor::Advisor(const Assessment& assessment)
    : assessment_(assessment),
      projector_(assessment),
      B0_(assessment.has_curve() ? assessment.draws : 0) {
  for (int draw = 0; draw < B0_.size(); ++draw) B0_[draw] = unfished_biomass(assessment, draw);
  const Management& management = assessment.management;
  shows_B100_ = has_B0() && (management.unfished.empty() ? management.limit.ends_with('%')
                                                         : management.unfished == "B100%");
}

const Eigen::ArrayXd& Advisor::B0() const {
  if (!has_B0()) throw InputError(say("refuse.noB0"));
  return B0_;
}

std::optional<double> Advisor::given_point(std::string_view name) const {
  const auto& points = assessment_.management.points;
  const auto found = points.find(std::string(name));
  return found == points.end() ? std::nullopt : std::optional(found->second);
}

bool Advisor::has_msy(Quantity quantity) const {
  return assessment_.has_curve() || !assessment_.source_Bmsy.empty() ||
         given_point(quantity == Quantity::B ? "Bmsy" : "Fmsy");
}

std::vector<std::string> Advisor::named_rates() const {
  const bool has_status_quo =
      !assessment_.status_quo_F.empty() || !assessment_.history.F.years.empty();
  std::vector<std::string> names;
  for (const std::string_view name : kPointNames) {
    if (name.starts_with('F') && (given_point(name) || (name == "Fsq" && has_status_quo) ||
                                  (name == "Fmsy" && has_msy(Quantity::F))))
      names.emplace_back(name);
  }
  return names;
}

Eigen::ArrayXd Advisor::named_point(std::string_view name, const std::string& place) const {
  const Assessment& a = assessment_;
  if (const auto value = given_point(name)) return Eigen::ArrayXd::Constant(a.draws, *value);
  if (name == "Fsq" && !a.status_quo_F.empty()) return a.status_quo_F.across(a.draws);
  if (const Series& F = a.history.F; name == "Fsq" && !F.years.empty())
    return F.values.across(a.draws, F.values.elements() - 1);
  throw InputError(say("refuse.noPoint", {{"place", place}, {"name", std::string(name)}}));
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
  if (!assessment_.source_B100.empty() && assessment_.management.recruit_years.empty())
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
  if (count == 0 && !assessment_.has_curve()) throw InputError(say("refuse.noB100"));
  B100_.resize(assessment_.draws);
  const bool once = draws_share_biology(assessment_);
  double per_recruit = 0;
  for (int draw = 0; draw < assessment_.draws; ++draw) {
    if (draw == 0 || !once)
      per_recruit = DrawBiology(assessment_, draw).unfished_spawners_per_recruit;
    B100_[draw] = per_recruit * (count > 0 ? R.values.of(draw).segment(first, count).mean()
                                           : assessment_.R0.at(draw));
  }
  return B100_;
}

const std::vector<Msy>& Advisor::own_msy() {
  if (!assessment_.has_curve()) throw InputError(say("refuse.noMsy"));
  if (own_msy_.empty())
    own_msy_ = in_each_draw(assessment_, [](Equilibrium& own, int) { return find_msy(own); });
  return own_msy_;
}

const std::vector<Msy>& Advisor::msy() {
  const Assessment& a = assessment_;
  if (a.source_Bmsy.empty()) return own_msy();
  if (!msy_.empty()) return msy_;
  const std::vector<ReferenceF> rates = stated_rates(a, a.source_Fmsy, a.source_Fmsy_summed);
  for (int draw = 0; draw < a.draws; ++draw)
    msy_.push_back({rates[draw], a.source_MSY.at(draw), a.source_Bmsy.at(draw)});
  return msy_;
}

const std::vector<ReferenceF>& Advisor::F01() {
  if (F01_.empty())
    F01_ = in_each_draw(assessment_, [](Equilibrium& own, int) { return find_F01(own); });
  return F01_;
}

const std::vector<ReferenceF>& Advisor::F_at_spr(double spr) {
  if (!(spr > 0 && spr < 1)) {
    throw InputError("SPR", "it is out of range", "Give a share above 0 and below 1");
  }
  const Assessment& a = assessment_;
  std::vector<ReferenceF>& rates = F_at_spr_[spr];
  if (!rates.empty()) return rates;
  if (!a.source_spr.empty() && std::abs(a.source_spr.at(0) - spr) < 1e-6)
    return rates = stated_rates(a, a.source_F_spr, a.source_F_spr_summed);
  return rates = in_each_draw(a, [&](Equilibrium& own, int) { return find_F_at_spr(own, spr); });
}

RuleRate Advisor::rule_rate(const std::string& text) {
  const Threshold threshold = parse_threshold(Quantity::F, text);
  const auto summed = [](const ReferenceF& reference) { return reference.summed; };
  Eigen::ArrayXd reference;
  switch (threshold.reference) {
    case Threshold::Reference::msy:
      if (given_point("Fmsy") || !has_msy(Quantity::F))
        return {threshold_by_draw(Quantity::F, text), true};
      reference = by_draw(msy(), [](const Msy& m) { return m.rate.summed; });
      break;
    case Threshold::Reference::spr: reference = by_draw(F_at_spr(threshold.spr), summed); break;
    case Threshold::Reference::f01: reference = by_draw(F01(), summed); break;
    default: return {threshold_by_draw(Quantity::F, text), true};
  }
  return {threshold.multiple * reference, false};
}

Eigen::ArrayXd Advisor::harvest_rates(const Eigen::ArrayXd& F) const {
  if (is_harvest_rate(assessment_.management.F_measure)) return F;
  return F.unaryExpr([](double rate) { return as_harvest_rate(Removals::baranov, rate); });
}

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
    case Threshold::Reference::unfished: reference = B0(); break;
    case Threshold::Reference::named: reference = named_point(threshold.name, place); break;
    case Threshold::Reference::msy:
      if (const char* name = quantity == Quantity::B ? "Bmsy" : "Fmsy";
          given_point(name) || !has_msy(quantity)) {
        reference = named_point(name, place);
        break;
      }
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
