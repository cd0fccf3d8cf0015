// Two parts are fitted apart: whether a tow has a catch (logit), and its catch if so (gamma, log
// link, offset by ln swept area). Each has an intercept for each year, one lasting field and a
// field for each year, with one range. The index is the sum over the grid of area x chance x
// density, at the fields' mode (the British Columbia arrowtooth report's Appendix D).

#include <algorithm>
#include <numbers>

#include "samples/fish.hpp"
#include "samples/index.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::samples {
namespace {

/// A tow, or a cell of the grid.
struct Site {
  Point place;
  double depth;  ///< m
  double area;   ///< km2, swept or of the cell
  double catch_weight = 0;
  int step = 0;  ///< among the years
};

/// A penalised spline of ln depth, of dimension 5 with the intercept. With t from 0 to 1 over the
/// tows' depths, it is b t + the sum of u[j] sin(pi j t) / j^2. Its squared second derivative is
/// in proportion to the sum of u^2, so the penalty makes the u independent random effects.
struct DepthSpline {
  static constexpr int kWaves = 3;

  /// Beyond the tows' depths it is level.
  void add(double depth, int coefficient, int first_effect, mixed::Predictors& row) const {
    const double t =
        std::clamp(std::log(depth / shallowest) / std::log(deepest / shallowest), 0.0, 1.0);
    row.fixed.add(coefficient, t - 0.5);
    for (int j = 1; j <= kWaves; ++j)
      row.random.add(first_effect + j - 1, std::sin(std::numbers::pi * j * t) / (j * j));
  }

  double shallowest = 1e300, deepest = 0;
};

class DeltaModel {
 public:
  DeltaModel(Rows& tows, Rows* grid, const IndexOptions& options) : rows_(tows), options_(options) {
    Map map;
    const std::string survey = options.joins_surveys ? "" : tows.only_survey();
    read_tows(map);
    if (grid != nullptr) read_grid(*grid, survey, map);
    std::vector<Point> places;
    for (const auto* sites : {&tows_, &cells_}) {
      for (const Site& site : *sites) places.push_back(site.place);
    }
    lattice_.emplace(places, options.spacing, 500, steps() + 1);
    if (grid == nullptr) {
      take_squares_as_grid();
    } else {
      check_overlap(*grid);
    }
  }

  Index fit() {
    index_.figures = {{"lattice", "spacing_km", lattice_->spacing()},
                      {"lattice", "vertices", 1.0 * lattice_->size()}};
    const Part presence(*this, true), positive(*this, false);
    Eigen::ArrayXd areas(cells_.size());
    for (int c = 0; c < areas.size(); ++c) areas[c] = cells_[c].area;

    for (int step = 0; step < steps(); ++step) {
      const auto tows = static_cast<int>(std::count_if(
          tows_.begin(), tows_.end(), [&](const Site& tow) { return tow.step == step; }));
      if (!positive.covers(step)) {
        rows_.note("no tow has a catch in " + show(years_[step]) + ", so its index is 0.");
        index_.years.push_back({years_[step], tows, 0, kMissing, 0, 0});
        continue;
      }
      const mixed::Predictors of_catch = positive.at_cells(step);
      mixed::Predictors of_presence;
      Eigen::ArrayXd chance = Eigen::ArrayXd::Ones(areas.size());
      if (presence.covers(step)) {
        of_presence = presence.at_cells(step);
        chance /= 1 + (-presence.fit->predict(of_presence)).exp();
      }
      const Eigen::ArrayXd density = chance * positive.fit->predict(of_catch).exp() / 1000;
      const double total = (areas * density).sum();
      const Eigen::ArrayXd shares = areas * density / total;
      index_.add_lognormal(
          years_[step], tows, total,
          positive.fit->variance(of_catch, shares) +
              (presence.covers(step) ? presence.fit->variance(of_presence, shares * (1 - chance))
                                     : 0));
      for (int c = 0; c < areas.size(); ++c)
        index_.densities.push_back({years_[step], cells_[c].place, density[c]});
    }
    return std::move(index_);
  }

