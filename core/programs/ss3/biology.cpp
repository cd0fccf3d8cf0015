#include "programs/ss3/biology.hpp"

#include "assessment/draw_biology.hpp"
#include "assessment/validate.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::ss3 {
namespace {

using Eigen::ArrayXd;
using Eigen::Index;

// The "fleets" of a wtatage file that are no fleets.
constexpr int kFecundityRows = -2, kStartOfYearRows = 0;

ArrayXd ratio_or(const ArrayXd& over, const ArrayXd& under, double otherwise) {
  return (under > 0).select(over / under, otherwise);
}

template <class Function>
ArrayXd shares_in(const Report& report, int year, Function amounts) {
  for (int when = std::min(year, report.last_year()); when >= report.first_year(); --when) {
    const ArrayXd own = amounts(when);
    if (own.sum() > 0) return own / own.sum();
  }
  throw InputError(report.path, "no fleet has ever had a catch, so a TAC cannot be divided",
                   "Use a run with a fishery");
}

}  // namespace

DrawArray by_year(const std::vector<ArrayXd>& years, double tolerance) {
  Index count = std::ssize(years);
  const ArrayXd& last = years.back();
  while (count > 1 && ((years[count - 2] - last).abs() <= tolerance * last.abs() + 1e-12).all())
    --count;
  ArrayXd all(count * last.size());
  for (Index t = 0; t < count; ++t) all.segment(t * last.size(), last.size()) = years[t];
  return DrawArray(all);
}

ArrayXd F_shares_in(const Report& report, int year) {
  return shares_in(report, year,
                   [&](int when) -> ArrayXd { return report.effort(when).reshaped(); });
}

ArrayXd catch_shares_in(const Report& report, int year) {
  return shares_in(report, year, [&](int when) { return report.catches(when); });
}

Biology::Biology(const Report& report, const AtAge& at_age, const File* weights, Reading reading)
    : r_(report), at_age_(at_age), reading_(reading) {
  if (weights != nullptr) weights_.emplace(*weights);
}

/// By cell, if the file reaches that year. A row is "year season sex pattern birthseason fleet
/// values", a negative year fills onward, and later rows overwrite.
std::optional<ArrayXd> Biology::listed_weights(int fleet, int year, int season) const {
  std::optional<ArrayXd> found;
  const int ages = at_age_.ages();
  for (int index = 0; weights_ && index < weights_->size(); ++index) {
    const Line row = (*weights_)[index];
    if (row.size() < 7 || !row.starts_with_number() || !parse_number(row.words[1])) continue;
    const int listed = row.whole(0);
    if (listed == -9999) break;
    if (!(listed == year || (listed < 0 && -listed <= year)) || row.whole(5) != fleet) continue;
    if (row.whole(1) != season + 1) continue;
    // A file may list fewer ages than the model has. The oldest then serves for the rest.
    int count = 0;
    while (count < ages && 6 + count < row.size() && parse_number(row.words[6 + count])) ++count;
    ArrayXd values = ArrayXd::Constant(ages, row.value(6 + std::max(count, 1) - 1));
    values.head(count) = row.values(6, count);
    for (Index g = 0; g < at_age_.group_count(); ++g) {
      const AtAge::Morph& morph = at_age_.morphs[g];
      if (row.whole(2) != morph.sex || row.whole(3) != morph.pattern ||
          row.whole(4) != morph.settlement || (fleet == kFecundityRows && morph.sex == 2))
        continue;
      if (!found) found = ArrayXd::Zero(at_age_.cells());
      found->segment(g * ages, ages) = values;
    }
  }
  return found;
}

ArrayXd Biology::M_in(int year) const {
  const Index cells = at_age_.cells();
  ArrayXd M(r_.season_count() * cells);
  for (int s = 0; s < r_.season_count(); ++s)
    M.segment(s * cells, cells) =
        at_age_.M(std::min(year, r_.last_year()), s, reading_.takes_latest_M && year >= r_.year);
  return M.max(1e-4);  // the least that the engine takes
}

