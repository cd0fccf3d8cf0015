#include "helpers/stocks.hpp"

#include <random>

#include "assessment/draw_biology.hpp"
#include "assessment/validate.hpp"
#include "biology/schedules.hpp"

using namespace leeway;
using Eigen::ArrayXd;
using Eigen::ArrayXXd;

namespace {

/// The standard distributions differ between libraries; the generator itself does not.
class Random {
 public:
  explicit Random(std::uint32_t seed) : generator_(seed) {}
  double between(double low, double high) {
    return low + (high - low) * (static_cast<double>(generator_()) + 0.5) * 0x1p-32;
  }
  int whole(int low, int high) { return static_cast<int>(between(low, high + 1)); }
  bool coin() { return whole(0, 1) == 1; }

  ArrayXXd table(int rows, int columns, double low, double high) {
    ArrayXXd values(rows, columns);
    for (double& value : values.reshaped()) value = between(low, high);
    return values;
  }

  DrawArray shares(int count, int draws) {
    const ArrayXXd values = table(count, draws, 0.1, 1);
    return DrawArray(values.rowwise() / values.colwise().sum());
  }

 private:
  std::mt19937 generator_;
};

/// One curve by age for each of `curves`, in each draw: logistic, and sometimes domed.
DrawArray ogives(Random& random, int ages, int curves, int draws, double peak, bool may_dome) {
  const ArrayXd age = ArrayXd::LinSpaced(ages, 0, 1);
  ArrayXXd values(ages * curves, draws);
  for (Eigen::Index first = 0; first < values.size(); first += ages) {
    const double midpoint = random.between(0.15, 0.6);
    ArrayXd curve = peak * Logistic{midpoint, random.between(0.03, 0.1)}.at(age);
    if (may_dome && random.whole(0, 3) == 0) curve *= Logistic{midpoint + 0.3, -0.1}.at(age);
    values.reshaped().segment(first, ages) = curve;
  }
  return DrawArray(values);
}

void set_past_biomass(Assessment& stock, const ArrayXd& by_draw) {
  stock.history.B = {};
  for (int lag = 3; lag > 0; --lag) stock.history.B.years.push_back(stock.year - lag);
  stock.history.B.values = DrawArray(by_draw.transpose().replicate(3, 1));
}

}  // namespace

DrawArray fixed(std::initializer_list<double> values) {
  return DrawArray(Eigen::Map<const ArrayXd>(values.begin(), static_cast<int>(values.size())));
}

Assessment tiny_stock() {
  Assessment stock;
  stock.name = "Tiny";
  stock.year = 2020;
  stock.plus_age = 2;
  stock.sexes = {"all"};
  stock.fleets = {"Net"};
  stock.draws = 1;
  stock.N = fixed({1000, 2000});
  stock.M = fixed({0.2, 0.2});
  stock.weight = fixed({1, 2});
  stock.maturity = fixed({0, 1});
  stock.selectivity = fixed({1, 1});
  stock.R0 = fixed({1000});
  stock.h = fixed({0.8});
  stock.sigma_R = fixed({0});
  return stock;
}

Assessment four_draws() {
  Assessment stock = tiny_stock();
  stock.draws = 4;
  stock.N = DrawArray(ArrayXXd{{1000, 1000, 1000, 1000}, {1000, 2000, 3000, 4000}});
  stock.history.B = {{2010}, DrawArray(ArrayXXd{{1000, 5000, 5000, 9000}})};
  return stock;
}

Assessment unfished(Assessment stock) {
  stock.sigma_R = fixed({0});
  stock.last_deviation = {};
  ArrayXXd N(stock.cells(), stock.draws);
  ArrayXd B0(stock.draws);
  for (int draw = 0; draw < stock.draws; ++draw) {
    const DrawBiology biology(stock, draw);
    N.col(draw) = biology.stock_recruit.R0 * biology.unfished_per_recruit.head(stock.cells());
    B0[draw] = biology.stock_recruit.B0;
  }
  stock.N = DrawArray(N);
  set_past_biomass(stock, B0);
  return stock;
}

