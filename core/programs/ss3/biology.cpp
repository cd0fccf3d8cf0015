#include "programs/ss3/biology.hpp"

#include "advice/distribution.hpp"
#include "assessment/validate.hpp"
#include "programs/ss3/lines.hpp"

namespace leeway::ss3 {
namespace {

constexpr int kFecundityFleet = -2;

/// The values by age that a wtatage file gives for the first forecast year, if it reaches it. A
/// row is "year season sex pattern birthseason fleet values", a negative year fills onward, and
/// later rows overwrite.
std::optional<Eigen::ArrayXd> weights_at_age(const Lines& file, const Report& report, int fleet,
                                             int sex) {
  std::optional<Eigen::ArrayXd> found;
  for (int index = 0; index < file.size(); ++index) {
    const Line row = file[index];
    if (row.size() < 6 || !row.starts_with_number() || !parse_number(row.words[1])) continue;
    const int year = row.whole(0);
    if (year == -9999) break;
    const bool applies = year == report.year || (year < 0 && -year <= report.year);
    if (applies && row.whole(2) == sex + 1 && row.whole(5) == fleet)
      found = row.values(6, report.ages);
  }
  return found;
}

/// The labels of one sex's M parameters.
std::vector<std::string> M_labels(const Report& report, int sex) {
  std::vector<std::string> labels;
  for (const auto& [label, value] : report.parameters) {
    if (matches(sex == 0 ? "natm*_fem*" : "natm*_mal*", label)) labels.push_back(label);
  }
  return labels;
}

/// The report's M at age, scaled by each draw's parameter. The males' parameter is either their
/// own M or ln(M male / M female), and the report's values show which.
Eigen::ArrayXXd natural_mortality(const Report& report, const Draws& draws) {
  Eigen::ArrayXXd M = report.M.replicate(1, draws.count());
  const std::vector<std::string> female = M_labels(report, 0), male = M_labels(report, 1);
  const auto is_M = [](const auto& entry) { return entry.first.starts_with("natm"); };
  if (std::none_of(draws.estimated.begin(), draws.estimated.end(), is_M)) return M;
  if (female.size() != 1 || std::ssize(male) != report.sexes - 1) {
    throw InputError(
        report.path,
        "M is estimated with several parameters for a sex, by age or by year, which Leeway does "
        "not support for a chain",
        "Give Report.sso alone for a point estimate, or write the draws in the open format");
  }
  const Eigen::ArrayXd female_change =
      draws.parameter(report, female[0]) / report.required(female[0]);
  M.topRows(report.ages).rowwise() *= female_change.transpose();
  if (male.empty()) return M;
  const double given = report.required(male[0]),
               ratio = report.M[report.cells() - 1] / report.M[report.ages - 1];
  const Eigen::ArrayXd drawn = draws.parameter(report, male[0]);
  const bool is_offset =
      std::abs(std::exp(given) - ratio) < std::abs(given / report.required(female[0]) - ratio);
  const Eigen::ArrayXd male_change =
      is_offset ? (female_change * (drawn - given).exp()).eval() : drawn / given;
  M.bottomRows(report.ages).rowwise() *= male_change.transpose();
  return M;
}

/// Whether eggs per fish are simply its weight, in any of the forms that allow that.
bool counts_weight(const Report& report) {
  for (const auto& [label, value] : report.parameters) {
    if (!label.starts_with("eggs")) continue;
    const auto is = [&name = label](const char* start) { return name.starts_with(start); };
    const bool one =
        is("eggs/kg_inter") || is("eggs_scalar") || is("eggs_exp_wt") || is("eggs_slope_wt");
    const bool zero = is("eggs/kg_slope") || is("eggs_intercept");
    if (!(one && value == 1) && !(zero && value == 0)) return false;
  }
  return true;
}

/// Some versions list a stale fecundity for the forecast, and a one-sex model may count only the
/// female share without saying so. The reading that gives the stated biomass is taken.
void set_fecundity(const Report& report, const Draws& draws, const Lines* weights, Assessment& a,
                   ImportLog& log) {
  std::vector<Eigen::ArrayXd> candidates = report.fecundities;
  if (const auto listed = weights != nullptr ? weights_at_age(*weights, report, kFecundityFleet, 0)
                                             : std::nullopt) {
    candidates.push_back(*listed);
  }
  const Eigen::ArrayXd stated = draws.B.row(std::ssize(report.history));
  const auto shortfall = [&](const Eigen::ArrayXd& fecundity) -> Eigen::ArrayXd {
    return stated / (draws.N.topRows(report.ages).colwise() * fecundity)
                        .colwise()
                        .sum()
                        .transpose()
                        .max(1e-300);
  };
  const double female_share =
      report.sexes == 1 ? report.parameter("fracfemale_gp_1").value_or(1) : 1;
  Eigen::ArrayXd best = Eigen::ArrayXd::Zero(report.ages);
  double best_gap = 1e300;
  bool females_only = report.sexes == 2;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    for (const double share : {1.0, female_share}) {
      const double gap =
          std::abs(distribution_of(shortfall(share * candidates[i]).min(1e100)).median() - 1);
      if (!(gap < best_gap - 2e-5)) continue;  // within the printed digits, the earlier one stands
      std::tie(best, best_gap, females_only) =
          std::tuple{(share * candidates[i]).eval(), gap, report.sexes == 2 || share != 1};
      if (i == report.fecundities.size()) log.used(weights->path(), Role::weights);
    }
  }

