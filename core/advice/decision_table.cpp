#include "advice/decision_table.hpp"

#include "support/error.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMaxCells = 1'000'000;
constexpr std::size_t kMaxValuesHeld = 4'000'000;
constexpr double kNoRatio = 1e100;

void check_size(std::size_t rows, std::size_t columns) {
  if (columns > 0 && rows > kMaxCells / columns) throw InputError(say("refuse.tableSize"));
}

}  // namespace

TableCounter::TableCounter(Advisor& advisor, std::span<const Column> columns, std::size_t rows,
                           const Terms& terms)
    : draws_(advisor.assessment().draws),
      settled_years_(terms.settled_years()),
      last_year_(advisor.assessment().year) {
  check_size(rows, columns.size());
  for (const Column& column : columns) {
    last_year_ =
        std::max(last_year_, events_.emplace_back(advisor, column, settled_years_).last_year());
  }
  const Eigen::ArrayXd room = Eigen::ArrayXd::Zero(terms.with_values ? draws_ : 0);
  counts_.assign(rows * columns.size(),
                 {Tally(draws_, advisor.assessment().chain), 0, 0, room, room});
  cumulative_.resize(last_year_ - advisor.assessment().year + 1);
}

Needs TableCounter::needs(int years) const {
  Needs all = kBiomassAlone;
  for (const Event& event : events_) event.add_to(all, years);
  return all;
}

void TableCounter::add(const Futures& futures) {
  Harvest total{0.0, 0.0, {}};
  for (std::size_t t = 0; t < cumulative_.size(); ++t) {
    if (static_cast<int>(t) >= settled_years_) total.taken += futures.years[t].harvest.taken;
    total.fell_short = total.fell_short | futures.years[t].harvest.fell_short;
    cumulative_[t] = total;
  }
  for (std::size_t column = 0; column < events_.size(); ++column) {
    const Event& event = events_[column];
    const Harvest& so_far = cumulative_[event.catch_years() - 1];
    Count& count = counts_[futures.strategy * events_.size() + column];
    for (int lane = 0; lane < futures.draws; ++lane) {
      count.events.add(event.happens(futures, lane));
      count.taken += so_far.taken[lane];
      count.fell_short += so_far.fell_short[lane] ? 1 : 0;
    }
    for (int lane = 0; count.values.size() > 0 && lane < futures.draws; ++lane) {
      const auto [value, threshold] = event.value_and_threshold(futures, lane);
      count.values[futures.first_draw + lane] = value;
      count.ratios[futures.first_draw + lane] =
          threshold > 0 ? std::min(value / threshold, kNoRatio) : kNoRatio;
    }
  }
}

Cell TableCounter::cell(std::size_t row, std::size_t column) const {
  const Count& count = counts_[row * events_.size() + column];
  const int plan_years = events_[column].catch_years() - settled_years_;
  Cell cell{count.events.probability(), count.taken / draws_ / plan_years,
            static_cast<double>(count.fell_short) / draws_};
  if (count.values.size() == 0) return cell;
  cell.value = distribution_of(count.values).median();
  if (const double ratio = distribution_of(count.ratios).median(); ratio < kNoRatio / 4)
    cell.ratio = ratio;
  return cell;
}

DecisionRow pooled_row(const Pool& pool, const std::vector<TableCounter>& counters, std::size_t row,
                       std::size_t columns) {
  DecisionRow cells;
  for (std::size_t column = 0; column < columns; ++column) {
    std::vector<Cell> by_run;
    double error = 0;
    for (std::size_t run = 0; run < pool.size(); ++run) {
      const Cell& own = by_run.emplace_back(counters[run].cell(row, column));
      error = std::hypot(error, pool.members()[run].weight * own.probability.mc_error);
    }
    const auto mean = [&](double Cell::*part) {
      return pool.mean([&](std::size_t run) { return by_run[run].*part; });
    };
    cells.push_back(
        {{pool.mean([&](std::size_t run) { return by_run[run].probability.value; }), error},
         mean(&Cell::mean_catch),
         mean(&Cell::shortfall),
         mean(&Cell::value),
         mean(&Cell::ratio)});
  }
  return cells;
}

std::vector<DecisionRow> decision_table(const Pool& pool, std::span<const Plan> plans,
                                        std::span<const Column> columns) {
  check_size(plans.size(), columns.size());
  // Every draw's values are held until a row is complete, so those rows go a few at a time.
  std::size_t values_in_row = 1;
  for (const Pool::Member& member : pool.members()) {
    if (pool.terms().with_values)
      values_in_row += columns.size() * member.advisor->assessment().draws;
  }
  const std::size_t batch = std::max<std::size_t>(kMaxValuesHeld / values_in_row, 1);
  std::vector<DecisionRow> rows;
  do {  // once even with no plans, which checks the columns
    const auto some = plans.subspan(rows.size(), std::min(batch, plans.size() - rows.size()));
    std::vector<TableCounter> counters;
    for (const auto& [advisor, weight] : pool.members()) {
      TableCounter& counter = counters.emplace_back(*advisor, columns, some.size(), pool.terms());
      std::vector<Strategy> strategies;
      for (const Plan& plan : some)
        strategies.push_back(strategy_for(*advisor, plan, pool.terms().settled));
      Projector& projector = advisor->projector();
      projector.project(
          strategies, counter.last_year(), [&](const Futures& futures) { counter.add(futures); },
          counter.needs(projector.years_through(counter.last_year())));
    }
    for (std::size_t row = 0; row < some.size(); ++row) {
      rows.push_back(pooled_row(pool, counters, row, columns.size()));
    }
  } while (rows.size() < plans.size());
  return rows;
}

}  // namespace leeway
