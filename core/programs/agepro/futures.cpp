#include "programs/agepro/futures.hpp"

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "programs/agepro/lines.hpp"
#include "support/random.hpp"

namespace leeway::agepro {
namespace {

using Eigen::ArrayXd;
using Eigen::ArrayXXd;
using Eigen::Index;

/// Draws are repeated as the run repeats them, within these limits.
constexpr int kMostFutures = 10'000, kFewestFutures = 2000;
/// Above the fewest, two more limits keep the file small and the page quick: on the numbers in the
/// futures' noisy biology, and on futures times fleets.
constexpr double kFutureValues = 3e6, kFutureFleets = 45'000;

/// Not a seed that the projection's own random numbers are likely to have.
constexpr std::uint32_t kNoiseSeed = 0xA6E9'9207;

/// A column for each of the first `most` lines.
ArrayXXd read_rows(Lines& in, int width, int most, std::string_view what, Warnings& warnings) {
  std::vector<double> values;
  int rows = 0;
  for (bool has_warned = false; rows < most && !in.at_end(); ++rows) {
    const ArrayXd row = in.row(width, what);
    values.insert(values.end(), row.begin(), row.end());
    if (!in.has_more() || std::exchange(has_warned, true)) continue;
    warnings.push_back(say("agepro.longRow", {{"place", in.place()}, {"count", width}}));
  }
  return Eigen::Map<ArrayXXd>(values.data(), width, rows);
}

/// Thousands of fish, by age and draw.
ArrayXXd read_numbers(const Input& input, const File& file, Warnings& warnings) {
  Lines in(file);
  const ArrayXXd rows = read_rows(in, input.ages(), input.draws, "the fish of an age", warnings);
  if (rows.cols() < input.draws) {
    throw InputError(file.path,
                     "it has " + std::to_string(rows.cols()) + " draws, and the input file says " +
                         std::to_string(input.draws),
                     "Check that it is not cut off and that both come from one run");
  }
  if (!in.at_end())
    warnings.push_back(say("agepro.surplusDraws", {{"file", file.path}, {"draws", input.draws}}));
  return rows.colwise() * input.to_thousands;
}

/// Values by year, fleet and age in each column. A single year, fleet or column stands for all.
struct Drawn {
  ArrayXXd values;
  int years = 1, fleets = 1;
};

class Biology {
 public:
  Biology(const Input& input, const File& input_file, const Files& files, ImportLog& log)
      : input_(input), input_file_(input_file), files_(files), log_(log) {}

  /// How many numbers differ from one future to the next.
  double values_per_future() const {
    const auto size = [&](Table id, int fleets) {
      const ByAge& table = input_.tables.at(lender(id));
      return is_noisy(table) ? 1.0 * years_of(table) * fleets * input_.ages() : 0;
    };
    const int fleets = input_.fleets;
    double caught = size(kCatchWeight, fleets);
    if (input_.has_discards)
      caught = 2 * std::max({caught, size(kDiscardWeight, fleets), size(kDiscarded, fleets)});
    return input_.ages() + size(kNaturalMortality, 1) + size(kSelectivity, fleets) + caught +
           std::max(size(kSpawningWeight, 1), size(kMaturity, 1));
  }

  /// `simulations` has, for each future, the number of the simulation of AGEPRO's that it is like.
  void give_to(Assessment& a, std::vector<Index> simulations) {
    simulations_ = std::move(simulations);
    const auto set = [](DrawArray& array, const Drawn& drawn) {
      array = DrawArray(drawn.values);
      array.share_if_constant();
    };
    const auto times = [](double x, double y) { return x * y; };
    set(a.M, draw(kNaturalMortality));
    set(a.selectivity, draw(kSelectivity));
    const Drawn maturity = draw(kMaturity);
    set(a.fecundity, combined(draw(kSpawningWeight), maturity, 1, times));
    // These two are only shown.
    a.maturity = DrawArray(maturity.values.rowwise().mean().min(1));
    a.weight = DrawArray(draw(kJanuaryWeight).values.rowwise().mean());

    const int fleets = input_.fleets;
    const Drawn share =
        input_.has_discards ? draw(kDiscarded) : Drawn{ArrayXXd::Zero(input_.ages(), 1)};
    const Drawn landed = combined(draw(kCatchWeight), share, fleets,
                                  [](double weight, double lost) { return weight * (1 - lost); });
    if (!input_.has_discards) return set(a.catch_weight, landed);
    set(a.landed_weight, landed);
    set(a.catch_weight, combined(landed, combined(draw(kDiscardWeight), share, fleets, times),
                                 fleets, [](double x, double y) { return x + y; }));
  }

 private:
  static bool is_noisy(const ByAge& table) { return !table.file.empty() || (table.cvs > 0).any(); }
  static int years_of(const ByAge& table) { return std::min(table.years, kMaxBiologyYears); }

  Table lender(Table id) const {
    while (const auto& borrowed = input_.tables.at(id).borrowed) id = *borrowed;
    return id;
  }

  Index futures() const { return std::ssize(simulations_); }

  /// Each table has its own random numbers, so that a borrowed weight has its lender's noise.
  Drawn draw(Table wanted) {
    const Table id = lender(wanted);
    const ByAge& table = input_.tables.at(id);
    const int rows = years_of(table) * table.fleets * input_.ages();
    const Index columns = is_noisy(table) ? futures() : 1;
    validate_size(rows, static_cast<int>(columns), table.place);
    ArrayXXd values(rows, columns);
    if (table.file.empty()) {
      add_noise(table, Random(kNoiseSeed, id), values);
    } else {
      read_draws(table, id == kSelectivity ? 1e15 : table.bound, values);
    }
    if (id == kSelectivity) {  // each fleet's largest becomes 1
      Eigen::Map<ArrayXXd> curves(values.data(), input_.ages(), values.size() / input_.ages());
      for (auto curve : curves.colwise()) curve /= std::max(curve.maxCoeff(), 1e-300);
    }
    return {std::move(values), years_of(table), table.fleets};
  }

