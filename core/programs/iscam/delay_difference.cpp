// Every recruited fish is mature and fully selected, and its weight grows as w' = alpha + rho w.
// With B and N at the start of the year, and recruits R of weight wk:
//
//   S = exp(-M - F)        B' = S (rho B + alpha N) + wk R'        N' = S N + R'
//
// Growth is linear, so any fish at age with those totals have the same future biomass and catch.

#include "programs/iscam/delay_difference.hpp"

#include "advice/comparison.hpp"
#include "assessment/validate.hpp"
#include "projection/projector.hpp"
#include "text/draw_table.hpp"

namespace leeway::iscam {
namespace {

/// The files have six digits, and their rounding compounds from year to year.
constexpr double kDelayTolerance = 1e-4;

/// A run's draws in its own units: a column for each, and a row for each year where there are any.
struct DelayDraws {
  Eigen::ArrayXd R0, h, M, mean_R, sigma_R;
  Eigen::ArrayXXd B;  ///< from the first year to the one after the last
  Eigen::ArrayXXd F;  ///< summed over gears
  Eigen::ArrayXXd R;  ///< from the recruits' age after the first year, to the last
};

/// The chain's CSV files, which lie beside `anchor`.
class DelayFiles {
 public:
  DelayFiles(const File& anchor, const Files& files, ImportLog& log)
      : parameters(anchor, starting_with({"ro", "h", "m_", "rbar", "rho", "vartheta", "sbo", "bo"}),
                   "ro and h", log.warnings),
        anchor_(anchor),
        files_(files),
        log_(log) {
    log.used(anchor.path, Role::draws);
  }

  /// The sum of the columns that have these starts and then each year.
  Eigen::ArrayXXd series(const std::string& kind, const std::vector<std::string>& starts, int first,
                         int last) const {
    const std::string name = "iscam_" + kind + "_mcmc.csv";
    const File* file = find_file(files_, name, &anchor_);
    if (file == nullptr) {
      throw InputError(path_beside(anchor_, name), "the file is missing",
                       "Give it together with the rest of the run");
    }
    const DrawTable table(*file, starting_with({kind}), "those that iSCAM writes", log_.warnings);
    table.require_rows_of(parameters);
    log_.used(file->path, Role::draws);
    Eigen::ArrayXXd values = Eigen::ArrayXXd::Zero(last - first + 1, table.rows());
    for (int year = first; year <= last; ++year) {
      for (const std::string& start : starts)
        values.row(year - first) += table.at({start + std::to_string(year)}).transpose();
    }
    return values;
  }

  DrawTable parameters;

 private:
  const File& anchor_;
  const Files& files_;
  ImportLog& log_;
};

DelayDraws read_delay_draws(const DelayFiles& files, const Data& data) {
  const auto of = [&](const char* heading) { return files.parameters.at({heading}); };
  std::vector<std::string> gears;
  for (int gear = 1; gear <= data.gears; ++gear)
    gears.push_back("ft1_gear" + std::to_string(gear) + "_");
  const int first = data.first_year, last = data.last_year;
  return {of("ro_gr1"),
          of("h_gr1"),
          of("m_gs1"),
          of("rbar_ag1"),
          ((1 - of("rho_gr1")) / of("vartheta_gr1")).sqrt(),
          files.series("sbt", {"sbt1_"}, first, last + 1),
          files.series("ft", gears, first, last),
          files.series("rt", {"rt1_"}, first + data.youngest_age, last)};
}

DelayDraws some_of(const DelayDraws& all, int first, int count) {
  const auto part = [&](const Eigen::ArrayXd& values) { return values.segment(first, count); };
  return {part(all.R0),
          part(all.h),
          part(all.M),
          part(all.mean_R),
          part(all.sigma_R),
          all.B.middleCols(first, count),
          all.F.middleCols(first, count),
          all.R.middleCols(first, count)};
}

/// The files have no N. It follows from the first step whose recruits they have, and is carried on.
struct Carried {
  Carried(const DelayDraws& d, const Data& data) : B(d.B) {
    const auto [age, alpha, rho, wk] = *data.delay_difference;
    const auto in = [](const Eigen::ArrayXXd& series, int t) { return series.row(t).transpose(); };
    Eigen::ArrayXd N;
    for (int t = data.youngest_age - 1; t < data.years(); ++t) {
      const Eigen::ArrayXd S = (-d.M - in(d.F, t)).exp();
      const Eigen::ArrayXd R =
          t + 1 < data.years() ? Eigen::ArrayXd(in(d.R, t + 1 - data.youngest_age)) : d.mean_R;
      if (N.size() == 0) N = ((in(B, t + 1) - wk * R) / S - rho * in(B, t)) / alpha;
      B.row(t + 1) = (S * (rho * in(B, t) + alpha * N) + wk * R).transpose();
      survivors = S * N;
      N = survivors + R;
    }
  }

