#include "programs/ss3/forecast_settings.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::ss3 {
namespace {

using Rate = ForecastSettings::Rate;

/// The numbers before any comment, on each line that has some.
std::vector<std::vector<double>> numbers_by_line(const Lines& lines) {
  std::vector<std::vector<double>> all;
  for (int index = 0; index < lines.size(); ++index) {
    std::vector<double> numbers;
    for (const std::string_view word : lines[index].words) {
      const auto number = parse_number(word.substr(0, word.find('#')));
      if (number) numbers.push_back(*number);
      if (!number || word.find('#') != std::string_view::npos) break;
    }
    if (!numbers.empty()) all.push_back(std::move(numbers));
  }
  return all;
}

/// forecast.ss has no labels, and its layout has changed often. The reading stops, with what it
/// has, at anything unexpected.
class InputReader {
 public:
  InputReader(const File& file, const Report& report)
      : report_(report), lines_(numbers_by_line(Lines(file))) {
    for (const auto& line : lines_) numbers_.insert(numbers_.end(), line.begin(), line.end());
  }

  void read(ForecastSettings& settings) {
    const bool is_old = report_.version.starts_with("3.24");
    const double benchmarks = next();
    if (next() == 5) next(), pass_list(4);  // costs and prices, for an economic optimum
    if (peek() > 0 && peek() < 1) settings.spr = peek();
    at_ += 2 + (benchmarks == 3 ? 1 : 0) + (is_old ? 6 : 10) + 1;
    const double kind = next();
    if (!is_one_of(kind, -1, 5)) return;
    settings.rate =
        kind >= 1 && kind <= 3 ? static_cast<Rate>(static_cast<int>(kind) - 1) : Rate::other;
    if (kind <= 0) return;
    at_ += 2;
    if (peek() == -12345) {
      next(), pass_list(4);
    } else {
      at_ += is_old ? 4 : 6;
      if (!is_old && is_one_of(peek(1), 0, 4))
        next();  // later versions choose the selectivity here
    }
    ForecastSettings::Rule rule;
    const double method = next();
    rule.upper = next();
    rule.lower = next();
    if (const double buffer = next(); buffer >= 0) {
      rule.buffer[0] = buffer;
    } else {
      for (; peek() > 0 && peek() < 1e4; at_ += 2) rule.buffer[static_cast<int>(peek())] = peek(1);
      at_ += 2;
    }
    if (!is_one_of(method, 0, 4) || !(rule.lower >= 0 && rule.lower < 1) || std::isnan(peek()))
      return;
    rule.method = static_cast<int>(method);
    settings.rule = rule;
    settings.replaces_curve = !is_old && is_one_of(peek(2), 2, 4);
    read_catches(settings);
  }

 private:
  static bool is_one_of(double value, int first, int last) {
    return value == std::floor(value) && value >= first && value <= last;
  }
  double peek(std::size_t ahead = 0) const {
    return at_ + ahead < numbers_.size() ? numbers_[at_ + ahead] : kNotApplicable;
  }
  double next() { return ++at_, at_ <= numbers_.size() ? numbers_[at_ - 1] : kNotApplicable; }
  void pass_list(std::size_t width) {
    while (at_ < numbers_.size() && peek() != -9999) at_ += width;
    at_ += width;
  }

  /// They end the file, as lines of "year season fleet catch".
  void read_catches(ForecastSettings& settings) const {
    for (auto line = lines_.rbegin(); line != lines_.rend(); ++line) {
      const std::vector<double>& row = *line;
      if (row[0] == 999 || (row[0] == -9999 && settings.fixed.empty())) continue;
      if (row.size() < 4 || row.size() > 5 || !is_one_of(row[0], report_.first_year(), 9999) ||
          !is_one_of(row[1], 1, report_.season_count()) || !is_one_of(row[2], 1, 1000))
        return;
      settings.fixed.insert(
          {static_cast<int>(row[0]), static_cast<int>(row[1]), static_cast<int>(row[2])});
    }
  }

