// The yearly cycle of any stock, and the search for the fishing rates that take a year's catch.
#include "assessment/draw_fleets.hpp"
#include "assessment/fields.hpp"
#include "assessment/measure_of_F.hpp"
#include "projection/population.hpp"
#include "projection/seasonal_year.hpp"

namespace leeway {
namespace {

class SeasonalPopulation final : public Population {
 public:
  SeasonalPopulation(const Assessment& assessment, Assumptions assumptions)
      : Population(assessment, assumptions),
        assumptions_(std::move(assumptions)),
        shares_biology_(draws_share_biology(assessment)),
        biology_years_(biology_years(assessment)),
        year_(assessment),
        spared_(assessment.cells()) {
    spawns_late_ = assessment.spawns_late();
    const double bytes =
        8.0 * assessment.draws * biology_years_ * assessment.season_count() * assessment.cells() *
        (11 + assessment.area_count() +
         4 * static_cast<double>(active_units(assessment, assumptions_.fleet_shares).size()));
    const bool keeps_all = !shares_biology_ && bytes <= kMostBytesKept;
    guesses_ = (keeps_all || shares_biology_) && is_baranov();
    kept_.resize(keeps_all ? (assessment.draws + kLanes - 1) / kLanes : 1);
  }

  void load(const DrawBlock& block, const BlockChance& chance) override {
    block_ = &block;
    chance_ = &chance;
    by_year_ = &kept_[kept_.size() > 1 ? block.first_draw / kLanes : 0];
    if (!shares_biology_ && kept_.size() == 1) by_year_->clear();
    while (std::ssize(*by_year_) < std::min(biology_years_, chance.years())) {
      const int t = static_cast<int>(by_year_->size());
      by_year_->push_back({{assessment_, assumptions_, block.lane_draws(), t, true}, {}});
    }
  }

  void project(const Strategy& strategy, std::span<ProjectedYear> years) override {
    const bool has_first = !assessment_.conventions.draw_first_recruits;
    std::copy(block_->N.begin(), block_->N.end(), year_.numbers().begin());
    for (int g = 0; g < assessment_.group_count() && !has_first; ++g)
      year_.numbers()[g * block_->ages + assessment_.group(g).settle_age] = 0.0;
    recruits_.assign(1, block_->first_recruits);
    recruits_.insert(recruits_.end(), block_->past_recruits.begin(), block_->past_recruits.end());
    rates_.assign(by_year_->front().biology.fleets.size(), 0.0);

    const int recruit_age = assessment_.youngest_age;
    for (int t = 0; t < static_cast<int>(years.size()); ++t) {
      if (t > 0) {
        year_.end();
        for (int c = 0; c < block_->cells() && !chance_->survival.empty(); ++c)
          year_.numbers()[c] *= chance_->survival[t * block_->cells() + c];
        std::shift_right(recruits_.begin(), recruits_.end(), 1);
      }
      const bool are_settled = t == 0 && has_first;
      if (recruit_age > 0 && !are_settled) {
        recruits_[0] = chance_->recruits(
            t < recruit_age ? block_->past_biomass[t] : years[t - recruit_age].B, t);
      }
      now_ = &(*by_year_)[std::min<std::size_t>(t, by_year_->size() - 1)];
      biology_ = &now_->biology;
      year_.begin({biology_, chance_, t, recruits_, are_settled});
      begin_year(strategy, years.first(t));
      ProjectedYear& year = years[t];
      fish(strategy, t, year);
      year.B = year_.B();
      year.R = recruits_[0];
      year.dead = year.landed = year.harvest.taken;
      if (!needs_.landings || assessment_.landed_weight.empty()) continue;
      year.dead = in_tac([&](std::size_t k) { return std::span(biology_->dead[k]); });
      year.landed = in_tac([&](std::size_t k) { return std::span(biology_->landed[k]); });
    }
  }

 private:
  struct KeptYear {
    YearLanes biology;
    std::unique_ptr<RateGuess> guess;  ///< once it is needed
  };

  /// The share of a rate that counts as no change, and a change in Z whose square does.
  static constexpr double kTolerance = 1e-10, kNudge = 3e-5;
  /// Up to this, each block's biology is kept, since making it takes longer than a short
  /// projection.
  static constexpr double kMostBytesKept = 100e6;

  bool is_baranov() const { return assessment_.conventions.removals == Removals::baranov; }

