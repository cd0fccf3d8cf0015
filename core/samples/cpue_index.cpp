// Catch per hour is Tweedie, and its log mean has a factor for each of year, month, depth and
// latitude, and normal intercepts for vessel, locality and locality in a year: whichever of those
// the table has (the British Columbia arrowtooth report's Appendix C). The index is exp(the year's
// coefficient), with the other factors at their commonest level among tows with a catch.

#include <algorithm>

#include "plausibility/samples.hpp"
#include "samples/fish.hpp"
#include "samples/index.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::samples {
namespace {

constexpr double kDepthBand = 25, kLatitudeBand = 0.1;

/// Each row's level is a number: a month, the lower edge of a band, or a position among names.
struct Factor {
  std::string name;
  Values level;
  bool is_random;
};

Values banded(Values values, double width) {
  for (double& value : values) {
    if (!std::isnan(value))
      value = std::round(std::floor(value / width + 1e-9) * width * 1e6) / 1e6;
  }
  return values;
}

Values numbered_labels(const Labels& labels) {
  Values levels;
  for (const int position : labels.of_row) levels.push_back(position < 0 ? kMissing : position);
  return levels;
}

class Standardisation {
 public:
  Standardisation(Rows& tows, const IndexOptions& options) : tows_(tows), year_(tows.years()) {
    if (!tows.has(Field::date)) tows.need(Field::year);
    tows.need(Field::catch_weight);
    tows.need(Field::duration);
    rate_ = tows.positive(Field::catch_weight, true);
    const Values hours = tows.positive(Field::duration);
    tows.drop_missing(year_, "a year");
    tows.drop_missing(rate_, "a catch, which must be 0 where nothing was caught");
    tows.drop_missing(hours, "a duration");
    for (const std::string& doubt : plausibility::doubts_about_tows(given(tows, rate_), {}))
      tows.note(doubt);
    for (const int row : tows.kept()) rate_[row] /= hours[row];

    add({"month", tows.months(), false});
    add({"depth", banded(tows.positive(Field::depth), kDepthBand), false});
    add({"latitude", banded(tows.numbers(Field::latitude), kLatitudeBand), false});
    add({"locality", numbered_labels(tows.labels(Field::locality)), true});
    add({"vessel", numbered_labels(tows.labels(Field::vessel)), true});
    drop_thin_levels(options);
  }

  Index fit(const mixed::Progress& report) {
    mixed::MixedModel model;
    model.family = mixed::Family::tweedie;
    std::map<double, Values> by_year;
    for (const int row : tows_.kept()) {
      model.y.push_back(rate_[row]);
      by_year[year_[row]].push_back(rate_[row]);
    }
    Index index;
    std::vector<std::string> coefficients, effects;
    // By factor, the column of each level; a base level has none.
    std::vector<std::map<double, int>> columns(1);
    for (const auto& [year, rates] : by_year) {
      columns[0][year] = static_cast<int>(coefficients.size());
      coefficients.push_back("year " + show(year));
      model.first_coefficients.push_back(std::log(mean_and_variance(rates).first));
    }
    add_locality_years();
    int random = 0;
    for (const Factor& factor : factors_) {
      const std::map<double, int> counts = caught_by(factor.level);
      std::map<double, int>& own = columns.emplace_back();
      if (counts.size() < 2) continue;
      const auto is_rarer = [](const auto& a, const auto& b) { return a.second < b.second; };
      const double base = std::max_element(counts.begin(), counts.end(), is_rarer)->first;
      for (const auto& [level, count] : counts) {
        if (factor.is_random) own[level] = random++;
        if (factor.is_random || level == base) continue;
        own[level] = static_cast<int>(coefficients.size());
        coefficients.push_back(factor.name + " " + show(level));
      }
      if (factor.is_random) {
        model.effects.push_back({mixed::Effect::Kind::intercepts, static_cast<int>(counts.size())});
        effects.push_back(factor.name);
      } else {
        index.figures.push_back({"cpue", "base_" + factor.name, base});
      }
    }
    if (coefficients.size() > 1000 || random > 200'000) {
      throw InputError(tows_.path(),
                       "it has too many years, depths, latitudes, localities or vessels",
                       "Check those columns, or drop rare levels");
    }
    model.first_coefficients.resize(coefficients.size());
    for (const int row : tows_.kept()) {
      model.predictors.fixed.add(columns[0].at(year_[row]));
      for (std::size_t k = 0; k < factors_.size(); ++k) {
        const auto column = columns[k + 1].find(factors_[k].level[row]);
        if (column == columns[k + 1].end()) continue;
        (factors_[k].is_random ? model.predictors.random : model.predictors.fixed)
            .add(column->second);
      }
      model.predictors.end_row();
    }

    const mixed::MixedFit fitted(model, report);
    summarise_fit(model, fitted, "cpue", coefficients, effects, tows_, index.figures);
    for (const auto& [year, rates] : by_year) {
      const int column = columns[0].at(year);
      index.add_lognormal(static_cast<int>(year), static_cast<int>(rates.size()),
                          std::exp(fitted.at().b()[column]) / 1000,
                          std::pow(fitted.standard_error(column), 2));
      index.years.back().nominal = mean_and_variance(rates).first / 1000;
    }
    return index;
  }

