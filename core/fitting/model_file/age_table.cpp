#include "fitting/model_file/age_table.hpp"

#include "fitting/model_file/entries.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::native {
namespace {

/// How far rounding may leave a sum from 1, or from 100, as a share of it.
constexpr double kRounding = 0.02;

/// Ages that hold more than this share of a series' other samples are not absent by chance.
constexpr double kLargeShare = 0.1;

/// One year of one series, as its table has it.
struct Sample {
  using Class = std::pair<int, int>;  ///< sex, then age

  std::map<Class, double> values;  ///< NaN for an empty cell
  std::map<Class, double> counts;  ///< from a column that may be either these or the sample's size
  double size = kUnset;
  int plus_age = kUnstated;  ///< an age written as 4+

  double sum(int sex = kUnstated, int from_age = 0) const {
    double total = 0;
    for (const auto& [of, value] : values) {
      if (!std::isnan(value) && (sex == kUnstated || of.first == sex) && of.second >= from_age)
        total += value;
    }
    return total;
  }

  /// The oldest age that has a value, even of 0.
  int oldest() const {
    int age = 0;
    for (const auto& [of, value] : values) age = std::isnan(value) ? age : std::max(age, of.second);
    return age;
  }

  bool is_whole() const {
    return std::none_of(values.begin(), values.end(),
                        [](const auto& one) { return one.second > std::floor(one.second); });
  }
};

bool is_about(double value, double whole) { return std::abs(value - whole) <= kRounding * whole; }

class AgeReader {
 public:
  AgeReader(const File& file, Inputs& inputs, Warnings& warnings)
      : in_(inputs), entries_(file, kAgeTable, inputs, warnings), samples_(inputs.gears.size()) {}

  void read() {
    while (entries_.next()) read_entry();
    for (gear_ = 0; gear_ < std::ssize(samples_); ++gear_) {
      drop_empty_samples();
      if (series().empty()) continue;
      const double whole = whole_of_series();
      const int plus_age = plus_age_of_series();
      for (const auto& [step, sample] : series()) add_row(step, sample, whole, plus_age);
    }
    if (!gaps_.empty()) {
      entries_.note("ages that have no value were taken as 0, in " + first_few(gaps_) + ".");
    }
  }

 private:
  std::map<int, Sample>& series() { return samples_[gear_]; }
  std::string name() const { return quote(in_.gear_names[gear_]); }
  std::string name(int step) const { return name() + " in " + show(in_.first_year + step); }

  [[noreturn]] void fail(int step, const std::string& problem, const std::string& remedy) const {
    throw InputError(entries_.path() + ", " + name(step), problem, remedy);
  }

  void read_entry() {
    const int measure = entries_.has(kProportion) ? kProportion
                        : entries_.has(kCount)    ? kCount
                                                  : kCountOrSize;
    const int sex = entries_.sex(), age = entries_.age();
    Sample& sample = samples_[entries_.series()][entries_.step()];
    double& value = sample.values.try_emplace({sex, age}, kUnset).first->second;
    if (entries_.gives(kSampleSize)) {
      const double size = entries_.number(kSampleSize, 0, 1e7);
      if (!std::isnan(sample.size) && size != sample.size) {
        entries_.fail(kSampleSize, "it differs from that of the same year's other rows",
                      "Give the whole sample's size in each");
      }
      sample.size = size;
    }
    has_sizes_ = has_sizes_ || entries_.has(kSampleSize);
    for (const int other : {kCount, kCountOrSize}) {
      if (other == measure || has_sizes_ || !entries_.gives(other)) continue;
      sample.counts[{sex, age}] = entries_.number(other, 0, 1e7);
      size_heading_ = entries_.heading(other);
    }
    if (!entries_.gives(measure)) return;
    entries_.set(value, measure, 0);
    are_counts_ = measure != kProportion;
    if (!by_sex_.emplace(entries_.series(), sex != 0).second &&
        by_sex_[entries_.series()] != (sex != 0)) {
      entries_.fail_key(kSex, "the series has rows both by sex and of both sexes",
                        "Make it one or the other");
    }
    if (age < in_.youngest_age && value > 0) {
      entries_.fail_key(kAge, "it is " + show(age) + ", below the model's youngest age",
                        "Remove these fish, or start the model's ages at " + show(age));
    }
    if (!entries_.is_plus()) return;
    if ((sample.plus_age != kUnstated && sample.plus_age != age) || age <= in_.youngest_age) {
      entries_.fail_key(kAge, "this cannot be the sample's plus group",
                        "Give it one, the same for both sexes, above the youngest age");
    }
    sample.plus_age = age;
  }

