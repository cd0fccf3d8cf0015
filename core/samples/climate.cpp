#include "samples/climate.hpp"

#include <algorithm>

#include "advice/distribution.hpp"
#include "assessment/draw_biology.hpp"
#include "inference/distributions.hpp"
#include "inference/regression.hpp"
#include "samples/index.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::samples {
namespace {

constexpr int kFewestYears = 8;

/// By year, in each draw.
using Response = std::map<int, Eigen::ArrayXd>;

Response log_recruits(const Assessment& a) {
  Response logs;
  for (int i = 0; i < std::ssize(a.history.R.years); ++i) {
    const Eigen::ArrayXd R = a.history.R.values.across(a.draws, i);
    if ((R > 0).all()) logs[a.history.R.years[i]] = R.log();
  }
  if (logs.empty())
    throw InputError(a.name, "the assessment has no history of recruitment", "Import it with one");
  return logs;
}

/// Years whose parents are not in the history are left out.
void take_away_curve(const Assessment& a, Response& logs) {
  if (!a.has_curve() || !a.recruits_respond()) return;
  std::erase_if(
      logs, [&](const auto& year) { return !a.history.B.index_of(year.first - a.youngest_age); });
  for (int draw = 0; draw < a.draws; ++draw) {
    const AnyCurve<double> curve = DrawBiology(a, draw).stock_recruit;
    for (auto& [year, values] : logs)
      values[draw] -= std::log(curve.recruits(
          a.history.B.values.at(draw, *a.history.B.index_of(year - a.youngest_age))));
  }
}

/// The first and last recruits of a model are mostly its prior. They show as years whose log, about
/// each draw's own mean, varies by more than three quarters of sigma_R, or not at all.
Span informed_years(const Assessment& a, const Response& logs, Warnings& warnings) {
  const Span all{logs.begin()->first, logs.rbegin()->first};
  Eigen::ArrayXd mean = Eigen::ArrayXd::Zero(a.draws);
  for (const auto& [year, values] : logs) mean += values / static_cast<double>(logs.size());
  const double sigma = a.sigma_R.empty() ? 0 : distribution_of(a.sigma_R.across(a.draws)).median();
  std::vector<int> informed;
  for (const auto& [year, values] : logs) {
    const Eigen::ArrayXd own = values - mean;
    const bool varies = values.maxCoeff() > values.minCoeff();
    if (varies && std::sqrt((own - own.mean()).square().mean()) <= 0.75 * sigma)
      informed.push_back(year);
  }
  if (informed.size() >= kFewestYears) return {informed.front(), informed.back()};
  warnings.emplace_back(
      "The draws do not show which years' recruits rest on data, so all are used. Choose the "
      "years, and leave out the last few.");
  return all;
}

/// The columns of an index over the years in use, with their names.
void add_columns(const std::string& name, const Values& x, bool in_classes,
                 std::vector<std::pair<std::string, Values>>& columns) {
  if (!in_classes) {
    const auto [mean, variance] = mean_and_variance(x);
    for (double& value : columns.emplace_back(name, x).second)
      value = (value - mean) / std::sqrt(variance);
    return;
  }
  Values sorted = x;
  std::sort(sorted.begin(), sorted.end());
  const double low = quantile_in(sorted, 1.0 / 3), high = quantile_in(sorted, 2.0 / 3);
  for (double& value : columns.emplace_back(name + " middle", x).second)
    value = value > low && value <= high ? 1 : 0;
  for (double& value : columns.emplace_back(name + " high", x).second) value = value > high ? 1 : 0;
}

void refuse_if_correlated(const std::vector<const ClimateIndex*>& indices,
                          const std::vector<Values>& values) {
  constexpr double kMostCorrelation = 0.3;
  for (std::size_t i = 0; i < values.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const auto [a, a_variance] = mean_and_variance(values[i]);
      const auto [b, b_variance] = mean_and_variance(values[j]);
      double r = 0;
      for (std::size_t t = 0; t < values[i].size(); ++t)
        r += (values[i][t] - a) * (values[j][t] - b);
      r /= static_cast<double>(values[i].size() - 1) * std::sqrt(a_variance * b_variance);
      if (!(std::abs(r) > kMostCorrelation)) continue;
      throw InputError(
          quote(indices[j]->name) + " and " + quote(indices[i]->name),
          "their correlation is " + show(r, 2) + ", so their effects cannot be told apart",
          "Put together only indices whose correlation is within 0.3");
    }
  }
}