 private:
  /// A year in which all the tows, or none, have a catch has no finite intercept, and so is left
  /// out of the part that it says nothing about.
  struct Part {
    Part(DeltaModel& whole, bool of_presence) : of(whole), intercepts(of.steps(), -1) {
      std::vector<std::array<double, 4>> sums(of.steps());  // tows, those with a catch, kg, km2
      const auto pool_of = [&](int step) { return of.options_.joins_surveys ? 0 : step; };
      for (const Site& tow : of.tows_) {
        auto& [all, caught, kg, km2] = sums[pool_of(tow.step)];
        all += 1;
        caught += tow.catch_weight > 0 ? 1 : 0;
        kg += tow.catch_weight;
        km2 += tow.catch_weight > 0 ? tow.area : 0;
      }
      std::vector<std::string> names, effects{"lasting", "yearly"};
      for (int step = 0; step < of.steps(); ++step) {
        const auto [all, caught, kg, km2] = sums[pool_of(step)];
        if (caught == 0 || (of_presence && caught == all)) continue;
        if (step == pool_of(step)) {
          model.first_coefficients.push_back(
              std::log(of_presence ? caught / (all - caught) : kg / km2));
          names.push_back(of.options_.joins_surveys ? "intercept"
                                                    : "year " + show(of.years_[step]));
        }
        intercepts[step] = static_cast<int>(names.size()) - 1;
      }
      if (names.empty()) return;

      using Kind = mixed::Effect::Kind;
      model.family = of_presence ? mixed::Family::binomial : mixed::Family::gamma;
      model.mesh = of.lattice_->mesh();
      model.first_sd = 1;
      model.first_range = 3 * of.lattice_->spacing();
      model.effects = {{Kind::fields, 1}};
      // One year's field cannot be told from the lasting one.
      if (of.steps() > 1)
        model.effects.push_back(
            {of.options_.joins_surveys ? Kind::walk : Kind::fields, of.steps()});
      effects.resize(model.effects.size());
      if (of.spline_) {
        model.effects.push_back({Kind::intercepts, DepthSpline::kWaves});
        model.first_coefficients.push_back(0);
        effects.emplace_back("depth_spline");
        names.emplace_back("depth_slope");
      }
      for (const Site& tow : of.tows_) {
        if (!covers(tow.step) || (!of_presence && tow.catch_weight == 0)) continue;
        model.y.push_back(of_presence ? (tow.catch_weight > 0 ? 1 : 0) : tow.catch_weight);
        if (!of_presence) model.offset.push_back(std::log(tow.area));
        add_row(tow, tow.step, model.predictors);
      }
      fit.emplace(model,
                  [&](double share) { of.options_.report((share + (of_presence ? 0 : 1)) / 2); });
      summarise_fit(model, *fit, of_presence ? "presence" : "catch", names, effects, of.rows_,
                    whole.index_.figures);
    }

    bool covers(int step) const { return intercepts[step] >= 0; }

    void add_row(const Site& site, int step, mixed::Predictors& to) const {
      const int size = of.lattice_->size(), fields = of.steps() > 1 ? of.steps() + 1 : 1;
      to.fixed.add(intercepts[step]);
      of.lattice_->interpolate(site.place, 0, to.random);
      if (fields > 1) of.lattice_->interpolate(site.place, (step + 1) * size, to.random);
      if (of.spline_)
        of.spline_->add(site.depth, static_cast<int>(model.first_coefficients.size()) - 1,
                        fields * size, to);
      to.end_row();
    }

    mixed::Predictors at_cells(int step) const {
      mixed::Predictors rows;
      for (const Site& cell : of.cells_) add_row(cell, step, rows);
      return rows;
    }

    const DeltaModel& of;
    std::vector<int> intercepts;  ///< by step: its coefficient, or -1
    mixed::MixedModel model;
    std::optional<mixed::MixedFit> fit;
  };

  int steps() const { return static_cast<int>(years_.size()); }

