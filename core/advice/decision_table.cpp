#include "advice/decision_table.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMaxCells = 1'000'000;

}  // namespace

TableCounter::TableCounter(Advisor& advisor, std::span<const Column> columns, std::size_t rows)
    : assessment_(advisor.assessment()), last_year_(assessment_.year) {
  if (!columns.empty() && rows > kMaxCells / columns.size()) {
    throw InputError("decision table", "it would have more than a million cells",
                     "Ask for fewer catches, years or metrics");
  }
  const bool spawns_late = advisor.spawns_late();
  for (const auto& [metric, year] : columns) {
    const int offset = advisor.projector().years_through(year) - 1;
    Question question{metric, offset, offset, {}};
    if (advisor.is_projected(metric.threshold)) {
      const int other = advisor.projector().years_through(metric.threshold.year) - 1;
      question.last_catch_offset = std::max(offset, other);
    } else {
      question.threshold = advisor.threshold_by_draw(metric.quantity, metric.threshold,
                                                     "metric " + quote(metric.text));
    }
    last_year_ = std::max(last_year_, assessment_.year + question.last_catch_offset);
    if (metric.quantity == Quantity::B && !spawns_late && question.last_catch_offset > 0) {
      --question.last_catch_offset;
    }
    questions_.push_back(std::move(question));
  }
  counts_.assign(rows * columns.size(), {Tally(assessment_.draws, assessment_.chain)});
  cumulative_.resize(last_year_ - assessment_.year + 1);
}

double TableCounter::value_of(Quantity quantity, const ProjectedYear& year, int lane) const {
  if (quantity == Quantity::B) return year.B[lane];
  const Removals removals = assessment_.conventions.removals;
  const double rate = year.harvest.rate[lane];
  return quantity == Quantity::F ? as_fishing_mortality(removals, rate)
                                 : as_harvest_rate(removals, rate);
}

void TableCounter::add(const Futures& futures) {
  Harvest total{0.0, 0.0, {}};
  for (std::size_t t = 0; t < cumulative_.size(); ++t) {
    total.taken += futures.years[t].harvest.taken;
    total.fell_short = total.fell_short | futures.years[t].harvest.fell_short;
    cumulative_[t] = total;
  }
  for (std::size_t column = 0; column < questions_.size(); ++column) {
    const Question& question = questions_[column];
    const Metric& metric = question.metric;
    const Harvest& so_far = cumulative_[question.last_catch_offset];
    Count& count = counts_[futures.strategy * questions_.size() + column];
    for (int lane = 0; lane < futures.draws; ++lane) {
      const auto value_in = [&](int t) {
        return value_of(metric.quantity, futures.years[t], lane);
      };
      const double threshold =
          question.threshold.size() > 0
              ? question.threshold[futures.first_draw + lane]
              : metric.threshold.multiple * value_in(metric.threshold.year - assessment_.year);
      const double value = value_in(question.offset);
      count.events.add(metric.below ? value < threshold : value > threshold);
      count.taken += so_far.taken[lane];
      count.fell_short += so_far.fell_short[lane] ? 1 : 0;
    }
  }
}

std::vector<DecisionRow> TableCounter::rows() const {
  std::vector<DecisionRow> rows;
  const double draws = assessment_.draws;
  for (std::size_t i = 0; i < counts_.size(); ++i) {
    const std::size_t column = i % questions_.size();
    if (column == 0) rows.emplace_back();
    const int years = questions_[column].last_catch_offset + 1;
    rows.back().push_back({counts_[i].events.probability(), counts_[i].taken / draws / years,
                           counts_[i].fell_short / draws});
  }
  return rows;
}

std::vector<DecisionRow> decision_table(Advisor& advisor, std::span<const Strategy> strategies,
                                        std::span<const Column> columns) {
  TableCounter counter(advisor, columns, strategies.size());
  advisor.projector().project(strategies, counter.last_year(),
                              [&](const Futures& futures) { counter.add(futures); });
  return counter.rows();
}

}  // namespace leeway
