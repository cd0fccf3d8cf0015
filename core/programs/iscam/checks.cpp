#include "programs/iscam/checks.hpp"

#include <map>

#include "advice/comparison.hpp"
#include "advice/decision_table.hpp"
#include "advice/distribution.hpp"
#include "programs/iscam/replay/iscam_projection.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/draw_table.hpp"

namespace leeway::iscam {
namespace {

using std::to_string;

/// iSCAM prints six significant digits, so rounding alone can reach 5e-6.
constexpr double kPrintedTolerance = 1e-5;

/// Where the parameters too have six digits, their rounding compounds over a cohort's life.
constexpr double kRoundedTolerance = 1e-3;

/// Columns of a posterior CSV file by heading in lower case, in tonnes and without burn-in.
using Columns = std::map<std::string, Eigen::ArrayXd>;

/// Spawning biomass in tonnes by draw and catch level, in the two years after the model's last.
struct Replayed {
  Eigen::ArrayXXd first, second;
};

class Checker {
 public:
  Checker(const Inputs& inputs, const Draws& draws, const Assessment& assessment,
          const Output& output, ImportLog& log)
      : inputs_(inputs),
        draws_(draws),
        a_(assessment),
        output_(output),
        log_(log),
        tolerance_(draws.are_rounded ? kRoundedTolerance : kPrintedTolerance),
        advisor_(assessment) {}

  std::vector<Check> run() {
    const Columns parameters = read("iscam_mcmc.csv", 1, [](std::string_view name) {
      return name == "sbo" || name == "bmsy" || name.starts_with("msy");
    });
    check_rebuild(parameters);
    check_msy(parameters);
    if (!a_.management.catches.empty()) check_projection();
    return std::move(checks_);
  }

  std::vector<Check> table_alone() {
    if (!a_.management.catches.empty()) check_projection();
    return std::move(checks_);
  }

 private:
  /// A projection file gains a header and more rows with each rerun. The first run's are read.
  Columns read(const std::string& name, int rows_per_draw, const DrawTable::Wanted& wanted) {
    try {
      const File* file = find_file(output_.files, name, output_.near);
      if (file == nullptr) return {};
      const Eigen::Index expected = (draws_.burn_in + draws_.x.cols()) * rows_per_draw;
      Eigen::Index rows = 0;
      const auto is_of_rerun = [&](const CsvReader& /*row*/) {
        return rows_per_draw > 1 && ++rows > expected;
      };
      const DrawTable table(*file, wanted, "those that iSCAM writes", log_.warnings,
                            {false, is_of_rerun});
      if (table.rows() != expected) {
        throw InputError(file->path,
                         "it has " + to_string(table.rows()) + " rows where the " +
                             (draws_.are_rounded ? "chain" : ".psv file") + " implies " +
                             to_string(expected),
                         "Check that neither is cut off and that both come from one run");
      }
      Columns columns;
      for (const auto& [heading, values] : table.columns()) {
        columns[heading] = inputs_.tonnes_per_unit *
                           values.tail(static_cast<Eigen::Index>(a_.draws) * rows_per_draw);
      }
      log_.used(file->path, Role::check);
      return columns;
    } catch (const InputError& error) {
      log_.warnings.push_back(error.message() + say("iscam.notChecked"));
      return {};
    }
  }

  void check_rebuild(const Columns& parameters) {
    Comparison comparison("rebuilt-biomass", say("check.rebuilt", {{"program", "iSCAM"}}), "iSCAM",
                          tolerance_);
    if (parameters.contains("sbo")) comparison.add("B0", parameters.at("sbo"), advisor_.B0());
    const Series& B = a_.history.B;
    const auto is_biomass = [](std::string_view name) { return name.starts_with("sbt"); };
    for (const auto& [heading, source] : read("iscam_sbt_mcmc.csv", 1, is_biomass)) {
      for (int i = 0; i < static_cast<int>(B.years.size()); ++i) {
        const std::string year = to_string(B.years[i]);
        if (heading.ends_with("_" + year)) {
          comparison.add("B" + year, source, B.values.across(a_.draws, i));
        }
      }
    }
    if (comparison.empty()) {
      log_.warnings.push_back(say("iscam.rebuilt.unchecked"));
      return;
    }
    checks_.push_back(comparison.finish(
        (draws_.are_rounded ? say("iscam.rebuilt.fromCsv") : say("iscam.rebuilt.fromPsv")) +
        say("iscam.rebuilt.why")));
  }

  void check_msy(const Columns& parameters) {
    if (!parameters.contains("bmsy")) return;
    Eigen::ArrayXd yield = Eigen::ArrayXd::Zero(a_.draws);
    for (const auto& [heading, values] : parameters) {
      if (heading.starts_with("msy")) yield += values;
    }
    const auto median = [](const Eigen::ArrayXd& x) { return distribution_of(x).median(); };
    const std::vector<Msy>& msy = advisor_.msy();
    checks_.push_back(
        {"msy",
         say("iscam.msy.title"),
         say("iscam.msy.why"),
         Verdict::explained,
         {"iSCAM", "Leeway"},
         {{say("check.MSY"),
           {median(yield), median(by_draw(msy, [](const Msy& m) { return m.yield; }))}},
          {say("check.Bmsy"), {median(parameters.at("bmsy")), median(by_draw(msy, [](const Msy& m) {
                                 return m.biomass;
                               }))}}}});
  }

