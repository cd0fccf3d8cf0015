#include "programs/ss3/run.hpp"

#include "assessment/draw_biology.hpp"
#include "programs/ss3/biology.hpp"

namespace leeway::ss3 {
namespace {

/// The chain adds up the morphs of an area and sex. They keep the report's proportions.
DrawArray numbers_of(const Chain& chain, const Assessment& a) {
  const auto row_of = [&](int c) {
    const Group group = a.group(c / a.ages());
    return (group.area * a.sex_count() + group.sex) * a.ages() + c % a.ages();
  };
  const Eigen::ArrayXd own = a.N.of(0).max(1e-100);
  Eigen::ArrayXd total = Eigen::ArrayXd::Zero(chain.N.rows());
  for (int c = 0; c < a.cells(); ++c) total[row_of(c)] += own[c];
  Eigen::ArrayXXd N(a.cells(), chain.count());
  for (int c = 0; c < a.cells(); ++c)
    N.row(c) = chain.N.row(row_of(c)) * (own[c] / total[row_of(c)]);
  return DrawArray(N);
}

std::vector<std::string> M_labels(const Report& report, int sex) {
  std::vector<std::string> labels;
  for (const auto& [label, value] : report.parameters) {
    if (matches(sex == 0 ? "natm*_fem*" : "natm*_mal*", label)) labels.push_back(label);
  }
  return labels;
}

/// The report's M at age, scaled by each draw's parameter. The males' parameter is either their
/// own M or ln(M male / M female), and the report's values show which.
DrawArray natural_mortality(const Run& run, const Assessment& a) {
  const Report& report = run.report;
  const std::vector<std::string> female = M_labels(report, 0), male = M_labels(report, 1);
  if (female.size() != 1 || std::ssize(male) != a.sex_count() - 1) {
    throw InputError(
        report.path,
        "M is estimated with several parameters for a sex, by age or by year, which Leeway does "
        "not support for a chain",
        "Give Report.sso alone, or write the draws in the open format");
  }
  std::array<Eigen::ArrayXd, 2> change{run.parameter(female[0]) / report.required(female[0]), {}};
  if (!male.empty()) {
    int first_male = 0;
    while (a.group(first_male).sex == 0) ++first_male;
    const double given = report.required(male[0]);
    const double ratio = a.M.at(0, (first_male + 1) * a.ages() - 1) / a.M.at(0, a.ages() - 1);
    const Eigen::ArrayXd drawn = run.parameter(male[0]);
    const bool is_offset =
        std::abs(std::exp(given) - ratio) < std::abs(given / report.required(female[0]) - ratio);
    change[1] = is_offset ? (change[0] * (drawn - given).exp()).eval() : drawn / given;
  }
  Eigen::ArrayXXd M = a.M.of(0).replicate(1, run.draws());
  for (int i = 0; i < M.rows(); ++i)
    M.row(i) *= change.at(a.group(i / a.ages() % a.group_count()).sex).transpose();
  return DrawArray(M);
}

/// Scales the report's fecundity to give each draw's own B, unless the two are far apart.
void follow_growth(const Run& run, Assessment& a) {
  const Eigen::ArrayXd fecundity = in_year(a.fecundity, 0, 0, a.cells());
  const Eigen::ArrayXd factor =
      run.B(a.year) / (a.N.values().colwise() * fecundity).colwise().sum().transpose().max(1e-300);
  if (!(std::abs(factor.mean() - 1) < 0.2)) return;
  Eigen::ArrayXXd scaled = a.fecundity.of(0).replicate(1, a.draws);
  scaled.rowwise() *= factor.transpose();
  a.fecundity = DrawArray(scaled);
  a.provenance.method += say("ss3.growthEstimated");
}

}  // namespace

void take_draws(const Run& run, Assessment& a) {
  const std::vector<std::string>& estimated = run.chain->estimated;
  a.draws = run.draws();
  a.chain = true;
  a.N = numbers_of(*run.chain, a);
  // A chain draws the first year's recruits itself. A point estimate has only their expectation.
  a.conventions.draw_first_recruits = !a.is_annual();
  const auto is_M = [](const std::string& label) { return label.starts_with("natm"); };
  if (std::any_of(estimated.begin(), estimated.end(), is_M)) a.M = natural_mortality(run, a);
  const auto is_growth = [&](const std::string& label) {
    return !is_M(label) && !label.starts_with("sr_");
  };
  if (std::any_of(estimated.begin(), estimated.end(), is_growth) && !a.spawns_late())
    follow_growth(run, a);
}

void set_curve(const Run& run, Assessment& a) {
  const std::vector<std::string>& labels = run.report.curve_labels;
  const RecruitmentCurve curve = a.conventions.recruitment = run.report.curve;
  a.R0 = each_draw(run.R0());
  a.B0 = each_draw(run.B0());
  a.sigma_R = each_draw(run.parameter("sr_sigmar"));
  if (curve == RecruitmentCurve::mean) return;
  const Eigen::ArrayXd second = run.parameter(labels[0]);
  if (curve == RecruitmentCurve::survival || curve == RecruitmentCurve::ricker_power)
    a.curve_power = each_draw(run.parameter(labels[1]));
  if (curve == RecruitmentCurve::survival) {
    a.z_frac = each_draw(second);
  } else if (curve == RecruitmentCurve::ricker) {
    a.h = each_draw((0.8 * second).exp() /
                    5);  // its curve is R0 d exp(p (1 - d)), so p = 1.25 ln(5h)
  } else if (curve == RecruitmentCurve::ricker_power) {
    a.h = each_draw(second);
  } else {
    // Above 1, Beverton-Holt recruits rise without limit as the stock falls to some size.
    a.h = each_draw(second.min(1));
    if (second.maxCoeff() > 1)
      a.provenance.warnings.push_back(say("ss3.steepness", {{"h", second.maxCoeff()}}));
  }
}

AnyCurve<double> estimated_curve(const Run& run, Assessment stock) {
  set_curve({run.report, run.at_age, nullptr}, stock);
  return DrawBiology(stock, 0).stock_recruit;
}

void set_future_recruitment(const Run& run, bool states_mean, Assessment& a) {
  const Report& report = run.report;
  const AnyCurve<double> curve = estimated_curve(run, a);
  const auto lasting_R = [&](int year) {
    return report.in(year).expected_R > 0 ? report.in(year).expected_R : report.in(year).R;
  };
  const auto over_curve = [&](double R, int year) { return R / curve.recruits(report.in(year).B); };

  // Recruits that stay put while the curve's would have moved do not follow the stock.
  const int last = report.last_year();
  double lasting = report.has_forecast() ? over_curve(lasting_R(last), last) : 1;
  bool is_mean = states_mean && report.has_forecast();
  if (last > report.year) {
    const int middle = std::min((report.year + last) / 2, last - 1);
    const double moved = std::abs(lasting_R(last) / lasting_R(middle) - 1);
    const double curve_moved = std::abs(over_curve(1, last) / over_curve(1, middle) - 1);
    if (curve_moved > 1e-4) is_mean = moved < 0.1 * curve_moved;
  }
  is_mean = a.conventions.projects_mean_recruits = is_mean && curve.curve != RecruitmentCurve::mean;
  const auto over_base = [&](double R, int year) {
    return is_mean ? R / curve.R0 : over_curve(R, year);
  };
  if (is_mean) lasting = over_base(lasting_R(last), last);

  double rho = 0, deviation = 0;
  if (report.parameter("sr_autocorr") && (run.parameter("sr_autocorr") != 0).any()) {
    a.rho_R = each_draw(run.parameter("sr_autocorr"));
    const int year = a.year - (a.conventions.draw_first_recruits ? 1 : 0);
    const int known = std::min(year, last);
    const double regime =
        report.in(known).expected_R > 0 ? over_curve(report.in(known).expected_R, known) : 1;
    const Eigen::ArrayXd B = run.B(year), R = run.R(year);
    Eigen::ArrayXd deviations(a.draws);
    for (int draw = 0; draw < a.draws; ++draw) {
      // A chain's recruits have the full correction for bias.
      const double correction = run.chain != nullptr ? std::pow(a.sigma_R.at(draw), 2) / 2 : 0;
      deviations[draw] =
          std::log(R[draw] / (regime * DrawBiology(a, draw).stock_recruit.recruits(B[draw]))) +
          correction;
    }
    a.last_deviation = each_draw(deviations);
    std::tie(rho, deviation) = std::pair{a.rho_R.at(0), deviations[0]};
  }

  // The estimate's forecast may hold deviations too, beyond those that autocorrelation carries on.
  std::vector<Eigen::ArrayXd> factors;
  for (int year = a.year; year <= last; ++year) {
    deviation *= rho;
    factors.push_back(Run::single(run.chain != nullptr
                                      ? over_base(lasting_R(year), year)
                                      : over_base(report.in(year).R, year) / std::exp(deviation)));
  }
  factors.push_back(Run::single(lasting));
  const DrawArray factor = by_year(factors, 2e-3);
  // Stock Synthesis adds 0.1 to B in its curves, which small stocks show as up to 0.1%.
  if (is_mean || ((factor.values() - 1).abs() > 2e-3).any()) a.recruit_factor = factor;
}

}  // namespace leeway::ss3
