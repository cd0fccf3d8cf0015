#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "assessment/assessment.hpp"
#include "projection/population.hpp"
#include "projection/strategy.hpp"
#include "support/sweep.hpp"

namespace leeway {

/// The futures of up to kLanes neighbouring draws under one strategy.
struct Futures {
  int strategy;  ///< its position among those projected
  int first_draw;
  int draws;
  std::span<const ProjectedYear> years;  ///< from the assessment's year

  /// Writes `value(year)` into these draws' rows of an array with a column per year.
  template <class Array, class Function>
  void copy_into(Array& by_draw_and_year, Function value) const {
    for (Eigen::Index t = 0; t < by_draw_and_year.cols(); ++t) {
      const Lanes lanes = value(years[t]);
      double* column = &by_draw_and_year(first_draw, t);
      if (draws == kLanes) {
        Chunk<true>{0, kLanes}.set(column, lanes);
      } else {
        Chunk<false>{0, draws}.set(column, lanes);
      }
    }
  }
};

/// Every draw's future under one strategy: a row per draw and a column per year.
struct Trajectories {
  Trajectories(int draws, int years);
  void add(const Futures& futures);

  Eigen::ArrayXXd B, R, taken;
  Eigen::ArrayXXd rate;        ///< as in ProjectedYear
  Eigen::ArrayXXd fell_short;  ///< 1 where the cap kept the catch below what was asked, else 0
  Eigen::ArrayXXd closed;      ///< 1 where the strategy called for no fishing, else 0
};

/// The projection engine. A result depends only on the assessment, assumptions and strategy.
class Projector {
 public:
  /// The quickest that suits the assessment, or the seasonal one, which suits any and also gives
  /// landings and discards.
  enum class Path { quickest, seasonal };

  /// The assessment must be valid, and must outlive the projector unchanged.
  /// Throws InputError if the assumptions do not suit it.
  explicit Projector(const Assessment& assessment, Assumptions assumptions = {},
                     Path path = Path::quickest);

  const Assumptions& assumptions() const { return assumptions_; }

  /// Says whether any of `count` draws from `first` is wanted.
  using DrawFilter = std::function<bool(int first, int count)>;

  /// Projects each strategy through `last_year`, in which the catch is taken too, and hands the
  /// futures to `visit` in order of draw. Throws InputError for a year or level out of range.
  void project(std::span<const Strategy> strategies, int last_year,
               const std::function<void(const Futures&)>& visit, const Needs& needs = {},
               const DrawFilter& wanted = {});

  Trajectories project(const Strategy& strategy, int last_year);

  /// The number of years through `last_year`. Throws InputError if it is out of range.
  int years_through(int last_year) const;

 private:
  /// They are made when they are first needed.
  void make_blocks();

  const Assessment& assessment_;
  Assumptions assumptions_;
  Path path_;
  std::vector<DrawBlock> blocks_;
  std::vector<BlockChance> chance_;  ///< by block, as far ahead as has been needed
  std::unique_ptr<Population> population_;
};

}  // namespace leeway
