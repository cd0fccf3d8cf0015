#include "programs/spm/setup.hpp"

#include "assessment/validate.hpp"
#include "support/strings.hpp"
#include "text/token_stream.hpp"

namespace leeway::spm {
namespace {

/// Whether a setup.dat has a tier after its name, or nothing if it has neither layout. Both go on
/// with the number of scenarios, their list and eight settings, and end with the first year.
std::optional<bool> states_tier(const File& file) {
  constexpr int kEarliest = 1950, kLatest = 2200;
  std::vector<double> numbers;
  try {
    TokenStream in(file);
    in.word("the name of the run");
    while (numbers.size() < 200) numbers.push_back(in.number("a setting"));
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the numbers end here
  }
  std::optional<bool> found;
  for (const bool has_tier : {false, true}) {
    const int count_at = has_tier ? 1 : 0;
    if (std::ssize(numbers) <= count_at || !(numbers[count_at] >= 1 && numbers[count_at] <= 100))
      continue;
    const int year_at = count_at + static_cast<int>(numbers[count_at]) + 9;
    if (year_at >= std::ssize(numbers) || numbers[year_at] < kEarliest ||
        numbers[year_at] > kLatest)
      continue;
    if (year_at + 1 == std::ssize(numbers)) return has_tier;
    found = found.value_or(has_tier);  // the program ignores whatever follows
  }
  return found;
}

void read_method(TokenStream& in, Setup& setup, Stock& stock) {
  setup.name = in.word("the name of the run");
  if (setup.has_tier) in.require(3, "the tier");
  in.skip(in.integer("the number of scenarios", 1, 100),
          "the number of a scenario");  // all seven are run
  in.require(1, "the flag that sets the TAC to the ABC");
  in.skip(1, "the type of stock-recruit curve");
  in.require(1, "the recruitment mode (1 is the mean of the past)");
  in.skip(2, "a conditioning of the stock-recruit curve");  // which that mode never fits
  in.skip(1, "the flag for details");
  stock.years = in.integer("the number of years", 3, 100);
  stock.simulations = in.integer("the number of simulations", 1, 10'000);
  stock.year = in.integer("the first year", kFirstYear, kLastYear - 1);
}

void read_catches(TokenStream& in, const File& file, const Files& files, Setup& setup,
                  Stock& stock) {
  stock.settings.fixed_catches.resize(in.integer("the number of fixed catches", 0, stock.years));
  in.require(1, "the number of stocks");
  setup.has_optimum_yield =
      setup.has_tier || parse_number(TokenStream(in).word("the name of the species file"));
  double optimum_yield = kUnbounded;
  if (setup.has_optimum_yield) {
    in.skip(1, "the lowest optimum yield");
    optimum_yield = in.positive("the highest optimum yield");
  }
  const File named{in.word("the name of the species file"), ""};
  setup.species = find_file(files, named.name(), &file);
  if (setup.species == nullptr) {
    in.fail("the species file " + quote(named.path) + " is missing",
            "Give it together with " + std::string(file.name()));
  }
  setup.abc_multiplier = in.within("the ABC multiplier", 0, 10);
  // The scalar only sets the unit of spm's output, in which the optimum yield is stated. The
  // versions with no tier never cap the catch at it.
  const double scalar = in.positive("the scalar");
  if (setup.has_tier) stock.largest_catch = optimum_yield * scalar;
  if (setup.has_optimum_yield)
    stock.settings.spr_low = in.within("the SPR of scenario 4", 0.01, 0.99);
  in.skip(2, "the stock's TAC group");
  for (double& level : stock.settings.fixed_catches) {
    in.integer("the year of a fixed catch", 0, kLastYear);
    level = in.non_negative("a fixed catch");
  }
}

/// The program's script copies a file such as data/pollock_spcat.dat to spp_catch.dat, and
/// archives often keep only the first.
const File& find_catches(const Files& files, const File& setup) {
  if (const File* file = find_file(files, "spp_catch.dat", &setup)) return *file;
  if (const File* file = find_file_ending(files, "_spcat.dat", &setup)) return *file;
  throw InputError(path_beside(setup, "spp_catch.dat"), "the file is missing",
                   "spm's older setup.dat needs it, and the species file that it names");
}

}  // namespace

bool has_older_setup(const Files& files) {
  const std::vector<const File*> found = find_files(files, "setup.dat");
  return !found.empty() &&
         (!find_files(files, "spp_catch.dat").empty() || states_tier(*found.front()).has_value());
}

Setup read_setup(const Files& files, Stock& stock, ImportLog& log) {
  Setup setup;
  const File* file = find_file(files, "spm.dat");
  if (file == nullptr) {
    file = find_file(files, "setup.dat");
    const std::optional<bool> has_tier = states_tier(*file);
    if (!has_tier) {
      throw InputError(file->path,
                       "this setup.dat of an older spm is in no layout that Leeway knows",
                       "Check that it ends with the first year, or rewrite it as spm.dat");
    }
    setup.is_older = true;
    setup.has_tier = *has_tier;
  }
  log.used(file->path, Role::projection);
  TokenStream in(*file);
  read_method(in, setup, stock);
  if (setup.is_older) {
    file = &find_catches(files, *file);
    log.used(file->path, Role::projection);
    in = TokenStream(*file);
  }
  read_catches(in, *file, files, setup, stock);
  log.used(setup.species->path, Role::data);
  return setup;
}

}  // namespace leeway::spm
