#include "programs/iscam/printed_draws.hpp"

#include "inference/linear_algebra.hpp"
#include "text/draw_table.hpp"

namespace leeway::iscam {
namespace {

using std::to_string;

/// The b that minimises |A b - y|^2 + sum of ridge b^2.
Eigen::VectorXd ridge_regression(const Eigen::MatrixXd& A, const Eigen::VectorXd& y,
                                 const Eigen::VectorXd& ridge) {
  Eigen::MatrixXd normal = times(Eigen::MatrixXd(A.transpose()), A);
  normal.diagonal() += ridge;
  const Eigen::MatrixXd L = cholesky(normal);
  if (L.size() == 0) return Eigen::VectorXd::Zero(A.cols());
  const Eigen::MatrixXd inverse = invert_lower(L);
  return inverse.transpose().lazyProduct(
      inverse.lazyProduct(A.transpose().lazyProduct(y).eval()).eval());
}

class Recovery {
 public:
  Recovery(const File& anchor, const Files& files, const Inputs& inputs,
           const Population& population, const Assembly& assembly, const ImportOptions& options,
           ImportLog& log)
      : anchor_(anchor),
        files_(files),
        data_(inputs.data),
        control_(inputs.control),
        population_(population),
        assembly_(assembly),
        log_(log),
        all_(anchor, starting_with({"ro", "h", "m_", "rbar", "rinit", "rho", "vartheta", "sel_"}),
             "ro and h", log.warnings),
        parameters_(all_) {
    log.used(anchor.path, Role::draws);
    parameters_.keep_last(drop_burn_in(all_.rows(), options, anchor.path, log));
    x = assembly.initial_draws(parameters_.rows(), anchor.path);
  }

  /// Returns the number of years whose recruits were inferred.
  int run() {
    read_leading();
    read_selectivity();
    read_F();
    read_M();
    std::vector<int> unknown;
    const int years = read_recruits(unknown);
    read_first_year(unknown);
    if (!unknown.empty()) infer_from_biomass(unknown);
    return years;
  }

  Eigen::MatrixXd x;

 private:
  const File* find(const std::string& kind) const {
    return find_file(files_, "iscam_" + kind + "_mcmc.csv", &anchor_);
  }

  DrawTable table(const std::string& kind, const std::string& start) const {
    const File* file = find(kind);
    if (file == nullptr) {
      throw InputError(path_beside(anchor_, "iscam_" + kind + "_mcmc.csv"), "the file is missing",
                       "Give it, or the run's iscam.psv");
    }
    DrawTable read(*file, starting_with({start}), "those that iSCAM writes", log_.warnings);
    read.require_rows_of(all_);
    read.keep_last(parameters_.rows());
    log_.used(file->path, Role::draws);
    return read;
  }

  void set_log(const std::string& name, const std::vector<std::string>& headings) {
    if (const auto position = assembly_.position_of(name))
      x.row(*position) = parameters_.log_of(headings);
  }

  void read_leading() {
    for (const auto& [given, heading] :
         {std::pair{&control_.h, "h"}, {&control_.rho, "rho"}, {&control_.vartheta, "vartheta"}}) {
      if (const auto position = assembly_.position_of(given->name))
        x.row(*position) = parameters_.at({heading, heading + std::string("_gr1")});
    }
    set_log(control_.log_R0.name, {"ro", "ro_gr1"});
    set_log(control_.log_Rbar.name, {"rbar", "rbar_ag1"});
    set_log(control_.log_Rinit.name, {"rinit", "rinit_ag1"});
    set_log(data_.sexes == 1 ? control_.log_M[0].name : "log_m_female", {"m_sex1", "m_gs1"});
    set_log("log_m_male", {"m_sex2", "m_gs2"});
  }

