#include "assessment/validate.hpp"

#include <cmath>
#include <numeric>

#include "assessment/draw_biology.hpp"
#include "assessment/fields.hpp"
#include "assessment/validate_recruits.hpp"
#include "assessment/validate_structure.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

using std::to_string;

bool is_required(const Field& field, const Assessment& a) {
  const auto member = field.member;
  const RecruitmentCurve curve = a.conventions.recruitment;
  const bool is_survival = curve == RecruitmentCurve::survival;
  if (member == &Assessment::h)
    return a.has_curve() && curve != RecruitmentCurve::mean && !is_survival;
  if (member == &Assessment::R0) return a.has_curve();
  if (member == &Assessment::sigma_R) return a.recruit_sources.empty();
  if (member == &Assessment::F_share) return a.conventions.quotas_by_fleet;
  if (member == &Assessment::z_frac) return is_survival;
  if (member == &Assessment::curve_power)
    return is_survival || curve == RecruitmentCurve::ricker_power;
  if (member == &Assessment::maturity) return a.fecundity.empty();
  if (member == &Assessment::weight) {
    return a.fecundity.empty() || a.catch_weight.empty() ||
           a.management.F_measure.kind == FMeasure::Kind::catch_over_biomass;
  }
  if (member == &Assessment::landed_weight) return a.conventions.tac_is_landings;
  if (member == &Assessment::recruit_share) return a.group_count() > 1;
  if (member == &Assessment::catch_share)
    return a.fleet_count() > 1 && (a.F_share.empty() || a.conventions.quotas_by_fleet);
  return member == &Assessment::N || member == &Assessment::M || member == &Assessment::selectivity;
}

class Validator {
 public:
  Validator(const Assessment& assessment, const std::string& file, const Locator& locate)
      : a_(assessment), file_(file), locate_(locate) {}

  void check_field(const Field& field) const {
    const DrawArray& array = a_.*field.member;
    if (array.empty()) {
      if (!is_required(field, a_)) return;
      throw InputError(file_,
                       std::string(field.name) + " (" + std::string(field.meaning) + ") is missing",
                       "Add " + std::string(field.name) + index_names(field.shape, a_));
    }
    Range range = field.range;
    if (field.member == &Assessment::h &&
        (a_.conventions.recruitment == RecruitmentCurve::beverton_holt ||
         a_.conventions.recruitment == RecruitmentCurve::flat_top)) {
      range.highest = 1;
    }
    const std::vector<int> shape = extents(field.shape, a_, years_in(field, a_));
    check_values(array, element_count(shape), field, range,
                 [&](int element) { return element_name(field.name, shape, element); });
  }

  void check_series(const SeriesField& field) const {
    const Series& series = a_.history.*field.member;
    if (series.years.empty() && series.values.empty()) return;
    const auto name = [&](int element) {
      return std::string(field.name) + "[" + to_string(series.years[element]) + "]";
    };
    const int count = static_cast<int>(series.years.size());
    for (int i = 0; i < count; ++i) {
      const int year = series.years[i];
      if (year < kFirstYear || year > a_.year || (i > 0 && year <= series.years[i - 1])) {
        throw InputError(file_, name(i) + " is not a year of the stock's history",
                         "Give calendar years up to " + to_string(a_.year) + ", each once");
      }
    }
    check_values(series.values, count, field, field.range, name);
  }

  void check_shares(const DrawArray& shares, const std::string& name, int size) const {
    for (int draw = 0; draw < shares.values().cols(); ++draw) {
      for (int first = 0; first < shares.elements(); first += size) {
        const double sum = shares.of(draw).segment(first, size).sum();
        if (std::abs(sum - 1) <= kShareRounding) continue;
        throw InputError(place(name, first, draw, shares), name + " adds up to " + show(sum),
                         "Give shares that add up to 1");
      }
    }
  }

  /// Recruits of age r in year t need B in year t - r, which at first lies in the past.
  void check_parents() const {
    if (!a_.recruits_respond()) return;
    const int first_drawn = a_.year + (a_.conventions.draw_first_recruits ? 0 : 1);
    for (int year = first_drawn - a_.youngest_age; year < a_.year; ++year) {
      if (a_.history.B.index_of(year)) continue;
      throw InputError(file_,
                       "the recruits of " + to_string(year + a_.youngest_age) +
                           " come from the spawning biomass of " + to_string(year) +
                           ", which is missing",
                       "Add B[" + to_string(year) + "] to the history");
    }
  }

  void check_catch_by_fleet() const {
    for (const auto& [year, catches] : a_.history.catch_by_fleet) {
      const auto total = a_.history.catches.index_of(year);
      const double sum = std::accumulate(catches.begin(), catches.end(), 0.0);
      if (catches.size() == a_.fleets.size() &&
          *std::min_element(catches.begin(), catches.end()) >= 0 && total &&
          std::abs(sum - a_.history.catches.values.at(0, *total)) <= 0.01 * sum) {
        continue;
      }
      throw InputError(file_ + ", catch_by_fleet." + to_string(year),
                       "it does not divide that year's catch among the fleets",
                       "Give tonnes for each fleet, adding up to the year's catch");
    }
  }

