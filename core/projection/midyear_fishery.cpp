// Half of natural mortality, then the catch at once, then the other half.
//
// Fleet k sees a vulnerable biomass V[k] = sum over cells of N exp(-M/2) w[k] v[k] and takes
// u[k] V[k]. A share 1 - sum_k u[k] v[k] of each cell escapes.

#include "projection/fishery.hpp"
#include "projection/weighted_sums.hpp"
#include "support/elementary.hpp"

namespace leeway {
namespace {

class MidyearFishery final : public Fishery {
 public:
  explicit MidyearFishery(double max_u) : max_u_(max_u) {}

  void load(const YearLanes& biology) override {
    biology_ = &biology;
    const int cells = biology.cells();
    half_survival_.resize(cells);
    escaped_.resize(cells);
    const Lanes* survival = biology.natural_survival.data();
    Lanes* half = half_survival_.data();
    for (int c = 0; c < cells; ++c)  // roots are slow, and M is often the same at every age
      half[c] =
          c == 0 || any(differs(survival[c], survival[c - 1])) ? sqrt(survival[c]) : half[c - 1];
    fleets_.resize(biology.fleets.size());
    for (std::size_t k = 0; k < fleets_.size(); ++k) {
      const FleetLanes& given = biology.fleets[k];
      Fleet& fleet = fleets_[k];
      fleet.reach = max(given.peak_selectivity, 1.0);
      fleet.midyear_weight.resize(cells);
      const Lanes* weight = given.selected_weight.data();
      Lanes* out = fleet.midyear_weight.data();
      for (int c = 0; c < cells; ++c) out[c] = weight[c] * half[c];
    }
  }

  Harvest take_catch(Numbers N, const Lanes& tac, bool /*afresh*/) override {
    find_rates_per_tonne(N);
    for (Fleet& fleet : fleets_) fleet.u *= tac;
    Harvest harvest = take_within_cap();
    harvest.taken = select(harvest.fell_short, harvest.taken, tac);
    return harvest;
  }

  Harvest take_rate(Numbers N, const Lanes& rate) override {
    find_rates_per_tonne(N);
    Lanes sum = 0.0;
    for (const Fleet& fleet : fleets_) sum += fleet.u;
    for (Fleet& fleet : fleets_) fleet.u *= rate / sum;
    return take_within_cap();
  }

  void survive(Numbers N, std::span<Lanes> left) override {
    const Lanes* survival = biology_->natural_survival.data();
    each_escaping([&](std::size_t c, const Lanes& share) { left[c] = N[c] * survival[c] * share; });
  }

  /// As under Baranov removals, spawn_time is a part of the year's total mortality.
  Lanes spawning_biomass(Numbers N) override {
    Lanes B = 0.0;
    each_escaping([&](std::size_t c, const Lanes& share) {
      B += N[c] * biology_->spawning_weight[c] *
           lanewise::exp(biology_->spawn_time * lanewise::log(share));
    });
    return B;
  }

 private:
  struct Fleet {
    std::vector<Lanes> midyear_weight;  ///< by cell: exp(-M/2) w v
    Lanes reach;  ///< the peak selectivity where that is above 1, and otherwise 1
    Lanes vulnerable;
    Lanes u;
  };

  /// Calls visit(cell, the share of it that escapes the catch).
  template <class Function>
  void each_escaping(Function visit) {
    const std::span<Lanes> escaped = escaped_;
    for (std::size_t k = 0; k < fleets_.size(); ++k) {
      const Lanes u = fleets_[k].u, one = held<Lanes>(1);
      const Lanes* v = biology_->fleets[k].selectivity.data();
      if (fleets_.size() == 1) {
        for (std::size_t c = 0; c < escaped.size(); ++c) visit(c, one - u * v[c]);
        return;
      }
      for (std::size_t c = 0; c < escaped.size(); ++c)
        escaped[c] = (k == 0 ? one : escaped[c]) - u * v[c];
    }
    for (std::size_t c = 0; c < escaped.size(); ++c) visit(c, escaped[c]);
  }

  /// The harvest rates at which the fleets together take one tonne.
  void find_rates_per_tonne(Numbers N) {
    for (std::size_t k = 0; k < fleets_.size(); ++k) {
      Fleet& fleet = fleets_[k];
      fleet.vulnerable = weighted_sum(fleet.midyear_weight, N);
      fleet.u = biology_->fleets[k].share / max(fleet.vulnerable, kNoFish);
    }
  }

  /// Each fleet is held to the cap, then all are scaled back until their sum meets it. Counting
  /// u times `reach` keeps the loss from any one cell within the cap too.
  Harvest take_within_cap() {
    Lanes asked = 0.0;
    Lanes allowed = 0.0;
    for (Fleet& fleet : fleets_) {
      asked += fleet.u * fleet.reach;
      fleet.u = min(fleet.u, max_u_ / fleet.reach);
      allowed += fleet.u * fleet.reach;
    }
    Harvest harvest{0.0, 0.0, asked > max_u_};
    const Lanes scale = max_u_ / max(allowed, max_u_);
    for (Fleet& fleet : fleets_) {
      fleet.u *= scale;
      harvest.taken += fleet.u * fleet.vulnerable;
      harvest.rate += fleet.u;
    }
    return harvest;
  }

  double max_u_;
  const YearLanes* biology_ = nullptr;
  std::vector<Fleet> fleets_;
  std::vector<Lanes> half_survival_, escaped_;  // by cell
};

}  // namespace

std::unique_ptr<Fishery> make_midyear_fishery(double max_u) {
  return std::make_unique<MidyearFishery>(max_u);
}

}  // namespace leeway