  void drop_empty_samples() {
    std::vector<std::string> years;
    std::erase_if(series(), [&](const auto& one) {
      const bool is_empty = one.second.sum() == 0 || one.second.size == 0;
      if (is_empty) years.push_back(show(in_.first_year + one.first));
      return is_empty;
    });
    if (years.empty()) return;
    entries_.note(name() + " has no fish, or a sample size of 0, in " + first_few(years) +
                  ". Those years are left out.");
  }

  /// What each sample should add up to: 1, 100, or 0 for counts, which may add up to anything.
  double whole_of_series() {
    int ones = 0, hundreds = 0, small = 0, of_size = 0, by_sex = 0;
    bool are_whole = true;
    for (const auto& [step, sample] : series()) {
      const double sum = sample.sum();
      const auto is_each_sex = [&, &one = sample](double whole) {
        return is_about(one.sum(1), whole) && is_about(one.sum(2), whole);
      };
      ones += is_about(sum, 1) ? 1 : 0;
      hundreds += is_about(sum, 100) ? 1 : 0;
      small += sum < 3 && !sample.is_whole() ? 1 : 0;
      of_size += is_about(sum, sample.size) ? 1 : 0;
      by_sex += is_each_sex(100) && !is_about(sum, sample.size) ? 1 : 0;
      are_whole = are_whole && sample.is_whole();
    }
    const auto count = static_cast<int>(series().size());
    if (are_counts_ && small == 0) return 0;
    if (2 * std::max(ones, small) > count || (small > 0 && ones > 0)) return 1;
    if (of_size < count && (by_sex == count || (2 * hundreds > count && !are_whole))) return 100;
    if (hundreds == count && of_size < count) return 100;
    entries_.note("the values of " + name() + " were read as numbers of fish.");
    return 0;
  }

  /// The age at which the series' samples end, unless one says otherwise.
  int plus_age_of_series() {
    if (in_.gears[gear_].plus_group > 0) return in_.gears[gear_].plus_group;
    int oldest = 0;
    bool is_marked = false;
    for (const auto& [step, sample] : series()) {
      if (sample.oldest() > oldest) is_marked = false;
      oldest = std::max(oldest, sample.oldest());
      is_marked = is_marked || sample.plus_age == oldest;
    }
    if (oldest > in_.plus_age) {
      entries_.note("fish older than " + show(in_.plus_age) + " were added to the plus group.");
    }
    if (oldest >= in_.plus_age || oldest <= in_.youngest_age) return in_.plus_age;
    if (!is_marked) {
      entries_.note("the ages of " + name() + " stop at " + show(oldest) +
                    ", which was taken as its plus group. Write " + show(oldest) +
                    "+ to say so, or give the older ages as 0 if none were seen.");
    }
    return oldest;
  }

  /// Zeros in place of a plus group would say that the old fish were gone.
  void check_end(int step, const Sample& sample, int plus_age) {
    const int oldest = sample.oldest();
    if (sample.plus_age != kUnstated && oldest > sample.plus_age &&
        sample.sum(kUnstated, sample.plus_age + 1) > 0) {
      fail(step, "it has fish older than its plus group, " + show(sample.plus_age) + "+",
           "Add them to it, or remove the +");
    }
    if (sample.plus_age != kUnstated || oldest >= plus_age) return;
    double share = 0, others = 0;
    for (const auto& [year, other] : series()) {
      if (other.oldest() <= oldest) continue;
      share += other.sum(kUnstated, oldest + 1) / other.sum();
      ++others;
    }
    if (share <= kLargeShare * others) return;
    fail(step, "its ages stop at " + show(oldest) + ", where other years have many older fish",
         "Write " + show(oldest) + "+ if that is a plus group, or give the older ages as 0");
  }