 private:
  void add(Factor factor) {
    if (given(tows_, factor.level).empty()) return;
    tows_.drop_missing(factor.level, "a " + factor.name);
    factors_.push_back(std::move(factor));
  }

  void add_locality_years() {
    const auto locality = std::find_if(factors_.begin(), factors_.end(),
                                       [](const Factor& one) { return one.name == "locality"; });
    if (locality == factors_.end() || caught_by(locality->level).size() < 2) return;
    Factor both{"locality_year", locality->level, true};
    for (const int row : tows_.kept()) both.level[row] = 1e4 * both.level[row] + year_[row];
    factors_.insert(locality + 1, std::move(both));
  }

  /// The tows with a catch at each level.
  std::map<double, int> caught_by(const Values& level) const {
    std::map<double, int> counts;
    for (const int row : tows_.kept()) counts[level[row]] += rate_[row] > 0 ? 1 : 0;
    return counts;
  }

  /// Drops, in one pass, the rows of each level with fewer tows with a catch than `needed` says.
  template <class Function>
  void drop_levels(Function needed, const std::string& why) {
    std::vector<std::map<double, int>> counts;
    counts.reserve(factors_.size());
    for (const Factor& factor : factors_) counts.push_back(caught_by(factor.level));
    tows_.drop_if(
        [&](int row) {
          for (std::size_t k = 0; k < factors_.size(); ++k) {
            if (counts[k].at(factors_[k].level[row]) < needed(factors_[k])) return true;
          }
          return false;
        },
        why);
  }

  void drop_thin_levels(const IndexOptions& options) {
    if (options.core_tows > 0) tows_.need(Field::vessel);
    drop_levels(
        [&](const Factor& factor) { return factor.name == "vessel" ? options.core_tows : 0; },
        "as their vessel has under " + counted(options.core_tows, "tow") + " with a catch");
    const auto caught = std::count_if(tows_.kept().begin(), tows_.kept().end(),
                                      [&](int row) { return rate_[row] > 0; });
    drop_levels([&](const Factor&) { return options.rare_share * static_cast<double>(caught); },
                "as one of their levels has under " + show(100 * options.rare_share) +
                    "% of the tows with a catch");
    // The coefficient of a level that never has a catch would fall without end.
    drop_levels([](const Factor& factor) { return factor.is_random ? 0 : 1; },
                "as their month, depth or latitude never has a catch");
    const std::map<double, int> by_year = caught_by(year_);
    for (const auto& [year, count] : by_year) {
      if (count == 0)
        tows_.drop_if([&, &year = year](int row) { return year_[row] == year; },
                      "as " + show(year) + " has no catch");
    }
  }

  Rows& tows_;
  Values year_, rate_;  // kg an hour
  std::vector<Factor> factors_;
};

}  // namespace

Index cpue_index(Rows& tows, const IndexOptions& options) {
  return Standardisation(tows, options).fit(options.report);
}

}  // namespace leeway::samples