  Eigen::ArrayXXd fecundity = Eigen::ArrayXXd::Zero(report.cells(), draws.count());
  fecundity.topRows(report.ages).colwise() = best;
  const auto is_growth = [](const auto& entry) {
    return !entry.first.starts_with("natm") && !entry.first.starts_with("sr_");
  };
  if (best_gap < 0.2 && std::any_of(draws.estimated.begin(), draws.estimated.end(), is_growth)) {
    fecundity.rowwise() *= shortfall(best).transpose();
    a.provenance.method +=
        " Growth or maturity is estimated, so the report's fecundity is scaled to give each draw's "
        "own spawning biomass.";
  }
  a.fecundity = DrawArray(fecundity);
  a.biomass_in_eggs = !counts_weight(report);
  a.biomass_label = a.biomass_in_eggs ? "Spawning output"
                    : females_only    ? "Female spawning biomass"
                                      : "Spawning biomass of both sexes";
}

void set_fleets(const Report& report, const Lines* weights, Assessment& a, ImportLog& log) {
  Eigen::ArrayXXd selectivity(report.cells(), report.fleets.size()), catch_weight = selectivity;
  for (int k = 0; k < selectivity.cols(); ++k) {
    const ReportFleet& fleet = report.fleets[k];
    selectivity.col(k) = fleet.dead;
    catch_weight.col(k) = (fleet.dead > 0).select(fleet.dead_weight / fleet.dead, 0);
    for (int sex = 0; sex < report.sexes && !report.has_forecast && weights != nullptr; ++sex) {
      const auto listed = weights_at_age(*weights, report, fleet.number, sex);
      if (!listed) continue;
      catch_weight.col(k).segment(static_cast<Eigen::Index>(sex) * report.ages, report.ages) =
          *listed;
      log.used(weights->path(), Role::weights);
    }
  }
  a.selectivity = DrawArray(selectivity.reshaped());
  a.catch_weight = DrawArray(catch_weight.reshaped());
}

}  // namespace

void set_biology(const Report& report, const Draws& draws, const File* weights,
                 Assessment& assessment, ImportLog& log) {
  std::optional<Lines> lines;
  if (weights != nullptr) lines.emplace(*weights);
  assessment.M = DrawArray(natural_mortality(report, draws));
  set_fecundity(report, draws, lines ? &*lines : nullptr, assessment, log);
  set_fleets(report, lines ? &*lines : nullptr, assessment, log);
}

}  // namespace leeway::ss3