  /// Under mid-season removals the units together, with what is outside the TAC, take at most
  /// max_u of any cell in a season. Under Baranov's each unit's rate is held to max_F.
  Lanes reach(std::size_t k) const { return max(biology_->fleets[k].peak_selectivity, 1.0); }
  Lanes room() const {
    return max(assessment_.conventions.max_u - biology_->outside.peak_selectivity, 1e-10);
  }
  Lanes cap(std::size_t k) const {
    return is_baranov() ? assessment_.conventions.max_F : room() / reach(k);
  }

  /// Holds `next_` to the caps, and says where they bound.
  Mask hold_to_caps() {
    Mask is_capped{};
    Lanes total = 0.0;
    for (std::size_t k = 0; k < next_.size(); ++k) {
      is_capped = is_capped | (next_[k] > cap(k));
      next_[k] = min(next_[k], cap(k));
      total += next_[k] * reach(k);
    }
    if (is_baranov()) return is_capped;
    for (Lanes& rate : next_) rate *= room() / max(total, room());
    return is_capped | (total > room());
  }

  /// Takes one unit's last step along the slopes, if it is small enough, without fishing again.
  bool nudged() {
    if (rates_.size() > 1 || spawns_late_) return false;
    const Lanes x = (next_[0] - rates_[0]) / max(rates_[0], kNoFish);
    // The error is half the square of the change in Z, and in the catch x times that change.
    if (any(x * x * rates_[0] * max(rates_[0], 1.0) * reach(0) > kNudge * kNudge)) return false;
    if (any(distance(x, 0.0) > 0.01)) return false;
    year_.nudge(x);
    rates_.swap(next_);
    return true;
  }

  /// Fishes at `rates_`, and moves them to what `propose` puts in `next_`, until they stay.
  template <class Propose>
  Harvest settle_rates(Propose propose) {
    Harvest harvest{0.0, 0.0, {}};
    next_.resize(rates_.size());
    for (int step = 0; step < 500; ++step) {
      year_.fish(rates_);
      propose();
      harvest.fell_short = hold_to_caps();
      Mask moves{};
      for (std::size_t k = 0; k < rates_.size(); ++k)
        moves = moves | (distance(next_[k], rates_[k]) > next_[k] * kTolerance);
      if (!any(moves) || nudged()) break;
      rates_.swap(next_);
    }
    for (std::size_t k = 0; k < rates_.size(); ++k) {
      harvest.taken += rates_[k] * year_.Y(k);
      harvest.rate += rates_[k];
    }
    return harvest;
  }

  /// Each rate must be quota / Y. As all the rates grow by a share x, that need grows by the share
  /// e x, with e = decline / Y; x is chosen so that the catches add up. For one unit this is
  /// Newton's method on 1 / Y, which is nearly straight in the rate.
  Harvest take_catch(const Lanes& tac, bool /*afresh*/) override {
    if (guesses_ && rates_.size() == 1 && any(tac > 0.0)) {
      if (!now_->guess)
        now_->guess = std::make_unique<RateGuess>(assessment_, year_.routes(), *biology_);
      rates_[0] = min(year_.guessed_rate(*now_->guess, tac, rates_[0]), cap(0));
    }
    for (Lanes& rate : rates_) rate = select(tac > 0.0, rate, 0.0);
    Harvest harvest = settle_rates([&] {
      Lanes unmet = 0.0, response = 0.0, total = 0.0;
      Mask some_capped{};
      for (std::size_t k = 0; k < rates_.size(); ++k) {
        const Lanes Y = max(year_.Y(k), kNoFish), quota = tac * biology_->fleets[k].share;
        next_[k] = quota / Y;
        unmet += quota - rates_[k] * Y;
        response += rates_[k] * Y - next_[k] * year_.decline(k);
        some_capped = some_capped | (next_[k] > cap(k));
        total += next_[k] * reach(k);
      }
      if (!is_baranov()) some_capped = some_capped | (total > room());
      // Without that guide, plain repetition rises steadily to the answer or the cap.
      const Mask is_blind = some_capped | (response < 1e-200);
      const Lanes x = select(is_blind, 0.0, max(unmet / max(response, 1e-200), -1.0));
      for (std::size_t k = 0; k < rates_.size(); ++k)
        next_[k] *= 1.0 + x * year_.decline(k) / max(year_.Y(k), kNoFish);
    });
    harvest.taken = select(harvest.fell_short, harvest.taken, tac);
    return harvest;
  }