  /// The 2019 layout prints one block of each gear's curve.
  void read_selectivity() {
    for (int k = 1; k <= data_.gears; ++k) {
      const std::size_t blocks = control_.selectivity[k - 1].block_starts.size();
      for (std::size_t b = 1; b <= blocks; ++b) {
        const std::string gear = "_gear" + to_string(k), block = "_block" + to_string(b);
        for (const std::string sex : {"", "_female", "_male"}) {
          for (const auto& [ours, theirs, older] :
               {std::tuple{"log_a50", "sel_age50", "sel_g"}, {"log_g", "sel_sd50", "sel_sd"}}) {
            std::vector<std::string> headings{
                join({theirs, sex.empty() ? "_female" : sex, gear, block}, ""),
                join({theirs, sex, gear, block}, "")};
            if (blocks == 1 && data_.layout == Layout::v2019) headings = {older + to_string(k)};
            set_log(join({ours, sex, gear, blocks > 1 ? block : ""}, ""), headings);
          }
        }
      }
    }
  }

  void read_F() {
    const auto first = assembly_.position_of("log_F");
    if (!first) return;
    const DrawTable F = table("ft", "ft");
    for (int i = 0; i < std::ssize(data_.catches); ++i) {
      const CatchRow& row = data_.catches[i];
      if (row.sex != 0 && data_.sexes == 2) {
        throw InputError(F.path(),
                         "the run has catches by sex, and this file has F for one sex only",
                         "Give the run's iscam.psv");
      }
      const std::string ending = to_string(row.gear) + "_" + to_string(row.year);
      x.row(*first + i) = F.at({"ft_fleet" + ending, "ft1_gear" + ending}).max(1e-300).log();
    }
  }

  /// ln(M[t] / M[t - 1]) is linear in the spline's nodes.
  void read_M() {
    const auto first = assembly_.position_of("m_node");
    if (!first) return;
    const DrawTable M = table("m", "m_");
    const int nodes = control_.M_nodes;
    Eigen::MatrixXd unit_nodes = x.col(0).replicate(1, nodes);
    unit_nodes.middleRows(*first, nodes).setIdentity();
    const Eigen::MatrixXd spline =
        assembly_.program({population_.M_changes}).evaluate_each(unit_nodes).front();
    Eigen::MatrixXd log_M(data_.years(), x.cols());
    for (int t = 0; t < data_.years(); ++t) {
      const std::string year = to_string(data_.first_year + t);
      log_M.row(t) = M.log_of({"m_sex1_" + year, "m_age2_" + year});
    }
    for (int draw = 0; draw < x.cols(); ++draw) {
      const Eigen::VectorXd changes =
          log_M.col(draw).tail(spline.rows()) - log_M.col(draw).head(spline.rows());
      x.col(draw).segment(*first, nodes) =
          ridge_regression(spline, changes, Eigen::VectorXd::Constant(nodes, 1e-10));
    }
  }

  /// The first year's numbers of the first sex, which the 2019 layout prints, whatever the year.
  std::optional<DrawTable> first_numbers() const {
    return find("Na1951") != nullptr ? std::optional(table("Na1951", "n_ag1_")) : std::nullopt;
  }

  /// rt starts after as many years as the recruits' age. The 2019 layout has the rest in Nage2t.
  int read_recruits(std::vector<int>& unknown) {
    const auto first = assembly_.position_of("rec_dev");
    const DrawTable recruits = table("rt", "rt");
    const auto early =
        find("Nage2t") != nullptr ? std::optional(table("Nage2t", "n_ag1_")) : std::nullopt;
    const Eigen::ArrayXd log_Rbar = parameters_.log_of({"rbar", "rbar_ag1"});
    int missing = 0;
    for (int t = control_.starts_unfished ? 1 : 0; first && t < data_.years(); ++t) {
      const std::string year = to_string(data_.first_year + t);
      if (t >= data_.youngest_age) {
        x.row(*first + t) = recruits.log_of({"rt_" + year, "rt1_" + year}) - log_Rbar;
      } else if (early) {
        x.row(*first + t) =
            early->log_of({"N_ag1_age2_t" + year}) + std::log(data_.sexes) - log_Rbar;
      } else {
        unknown.push_back(*first + t);
        missing = t + 1;
      }
    }
    return missing;
  }