/// The dead and landed selectivities are listed for one year only, which may be any of the
/// forecast. They are carried to this one by the yearly selectivities and weights.
Biology::FleetYear Biology::fleet_in(int k, int year) {
  const int fleet = r_.fleets[k].number, ages = at_age_.ages();
  const Index cells = at_age_.cells();
  const ArrayXd none = ArrayXd::Zero(r_.season_count() * cells);
  FleetYear own{none, none, none};
  const auto listed = at_age_.year_listed("dead_nums", fleet, year);
  if (!listed || !at_age_.year_listed("dead*wt", fleet, year)) {
    throw InputError(r_.path,
                     "AGE_SELEX lacks dead_nums or dead*wt for fleet " + std::to_string(fleet),
                     "Use a complete copy of the report");
  }
  const bool from_mcmc = r_.lists_forecast && !r_.has_forecast() && year >= r_.year;
  const int then = std::min(*listed, r_.last_year()),
            now = reading_.holds_fleets && year >= r_.year ? then : std::min(year, r_.last_year());
  for (int s = 0; s < r_.season_count(); ++s) {
    const auto factor = [&](const char* name, int when) {
      return at_age_.factor(name, fleet, when, s).value_or(ArrayXd::Ones(cells));
    };
    ArrayXd selected = factor("asel2", now), weight = factor("bodywt", now);
    if (from_mcmc) {
      const auto [first, last] = at_age_.years_of_mean_selectivity();
      selected.setZero();
      for (int when = first; when <= last; ++when)
        selected += factor("asel2", when) / (last - first + 1);
    }
    const ArrayXd dead_then = factor("dead_nums", then);
    ArrayXd dead =
        (dead_then > 0).select(dead_then * ratio_or(selected, factor("asel2", then), 1), 0);
    dead = (factor("asel2", then) > 0).select(dead, selected);
    const double rate = r_.in(now).rate(s, k);
    if (year < r_.year && rate > 0 && at_age_.year_listed("f", fleet, year) == year) {
      // F at age is exact, even where retention has changed since. It may be for the season alone.
      const ArrayXd exact = factor("f", year) / rate;
      const double seasonal = exact.sum() / r_.seasons[s];
      dead = exact / (std::abs(seasonal - dead.sum()) < std::abs(exact.sum() - dead.sum())
                          ? r_.seasons[s]
                          : 1);
    }
    const ArrayXd weight_then = factor("dead*wt", then);
    weight =
        (dead_then > 0)
            .select(weight_then / dead_then * ratio_or(weight, factor("bodywt", then), 1), weight);
    if (const auto empirical = from_mcmc ? listed_weights(fleet, year, s) : std::nullopt) {
      weight = *empirical;
      used_weights_ = true;
    }
    for (Index g = 0; g < at_age_.group_count(); ++g) {
      if (at_age_.groups[g].area != r_.fleets[k].area) dead.segment(g * ages, ages) = 0;
    }
    const ArrayXd landed = at_age_.factor("sel*ret*wt", fleet, then, s).value_or(weight_then);
    own.dead.segment(s * cells, cells) = dead;
    own.dead_weight.segment(s * cells, cells) = (dead > 0).select(weight, 0);
    own.landed_weight.segment(s * cells, cells) =
        (dead > 0).select(weight * ratio_or(landed, weight_then, 1).min(1), 0);
  }
  return own;
}

/// The fish alive at spawning, by cell; empty if the report does not list that year.
ArrayXd Biology::spawners_in(int year) {
  const auto numbers = at_age_.numbers(year, r_.spawn_season);
  if (!numbers || year > r_.last_year()) return {};
  ArrayXd Z = at_age_.M(year, r_.spawn_season);
  for (int k = 0; k < r_.fleet_count() && r_.spawn_time > 0; ++k) {
    Z += r_.in(year).rate(r_.spawn_season, k) *
         fleet_in(k, year).dead.segment(static_cast<Index>(r_.spawn_season) * at_age_.cells(),
                                        Z.size());
  }
  return *numbers * (-Z * r_.spawn_time).exp();
}

/// Some versions list a stale fecundity for the forecast, and a one-sex model may count only the
/// female share without saying so. The reading that gives the stated biomass is taken.
ArrayXd Biology::fecundity_in(int year, const ArrayXd& earlier) {
  const auto empirical = listed_weights(kFecundityRows, year, r_.spawn_season);
  const ArrayXd spawners = spawners_in(year);
  if (spawners.size() == 0) return earlier;

  const double female = at_age_.sexes() == 1 ? r_.parameter("fracfemale_gp_1").value_or(1) : 1;
  ArrayXd best = ArrayXd::Zero(at_age_.cells());
  double best_gap = 1e300;
  bool takes_empirical = false;
  const auto consider = [&](const std::optional<ArrayXd>& fecundity) {
    for (const double share : {1.0, female}) {
      const double gap =
          fecundity ? std::abs(share * (spawners * *fecundity).sum() / r_.in(year).B - 1) : 1e300;
      if (!(gap < best_gap - 2e-5)) continue;  // within the printed digits, the earlier one stands
      std::tie(best, best_gap, female_share_) = std::tuple{ArrayXd(share * *fecundity), gap, share};
      takes_empirical = &fecundity == &empirical;
    }
  };
  consider(at_age_.factor("fecund", 0, year, 0));
  consider(at_age_.factor("fecund", 0, r_.year - 1, 0));
  consider(empirical);
  used_weights_ = used_weights_ || takes_empirical;
  return best;
}

