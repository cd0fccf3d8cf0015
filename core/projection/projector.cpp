#include "projection/projector.hpp"

#include "assessment/fields.hpp"
#include "projection/population.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

void validate(const Strategy& strategy) {
  if (strategy.control == Strategy::Control::rule) return;
  const bool by_catch = strategy.control == Strategy::Control::catch_weight;
  const std::string name = by_catch ? "catch" : "F";
  if (strategy.levels.empty()) throw InputError(name, "no value is given", "Give at least one");
  for (const double level : strategy.levels) {
    if (level >= 0 && level <= 1e15) continue;
    throw InputError(name, show(level) + " is out of range",
                     by_catch ? "Give tonnes, from 0 to 1e15" : "Give a yearly rate of 0 or more");
  }
}

}  // namespace

Trajectories::Trajectories(int draws, int years) {
  for (auto* array : {&B, &R, &taken, &rate, &fell_short, &closed}) array->resize(draws, years);
}

void Trajectories::add(const Futures& futures) {
  using Year = const ProjectedYear&;
  futures.copy_into(B, [](Year year) { return year.B; });
  futures.copy_into(R, [](Year year) { return year.R; });
  futures.copy_into(taken, [](Year year) { return year.harvest.taken; });
  futures.copy_into(rate, [](Year year) { return year.harvest.rate; });
  futures.copy_into(fell_short,
                    [](Year year) { return select(year.harvest.fell_short, 1.0, 0.0); });
  futures.copy_into(closed, [](Year year) { return select(year.closed, 1.0, 0.0); });
}

Projector::Projector(const Assessment& assessment, Assumptions assumptions, Path path)
    : assessment_(assessment), assumptions_(std::move(assumptions)), path_(path) {
  validate(assumptions_, assessment);
}

void Projector::make_blocks() {
  const bool is_seasonal = path_ == Path::seasonal || !suits_annual_kernels(assessment_);
  blocks_.clear();
  blocks_.reserve((assessment_.draws + kLanes - 1) / kLanes);
  const bool shares_biology = draws_share_biology(assessment_);
  for (int first = 0; first < assessment_.draws; first += kLanes) {
    DrawBlock& block = blocks_.emplace_back(assessment_, assumptions_, first);
    if (is_seasonal) continue;
    block.biology =
        shares_biology && first > 0
            ? blocks_[0].biology
            : std::make_shared<YearLanes>(assessment_, assumptions_, block.lane_draws(), 0, false);
  }
  chance_.resize(blocks_.size());
  population_ = is_seasonal ? make_seasonal_population(assessment_, assumptions_)
                            : make_annual_population(assessment_, assumptions_, blocks_);
}

int Projector::years_through(int last_year) const {
  const int first = assessment_.year;
  if (last_year < first || last_year > first + kMaxHorizon) {
    throw InputError(
        say("refuse.year", {{"year", last_year}, {"first", first}, {"last", first + kMaxHorizon}}));
  }
  return last_year - first + 1;
}

void Projector::project(std::span<const Strategy> strategies, int last_year,
                        const std::function<void(const Futures&)>& visit, const Needs& needs,
                        const DrawFilter& wanted) {
  for (const Strategy& strategy : strategies) {
    validate(strategy);
    for (const Strategy& early : strategy.opening) validate(early);
  }
  std::vector<ProjectedYear> years(years_through(last_year));

  if (strategies.empty()) return;
  if (!population_) make_blocks();
  population_->expect(needs, static_cast<int>(years.size()));
  // Blocks are the outer loop, so that a block's tables are built once and stay in the cache.
  for (std::size_t b = 0; b < blocks_.size(); ++b) {
    const DrawBlock& block = blocks_[b];
    if (wanted && !wanted(block.first_draw, block.draws)) continue;
    if (chance_[b].years() < std::ssize(years))
      chance_[b] = {assessment_, assumptions_, block, static_cast<int>(years.size())};
    population_->load(block, chance_[b]);
    for (std::size_t s = 0; s < strategies.size(); ++s) {
      population_->project(strategies[s], years);
      visit({static_cast<int>(s), block.first_draw, block.draws, years});
    }
  }
}

Trajectories Projector::project(const Strategy& strategy, int last_year) {
  Trajectories out(assessment_.draws, years_through(last_year));
  project({&strategy, 1}, last_year, [&](const Futures& futures) { out.add(futures); });
  return out;
}

}  // namespace leeway