  const Report& report_;
  std::vector<std::vector<double>> lines_;
  std::vector<double> numbers_;
  std::size_t at_ = 0;
};

/// "OY_Control_Rule Inflection: 0.4 Intercept: 0.1 Scale: 1; Policy (3): ..."
void read_rule_line(const Line& line, ForecastSettings& settings) {
  const auto after = [&](std::string_view key) -> std::optional<double> {
    const auto at = line.find({key});
    if (!at || *at + 1 >= line.size()) return std::nullopt;
    std::string_view word = line.words[*at + 1];
    if (word.starts_with('(')) word.remove_prefix(1);
    return parse_number(word.substr(0, word.find_first_of(";)")));
  };
  const auto upper = after("inflection:"), lower = after("intercept:"), scale = after("scale:");
  if (!upper || !lower || !scale) return;
  if (!settings.rule) settings.rule = ForecastSettings::Rule{};
  ForecastSettings::Rule& rule = *settings.rule;
  rule.upper = *upper;
  rule.lower = *lower;
  if (rule.buffer.empty() || rule.buffer.contains(0)) rule.buffer = {{0, *scale}};
  if (const auto policy = after("policy"); policy && *policy >= 0 && *policy <= 4)
    rule.method = static_cast<int>(*policy);
  const std::string ending = lower_case(line.words.back());
  if (ending.starts_with("adjust_catch")) rule.method = 1;
  if (ending.starts_with("adjust_f")) rule.method = 2;
}

/// In the forecast's rows, "area year loop season ...", each fleet's F is followed by C where its
/// catch was given, and by R where it was not.
void read_marks(const Line& row, const Report& report, ForecastSettings& settings) {
  int k = 0;
  for (int i = 4; i < row.size() && k < report.fleet_count(); ++i) {
    if (row.has(i, "c"))
      settings.fixed.insert({row.whole(1), row.whole(3), report.fleets[k].number});
    if (row.has(i, "c") || row.has(i, "r")) ++k;
  }
}

void read_output(const Lines& lines, const Report& report, ForecastSettings& settings) {
  bool in_forecast = false;
  for (int index = 0; index < lines.size(); ++index) {
    const Line line = lines[index];
    const std::string first = lower_case(line.words[0]);
    if (first.starts_with("oy_control_rule")) read_rule_line(line, settings);
    if (first == "spr_target" && line.size() > 1) settings.spr = parse_number(line.words[1]);
    if (line.has(2, "abc_loop")) {
      if (!in_forecast) settings.fixed.clear();
      in_forecast = true;
    } else if (in_forecast && line.size() > 10 && line.starts_with_number()) {
      read_marks(line, report, settings);
    }
    const std::string named =
        lower_case(line.words[std::min(first.ends_with(':') ? 1 : 0, line.size() - 1)]);
    if (!named.starts_with("forecast_using_")) continue;
    settings.rate_is_certain = true;
    settings.rate = named.starts_with("forecast_using_fspr")   ? Rate::spr
                    : named.starts_with("forecast_using_fmsy") ? Rate::msy
                    : named.starts_with("forecast_using_f(b")  ? Rate::biomass_target
                                                               : Rate::other;
  }
}

}  // namespace

double ForecastSettings::buffer_in(int year) const {
  if (!rule || rule->method == 0) return 1;
  const auto after = rule->buffer.upper_bound(year);
  return after == rule->buffer.begin() ? 1 : std::clamp(std::prev(after)->second, 0.0, 1.0);
}

int ForecastSettings::settled_years(const Report& report) const {
  constexpr int kLongestSettled = 3;
  int year = report.year;
  for (; year <= report.last_year(); ++year) {
    const Eigen::ArrayXXd effort = report.effort(year);
    const auto first_fixed = fixed.lower_bound({year, 0, 0});
    bool is_given = first_fixed != fixed.end() && (*first_fixed)[0] == year;
    for (int k = 0; k < report.fleet_count(); ++k) {
      for (int s = 0; s < report.season_count(); ++s)
        is_given = is_given &&
                   (effort(s, k) == 0 || fixed.contains({year, s + 1, report.fleets[k].number}));
    }
    if (!is_given) break;
  }
  const int count = year - report.year;
  return year > report.last_year() && count >= kLongestSettled ? 0 : count;
}

ForecastSettings read_forecast_settings(const Files& files, const File& report_file,
                                        const Report& report, ImportLog& log) {
  const auto own = [&](std::string_view name) { return find_beside(files, name, report_file); };
  ForecastSettings settings;
  const File* input = own("forecast.ss_new");
  if (input == nullptr) input = own("forecast.ss");
  if (input != nullptr) {
    InputReader(*input, report).read(settings);
    log.used(input->path, Role::projection);
  }
  if (const File* output = own("forecast-report.sso")) {
    read_output(Lines(*output), report, settings);
    log.used(output->path, Role::projection);
  }
  return settings;
}

}  // namespace leeway::ss3