/// Older reports have no table of it by year, so it is scaled to give the summary biomass.
ArrayXd Biology::weight_in(int year) {
  const int when = std::min(year, r_.last_year());
  if (const auto own = at_age_.weight(when)) return *own;
  ArrayXd fish = at_age_.required_numbers(when);
  for (int c = 0; c < fish.size(); ++c) {
    if (c % at_age_.ages() < r_.summary_age) fish[c] = 0;
  }
  ArrayXd best;
  double best_factor = 1e300;
  for (const auto& weight : {at_age_.last_weight(), listed_weights(kStartOfYearRows, when, 0)}) {
    const double factor = weight ? r_.in(when).summary_biomass / (fish * *weight).sum() : 0;
    if (!(std::abs(std::log(factor)) < std::abs(std::log(best_factor)))) continue;
    std::tie(best, best_factor) = std::tuple{*weight, factor};
  }
  if (best.size() > 0) return best * best_factor;
  throw InputError(r_.path, "F is catch over biomass, but the report has no weights at age",
                   "Run Stock Synthesis again with detailed output (1) in the starter file");
}

void Biology::set_structure(Assessment& a) const {
  a.youngest_age = 0;
  a.plus_age = at_age_.ages() - 1;
  a.sexes = at_age_.sexes() == 2 ? std::vector<std::string>{"female", "male"}
                                 : std::vector<std::string>{"all"};
  for (const ReportFleet& fleet : r_.fleets) a.fleets.push_back(fleet.name);
  a.conventions.removals = r_.removals;
  a.conventions.draw_first_recruits = true;
  a.draws = 1;

  a.structure.seasons = r_.seasons;
  a.structure.spawn_season = r_.spawn_season;
  for (int area = 1; area <= r_.areas && r_.areas > 1; ++area)
    a.structure.areas.push_back("Area " + std::to_string(area));
  for (int g = 0; g < at_age_.group_count(); ++g) {
    if (at_age_.groups[g] != Group{g}) a.structure.groups = at_age_.groups;
  }
  if (r_.spawn_time > 0)
    a.spawn_time = DrawArray(ArrayXd::Constant(1, r_.spawn_time / r_.seasons[r_.spawn_season]));
  validate_dimensions(a, r_.path);
}

/// The groups' shares of recruits are those that settled, since the report's several tables of
/// them need not be the ones that it used.
void Biology::set_numbers(Assessment& a) const {
  const int year = std::min(a.year, r_.last_year());
  const int spawned =
      std::max(std::min(year, r_.last_year() - a.longest_settle_delay()), r_.first_year());
  ArrayXd shares(a.group_count());
  for (int g = 0; g < a.group_count(); ++g) {
    const Group group = a.group(g);
    const int cell = g * a.ages() + group.settle_age, settled = spawned + group.settle_delay;
    shares[g] =
        at_age_.required_numbers(settled, group.settle_season)[cell] / r_.in(spawned).R *
        std::exp(-M_in(settled)[group.settle_season * a.cells() + cell] * group.settle_time);
  }
  if (!(std::abs(shares.sum() - 1) < 0.01)) {
    throw InputError(r_.path,
                     "the fish that settle from the recruits of " + std::to_string(spawned) +
                         " are " + show(shares.sum(), 3) +
                         " times as many, which Leeway cannot follow",
                     "Use an undamaged copy, or write the run's results in the open format");
  }
  a.recruit_share = DrawArray(shares / shares.sum());
  a.N = DrawArray(at_age_.required_numbers(year));
  if (year == a.year) return;

  // With no forecast, the survivors of the last season are worked out here.
  const int season = r_.season_count() - 1;
  const DrawBiology last(a, 0, 0);
  const ArrayXd natural = (-last.M.tail(a.cells())).exp();
  ArrayXd exposure = ArrayXd::Zero(a.cells());
  for (int k = 0; k < a.fleet_count(); ++k)
    exposure += r_.in(year).rate(season, k) * last.selectivity.col(k).tail(a.cells());
  const ArrayXd escaping = r_.removals == Removals::baranov
                               ? ArrayXd((-exposure * r_.seasons[season]).exp())
                               : ArrayXd((1 - exposure).max(0));
  ArrayXd N = survivors(at_age_.required_numbers(year, season), natural * escaping, a.ages());
  for (int age = 0; age < a.ages(); ++age) {
    auto of_age = N(Eigen::seqN(age, a.group_count(), a.ages()));
    of_age = last.moved(of_age, season, age);
  }
  a.N = DrawArray(N);
}