  double size_of(int step, const Sample& sample, double whole) {
    if (!std::isnan(sample.size)) return sample.size;
    if (!sample.counts.empty()) {
      const double first = sample.counts.begin()->second;
      double total = 0;
      bool is_constant = true, are_its_fish = true;
      for (const auto& [of, count] : sample.counts) total += count;
      for (const auto& [of, count] : sample.counts) {
        is_constant = is_constant && count == first;
        are_its_fish = are_its_fish &&
                       !(std::abs(count / total - sample.values.at(of) / sample.sum()) > kRounding);
      }
      if (total > 0 && (is_constant || are_its_fish)) {
        entries_.note((is_constant ? "the column " : "the sum of the column ") +
                      quote(size_heading_) + " was taken as the sample size.");
        return is_constant ? first : total;
      }
    } else if (!has_sizes_ && whole == 0 && sample.is_whole() && sample.sum() <= 1e7) {
      entries_.note(
          "it has no sample_size, so the number of fish was taken as that. Fish from one tow are "
          "alike, so this may give the ages too much weight.");
      return sample.sum();
    }
    fail(step, "it has no sample size", "Give the whole sample's in a column sample_size");
  }

  void add_row(int step, const Sample& sample, double whole, int plus_age) {
    const bool by_sex = by_sex_[gear_] && in_.sexes == 2;
    if (by_sex_[gear_] && !by_sex) entries_.note("the model has one sex, so the sexes were added.");
    const int last = std::min(plus_age, sample.plus_age == kUnstated ? plus_age : sample.plus_age);
    Eigen::ArrayXd values = Eigen::ArrayXd::Zero(by_sex ? in_.cells() : in_.ages());
    Eigen::ArrayXd given = values;
    for (const auto& [of, value] : sample.values) {
      if (std::isnan(value) || of.second < in_.youngest_age) continue;
      const int cell =
          (by_sex && of.first == 2 ? in_.ages() : 0) + std::min(of.second, last) - in_.youngest_age;
      values[cell] += value;
      given[cell] = 1;
    }
    const bool has_gap = given.sum() < (by_sex ? 2 : 1) * (last - in_.youngest_age + 1);
    if (whole > 0 && !is_about(values.sum(), whole)) {
      if (has_gap && values.sum() < whole)
        fail(step, "an age is missing", "Give every age, with 0 where none were seen");
      fail(step,
           (whole == 1 ? "the proportions add up to " : "the percentages add up to ") +
               show(values.sum(), 4),
           "Make them add up to " + show(whole) + " over the sexes together");
    }
    if (by_sex && (given.head(in_.ages()).sum() == 0 || given.tail(in_.ages()).sum() == 0)) {
      fail(
          step, "it has one sex alone",
          "Give the other, with 0 where none were seen, or write both if they were not told apart");
    }
    check_end(step, sample, plus_age);
    if (has_gap) gaps_.push_back(name(step));
    in_.age_series[gear_].rows.push_back({in_.first_year + step, 0, size_of(step, sample, whole),
                                          values / values.sum(), 0,
                                          last < in_.plus_age ? last : 0});
  }

  Inputs& in_;
  Entries entries_;
  std::vector<std::map<int, Sample>> samples_;  ///< by gear, then year from the first
  std::map<int, bool> by_sex_;                  ///< by gear
  bool are_counts_ = false;                     ///< by their heading
  bool has_sizes_ = false;
  std::string size_heading_;
  int gear_ = 0;  ///< whose samples are being made into rows
  std::vector<std::string> gaps_;
};

}  // namespace

void read_age_table(const File& file, Inputs& inputs, Warnings& warnings) {
  AgeReader(file, inputs, warnings).read();
}

}  // namespace leeway::native
