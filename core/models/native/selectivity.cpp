#include "models/native/selectivity.hpp"

#include "models/parts/densities.hpp"
#include "models/parts/selectivity.hpp"

namespace leeway::native {
namespace {

constexpr int kCurvePhase = 3;
constexpr int kWalkPhase = 4;

/// One sex's curve: by age, with a column for each period between changes.
class Curve {
 public:
  Curve(const Inputs& inputs, int gear, const std::string& sex, std::vector<int> changes,
        Assembly& assembly)
      : in_(inputs),
        given_(inputs.gears[gear].selectivity),
        whose_(inputs.gear_names[gear]),
        suffix_(sex + " " + whose_),
        changes_(std::move(changes)),
        assembly_(assembly),
        ages_(inputs.each_age()),
        start_(inputs.youngest_age + (inputs.plus_age - inputs.youngest_age) / 4.0) {}

  Var build() {
    switch (given_.form) {
      case Selectivity::Form::logistic: return logistic();
      case Selectivity::Form::nonparametric: return nonparametric();
      case Selectivity::Form::schnute_richards: return schnute_richards();
      case Selectivity::Form::double_half_gaussian: break;
    }
    const Var peak = one("peak", 1.5 * start_, {1.0 * in_.youngest_age, 1.0 * in_.plus_age});
    const Var log_left = one("log_vL", 2, {-2, 10}), log_right = one("log_vR", 5, {-2, 12});
    return double_half_gaussian(ages_, peak, log_left, log_right);
  }

 private:
  Var one(const std::string& name, double initial, Bounds bounds) {
    return assembly_.parameter({name + suffix_, initial, bounds, kCurvePhase});
  }

  /// A random walk from 0, with a column for each period and a row for each of `labels`.
  Var walk(const std::string& name, const std::vector<std::string>& labels = {""}) {
    if (changes_.empty()) return 0.0;
    std::vector<std::string> elements;
    for (const int year : changes_) {
      for (const std::string& label : labels) elements.push_back(std::to_string(year) + label);
    }
    const int rows = static_cast<int>(labels.size());
    const Var steps =
        assembly_.parameters({name + "_step" + suffix_, 0, {-5, 5}, kWalkPhase}, elements);
    // With the penalty on the curve, a weak one here keeps the steps that the curve cannot feel.
    penalise(steps, given_.walk_on_curve ? 1 : given_.walk_sd);
    return running_sums(
        ad::beside({Eigen::ArrayXd::Zero(rows), steps.view(0, rows, steps.size() / rows)}));
  }

  void penalise(const Var& x, double sd) {
    assembly_.add("selectivity: " + whose_, half_squares(x, sd));
  }

  /// The age at 50% and the slope each take a lognormal random walk.
  Var logistic() {
    Var midpoint = one("a50", start_, {0, 2.0 * in_.plus_age}), slope = one("slope", 1, {0.05, 10});
    midpoint = midpoint * exp(walk("a50"));
    slope = slope * exp(walk("slope"));
    Var curve = logistic_curve(ages_, midpoint, slope);
    if (given_.free_first_age) {
      const Var level = one("first_age", 0.1, {1e-4, 1});
      curve = ad::stacked(
          {level * exp(walk("first_age")), pick_rows(curve, ad::sequence(1, in_.ages() - 1))});
    }
    if (const int steps = curve.cols() - 1; given_.walk_on_curve && steps > 0) {
      const Var logs = log(curve + 1e-10);
      penalise(logs.view(in_.ages(), in_.ages(), steps) - logs.view(0, in_.ages(), steps),
               given_.walk_sd);
    }
    return curve;
  }

  /// A free log selectivity for each age below the flat part, whose own is 0. It is then rescaled
  /// to average 1 over the ages.
  Var nonparametric() {
    const int count = given_.flat_from - in_.youngest_age;
    std::vector<std::string> labels = numbered(in_.youngest_age, count);
    Var logs = assembly_.parameters({"log_sel" + suffix_, 0, {-15, 5}, kCurvePhase}, labels);
    for (std::string& label : labels) label.insert(0, "_");
    logs = logs + walk("log_sel", labels);
    ad::Positions rows = ad::sequence(0, count);
    rows.resize(in_.ages(), -1);
    logs = pick_rows(logs, rows);
    if (given_.curvature_sd > 0 && count >= 2) {
      const auto from = [&](int first) { return pick_rows(logs, ad::sequence(first, count - 1)); };
      // Divided among the periods, so that allowing change does not stiffen the curve.
      penalise(from(2) - 2.0 * from(1) + from(0), given_.curvature_sd * std::sqrt(logs.cols()));
    }
    return 1.0 * in_.ages() * proportions(exp(logs));
  }

  /// 1 - (1 - beta1) ((A - a) / (A - youngest))^alpha. A mesh change gives beta1 a new value.
  Var schnute_richards() {
    Var first = one("beta1", 0.3, {0, 1});
    const Var alpha = one("alpha", 2, {0.1, 20});
    if (!changes_.empty()) {
      const Var after = one("beta1_after", 0.3, {0, 1});
      assembly_.derive("mesh_delta" + suffix_, first - after);
      first = ad::beside({first, after});
    }
    const Eigen::ArrayXd youth = (in_.plus_age - ages_.head(in_.ages() - 1)) / (in_.ages() - 1);
    return 1.0 - (1.0 - first) * ad::stacked({exp(alpha * youth.log()), 0.0});
  }

  const Inputs& in_;
  const Selectivity& given_;
  std::string whose_, suffix_;
  std::vector<int> changes_;
  Assembly& assembly_;
  Eigen::ArrayXd ages_;
  double start_;  ///< a first guess at the age of 50% selectivity
};

}  // namespace

Var selectivity_of(const Inputs& inputs, int gear, Assembly& assembly) {
  const Selectivity& given = inputs.gears[gear].selectivity;
  std::vector<int> changes = given.change_years;
  std::erase_if(changes, [&](int year) { return year > inputs.last_year; });
  std::vector<Var> by_sex;
  for (int sex = 0; sex < inputs.sexes; ++sex) {
    const std::string name = !given.by_sex ? "" : sex == 0 ? "_female" : "_male";
    by_sex.push_back(sex == 0 || given.by_sex ? Curve(inputs, gear, name, changes, assembly).build()
                                              : by_sex[0]);
  }
  ad::Positions periods;
  for (int year = inputs.first_year; year <= inputs.last_year; ++year) {
    periods.push_back(
        static_cast<int>(std::upper_bound(changes.begin(), changes.end(), year) - changes.begin()));
  }
  return columns(stacked(by_sex), periods);
}

}  // namespace leeway::native
