#pragma once

#include <numbers>

#include "assessment/validate.hpp"
#include "projection/draw_block.hpp"
#include "projection/halvings.hpp"
#include "projection/weighted_sums.hpp"

namespace leeway {

/// Fleets and the cells that they fish, in Lanes or in Floats: the passes over the cells that
/// Baranov's equation takes. `Count` is the number of fleets as a constant, or else an int.
///
/// Mortality is counted in halvings, x = Z / ln 2. Both tables are divided by ln 2 to suit, so that
/// with the `deaths` of Halvings they give x = M / ln 2 + sum of F v, and Y = sum of w v deaths.
template <class Numbers, class Count>
class FishingGrounds {
 public:
  using Vector = VectorOf<Numbers>;
  static constexpr bool kIsExact = std::is_same_v<Numbers, Lanes>;

  void load(const YearLanes& biology) {
    const int cells = biology.cells();
    const int fleets = static_cast<int>(biology.fleets.size());
    selectivity.resize(fleets, cells);
    Y.resize(fleets, cells);
    M_.resize(cells);
    natural_survival_ = biology.natural_survival.data();
    deaths.resize(cells);
    splits_.resize(static_cast<std::size_t>(cells) * kVectors);
    const auto halvings = [scale = held<Lanes>(std::numbers::log2e)](const Lanes& x, Floats peak) {
      if constexpr (kIsExact) return x * scale;
      if constexpr (!kIsExact) return flushed(narrowed(x * scale), peak);
    };
    // Single precision cannot give a slope where next to nothing dies.
    const auto least_M = held<Lanes>(kIsExact ? 0 : 2e-3);
    for (int c = 0; c < cells; ++c) M_[c] = halvings(max(biology.M[c], least_M), Floats{});
    for (int k = 0; k < fleets; ++k) {
      const FleetLanes& fleet = biology.fleets[k];
      const Floats peak = narrowed(fleet.peak_selectivity), least = peak * 1e-4F;
      selectivity.set_row(
          k, [=, v = fleet.selectivity.data()](int c) { return halvings(v[c], peak); });
      Y.set_row(k, [=, w = fleet.selected_weight.data()](int c) { return halvings(w[c], least); });
    }
  }

  /// Finds `deaths` and Y at F, and calls visit(cell, vector, the split's x, fate) on the way.
  template <class Function>
  [[gnu::always_inline]] void fish(std::span<const Numbers> N, Function visit) {
    const Halvings<Vector> halvings;
    Split* splits = splits_.data();
    selectivity.combine(F.data(), [=, M = M_.data()](int c, int i, const Vector& fishing) {
      const Vector x = fishing + vectors_of(M[c])[i];
      splits[c * kVectors + i] = halvings.split(x, kIsExact ? fishing : x);
    });
    Numbers* dead = deaths.data();
    const Lanes* spared = natural_survival_;
    for (std::size_t c = 0; c < N.size(); ++c) {
      for (int i = 0; i < kVectors; ++i) {
        const Split split = *splits++;
        typename Halvings<Vector>::Fate fate;
        if constexpr (kIsExact) {
          fate = halvings.fate_of(N[c].pairs[i], split, spared[c].pairs[i]);
        } else {
          fate = halvings.fate_of(N[c], split);
        }
        vectors_of(dead[c])[i] = fate.deaths;
        visit(c, i, split.x, fate);
      }
    }
    Y.compute(deaths);
  }

  std::array<Numbers, kMaxFleets> F{};
  WeightedSums<Numbers, Count> selectivity;
  WeightedSums<Numbers, Count> Y;  ///< by fleet: its catch per unit of F
  std::vector<Numbers> deaths;     ///< by cell

 private:
  using Split = typename Halvings<Vector>::Split;
  static constexpr int kVectors = kVectorsIn<Numbers>;

  const Lanes* natural_survival_ = nullptr;
  std::vector<Numbers> M_;     ///< by cell
  std::vector<Split> splits_;  ///< by cell and vector
};

}  // namespace leeway