  Values depths_of(Rows& rows) const {
    if (options_.has_depth_spline) rows.need(Field::depth);
    Values depth = rows.positive(Field::depth);
    if (options_.has_depth_spline) rows.drop_missing(depth, "a depth");
    return depth;
  }

  void read_tows(Map& map) {
    const SweptTows swept(rows_);
    const std::vector<Point> places = map.places_of(rows_);
    const Values depth = depths_of(rows_);
    std::set<int> towed;
    for (const int row : rows_.kept()) towed.insert(static_cast<int>(swept.year[row]));
    // A random walk takes a step in every year, towed or not.
    for (int year = *towed.begin(); year <= *towed.rbegin(); ++year) {
      if (options_.joins_surveys || towed.contains(year)) years_.push_back(year);
    }
    if (options_.has_depth_spline) spline_.emplace();
    for (const int row : rows_.kept()) {
      const auto step =
          std::lower_bound(years_.begin(), years_.end(), swept.year[row]) - years_.begin();
      tows_.push_back({places[row], depth[row], swept.swept[row], swept.catch_weight[row],
                       static_cast<int>(step)});
      if (spline_)
        spline_ = {std::min(spline_->shallowest, depth[row]),
                   std::max(spline_->deepest, depth[row])};
    }
  }

  void read_grid(Rows& grid, const std::string& survey, Map& map) {
    grid.keep_survey(survey);
    grid.need(Field::area);
    // Joined surveys take the cells of those among the tows.
    const Labels towed = rows_.labels(Field::survey), surveys = grid.labels(Field::survey);
    grid.drop_if(
        [&](int row) {
          return !towed.names.empty() && surveys.of_row[row] >= 0 &&
                 !towed.find(surveys.names[surveys.of_row[row]]);
        },
        "as their survey has no tows");
    if (towed.names.empty()) grid.only_survey();
    const std::vector<Point> places = map.places_of(grid);
    const Values area = grid.positive(Field::area), depth = depths_of(grid);
    grid.drop_missing(area, "an area");
    for (const int row : grid.kept()) cells_.push_back({places[row], depth[row], area[row]});
  }

  /// Each tow stands for an equal part of its square.
  void take_squares_as_grid() {
    std::map<Lattice::Corner, double> counts;
    for (const Site& tow : tows_) ++counts[lattice_->square_of(tow.place)];
    const double area = lattice_->spacing() * lattice_->spacing();
    for (const Site& tow : tows_)
      cells_.push_back({tow.place, tow.depth, area / counts[lattice_->square_of(tow.place)]});
    rows_.note("with no grid, the index covers the " +
               show(area * static_cast<double>(counts.size())) +
               " km² of the lattice's squares that hold a tow. Use it as a relative index.");
  }

  void check_overlap(Rows& grid) const {
    std::set<Lattice::Corner> near;
    for (const Site& tow : tows_) {
      const auto [i, j] = lattice_->square_of(tow.place);
      for (int k = 0; k < 25; ++k) near.emplace(i + k / 5 - 2, j + k % 5 - 2);
    }
    const auto far = std::count_if(cells_.begin(), cells_.end(), [&](const Site& cell) {
      return !near.contains(lattice_->square_of(cell.place));
    });
    if (10 * far < std::ssize(cells_)) return;
    grid.note(counted(far, "cell") + " of " + std::to_string(cells_.size()) + " lie over " +
              show(2 * lattice_->spacing()) +
              " km from any tow, so their density is a guess. Check that the grid and the tows "
              "share a map.");
  }

  Rows& rows_;
  const IndexOptions& options_;
  std::vector<int> years_;
  std::vector<Site> tows_, cells_;
  std::optional<DepthSpline> spline_;
  std::optional<Lattice> lattice_;
  Index index_;
};

}  // namespace

Index geostatistical_index(Rows& tows, Rows* grid, const IndexOptions& options) {
  return DeltaModel(tows, grid, options).fit();
}

}  // namespace leeway::samples