  /// Unless the units hold shares of F, it iterates rate[k] proportional to share[k] / Y[k], which
  /// is a contraction.
  Harvest take_rate(const Lanes& rate) override {
    const Lanes most = rates_.size() == 1 || is_baranov() ? cap(0) : 1.0;
    const Lanes total = min(rate, most);
    const auto part = biology_->divides_F ? &FleetLanes::F_share : &FleetLanes::share;
    for (std::size_t k = 0; k < rates_.size(); ++k) rates_[k] = total * biology_->fleets[k].*part;
    Harvest harvest = settle_rates([&] {
      if (biology_->divides_F) {
        next_ = rates_;
        return;
      }
      Lanes sum = 0.0;
      for (std::size_t k = 0; k < rates_.size(); ++k)
        sum += next_[k] = biology_->fleets[k].share / max(year_.Y(k), kNoFish);
      for (Lanes& own : next_) own = own / sum * total;
    });
    harvest.fell_short = harvest.fell_short | (rate > most);
    return harvest;
  }

  Lanes biomass_before_fishing() override {
    if (spawns_late_) year_.fish(std::vector<Lanes>(rates_.size(), 0.0));
    return year_.B();
  }

  Lanes biomass_after_fishing() override { return year_.B(); }

  /// The catch of the units in the TAC, by the weights that `weights(unit)` gives.
  template <class Function>
  Lanes in_tac(Function weights) const {
    Lanes sum = 0.0;
    for (std::size_t k = 0; k < rates_.size(); ++k) sum += rates_[k] * year_.caught(weights(k));
    return sum;
  }

  struct Fished {
    const SeasonalPopulation& of;
    Lanes start(int c) const { return of.year_.start(c); }
    Lanes weight(int c) const { return of.biology_->weight[c]; }
    Lanes left(int c) const { return of.year_.left(c); }
    Lanes spared(int c) const { return of.spared_[c]; }
    Lanes dead_weight() const {
      return of.year_.caught(of.biology_->outside.selected_weight) +
             of.in_tac([&](std::size_t k) { return std::span(of.biology_->dead[k]); });
    }
    Lanes dead_numbers() const {
      return of.year_.caught(of.biology_->outside.selectivity) + of.in_tac([&](std::size_t k) {
        return std::span(of.biology_->fleets[k].selectivity);
      });
    }
  };

  /// With one season and one group, F at an age is known without any logarithm.
  Lanes mean_F_at_age(const FMeasure& measure) const {
    Lanes sum = 0.0;
    for (int age = measure.first_age; age <= measure.last_age; ++age) {
      const int c = age - assessment_.youngest_age;
      sum += biology_->outside.selectivity[c];
      for (std::size_t k = 0; k < rates_.size(); ++k)
        sum += rates_[k] * biology_->fleets[k].selectivity[c];
    }
    return sum / (measure.last_age - measure.first_age + 1.0);
  }

  Lanes measured(const Harvest& harvest) override {
    const FMeasure& measure = assessment_.management.F_measure;
    if (measure.kind == FMeasure::Kind::summed) {
      const Lanes rate = harvest.rate + biology_->outside_F;
      return is_baranov() ? rate : 0.0 - log(max(1.0 - rate, 1e-10));
    }
    if (measure.kind == FMeasure::Kind::mean_of_ages && is_baranov() &&
        assessment_.season_count() == 1 && assessment_.group_count() == 1)
      return mean_F_at_age(measure);
    if (!is_harvest_rate(measure)) year_.find_spared(spared_);
    return measure_of_F<Lanes>(assessment_, Fished{*this});
  }

  Assumptions assumptions_;
  bool shares_biology_;
  bool guesses_;  ///< making a guess pays only if it is kept
  int biology_years_;
  std::vector<std::vector<KeptYear>> kept_;   ///< for each block, or else for the present one
  std::vector<KeptYear>* by_year_ = nullptr;  ///< this block's; the last holds for all later years
  KeptYear* now_ = nullptr;
  const YearLanes* biology_ = nullptr;  ///< its own
  SeasonalYear year_;
  std::vector<Lanes> recruits_;      ///< of this year and those before, latest first
  std::vector<Lanes> rates_, next_;  // by unit
  std::vector<Lanes> spared_;        ///< by cell, scratch
};

}  // namespace

std::unique_ptr<Population> make_seasonal_population(const Assessment& assessment,
                                                     const Assumptions& assumptions) {
  return std::make_unique<SeasonalPopulation>(assessment, assumptions);
}

}  // namespace leeway
