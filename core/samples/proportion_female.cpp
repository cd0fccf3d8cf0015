#include "samples/proportion_female.hpp"

#include "samples/sampling_units.hpp"

namespace leeway::samples {
namespace {

/// A weighted mean of the weights of females and of both sexes.
struct MeanBySex {
  void add(double weight, const MeanBySex& part) {
    females += weight * part.females / part.weights;
    both += weight * part.both / part.weights;
    weights += weight;
  }
  double share() const { return females / both; }

  double females = 0, both = 0, weights = 0;
};

}  // namespace

std::vector<ProportionFemale> proportion_female(const Fish& fish,
                                                const std::vector<Curve>& weight_curves) {
  if (fish.sexes.size() < 2 || given(fish.rows, fish.year).empty()) return {};
  Values weight = fish.weight;
  std::vector<int> rows;
  for (const int row : fish.rows.kept()) {
    if (std::isnan(weight[row]) && !weight_curves.empty())
      weight[row] = weight_curves[fish.sex[row] == kFemale ? 0 : 1].at(fish.length[row]);
    if (!std::isnan(weight[row])) rows.push_back(row);
  }
  const SamplingUnits taken(fish, rows, "the proportion female");
  const bool has_trips = taken.unit_field == Field::trip;

  std::vector<ProportionFemale> shares;
  for (const auto& [year, levels] : taken.years) {
    MeanBySex weighted, equal, pooled, as_one_trip;
    for (const auto& [level, units] : levels) {
      MeanBySex quarter;
      for (const auto& [id, unit] : units) {
        MeanBySex trip;
        for (const auto& [haul, sample] : unit.samples) {
          MeanBySex own{0, 0, 1};
          for (const int row : sample.rows) {
            own.females += fish.sex[row] == kFemale ? weight[row] : 0;
            own.both += weight[row];
          }
          trip.add(own.both, own);
          as_one_trip.add(own.both, own);
          pooled.add(1, own);
        }
        quarter.add(taken.has_catches ? unit.catch_weight() : 1, trip);
      }
      weighted.add(quarter.weights, quarter);
      equal.add(1, quarter);
    }
    shares.push_back({year, (has_trips ? weighted : as_one_trip).share(),
                      (has_trips ? equal : as_one_trip).share(), pooled.share()});
  }
  return shares;
}

}  // namespace leeway::samples
