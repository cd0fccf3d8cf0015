// Half of natural mortality, then the catch at once, then the other half.
//
// Fleet k sees a vulnerable biomass V[k] = sum over cells of N exp(-M/2) w[k] v[k] and takes
// u[k] V[k]. A share 1 - sum_k u[k] v[k] of each cell escapes.

#include "projection/fishery.hpp"
#include "projection/weighted_sums.hpp"

namespace leeway {
namespace {

class MidyearFishery final : public Fishery {
 public:
  explicit MidyearFishery(double max_u) : max_u_(max_u) {}

  void load(const DrawBlock& block) override {
    block_ = &block;
    survival_.resize(block.cells());
    fleets_.resize(block.fleets.size());
    for (std::size_t k = 0; k < fleets_.size(); ++k) {
      const FleetLanes& given = block.fleets[k];
      Fleet& fleet = fleets_[k];
      fleet.reach = max(given.peak_selectivity, 1.0);
      fleet.midyear_weight.resize(block.cells());
      fleet.selected_survival.resize(block.cells());
      for (int c = 0; c < block.cells(); ++c) {
        const Lanes& survival = block.natural_survival[c];
        fleet.midyear_weight[c] = given.selected_weight[c] *
                                  each_lane([&](int lane) { return std::sqrt(survival[lane]); });
        fleet.selected_survival[c] = given.selectivity[c] * survival;
      }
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

  std::span<const Lanes> year_survival() override {
    const std::span<Lanes> out = survival_;
    const Lanes* before = block_->natural_survival.data();
    for (const Fleet& fleet : fleets_) {
      const Lanes u = fleet.u;
      const Lanes* selected = fleet.selected_survival.data();
      for (std::size_t c = 0; c < out.size(); ++c) out[c] = before[c] - u * selected[c];
      before = out.data();
    }
    return out;
  }

  /// As under Baranov removals, spawn_time is a part of the year's total mortality.
  void spawning_weight(std::span<Lanes> out) override {
    year_survival();
    for (std::size_t c = 0; c < out.size(); ++c) {
      const Lanes escaped = survival_[c] / block_->natural_survival[c];
      out[c] = block_->spawning_weight[c] * exp(block_->spawn_time * log(escaped));
    }
  }

 private:
  struct Fleet {
    std::vector<Lanes> midyear_weight;     ///< by cell: exp(-M/2) w v
    std::vector<Lanes> selected_survival;  ///< by cell: exp(-M) v
    Lanes reach;  ///< the peak selectivity where that is above 1, and otherwise 1
    Lanes vulnerable;
    Lanes u;
  };

  /// The harvest rates at which the fleets together take one tonne.
  void find_rates_per_tonne(Numbers N) {
    for (std::size_t k = 0; k < fleets_.size(); ++k) {
      Fleet& fleet = fleets_[k];
      fleet.vulnerable = weighted_sum(fleet.midyear_weight, N);
      fleet.u = block_->fleets[k].share / max(fleet.vulnerable, kNoFish);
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
  const DrawBlock* block_ = nullptr;
  std::vector<Fleet> fleets_;
  std::vector<Lanes> survival_;  ///< by cell
};

}  // namespace

std::unique_ptr<Fishery> make_midyear_fishery(double max_u) {
  return std::make_unique<MidyearFishery>(max_u);
}

}  // namespace leeway