  Eigen::ArrayXXd B;
  Eigen::ArrayXd survivors;  ///< at the start of the year after the last
};

/// Weights at enough ages that the growth lost in the plus group is under 1e-8 of the biomass.
Eigen::ArrayXd stand_in_weights(const Data& data, double lowest_M) {
  const auto [age, alpha, rho, wk] = *data.delay_difference;
  const double needed = std::log(1e8) / std::max(lowest_M - std::log(rho), 1e-3);
  Eigen::ArrayXd weights(std::clamp(static_cast<int>(needed), 20, std::max(kMaxAges - age, 20)));
  weights[0] = wk;
  for (int a = 1; a < weights.size(); ++a) weights[a] = alpha + rho * weights[a - 1];
  return weights;
}

/// The recruits, and the survivors at the two ages whose weights lie either side of their mean.
Eigen::ArrayXXd stand_in_numbers(const DelayDraws& d, const Eigen::ArrayXd& survivors,
                                 const Eigen::ArrayXd& weights) {
  Eigen::ArrayXXd N = Eigen::ArrayXXd::Zero(weights.size(), survivors.size());
  for (int draw = 0; draw < N.cols(); ++draw) {
    N(0, draw) = d.mean_R[draw];
    const double biomass = d.B(d.B.rows() - 1, draw) - weights[0] * d.mean_R[draw];
    const double mean = biomass / survivors[draw];
    int a = 1;
    while (a + 2 < weights.size() && weights[a + 1] < mean) ++a;
    const double older = std::clamp((mean - weights[a]) / (weights[a + 1] - weights[a]), 0.0, 1.0);
    const double fish = biomass / (weights[a] + older * (weights[a + 1] - weights[a]));
    N(a, draw) = fish * (1 - older);
    N(a + 1, draw) = fish * older;
  }
  return N;
}

Assessment delay_assessment(const Inputs& inputs, const DelayDraws& d) {
  const Data& data = inputs.data;
  const auto [age, alpha, rho, wk] = *data.delay_difference;
  const double tonnes = inputs.tonnes_per_unit, thousands = tonnes / inputs.kg_per_unit;
  const std::vector<int> fleets = data.fishing_gears();
  Assessment a = Blueprint(data, 1, fleets, tonnes).frame;
  const Eigen::ArrayXd weights = stand_in_weights(data, d.M.minCoeff());
  a.youngest_age = age;
  a.plus_age = age + static_cast<int>(weights.size()) - 1;
  a.ages_hidden = true;
  a.conventions.recruitment = inputs.control.curve;
  a.draws = static_cast<int>(d.M.size());
  for (const double level : inputs.projection.catches)
    a.management.catches.push_back(tidy(level * tonnes));

  const auto by_draw = [](const Eigen::ArrayXd& values) { return DrawArray(values.transpose()); };
  a.N = DrawArray(thousands * stand_in_numbers(d, Carried(d, data).survivors, weights));
  a.M = DrawArray(d.M.transpose().replicate(weights.size(), 1));
  a.weight = DrawArray(inputs.kg_per_unit * weights);
  a.maturity = DrawArray(Eigen::ArrayXXd::Ones(weights.size(), 1));
  a.selectivity = DrawArray(Eigen::ArrayXXd::Ones(weights.size() * a.fleet_count(), 1));
  a.catch_share = DrawArray(data.allocation(fleets) / data.allocation.sum());
  a.R0 = by_draw(thousands * d.R0);
  a.h = by_draw(d.h);
  a.sigma_R = by_draw(d.sigma_R);
  // B0 = R0 W / (1 - s), with s = exp(-M) and the mean weight W = (s alpha + wk (1 - s)) / (1 - rho
  // s).
  const Eigen::ArrayXd s = (-d.M).exp();
  a.B0 = by_draw(tonnes * d.R0 * (s * alpha + wk * (1 - s)) / (1 - rho * s) / (1 - s));
  for (DrawArray* array : {&a.M, &a.h, &a.sigma_R}) array->share_if_constant();

  const auto from = [](int first, const Eigen::ArrayXXd& values) {
    return Series{ad::sequence(first, static_cast<int>(values.rows())), DrawArray(values)};
  };
  a.history.catches =
      from(data.first_year, tonnes * data.catch_by_gear(data.gears).colwise().sum().transpose());
  a.history.B = from(data.first_year, tonnes * d.B);
  a.history.F = from(data.first_year, d.F);
  a.history.R = from(data.first_year + age, thousands * d.R);
  return a;
}

Check check_carried(const Inputs& inputs, const DelayDraws& d, const Eigen::ArrayXd* printed_B0,
                    const Assessment& a) {
  const double tonnes = inputs.tonnes_per_unit;
  Comparison comparison("rebuilt-biomass", say("check.rebuilt", {{"program", "iSCAM"}}), "iSCAM",
                        kDelayTolerance);
  if (printed_B0 != nullptr)
    comparison.add("B0", tonnes * printed_B0->tail(a.draws), a.B0.across(a.draws));
  const Carried carried(d, inputs.data);
  for (int t = inputs.data.youngest_age + 1; t < d.B.rows(); ++t) {
    comparison.add("B" + std::to_string(inputs.data.first_year + t),
                   tonnes * d.B.row(t).transpose(), tonnes * carried.B.row(t).transpose());
  }
  return comparison.finish(say("iscam.delay.carried") + say("iscam.rebuilt.why"));
}

/// iSCAM's projection from the mode, which is a chain's first row. Its one random recruitment is
/// taken from the first catch level.
std::optional<Check> check_mode_projection(const Inputs& inputs, DelayDraws mode, const File& file,
                                           Warnings& warnings) {
  mode.sigma_R.setZero();
  const Assessment a = delay_assessment(inputs, mode);
  validate(a, file.path);
  const std::string year = std::to_string(a.year), next = std::to_string(a.year + 1);
  const auto is_wanted = [&](std::string_view name) {
    return name == "tac" || name == "b" + year || name == "b" + next || name == "f" + year;
  };
  const DrawTable table(file, is_wanted, "TAC", warnings);
  if (table.rows() == 0 ||
      std::abs(table.at({"b" + year})[0] / mode.B(mode.B.rows() - 1, 0) - 1) > kDelayTolerance)
    return std::nullopt;

  Comparison comparison("mode-projection", say("iscam.delay.projection.title"), "iSCAM",
                        kDelayTolerance);
  const auto one = [](double value) { return Eigen::ArrayXd::Constant(1, value); };
  Projector projector(a);
  double recruited = 0;
  for (int row = 0; row < std::min(table.rows(), 200); ++row) {
    const double tac = inputs.tonnes_per_unit * table.at({"tac"})[row];
    const double B = inputs.tonnes_per_unit * table.at({"b" + next})[row];
    const Trajectories own = projector.project(Strategy::constant_catch(tac), a.year + 1);
    if (own.fell_short(0, 0) > 0) continue;
    if (comparison.empty()) recruited = B - own.B(0, 1);
    comparison.add(say("iscam.replay.row", {{"tonnes", tac}, {"year", a.year + 1}}), one(B),
                   one(own.B(0, 1) + recruited));
    comparison.add(say("iscam.delay.projection.F", {{"tonnes", tac}, {"year", a.year}}),
                   one(table.at({"f" + year})[row]), one(own.rate(0, 0)));
  }
  if (comparison.empty()) return std::nullopt;
  return comparison.finish(say("iscam.delay.projection.why"));
}

void refuse_unsupported(const RunInputs& run) {
  const Data& data = run.inputs.data;
  const auto refuse = [](const std::string& file, const std::string& what) {
    throw InputError(file, "Leeway does not support a delay-difference model " + what,
                     "Import a run without that, or write its draws in the open format");
  };
  if (data.sexes != 1) refuse(run.data_path, "with two sexes");
  if (run.inputs.control.M_nodes > 0) refuse(run.control_path, "whose M changes by year");
  const std::optional<DelayGrowth>& growth = data.delay_difference;
  if (!growth || !(growth->alpha > 0 && growth->rho > 0 && growth->rho < 1.5 && growth->wk > 0 &&
                   growth->alpha + growth->rho * growth->wk > growth->wk)) {
    throw InputError(run.data_path, "its delay-difference rows do not describe fish that grow",
                     "Give the age of recruitment, alpha, rho and the recruit's weight");
  }
  if (growth->age != data.youngest_age)
    refuse(run.data_path, "whose age of recruitment is not its youngest age");
}

}  // namespace

Assessment import_delay_difference(RunInputs& run, const File& parameters, const Files& files,
                                   const ImportOptions& options, ImportLog& log) {
  refuse_unsupported(run);
  const Inputs& inputs = run.inputs;
  const DelayFiles printed(parameters, files, log);
  const int kept = drop_burn_in(printed.parameters.rows(), options, parameters.path, log);
  const DelayDraws all = read_delay_draws(printed, inputs.data);
  const DelayDraws draws = some_of(all, log.dropped, kept);
  run.set_units(options.tonnes_per_unit, options.kg_per_unit, log.warnings);

  Assessment a = delay_assessment(inputs, draws);
  a.name = run.name;
  a.provenance.source = say("iscam.delay.source");
  a.provenance.method = rebuilt_from(kept, log.dropped) + say("iscam.fromCsv");
  validate(a, run.data_path, [&](std::string_view array, int /*element*/, int draw) {
    return array == "weight" || array == "catch" ? run.data_path
                                                 : printed.parameters.place(log.dropped + draw);
  });
  a.provenance.checks = {check_carried(inputs, draws, printed.parameters.find({"sbo", "bo"}), a)};
  try {
    const File* file = find_file(files, "iscammpd_proj_Gear1.csv", &parameters);
    if (file == nullptr) return a;
    if (const auto check = check_mode_projection(inputs, some_of(all, 0, 1), *file, log.warnings)) {
      a.provenance.checks.push_back(*check);
      log.used(file->path, Role::check);
    }
  } catch (const InputError& error) {
    log.warnings.push_back(error.message() + say("iscam.notChecked"));
  }
  return a;
}

}  // namespace leeway::iscam