  void check_biology(int draw) const {
    const DrawBiology biology(a_, draw);
    if (!(biology.unfished_spawners_per_recruit > 1e-15)) {
      const bool direct = !a_.fecundity.empty();
      throw InputError(
          place(direct ? "fecundity" : "maturity", 0, draw, direct ? a_.fecundity : a_.maturity),
          "no fish ever spawns, so there is no spawning biomass",
          "Give some age a weight and a maturity above 0");
    }
    for (int fleet = 0; fleet < a_.fleet_count(); ++fleet) {
      const double catchable = (biology.unfished_per_recruit * biology.selectivity.col(fleet) *
                                biology.catch_weight.col(fleet))
                                   .sum();
      if (biology.catch_share[fleet] > 0 && !(catchable > 1e-15)) {
        throw InputError(
            place("selectivity", fleet * a_.season_count() * a_.cells(), draw, a_.selectivity),
            "the fleet " + quote(a_.fleets[fleet]) +
                " has a share of the TAC but can catch nothing",
            "Give some age a selectivity and a weight above 0, or make its share 0");
      }
    }
  }

 private:
  std::string place(std::string_view name, int element, int draw, const DrawArray& array) const {
    std::string located = locate_ ? locate_(name, element, draw) : "";
    if (!located.empty()) return located;
    return array.shared() ? file_ : file_ + ", draw " + to_string(draw + 1);
  }

  template <class Declared, class Name>
  void check_values(const DrawArray& array, int elements, const Declared& field, const Range& range,
                    Name name) const {
    const Eigen::ArrayXXd& values = array.values();
    if (values.rows() != elements || (!array.shared() && values.cols() != a_.draws)) {
      throw InputError(file_,
                       std::string(field.name) + " has " + to_string(values.rows()) +
                           " values in each of " + to_string(values.cols()) + " draws",
                       "Give it " + to_string(elements) + " in each of " + to_string(a_.draws));
    }
    for (int draw = 0; draw < values.cols(); ++draw) {
      for (int element = 0; element < elements; ++element) {
        if (range.holds(values(element, draw))) continue;
        throw InputError(place(field.name, element, draw, array),
                         name(element) + " is " + show(values(element, draw)),
                         "Correct it: " + std::string(field.meaning) + " must be " +
                             std::string(range.in_words));
      }
    }
  }

  const Assessment& a_;
  const std::string& file_;
  const Locator& locate_;
};

}  // namespace

void validate_dimensions(const Assessment& a, const std::string& file) {
  if (a.year < kFirstYear || a.year > kLastYear) {
    throw InputError(file, "the year is " + to_string(a.year), "Give a four-digit calendar year");
  }
  if (a.youngest_age < 0 || a.plus_age <= a.youngest_age || a.plus_age > kMaxAges) {
    throw InputError(
        file, "ages run from " + to_string(a.youngest_age) + " to " + to_string(a.plus_age),
        "Give a youngest age of 0 or more and an older plus group, at most " + to_string(kMaxAges));
  }
  if (a.sex_count() < 1 || a.sex_count() > 2) {
    throw InputError(file, "there are " + to_string(a.sex_count()) + " sexes", "List one or two");
  }
  if (a.fleet_count() < 1 || a.fleet_count() > kMaxFleets) {
    throw InputError(file, "there are " + to_string(a.fleet_count()) + " fleets",
                     "List from 1 to " + to_string(kMaxFleets));
  }
  if (!(a.conventions.max_F > 0 && a.conventions.max_F <= 50)) {
    throw InputError(file, "max_F is " + show(a.conventions.max_F),
                     "Give a cap above 0 and at most 50");
  }
  if (!(a.conventions.max_u > 0 && a.conventions.max_u <= 0.9999)) {
    throw InputError(file, "max_u is " + show(a.conventions.max_u),
                     "Give a cap above 0 and at most 0.9999");
  }
  validate_divisions(a, file);
  validate_size(element_count(extents(Shape::fleet_season_group_age, a)), 1, file);
  validate_size(element_count(extents(Shape::season_group_area_age, a)), 1, file);
}

void validate_size(int elements, int draws, const std::string& file) {
  if (draws < 1) throw InputError(file, "there are no draws", "Supply at least one");
  if (draws > kMaxDraws || static_cast<double>(elements) * draws > kMaxArrayValues) {
    const int most = std::min(kMaxDraws, static_cast<int>(kMaxArrayValues / std::max(elements, 1)));
    throw InputError(file, "there are more draws than Leeway can hold",
                     "Thin them to " + to_string(most) + " or fewer");
  }
}

void validate(const Assessment& assessment, const std::string& file, const Locator& locate) {
  validate_dimensions(assessment, file);
  // The annual engine keeps four numbers for every cell, and two more for each fleet that is not
  // merged with the others.
  const int fleets = assessment.F_share.empty() || assessment.conventions.quotas_by_fleet
                         ? assessment.fleet_count()
                         : 1;
  validate_size(assessment.cells() * (4 + 2 * fleets), assessment.draws, file);
  validate_recruit_sources(assessment, file);
  const Validator validator(assessment, file, locate);
  for (const Field& field : fields()) validator.check_field(field);
  for (const SeriesField& field : series_fields()) validator.check_series(field);
  validator.check_shares(assessment.recruit_share, "recruit_share", assessment.group_count());
  validator.check_shares(assessment.catch_share, "catch_share", assessment.fleet_count());
  validator.check_parents();
  validator.check_catch_by_fleet();
  validate_divided_arrays(assessment, file);
  for (int draw = 0; draw < (draws_share_biology(assessment) ? 1 : assessment.draws); ++draw)
    validator.check_biology(draw);
}

}  // namespace leeway
