#include "samples/biology.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::samples {
namespace {

/// By row: the fish that were staged, and the mature ones. A row is one fish with a code, unless
/// the table has counts.
std::pair<Values, Values> read_maturity(Rows& rows, double mature_from) {
  const bool has_codes = rows.has(Field::maturity);
  Values mature = rows.positive(has_codes ? Field::maturity : Field::mature, true);
  Values staged = !has_codes && rows.has(Field::fish) ? rows.positive(Field::fish, true)
                                                      : Values(mature.size(), 1);
  for (const int row : rows.kept()) {
    if (!(staged[row] > 0)) mature[row] = kMissing;
    if (has_codes && !std::isnan(mature[row])) mature[row] = mature[row] >= mature_from ? 1 : 0;
    if (mature[row] > staged[row]) {
      rows.fail(row, Field::mature, "more fish are mature than there are",
                "Give 0 or 1 for a single fish, or call a column of codes maturity");
    }
  }
  const Values known = given(rows, mature);
  if (has_codes && !known.empty() && *std::max_element(known.begin(), known.end()) == 0) {
    rows.note("no fish has a maturity code of " + show(mature_from) +
              " or more. Say from which code they are mature.");
  }
  return {staged, mature};
}

Staged staged_by(const Values& x, const std::vector<int>& rows, const Values& fish,
                 const Values& mature) {
  std::map<double, std::pair<double, double>> counts;
  for (const int row : rows) {
    counts[x[row]].first += fish[row];
    counts[x[row]].second += mature[row];
  }
  const Eigen::ArrayXd empty(counts.size());
  Staged staged{empty, empty, empty};
  int i = 0;
  for (const auto& [at, own] : counts) {
    staged.at[i] = at;
    staged.fish[i] = own.first;
    staged.mature[i++] = own.second;
  }
  return staged;
}

/// From the greatest age T, by Hoenig's (1983) rule that 1% reach it, and by Then and others'
/// (2015) regression. Pauly's (1980) is in the form that gives the Hecate Strait report's Table 6.
void estimate_mortality(SexBiology& own, std::optional<double> temperature) {
  if (own.oldest > 0) {
    own.mortality.push_back({"hoenig", -std::log(0.01) / own.oldest});
    own.mortality.push_back({"then", 4.899 * std::pow(own.oldest, -0.916)});
  }
  if (const Curve* growth = own.find("growth"); growth != nullptr && temperature) {
    own.mortality.push_back(
        {"pauly", std::pow(10, -0.065) * std::pow(growth->parameters[0].value, -0.287) *
                      std::pow(growth->parameters[1].value, 0.604) *
                      std::pow(*temperature, 0.513)});
  }
}

}  // namespace

const Curve* SexBiology::find(std::string_view name) const {
  const auto found = std::find_if(curves.begin(), curves.end(),
                                  [&](const Curve& curve) { return curve.name.starts_with(name); });
  return found == curves.end() ? nullptr : &*found;
}

std::vector<SexBiology> fit_biology(Fish& fish, const BiologyOptions& options) {
  const auto [staged, mature] = read_maturity(fish.rows, options.mature_from);
  std::vector<SexBiology> all;
  for (const Sex sex : fish.sexes) {
    SexBiology& own = all.emplace_back(SexBiology{sex});
    const auto add = [&](const std::string& what, std::size_t rows, std::optional<Curve> curve) {
      if (curve) own.curves.push_back(std::move(*curve));
      if (curve || rows == 0) return;
      fish.rows.note(what + " is left out for " + name_of(sex) + " fish, since the " +
                     counted(rows, "row") + " that it has cannot settle it.");
    };
    const std::vector<int> weighed = fish.having(sex, {&fish.length, &fish.weight});
    const Eigen::ArrayXd L = picked(fish.length, weighed), W = picked(fish.weight, weighed);
    add("the least-squares fit of weight", weighed.size(), weight_by_squares(L, W, options.trims));
    add("weight-student", weighed.size(), weight_by_student(L, W));

    const std::vector<int> aged = fish.having(sex, {&fish.age, &fish.length});
    const Eigen::ArrayXd age = picked(fish.age, aged), length = picked(fish.length, aged);
    add("the least-squares fit of growth", aged.size(),
        growth_by_squares(age, length, options.trims));
    add("growth-lognormal", aged.size(), growth_by_lognormal(age, length));
    if (const Curve* growth = own.find("growth");
        growth != nullptr && growth->parameters[0].value > 2 * length.maxCoeff()) {
      fish.rows.note(std::string("Linf of ") + name_of(sex) +
                     " fish is over twice the longest of " +
                     "them, so the curve says little beyond the ages that were sampled.");
    }

    const std::vector<int> with_age = fish.having(sex, {&fish.age, &mature});
    const std::vector<int> with_length = fish.having(sex, {&fish.length, &mature});
    own.by_age = staged_by(fish.age, with_age, staged, mature);
    own.by_length = staged_by(fish.length, with_length, staged, mature);
    add("maturity-age-binomial", with_age.size(), maturity_by_binomial(own.by_age, "age"));
    add("maturity-length-binomial", with_length.size(),
        maturity_by_binomial(own.by_length, "length"));
    add("maturity-age-squares", with_age.size(),
        maturity_by_squares(own.by_age, Curve::Shape::logistic));
    if (options.ogive == BiologyOptions::Ogive::half_gaussian) {
      add("maturity-age-half-gaussian", with_age.size(),
          maturity_by_squares(own.by_age, Curve::Shape::half_gaussian));
    }

    const Eigen::ArrayXd ages = picked(fish.age, fish.having(sex, {&fish.age}));
    if (ages.size() > 0) own.oldest = ages.maxCoeff();
    estimate_mortality(own, options.temperature);
  }
  if (given(fish.rows, fish.age).empty() && given(fish.rows, fish.length).empty()) {
    throw InputError(fish.rows.path(), "no fish has an age or a length",
                     "Give columns such as sex,age,length_cm,weight_kg,maturity");
  }
  return all;
}

}  // namespace leeway::samples