Assessment Biology::stock(int first, int last, bool with_weight) {
  Assessment a;
  a.year = first;
  set_structure(a);
  const Index steps = static_cast<Index>(a.season_count()) * a.cells();
  validate_size(static_cast<int>(steps) * a.fleet_count(), last - first + 1, r_.path);

  std::vector<ArrayXd> M, fecundity, weight, selectivity, dead_weight, landed_weight, outside_F;
  // Without a forecast, the last year's fecundity stands unless the weights file goes on.
  ArrayXd earlier = first > r_.last_year() ? fecundity_in(r_.last_year(), {}) : ArrayXd();
  if (const auto later = r_.lists_forecast && first > r_.last_year()
                             ? listed_weights(kFecundityRows, first, r_.spawn_season)
                             : std::nullopt) {
    earlier = female_share_ * *later;
    used_weights_ = true;
  }
  for (int year = first; year <= last; ++year) {
    M.push_back(M_in(year));
    fecundity.push_back(earlier = fecundity_in(year, earlier));
    if (earlier.size() == 0) at_age_.required_numbers(year, r_.spawn_season);
    if (with_weight)
      weight.push_back(at_age_.numbers(year) || year == first ? weight_in(year) : weight.back());
    for (auto* all : {&selectivity, &dead_weight, &landed_weight})
      all->emplace_back(steps * a.fleet_count());
    Eigen::ArrayXXd outside = r_.in(std::min(year, r_.last_year())).rate;
    for (int k = 0; k < a.fleet_count(); ++k) {
      const FleetYear own = fleet_in(k, year);
      selectivity.back().segment(k * steps, steps) = own.dead;
      dead_weight.back().segment(k * steps, steps) = own.dead_weight;
      landed_weight.back().segment(k * steps, steps) =
          r_.fleets[k].is_outside_tac ? own.dead_weight : own.landed_weight;
      if (!r_.fleets[k].is_outside_tac) outside.col(k) = 0;
    }
    for (int s = 0; s < a.season_count() && r_.removals == Removals::midyear; ++s)
      outside.row(s) /= r_.seasons[s];
    outside_F.emplace_back(outside.reshaped());
  }
  first_fecundity_ = fecundity.front();
  a.M = by_year(M);
  a.fecundity = by_year(fecundity);
  if (with_weight) a.weight = by_year(weight, 1e-4);  // a ratio of two rounded numbers
  a.selectivity = by_year(selectivity);
  a.catch_weight = by_year(dead_weight);
  if ((landed_weight.front() < dead_weight.front() * (1 - 1e-4)).any())
    a.landed_weight = by_year(landed_weight);
  if (const DrawArray outside = by_year(outside_F); (outside.values() > 0).any())
    a.outside_F = outside;
  if (const ArrayXd moves = at_age_.movement(); moves.size() > 0) a.movement = DrawArray(moves);
  a.R0 = DrawArray(ArrayXd::Constant(1, r_.R0));
  a.recruit_share = DrawArray(ArrayXd::Ones(a.group_count()));
  set_numbers(a);
  return a;
}

/// Where fecundity is read in by age, the parameters for eggs are leftovers. It is then taken for
/// weight times maturity if the oldest fish's is about their weight.
bool Biology::counts_eggs() const {
  const auto empirical = r_.sections->setting({"empirical_wt_at_age(0,1):"});
  const auto maturity = r_.sections->setting({"maturity:"});
  const bool is_read = (empirical && empirical->has(1, "1")) ||
                       (maturity && (maturity->has(1, "4") || maturity->has(1, "5")));
  if (const auto weight =
          is_read ? at_age_.weight(std::min(r_.year, r_.last_year())) : std::nullopt) {
    const double ratio = ratio_or(first_fecundity_ / female_share_, *weight, 0)
                             .segment(at_age_.ages() / 2, at_age_.ages() - at_age_.ages() / 2)
                             .maxCoeff();
    return !(ratio > 0.3 && ratio < 1.5);
  }
  for (const auto& [label, value] : r_.parameters) {
    if (!label.starts_with("eggs")) continue;
    const auto is = [&name = label](const char* start) { return name.starts_with(start); };
    const bool one =
        is("eggs/kg_inter") || is("eggs_scalar") || is("eggs_exp_wt") || is("eggs_slope_wt");
    const bool zero = is("eggs/kg_slope") || is("eggs_intercept");
    if (!(one && value == 1) && !(zero && value == 0)) return true;
  }
  return false;
}

}  // namespace leeway::ss3