Assessment random_stock(std::uint32_t seed) {
  Random random(seed);
  Assessment stock;
  stock.name = "Random";
  stock.year = 2020;
  stock.youngest_age = random.whole(0, 3);
  stock.plus_age = stock.youngest_age + random.whole(3, 24);
  stock.sexes.resize(random.whole(1, 2));
  stock.fleets.resize(random.coin() ? 1 : random.whole(2, 5));
  stock.conventions.removals = random.whole(0, 2) == 0 ? Removals::midyear : Removals::baranov;
  stock.conventions.recruitment = static_cast<RecruitmentCurve>(random.whole(0, 2));
  stock.conventions.draw_first_recruits = random.coin();
  if (random.whole(0, 2) == 0) stock.conventions.max_F = random.between(0.3, 8);
  const int draws = stock.draws = random.whole(1, 9);
  const int ages = stock.ages();
  stock.seed = seed;

  const ArrayXXd M = random.table(1, draws, 0.08, 0.5).replicate(stock.cells(), 1);
  stock.M = DrawArray(random.coin() ? M : M * random.table(stock.cells(), draws, 0.7, 1.3));
  stock.weight = DrawArray(ArrayXd::LinSpaced(ages, 0.05, 3).replicate(stock.sex_count(), 1));
  stock.maturity = ogives(random, ages, stock.sex_count(), 1, 1, false);
  const double peak = random.coin() ? 1 : random.between(0.5, 1.6);
  stock.selectivity =
      ogives(random, ages, stock.sex_count() * stock.fleet_count(), draws, peak, true);
  if (random.coin()) {
    stock.catch_weight = DrawArray(stock.weight.values().replicate(stock.fleet_count(), 1) *
                                   random.table(stock.selectivity.elements(), 1, 0.9, 1.4));
  }
  stock.recruit_share = random.shares(stock.sex_count(), 1);
  stock.catch_share = random.shares(stock.fleet_count(), random.coin() ? 1 : draws);
  stock.R0 = DrawArray(random.table(1, draws, 5000, 20000));
  stock.h = DrawArray(random.table(1, draws, 0.35, 1));
  if (random.coin()) stock.spawn_time = fixed({random.coin() ? 1 : random.between(0, 1)});

  stock = unfished(stock);
  stock.N = DrawArray(stock.N.values() * random.table(stock.cells(), draws, 0.2, 1.2));
  stock.history.B.values =
      DrawArray(stock.history.B.values.values() * random.table(3, draws, 0.4, 1));
  stock.sigma_R = DrawArray(random.table(1, draws, 0, 0.9));
  if (random.coin()) stock.rho_R = fixed({random.between(-0.5, 0.9)});
  validate(stock, "random stock");
  return stock;
}

namespace {

void divide(Random& random, Assessment& stock) {
  Structure& structure = stock.structure;
  const ArrayXd lengths = random.shares(random.whole(1, 3), 1).of(0);
  structure.seasons.assign(lengths.begin(), lengths.end());
  structure.spawn_season = random.coin() ? 0 : random.whole(0, stock.season_count() - 1);
  if (random.coin()) structure.areas.resize(random.whole(2, 3));
  const int morphs = random.whole(1, 2);
  const bool are_prompt = random.whole(0, 3) == 0;
  stock.conventions.draw_first_recruits =
      !are_prompt || structure.spawn_season > 0 || random.coin();
  for (int g = 0; g < stock.area_count() * stock.sex_count() * morphs; ++g) {
    Group group{g % stock.sex_count(), g / stock.sex_count() / morphs,
                g / stock.sex_count() % morphs};
    if (!are_prompt) {
      group.settle_season = random.whole(0, stock.season_count() - 1);
      group.settle_delay = random.whole(0, 3) == 0 ? 1 : 0;
      group.settle_age = random.whole(0, 4) == 0 ? 1 : 0;
    }
    if (group.settle_season < structure.spawn_season) group.settle_delay = 1;
    group.settle_time = random.between(0, structure.seasons[group.settle_season]);
    structure.groups.push_back(group);
  }
}

DrawArray random_movement(Random& random, const Assessment& stock) {
  ArrayXXd shares = random.table(
      stock.ages(), stock.season_count() * stock.group_count() * stock.area_count(), 0.05, 1);
  for (int first = 0; first < shares.cols(); first += stock.area_count()) {
    auto routes = shares.middleCols(first, stock.area_count());
    routes.colwise() /= routes.rowwise().sum().eval();
  }
  return DrawArray(shares.reshaped());
}

void add_fleets(Random& random, int years, int draws, Assessment& stock) {
  const int steps = stock.fleet_count() * stock.season_count();
  stock.selectivity =
      ogives(random, stock.ages(), years * steps * stock.group_count(), draws, 1, true);
  stock.catch_weight = DrawArray(stock.weight.values().replicate(steps, 1) *
                                 random.table(steps * stock.cells(), 1, 0.9, 1.4));
  if (random.coin()) {
    stock.landed_weight =
        DrawArray(stock.catch_weight.values() * random.table(steps * stock.cells(), 1, 0.5, 1));
    stock.conventions.tac_is_landings = random.coin();
  }
  stock.catch_share = random.shares(stock.fleet_count(), 1);
  if (random.whole(0, 2) > 0) stock.F_share = random.shares(steps, 1);
  if (random.whole(0, 3) == 0) stock.outside_F = DrawArray(random.table(steps, 1, 0, 0.03));
  const int first_age = random.whole(stock.youngest_age + 2, stock.plus_age - 1);
  stock.management.F_measure = {static_cast<FMeasure::Kind>(random.whole(0, 4)), first_age,
                                random.whole(first_age, stock.plus_age)};
}

}  // namespace