  Replayed replay(ReplayedBiomass (ProjectionReplay::*method)(double) const) const {
    const std::vector<double>& levels = inputs_.projection.catches;
    const Biology biology(inputs_);
    Assembly assembly(draws_.stage);
    const Population population(inputs_, biology, assembly);
    ProjectionReplay program(inputs_, biology, population, assembly);
    Replayed out{Eigen::ArrayXXd(a_.draws, levels.size()),
                 Eigen::ArrayXXd(a_.draws, levels.size())};
    for (int draw = 0; draw < a_.draws; ++draw) {
      program.take_draw(draws_.x.col(draw), draws_.burn_in + draw + 1);
      for (int level = 0; level < out.first.cols(); ++level) {
        const ReplayedBiomass B = (program.*method)(levels[level]);
        out.first(draw, level) = inputs_.tonnes_per_unit * B.first;
        out.second(draw, level) = inputs_.tonnes_per_unit * B.second;
      }
    }
    return out;
  }

  void check_replay(const Replayed& replayed) {
    const std::string heading = "B" + to_string(a_.year + 1);
    const auto levels = static_cast<int>(a_.management.catches.size());
    const bool v2019 = inputs_.data.layout == Layout::v2019;
    const Columns source = read(v2019 ? "iscammcmc_proj_Gear1.csv" : "iscam_mcmc_proj.csv", levels,
                                [&](std::string_view name) { return name == lower_case(heading); });
    if (source.empty()) return;
    Comparison comparison("replayed-projection", say("iscam.replay.title"), "iSCAM", tolerance_);
    const Eigen::ArrayXXd printed = source.begin()->second.reshaped(levels, a_.draws).transpose();
    for (int level = 0; level < levels; ++level) {
      comparison.add(say("iscam.replay.row",
                         {{"tonnes", a_.management.catches[level]}, {"year", a_.year + 1}}),
                     printed.col(level), replayed.second.col(level));
    }
    checks_.push_back(comparison.finish(say("iscam.replay.why")));
  }

  void check_projection() {
    const Data& data = inputs_.data;
    const bool two_sexes = data.sexes == 2;
    if (two_sexes && data.layout == Layout::v2019) return;  // that program projects one sex only

    std::vector<Message> names;
    std::vector<Replayed> replays;
    if (data.layout != Layout::vNov) {
      names.push_back(say("iscam.table.method"));
      replays.push_back(replay(&ProjectionReplay::sex_by_sex));
      check_replay(replays.back());
    }
    if (data.layout != Layout::v2019) {
      names.push_back(say("iscam.table.repaired"));
      replays.push_back(replay(&ProjectionReplay::repaired));
    }
    names.emplace_back("Leeway");
    checks_.push_back({"source-table", say("iscam.table.title"), explain_table(data),
                       Verdict::explained, names, table_rows(replays)});
  }

  std::vector<Check::Row> table_rows(const std::vector<Replayed>& replays) {
    const int year = a_.year + 1;
    std::vector<Column> columns;
    for (const std::string& threshold :
         {std::string("0.2B0"), std::string("0.4B0"), "B" + to_string(a_.year)}) {
      columns.push_back({parse_metric("B<" + threshold), year});
    }
    std::vector<Plan> plans;
    for (const double tac : a_.management.catches)
      plans.emplace_back(Strategy::constant_catch(tac));
    const std::vector<DecisionRow> table = decision_table(advisor_, plans, columns);

    std::vector<Check::Row> rows;
    for (int level = 0; level < static_cast<int>(table.size()); ++level) {
      for (std::size_t c = 0; c < columns.size(); ++c) {
        const Metric& metric = columns[c].metric;
        Check::Row row{cell_label(a_.management.catches[level], metric.text, year), {}};
        for (const Replayed& replayed : replays) {
          Eigen::ArrayXd threshold = metric.threshold.multiple * advisor_.B0();
          if (advisor_.is_projected(metric.threshold)) threshold = replayed.first.col(level);
          row.values.push_back((replayed.second.col(level) < threshold).cast<double>().mean());
        }
        row.values.push_back(table[level][c].probability.value);
        rows.push_back(std::move(row));
      }
    }
    return rows;
  }

  static Message explain_table(const Data& data) {
    Message text = say("iscam.table.draws");
    if (data.layout == Layout::v2019) text += say("iscam.table.2019");
    if (data.layout == Layout::v2022 && data.sexes == 2) text += say("iscam.table.2022");
    return text + say("iscam.table.random");
  }

  const Inputs& inputs_;
  const Draws& draws_;
  const Assessment& a_;
  Output output_;
  ImportLog& log_;
  double tolerance_;
  Advisor advisor_;
  std::vector<Check> checks_;
};

}  // namespace

std::vector<Check> check_against_source(const Inputs& inputs, const Draws& draws,
                                        const Assessment& assessment, const Output& output,
                                        ImportLog& log) {
  return Checker(inputs, draws, assessment, output, log).run();
}

std::vector<Check> check_source_table(const Inputs& inputs, const Draws& draws,
                                      const Assessment& assessment) {
  const Files no_files;
  ImportLog none;
  return Checker(inputs, draws, assessment, {no_files, nullptr}, none).table_alone();
}

}  // namespace leeway::iscam
