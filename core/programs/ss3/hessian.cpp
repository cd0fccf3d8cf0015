#include "programs/ss3/hessian.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::ss3 {
namespace {

using QuantityKind = StandardErrors::Quantity::Kind;

/// Beyond this, a standard error only says that the Hessian is of no use.
constexpr double kLargestCv = 20;

double cv_of(const Report::Derived* quantity) {
  if (quantity == nullptr || !(quantity->value > 0 && quantity->sd > 0)) return 0;
  return std::min(quantity->sd / quantity->value, kLargestCv);
}

/// The quantities, with each one's row of the report.
struct Listed {
  StandardErrors errors;
  std::vector<const Report::Derived*> rows;

  void add(QuantityKind kind, int year, const Report::Derived* row) {
    if (cv_of(row) == 0) return;
    errors.quantities.push_back({kind, year, cv_of(row)});
    rows.push_back(row);
  }
};

/// Where the report stops before the assessment's year, its last B stands in for that year's.
Listed list_quantities(const Report& report) {
  const auto of_year = [&](const char* name, int year) {
    return report.derived({name + std::to_string(year)});
  };
  Listed listed;
  for (const int year : {report.year, report.year - 1}) {
    if (listed.rows.empty()) listed.add(QuantityKind::B, report.year, of_year("ssb_", year));
  }
  if (listed.rows.empty()) return listed;
  listed.add(QuantityKind::B0, 0, report.derived({"ssb_virgin"}));
  for (const QuantityKind kind : {QuantityKind::R, QuantityKind::B}) {
    for (int year = report.year - 1; year >= report.first_year(); --year)
      listed.add(kind, year, of_year(kind == QuantityKind::R ? "recr_" : "ssb_", year));
  }
  return listed;
}

/// With the report alone, cohorts are independent. A year's B and B0 have the correlation
/// (CV0^2 + CVB^2 - c^2) / (2 CV0 CVB), c being the CV of their ratio. What B0 leaves unexplained
/// is shared by all years.
Eigen::MatrixXd inferred_correlation(const Report& report, const Listed& listed) {
  const bool over_Bmsy = report.depletion_basis.find("msy") != std::string::npos;
  const bool has_ratio = over_Bmsy || report.depletion_basis.find("virgin") != std::string::npos;
  const double cv0 = cv_of(report.derived({"ssb_virgin"}));
  const double under = over_Bmsy ? cv_of(report.derived({"ssb_msy"})) : cv0;
  const Eigen::Index count = std::ssize(listed.rows);
  Eigen::MatrixXd loadings = Eigen::MatrixXd::Zero(count, 2);
  for (Eigen::Index i = 0; i < count; ++i) {
    const auto& [kind, year, cv] = listed.errors.quantities[i];
    if (kind == QuantityKind::R) continue;
    const double c = cv_of(report.derived({"bratio_" + listed.rows[i]->label.substr(4)}));
    // Failing that ratio, B0 and depletion are taken to be independent.
    double rho = has_ratio && c > 0 && under > 0
                     ? (under * under + cv * cv - c * c) / (2 * under * cv)
                     : cv0 / cv;
    rho = kind == QuantityKind::B0 ? 1 : std::clamp(rho, -1.0, 1.0);
    loadings.row(i) << rho, std::sqrt(1 - rho * rho);
  }
  Eigen::MatrixXd correlation = loadings.lazyProduct(loadings.transpose());
  correlation.diagonal().setOnes();
  return correlation;
}

bool has_error_of(const Report::Derived& row, double sd) {
  return std::abs(sd / row.sd - 1) < 0.01;
}

/// ADMB's rows are "index name value sd correlations...", without the report's labels. Those named
/// SSB_std and recr_std run as the report's do: virgin, initial, then each year.
std::optional<Eigen::MatrixXd> read_cor(const Lines& lines, const Report& report,
                                        const Listed& listed) {
  std::map<std::string, std::vector<int>> by_name;
  for (int index = 0; index < lines.size(); ++index) {
    const Line line = lines[index];
    if (line.has(1, "ssb_std") || line.has(1, "spb_std")) by_name["ssb_"].push_back(index);
    if (line.has(1, "recr_std")) by_name["recr_"].push_back(index);
  }
  std::vector<Line> rows;
  for (const Report::Derived* row : listed.rows) {
    const std::string start = row->label.substr(0, row->label.find('_') + 1);
    const Report::Derived* virgin = report.derived({start + "virgin"});
    if (virgin == nullptr || row < virgin || row - virgin >= std::ssize(by_name[start]))
      return std::nullopt;
    rows.push_back(lines[by_name[start][row - virgin]]);
    if (!has_error_of(*row, rows.back().value(3))) return std::nullopt;
  }
  Eigen::MatrixXd correlation(rows.size(), rows.size());
  for (Eigen::Index i = 0; i < correlation.rows(); ++i) {
    for (Eigen::Index j = 0; j <= i; ++j) {
      const auto [earlier, later] =
          std::minmax({i, j}, [&](auto a, auto b) { return rows[a].number < rows[b].number; });
      correlation(i, j) = correlation(j, i) =
          rows[later].value(3 + std::max(rows[earlier].whole(0), 1));
    }
  }
  return correlation;
}

/// Its rows end "label label correlation", or "label _ sd".
std::optional<Eigen::MatrixXd> read_covar(const Lines& lines, const Listed& listed) {
  std::multimap<std::string, Eigen::Index, std::less<>> positions;
  for (Eigen::Index i = 0; i < std::ssize(listed.rows); ++i)
    positions.emplace(listed.rows[i]->label, i);
  const auto positions_of = [&](std::string_view word) {
    std::string label = lower_case(word);
    if (label.starts_with("spb_")) label.replace(0, 3, "ssb");
    return positions.equal_range(label);
  };
  Eigen::MatrixXd correlation =
      Eigen::MatrixXd::Constant(std::ssize(listed.rows), std::ssize(listed.rows), kNotApplicable);
  for (int index = 0; index < lines.size(); ++index) {
    const Line line = lines[index];
    if (line.size() != 9 || !line.starts_with_number()) continue;
    const bool is_error = line.has(7, "_");
    const auto [first, last] = positions_of(line.words[6]);
    if (first == last) continue;
    if (is_error && !has_error_of(*listed.rows[first->second], line.value(8))) return std::nullopt;
    const auto [other, end] = positions_of(line.words[is_error ? 6 : 7]);
    for (auto i = first; i != last; ++i) {
      for (auto j = other; j != end; ++j)
        correlation(i->second, j->second) = correlation(j->second, i->second) =
            is_error ? 1 : line.value(8);
    }
  }
  return correlation;
}

}  // namespace

std::optional<StandardErrors> read_standard_errors(const Files& files, const Report& report,
                                                   ImportLog& log) {
  Listed listed = list_quantities(report);
  if (listed.rows.empty()) return std::nullopt;
  Warnings passed_over;
  for (const File& file : files) {
    const std::string name = lower_case(file.name());
    if (name != "covar.sso" && !name.ends_with(".cor")) continue;
    std::optional<Eigen::MatrixXd> correlation;
    try {
      const Lines lines(file);
      correlation =
          name == "covar.sso" ? read_covar(lines, listed) : read_cor(lines, report, listed);
    } catch (const InputError&) {
      correlation.reset();  // the report alone will do, and the warning below says so
    }
    if (!correlation || !(correlation->array().abs() <= 1.001).all()) {
      passed_over.push_back(say("ss3.otherCorrelations", {{"file", file.path}}));
      continue;
    }
    log.used(file.path, Role::correlations);
    listed.errors.correlation = *correlation;
    listed.errors.correlated = true;
    return listed.errors;
  }
  log.warnings.insert(log.warnings.end(), passed_over.begin(), passed_over.end());
  listed.errors.correlation = inferred_correlation(report, listed);
  return listed.errors;
}

}  // namespace leeway::ss3