Assessment random_divided_stock(std::uint32_t seed) {
  Random random(seed);
  Assessment stock;
  stock.name = "Divided";
  stock.year = 2020;
  stock.seed = seed;
  stock.youngest_age = random.coin() ? 0 : random.whole(1, 2);
  stock.plus_age = stock.youngest_age + random.whole(4, 6);
  stock.sexes.resize(random.whole(1, 2));
  stock.fleets.resize(random.whole(1, 3));
  stock.conventions.removals = random.whole(0, 3) == 0 ? Removals::midyear : Removals::baranov;
  stock.conventions.recruitment = static_cast<RecruitmentCurve>(random.whole(0, 5));
  stock.conventions.max_F = random.between(1, 4);
  const int draws = stock.draws = random.whole(1, 5);
  const int varying = random.coin() ? 1 : draws, years = random.coin() ? 1 : 3;
  if (random.whole(0, 4) > 0) divide(random, stock);
  const int cells = stock.cells();

  stock.M = DrawArray(random.table(years * stock.season_count() * cells, varying, 0.25, 0.5));
  stock.weight =
      DrawArray(ArrayXd::LinSpaced(stock.ages(), 2, 12).replicate(stock.group_count(), 1));
  stock.maturity = ogives(random, stock.ages(), years * stock.group_count(), 1, 1, false);
  stock.recruit_share = random.shares(stock.group_count(), 1);
  if (stock.area_count() > 1 && random.whole(0, 3) > 0)
    stock.movement = random_movement(random, stock);
  if (random.coin()) stock.spawn_time = fixed({random.between(0, 1)});
  add_fleets(random, years, varying, stock);
  stock.R0 = DrawArray(random.table(1, draws, 5000, 20000));
  stock.h = fixed({random.between(0.5, 0.9)});
  stock.curve_power = fixed({random.between(1, 2)});
  stock.z_frac = fixed({random.between(0.4, 0.8)});

  stock = unfished(stock);
  stock.N = DrawArray(stock.N.values() * random.table(cells, draws, 0.2, 1.2));
  stock.history.R = {{stock.year - 1}, DrawArray(random.table(1, draws, 5000, 20000))};
  stock.sigma_R = fixed({random.between(0, 0.9)});
  if (random.coin()) stock.recruit_factor = DrawArray(random.table(years, 1, 0.5, 1.5));
  stock.conventions.projects_mean_recruits = random.whole(0, 5) == 0;
  validate(stock, "divided stock");
  return stock;
}

namespace {

RecruitSource random_source(Random& random, const Assessment& stock) {
  using Response = RecruitSource::Response;
  const auto listed = [&](double low, double high) {
    const ArrayXd values = random.table(5, 1, low, high);
    return std::vector(values.begin(), values.end());
  };
  RecruitSource source;
  source.response = static_cast<Response>(random.whole(0, 5));
  // Recruits of age 0 spawn a little themselves, so a step could leave two answers or none.
  if (stock.youngest_age == 0 && source.response == Response::step)
    source.response = Response::none;
  source.biomass = first_biomass(stock, 0) * random.between(0.7, 1.3);
  const bool is_per_tonne =
      source.response == Response::proportional || source.response == Response::ricker;
  const double usual = is_per_tonne ? 1e4 / source.biomass : 1e4;
  source.values = listed(0.3 * usual, 1.5 * usual);
  source.pick = static_cast<RecruitSource::Pick>(random.whole(0, 2));
  if (source.response == Response::step) source.low_values = listed(500, 3000);
  source.sigma = random.coin() ? 0 : 0.4;
  source.chance = listed(0.1, 1);
  return source;
}

}  // namespace

Assessment random_state_space_stock(std::uint32_t seed) {
  Random random(seed + 1000);
  Assessment stock = seed % 2 == 0 ? random_stock(seed) : random_divided_stock(seed);
  for (int count = random.whole(0, 3); count > 0; --count)
    stock.recruit_sources.push_back(random_source(random, stock));
  if (!stock.recruit_sources.empty() && random.coin()) {
    stock.conventions.recruitment = RecruitmentCurve::none;
    stock.R0 = stock.h = stock.sigma_R = stock.rho_R = stock.curve_power = stock.z_frac = {};
  }
  for (DrawArray* by_cell : {&stock.survival_sd, &stock.spawn_F, &stock.spawn_M}) {
    if (random.whole(0, 2) == 0)
      *by_cell = DrawArray(random.table(stock.cells(), random.coin() ? 1 : stock.draws, 0, 0.6));
  }
  if (random.coin()) {
    const int first_age = stock.youngest_age + 2;
    stock.management.F_measure = {FMeasure::Kind::mean_of_ages, first_age, first_age + 1};
  }
  stock.conventions.quotas_by_fleet = !stock.F_share.empty() && random.coin();
  validate(stock, "state-space stock");
  return stock;
}