/// With n years, k coefficients and S the residual sum of squares, b has n - k + 2 degrees of
/// freedom, and the squared scale (S + 0.2) / (n - k + 2) times its element of (X'X)^-1.
std::vector<ClimateEffects::Effect> regress(const Response& logs,
                                            const std::vector<const ClimateIndex*>& indices,
                                            int lag, bool in_classes, Warnings& warnings) {
  std::vector<std::string> names;
  names.reserve(indices.size());
  for (const ClimateIndex* index : indices) names.push_back(index->name);
  const std::string model = join(names, "+");
  std::vector<Values> values(indices.size());
  std::vector<const Eigen::ArrayXd*> used;
  for (const auto& [year, draws] : logs) {
    const int born = year - lag;
    if (!std::all_of(indices.begin(), indices.end(),
                     [&](const auto* index) { return index->by_year.contains(born); }))
      continue;
    used.push_back(&draws);
    for (std::size_t j = 0; j < indices.size(); ++j)
      values[j].push_back(indices[j]->by_year.at(born));
  }
  const auto n = static_cast<int>(used.size());
  if (n < kFewestYears + std::ssize(indices) - 1) {
    warnings.emplace_back(quote(model) + " is left out: it shares " + counted(n, "year") +
                          " with the recruits, which is too few.");
    return {};
  }
  refuse_if_correlated(indices, values);
  std::vector<std::pair<std::string, Values>> columns{{"", Values(n, 1)}};
  for (std::size_t j = 0; j < indices.size(); ++j)
    add_columns(names[j], values[j], in_classes, columns);
  Eigen::MatrixXd X(n, columns.size());
  for (int j = 0; j < X.cols(); ++j) X.col(j) = Eigen::VectorXd::Map(columns[j].second.data(), n);
  const LeastSquares line(X);
  if (!line.is_determined()) {
    warnings.emplace_back(quote(model) + " is left out: it does not vary enough over those years.");
    return {};
  }

  const int freedom = n - static_cast<int>(X.cols()) + 2;
  const Eigen::Index draws = used.front()->size();
  Eigen::ArrayXXd centres(draws, X.cols());
  Eigen::ArrayXd spreads(draws);
  Eigen::VectorXd y(n);
  for (int draw = 0; draw < draws; ++draw) {
    for (int t = 0; t < n; ++t) y[t] = (*used[t])[draw];
    centres.row(draw) = line.coefficients(y).transpose();
    spreads[draw] = std::sqrt((line.residuals(y).square().sum() + 0.2) / freedom);
  }
  std::vector<ClimateEffects::Effect> effects;
  for (int j = 1; j < X.cols(); ++j) {
    const Eigen::ArrayXd scales = spreads * std::sqrt(line.unscaled_covariance()(j, j));
    const auto cdf = [&](double b) {
      double sum = 0;
      for (int draw = 0; draw < draws; ++draw)
        sum += student_cdf((b - centres(draw, j)) / scales[draw], freedom);
      return sum / static_cast<double>(draws);
    };
    const auto at = [&](double p) {
      return quantile_of(cdf, p, centres.col(j).mean(), scales.mean());
    };
    effects.push_back({model, columns[j].first, n, at(0.05), at(0.5), at(0.95), 1 - cdf(0)});
  }
  return effects;
}

}  // namespace

ClimateEffects::ClimateEffects(const Assessment& a, const std::vector<ClimateIndex>& indices,
                               const ClimateOptions& options, Warnings& warnings)
    : lag(options.lag.value_or(a.youngest_age)) {
  Response logs = log_recruits(a);
  years = options.years ? *options.years : informed_years(a, logs, warnings);
  if (options.of_deviations) take_away_curve(a, logs);
  std::erase_if(logs, [&](const auto& year) {
    return year.first < years.first || year.first > years.last || !year.second.allFinite();
  });
  for (const auto& [year, values] : logs) medians[year] = distribution_of(values).median();
  if (a.history.R.values.shared())
    warnings.emplace_back(
        "Past recruits are one estimate here, so the intervals leave out their uncertainty, and "
        "are too narrow.");

  std::vector<std::string> names;
  std::vector<std::vector<const ClimateIndex*>> models;
  for (const ClimateIndex& index : indices) {
    names.push_back(index.name);
    if (options.models.empty()) models.push_back({&index});
  }
  for (const std::vector<std::string>& model : options.models) {
    models.emplace_back();
    for (const std::string& name : model) {
      const std::optional<int> found = find_name(name, names);
      if (!found)
        throw InputError("the index " + quote(name), "the table has none of that name",
                         "Choose from: " + join(names));
      models.back().push_back(&indices[*found]);
    }
  }
  for (const auto& model : models) {
    for (const Effect& effect : regress(logs, model, lag, options.in_classes, warnings))
      effects.push_back(effect);
  }
  if (!effects.empty()) return;
  throw InputError("the indices",
                   "none varies over " + show(kFewestYears) + " or more of the years of birth, " +
                       show(years.first - lag) + " to " + show(years.last - lag),
                   "Give indices for those years");
}

}  // namespace leeway::samples
