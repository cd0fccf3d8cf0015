#include "plausibility/samples.hpp"

#include <algorithm>

#include "plausibility/scale.hpp"
#include "support/strings.hpp"

namespace leeway::plausibility {
namespace {

/// Of those above 0; NaN if there are none.
double usual_of(std::vector<double> values) {
  std::erase_if(values, [](double value) { return !(value > 0); });
  if (values.empty()) return std::nan("");
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace

Doubts doubts_about_fish(const std::vector<double>& length, const std::vector<double>& weight) {
  // Fulton's condition, 100 g / cm^3, is near 1 for most fish: 0.1 for an eel, and 5 for a sunfish.
  std::vector<double> fulton(length.size());
  for (std::size_t i = 0; i < length.size(); ++i)
    fulton[i] = 1e5 * weight[i] / std::pow(length[i], 3);
  const double usual = usual_of(fulton), cm = usual_of(length);
  const std::string fish = "the usual fish is " + show(cm, 3) + " cm long";
  const std::string weighs = fish + " and weighs " + show(usual_of(weight), 3) + " kg.";
  if (usual > 50) return {weighs + " If weights are in grams, call that column weight_g."};
  if (usual < 0.02) return {weighs + " If lengths are in mm, call that column length_mm."};
  if (cm > 250)
    return {fish +
            ". If lengths are in mm, call that column length_mm, and check the weights' unit."};
  const auto odd = std::count_if(fulton.begin(), fulton.end(), [&](double own) {
    return own > 100 * usual || own < usual / 100;
  });
  if (odd == 0) return {};
  return {"for their length, " + std::to_string(odd) +
          " of the fish weigh 100 times more or less than usual. Check their units."};
}

Doubts doubts_about_tows(const std::vector<double>& catches, const std::vector<double>& swept) {
  Doubts doubts;
  if (const double km2 = usual_of(swept); km2 > 3 || km2 < 3e-4) {
    doubts.push_back("the usual tow sweeps " + show(km2, 3) +
                     " km². Check the units of the swept area, or of the distance and the spread.");
  }
  if (const double kg = usual_of(catches); kg > 5e4)
    doubts.push_back("the usual tow catches " + show(kg, 3) + " kg. Check the unit of the catch.");
  if (catches.size() >= 50 && std::find(catches.begin(), catches.end(), 0.0) == catches.end()) {
    doubts.emplace_back(
        "no tow has a catch of 0. If such tows were left out or left empty, the index is too "
        "high.");
  }
  return doubts;
}

Doubts doubts_about_extent(double km) {
  if (km > 2e4)
    return {"its places span " + show(km, 3) +
            " km. If they are in metres, call the columns x_m and y_m."};
  if (km < 10)
    return {"its places span " + show(km, 3) +
            " km. If they are in degrees, call the columns longitude and latitude."};
  return {};
}

Doubts doubts_about_index(const std::vector<int>& years, const std::vector<double>& values) {
  const std::optional<std::size_t> step = thousandfold_step(values);
  if (!step) return {};
  return {"the index steps about a thousandfold in " + std::to_string(years[*step]) +
          ". Check that every year has the same units."};
}

}  // namespace leeway::plausibility