  /// x exp(s z - s^2 / 2), with s^2 = ln(1 + CV^2), drawn again while it is above the bound.
  static void add_noise(const ByAge& table, Random random, ArrayXXd& values) {
    constexpr int kMostTries = 10'000;
    const ArrayXd spread = table.cvs.square().log1p().sqrt();
    for (auto column : values.colwise()) {
      for (Index i = 0; i < column.size(); ++i) {
        const double x = table.means[i], s = spread[i % spread.size()];
        int tries = 0;
        do {
          if (++tries > kMostTries) {
            throw InputError(table.place,
                             "the value " + show(x) + " is above its bound of " + show(table.bound),
                             "Correct it. BOUNDS sets the most that a weight in kg and M may be");
          }
          column[i] = s > 0 ? x * std::exp(s * (random.normal() - s / 2)) : x;
        } while (column[i] > table.bound);
      }
    }
  }

  /// The file has a line for each simulation, or each year of one, and starts again at its end.
  void read_draws(const ByAge& table, double bound, ArrayXXd& values) {
    const File* file = find_named(files_, table.file, input_file_);
    if (file == nullptr) {
      throw InputError(table.place,
                       "the file " + quote(File{table.file, ""}.name()) + " is missing",
                       "Give it together with the rest of the run");
    }
    const int width = table.fleets * input_.ages();
    Lines in(*file);
    const ArrayXXd lines = read_rows(in, width, 10'000'000, "a value at age", log_.warnings);
    if (lines.cols() == 0) throw InputError(file->path, "it is empty", "Use a complete copy of it");
    log_.used(file->path, Role::draws);
    for (Index future = 0; future < futures(); ++future) {
      for (Index t = 0; t < years_of(table); ++t) {
        const Index line = (simulations_[future] % lines.cols() * table.years + t) % lines.cols();
        values.col(future).segment(t * width, width) = lines.col(line).min(bound);
      }
    }
  }

  template <class Operation>
  Drawn combined(const Drawn& x, const Drawn& y, int fleets, Operation operation) const {
    const int ages = input_.ages(), years = std::max(x.years, y.years);
    const Index columns = std::max(x.values.cols(), y.values.cols());
    validate_size(years * fleets * ages, static_cast<int>(columns), input_file_.path);
    ArrayXXd values(years * fleets * ages, columns);
    for (Index column = 0; column < columns; ++column) {
      for (Index row = 0; row < static_cast<Index>(years) * fleets; ++row) {
        const auto part = [&](const Drawn& of) {
          const Index own = row / fleets % of.years * of.fleets + row % of.fleets;
          return of.values.col(column % of.values.cols()).segment(own * ages, ages);
        };
        values.col(column).segment(row * ages, ages) = part(x).binaryExpr(part(y), operation);
      }
    }
    return {std::move(values), years, fleets};
  }

  const Input& input_;
  const File& input_file_;
  const Files& files_;
  ImportLog& log_;
  std::vector<Index> simulations_;
};

const File& find_draws(const Input& input, const File& input_file, const Files& files,
                       Warnings& warnings) {
  if (const File* named = find_named(files, input.draws_path, input_file)) return *named;
  const std::string name = quote(File{input.draws_path, ""}.name());
  const File* only = find_file_ending(files, ".bsn", &input_file);
  if (only == nullptr) {
    throw InputError(input_file.path, "its file of draws, " + name + ", is missing",
                     "Give the .BSN file together with it");
  }
  warnings.push_back(say("agepro.otherDraws", {{"named", name}, {"file", only->path}}));
  return *only;
}

}  // namespace

const File* find_named(const Files& files, const std::string& path, const File& input_file) {
  std::string name(File{path, ""}.name());
  std::erase(name, '"');
  return find_file(files, name, &input_file);
}

int draw_futures(const Input& input, const File& input_file, const Files& files,
                 const ImportOptions& options, Assessment& assessment, ImportLog& log) {
  const File& file = find_draws(input, input_file, files, log.warnings);
  const ArrayXXd numbers = read_numbers(input, file, log.warnings);
  log.used(file.path, Role::draws);
  const int kept = draws_after_burn_in(input.draws, options, file.path);
  log.dropped = input.draws - kept;

  Biology biology(input, input_file, files, log);
  const auto affordable =
      std::min<double>({kFutureValues / biology.values_per_future(), kFutureFleets / input.fleets,
                        kMostFutures, 1.0 * kept * input.simulations});
  const int repeats =
      std::max(static_cast<int>(affordable / kept), (kFewestFutures + kept - 1) / kept);
  assessment.draws = kept * repeats;
  validate_size(input.ages(), assessment.draws, file.path);
  ArrayXXd N(input.ages(), assessment.draws);
  std::vector<Index> simulations(assessment.draws);
  for (int future = 0; future < assessment.draws; ++future) {
    const int draw = log.dropped + future / repeats;
    N.col(future) = numbers.col(draw);
    const auto like = std::int64_t{draw} * input.simulations + future % repeats % input.simulations;
    simulations[future] = static_cast<Index>(like % 2'000'000'000);
  }
  assessment.N = DrawArray(std::move(N));
  assessment.N.share_if_constant();
  // A draw's repeats lie together, so the Monte Carlo error allows for how few draws there are.
  assessment.chain = true;
  if (assessment.N.shared()) assessment.uncertainty.kind = Uncertainty::Kind::none;
  biology.give_to(assessment, std::move(simulations));
  return repeats;
}

}  // namespace leeway::agepro
