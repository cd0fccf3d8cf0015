#include "preparing.hpp"

#include <algorithm>

#include "assessment/validate.hpp"
#include "plausibility/samples.hpp"
#include "preparing_step.hpp"
#include "samples/climate.hpp"
#include "samples/compositions.hpp"
#include "samples/index.hpp"
#include "support/strings.hpp"
#include "text/message_json.hpp"

namespace leeway {
namespace {

samples::Index index_by_method(PreparingStep& step, samples::Rows& tows,
                               const mixed::Progress& report) {
  enum Method { kDesign, kCpue, kGeostatistical };
  const int method = step.choice("method", {"design", "cpue", "geostatistical"});
  const std::string when = "to this method";
  if (method != kDesign) step.refuse({"replicates", "seed", "trim"}, when);
  if (method != kCpue) step.refuse({"core_tows", "rare"}, when);
  if (method != kGeostatistical)
    step.refuse({"grid", "spacing", "depth_spline", "join_surveys"}, when);
  const samples::IndexOptions options{
      step.integer("replicates", 100, 1'000'000).value_or(10'000),
      static_cast<std::uint32_t>(step.integer("seed", 0, 2'000'000'000).value_or(1)),
      step.number("trim", 0, 0.45).value_or(0),
      step.integer("core_tows", 0, 1'000'000).value_or(0),
      step.number("rare", 0, 0.2).value_or(0),
      step.number("spacing", 0.01, 1e4),
      step.flag("depth_spline"),
      step.flag("join_surveys"),
      report};
  samples::Rows *strata = step.other("strata"), *grid = step.other("grid");
  step.check_headings();
  if (method == kDesign) return design_index(tows, strata != nullptr ? *strata : tows, options);
  // Cells with places are the strata of a geostatistical index.
  const bool has_places = strata != nullptr && (strata->has(samples::Field::x) ||
                                                strata->has(samples::Field::longitude));
  if (method == kGeostatistical && grid == nullptr && has_places)
    return geostatistical_index(tows, strata, options);
  if (strata != nullptr) strata->note("this method does not use it.");
  return method == kCpue ? cpue_index(tows, options) : geostatistical_index(tows, grid, options);
}

std::string prepare_index(const Files& files, const JsonNode& request,
                          const mixed::Progress& report) {
  PreparingStep step(files, request,
                     {"tows", "strata", "grid", "method", "replicates", "seed", "trim", "core_tows",
                      "rare", "spacing", "depth_spline", "join_surveys"});
  samples::Rows& tows = step.main_table("tows");
  const samples::Index index = index_by_method(step, tows, report);

  RecordList years{"year", "value", "cv", "lower", "upper", "tows", "bootstrap_cv", "nominal"},
      strata{"year", "stratum", "tows", "area_km2", "density", "biomass"},
      densities{"year", "x", "y", "density"};
  std::vector<int> listed;
  std::vector<double> values;
  for (const samples::Index::Year& one : index.years) {
    years.add({one.year, one.value, one.cv, one.lower, one.upper, one.tows, one.bootstrap_cv,
               one.nominal});
    listed.push_back(one.year);
    values.push_back(one.value);
  }
  for (const std::string& doubt : plausibility::doubts_about_index(listed, values))
    tows.note(doubt);
  for (const auto& [year, name, n, area, density, biomass] : index.strata)
    strata.add({year, name, n, area, density, biomass});
  for (const auto& [year, place, value] : index.densities) {
    if (step.with_plots) densities.add({year, place[0], place[1], value});
  }
  return step.finish({{"index", years.list},
                      {"strata", strata.list},
                      {"parameters", describe(index.figures)},
                      {"density", densities.list},
                      {"inDegrees", index.is_in_degrees}});
}

std::string prepare_compositions(const Files& files, const JsonNode& request) {
  PreparingStep step(files, request,
                     {"fish", "tows", "strata", "catches", "ages", "bins", "pool_sexes"});
  samples::Rows& rows = step.main_table("fish");
  samples::CompositionOptions options{read_span(step.json, "ages", 0, kMaxAges),
                                      {},
                                      step.other("tows"),
                                      step.other("strata"),
                                      step.other("catches")};
  if (const auto bins = step.json.find("bins")) {
    step.refuse({"ages"}, "to lengths");
    const samples::Values& edges = options.length_bins = bins->numbers();
    if (edges.size() < 2 || edges.size() > 1000 ||
        std::adjacent_find(edges.begin(), edges.end(), std::greater_equal()) != edges.end())
      bins->fail("these are not 2 to 1,000 rising lengths",
                 "Give the lower edge of each bin, in cm");
  }
  step.check_headings();
  samples::Fish fish(rows, step.flag("pool_sexes"));
  const samples::Compositions found(fish, options);
  RecordList cells{"year", "sex", "bin", "proportion"}, years{"year", "sample_size", "fish"};
  for (const auto& [year, units, n, proportions] : found.years) {
    years.add({year, units, n});
    for (int sex = 0; sex < proportions.cols(); ++sex) {
      for (int bin = 0; bin < proportions.rows(); ++bin)
        cells.add({year, name_of(fish.sexes[sex]), found.bins[bin], proportions(bin, sex)});
    }
  }
  return step.finish(
      {{"cells", cells.list}, {"years", years.list}, {"weighting", found.weighting}});
}

std::string prepare_catch(const Files& files, const JsonNode& request) {
  PreparingStep step(files, request, {"catches"});
  samples::Rows& rows = step.main_table("catches");
  step.check_headings();
  RecordList years{"year", "catch"};
  for (const auto& [year, quarters] : samples::catch_by_quarter(rows)) {
    double total = 0;
    for (const auto& [quarter, tonnes] : quarters) total += tonnes;
    years.add({year, tidy(total)});
  }
  return step.finish({{"years", years.list}});
}

}  // namespace

std::string prepare(const Files& files, const std::string& request_text,
                    const mixed::Progress& report) {
  const JsonNode request = parse_request(request_text);
  switch (request.at("analysis").choice({"biology", "index", "compositions", "catch"})) {
    case 0: return prepare_biology(files, request, report);
    case 1: return prepare_index(files, request, report);
    case 2: return prepare_compositions(files, request);
    default: return prepare_catch(files, request);
  }
}

std::string climate_effects(const Session& session, const File& file,
                            const std::string& request_text) {
  const JsonNode request(File{"the options", request_text});
  samples::ClimateOptions options{
      read_span(request, "years", kFirstYear, kLastYear), std::nullopt, {}};
  if (const auto lag = request.find("lag")) options.lag = lag->integer_within(-10, 50);
  if (const auto models = request.find("models")) {
    for (const JsonNode& model : models->items()) options.models.push_back(model.texts());
  }
  request.read("inClasses", options.in_classes, &JsonNode::boolean);
  request.read("ofDeviations", options.of_deviations, &JsonNode::boolean);
  std::vector<int> months{12, 1, 2, 3};
  if (const auto given = request.find("months")) {
    months.clear();
    for (const JsonNode& month : given->items()) months.push_back(month.integer_within(1, 12));
  }
  Warnings warnings;
  const std::vector<samples::ClimateIndex> indices =
      samples::read_climate_indices(file, months, warnings);
  const samples::ClimateEffects found(session.run_for(request), indices, options, warnings);

  RecordList effects{"model", "covariate", "years", "q05", "median", "q95", "p_positive"},
      series{"name", "points"};
  for (const auto& [model, covariate, years, q05, median, q95, p] : found.effects)
    effects.add({model, covariate, years, q05, median, q95, p});
  for (const auto& [name, by_year] : indices) {
    RecordList points{"year", "index", "response"};
    for (const auto& [year, median] : found.medians) {
      if (const auto value = by_year.find(year - found.lag); value != by_year.end())
        points.add({year, value->second, median});
    }
    series.add({name, points.list});
  }
  return dump({{"effects", effects.list},
               {"series", series.list},
               {"years", {found.years.first, found.years.last}},
               {"lag", found.lag},
               {"warnings", warnings}});
}

}  // namespace leeway
