#include "advice/decision_table.hpp"

#include "support/error.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMaxCells = 1'000'000;

}  // namespace

TableCounter::TableCounter(Advisor& advisor, std::span<const Column> columns, std::size_t rows)
    : draws_(advisor.assessment().draws), last_year_(advisor.assessment().year) {
  if (!columns.empty() && rows > kMaxCells / columns.size()) {
    throw InputError(say("refuse.tableSize"));
  }
  for (const Column& column : columns) {
    last_year_ = std::max(last_year_, events_.emplace_back(advisor, column).last_year());
  }
  counts_.assign(rows * columns.size(), {Tally(draws_, advisor.assessment().chain)});
  cumulative_.resize(last_year_ - advisor.assessment().year + 1);
}

void TableCounter::add(const Futures& futures) {
  Harvest total{0.0, 0.0, {}};
  for (std::size_t t = 0; t < cumulative_.size(); ++t) {
    total.taken += futures.years[t].harvest.taken;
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
  }
}

Cell TableCounter::cell(std::size_t row, std::size_t column) const {
  const Count& count = counts_[row * events_.size() + column];
  return {count.events.probability(), count.taken / draws_ / events_[column].catch_years(),
          static_cast<double>(count.fell_short) / draws_};
}

DecisionRow pooled_row(const Pool& pool, const std::vector<TableCounter>& counters, std::size_t row,
                       std::size_t columns) {
  DecisionRow cells;
  for (std::size_t column = 0; column < columns; ++column) {
    const auto of = [&](std::size_t run) { return counters[run].cell(row, column); };
    double error = 0;
    for (std::size_t run = 0; run < pool.size(); ++run) {
      error = std::hypot(error, pool.members()[run].weight * of(run).probability.mc_error);
    }
    cells.push_back({{pool.mean([&](std::size_t run) { return of(run).probability.value; }), error},
                     pool.mean([&](std::size_t run) { return of(run).mean_catch; }),
                     pool.mean([&](std::size_t run) { return of(run).shortfall; })});
  }
  return cells;
}

std::vector<DecisionRow> decision_table(const Pool& pool, std::span<const Plan> plans,
                                        std::span<const Column> columns) {
  std::vector<TableCounter> counters;
  for (const auto& [advisor, weight] : pool.members()) {
    TableCounter& counter = counters.emplace_back(*advisor, columns, plans.size());
    std::vector<Strategy> strategies;
    for (const Plan& plan : plans) strategies.push_back(strategy_for(*advisor, plan));
    advisor->projector().project(strategies, counter.last_year(),
                                 [&](const Futures& futures) { counter.add(futures); });
  }
  std::vector<DecisionRow> rows;
  for (std::size_t row = 0; row < plans.size(); ++row) {
    rows.push_back(pooled_row(pool, counters, row, columns.size()));
  }
  return rows;
}

}  // namespace leeway
