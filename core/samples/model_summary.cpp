#include "samples/model_summary.hpp"

#include "support/error.hpp"

namespace leeway::samples {

void summarise_fit(const mixed::MixedModel& model, const mixed::MixedFit& fit,
                   const std::string& part, const std::vector<std::string>& coefficients,
                   const std::vector<std::string>& effects, Rows& rows,
                   std::vector<ModelFigure>& figures) {
  if (!fit.exists()) {
    throw InputError(rows.path(),
                     "the model of " + part +
                         " cannot be fitted, since these rows do not tell its effects apart",
                     "Give more rows, or leave out a column that goes with the year");
  }
  if (!fit.has_converged())
    rows.note("the model of " + part + " has NOT CONVERGED, so do not rely on its figures.");
  const mixed::Laplace& at = fit.at();
  figures.push_back({part, "rows", static_cast<double>(model.y.size())});
  figures.push_back({part, "random_effects", static_cast<double>(at.u().size())});
  figures.push_back({part, "negative_log_likelihood", fit.objective()});
  figures.push_back({part, "converged", fit.has_converged() ? 1.0 : 0.0});
  for (int i = 0; i < std::ssize(coefficients); ++i)
    figures.push_back({part, coefficients[i], at.b()[i], fit.standard_error(i)});

  Eigen::Index element = at.b().size();
  const auto add_exp = [&](const std::string& name, double log_value) {
    figures.push_back(
        {part, name, std::exp(log_value), std::exp(log_value) * fit.standard_error(element++)});
  };
  for (int k = 0; k < at.theta().size(); ++k)
    add_exp(k < std::ssize(effects) ? "sd_" + effects[k] : "range_km", at.theta()[k]);
  if (model.family == mixed::Family::gamma) add_exp("shape", at.psi()[0]);
  if (model.family == mixed::Family::lognormal) add_exp("sd_residual", at.psi()[0]);
  if (model.family != mixed::Family::tweedie) return;
  add_exp("phi", at.psi()[0]);
  const double p = mixed::tweedie_power(at.psi());
  figures.push_back({part, "p", p, (p - 1) * (2 - p) * fit.standard_error(element)});
}

}  // namespace leeway::samples