  void read_first_year(std::vector<int>& unknown) {
    const auto first = assembly_.position_of("init_dev");
    if (!first) return;
    const auto printed = first_numbers();
    Eigen::ArrayXXd without_deviations;
    if (printed)
      without_deviations = assembly_.program({columns(population_.N, 0)}).evaluate_each(x).front();
    for (int a = 1; a < data_.ages(); ++a) {
      if (printed) {
        x.row(*first + a - 1) =
            printed->log_of({"N_ag1_age" + to_string(data_.youngest_age + a) + "_1951"}) -
            without_deviations.row(a).transpose().log();
      } else {
        unknown.push_back(*first + a - 1);
      }
    }
  }

  /// B is linear in each unknown cohort's size n = exp(deviation). The sizes are those nearest 1
  /// that give the printed B of every year, with any that would be negative held near 0.
  void infer_from_biomass(const std::vector<int>& unknown) {
    constexpr double kRounding = 1e-5, kHeld = 1e14, kSmallest = 1e-4;
    const DrawTable table_of_B = table("sbt", "sbt");
    const Eigen::Index cohorts = std::ssize(unknown), years = data_.years() + 1;
    Eigen::ArrayXXd printed(years, x.cols());
    for (int t = 0; t < years; ++t) {
      const std::string year = to_string(data_.first_year + t);
      printed.row(t) = table_of_B.log_of({"sbt_" + year, "sbt1_" + year}).exp();
    }
    ad::Program biomass = assembly_.program({population_.B});
    double largest_share = 0;
    for (int draw = 0; draw < x.cols(); ++draw) {
      Eigen::MatrixXd doubled = x.col(draw).replicate(1, cohorts + 1);
      for (int i = 0; i < cohorts; ++i) doubled(unknown[i], i) = std::log(2.0);
      const Eigen::ArrayXXd B =
          biomass.evaluate_each(doubled).front().colwise() / printed.col(draw);
      const Eigen::MatrixXd slopes = (B.leftCols(cohorts).colwise() - B.col(cohorts)) / kRounding;
      Eigen::VectorXd gap = (1 - B.col(cohorts)) / kRounding,
                      sizes = Eigen::VectorXd::Ones(cohorts), ridge = sizes, change;
      for (Eigen::Index round = 0, lowest = 0; round <= cohorts; ++round) {
        change = ridge_regression(slopes, gap, ridge);
        if (!((sizes + change).minCoeff(&lowest) < kSmallest / 2) || ridge[lowest] == kHeld) break;
        gap += slopes.col(lowest) * (1 - kSmallest);
        sizes[lowest] = kSmallest;
        ridge[lowest] = kHeld;
      }
      sizes = (sizes + change).cwiseMax(kSmallest / 2);
      for (int i = 0; i < cohorts; ++i) x(unknown[i], draw) = std::log(sizes[i]);
      largest_share = std::max(largest_share, kRounding * slopes.row(years - 1).dot(sizes));
    }
    if (largest_share < 0.05) return;
    log_.warnings.push_back(
        anchor_.path + ": without iscam.psv, the cohorts alive in " + to_string(data_.first_year) +
        " are inferred from spawning biomass. They are up to " + show(100 * largest_share, 2) +
        "% of the last year's, so their ages are uncertain.");
  }

  const File& anchor_;
  const Files& files_;
  const Data& data_;
  const Control& control_;
  const Population& population_;
  const Assembly& assembly_;
  ImportLog& log_;
  DrawTable all_, parameters_;  ///< with and without the burn-in
};

}  // namespace

PrintedDraws::PrintedDraws(const File& parameters, const Files& files, const Inputs& inputs,
                           const Population& population, const Assembly& assembly,
                           const ImportOptions& options, ImportLog& log) {
  Recovery recovery(parameters, files, inputs, population, assembly, options, log);
  inferred_years = recovery.run();
  x = std::move(recovery.x);
}

}  // namespace leeway::iscam
