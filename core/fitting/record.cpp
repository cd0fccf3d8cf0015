#include "fitting/record.hpp"

#include "advice/distribution.hpp"
#include "inference/diagnostics.hpp"
#include "inference/linear_algebra.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

// The limits of Vehtari and others (2021) for four chains.
constexpr double kHighestRhat = 1.01;
constexpr double kLowestEss = 400;
constexpr double kMostDivergences = 0.01;  ///< as a share of the iterations
/// How far the objective may still be above its minimum, by the quadratic approximation.
constexpr double kModeTolerance = 1e-4;

double sd_of(const std::vector<double>& values) {
  if (values.size() < 2) return kNotApplicable;
  const auto x = Eigen::ArrayXd::Map(values.data(), std::ssize(values));
  return std::sqrt((x - x.mean()).square().sum() / static_cast<double>(x.size() - 1));
}

bool is_on_cap(const FitRecord& record) {
  return std::any_of(record.terms.begin(), record.terms.end(), [](const ObjectiveTerm& term) {
    return term.name == kCapTerm && term.value != 0;
  });
}

class Recorder {
 public:
  Recorder(const Mode& mode, const Posterior& posterior, const RunSettings& settings)
      : mode_(mode), assembly_(mode.model().assembly), posterior_(posterior), settings_(settings) {}

  FitRecord record() {
    for (const Assembly::Term& term : assembly_.terms()) {
      record_.terms.push_back({term.name, at_mode(term.value)[0]});
    }
    add_quantities();
    add_indices();
    for (const Assembly::AgeFit& fit : assembly_.age_fits()) add_ages(fit);
    judge();
    return std::move(record_);
  }

 private:
  Eigen::ArrayXd at_mode(const Var& value) const {
    assembly_.program({value}).evaluate(mode_.x());
    return value.flat();
  }

  void add_quantities() {
    std::vector<Assembly::Quantity> list = assembly_.free();
    const std::size_t estimated = list.size();
    list.insert(list.end(), assembly_.derived().begin(), assembly_.derived().end());
    std::vector<Var> values, traced{mode_.model().objective};
    record_.traced = {"objective"};
    for (const Assembly::Quantity& quantity : list) {
      values.push_back(quantity.value);
      if (!quantity.labels.empty() || !quantity.value.varies()) continue;
      traced.push_back(quantity.value);
      record_.traced.push_back(quantity.declared.name);
    }
    record_.traces =
        DrawArray(assembly_.program({stacked(traced)}).evaluate_each(posterior_.kept)[0]);

    const std::vector<Eigen::ArrayXXd> draws =
        assembly_.program(values).evaluate_each(posterior_.all);
    for (std::size_t q = 0; q < list.size(); ++q) {
      const Parameter& declared = list[q].declared;
      const Eigen::ArrayXd modes = at_mode(values[q]), errors = mode_.standard_errors(values[q]);
      for (int i = 0; i < modes.size(); ++i) {
        const int element = static_cast<int>(record_.quantities.size());
        FittedQuantity quantity{
            declared.name + (list[q].labels.empty() ? "" : "[" + list[q].labels[i] + "]"),
            q < estimated, declared.bounds, declared.prior, modes[i]};
        quantity.on_bound = quantity.estimated && mode_.is_on_bound(element);
        if (mode_.minimum().positive_definite && !quantity.on_bound) quantity.se = errors[i];
        if (posterior_.chains > 0 && values[q].varies()) summarise(draws[q].row(i), quantity);
        record_.quantities.push_back(std::move(quantity));
      }
    }
  }

  void summarise(const Eigen::ArrayXd& draws, FittedQuantity& quantity) const {
    const Distribution spread = distribution_of(draws);
    quantity.q025 = spread.quantiles.front();
    quantity.q50 = spread.median();
    quantity.q975 = spread.quantiles.back();
    const Mixing mixing =
        mixing_of(draws.reshaped(draws.size() / posterior_.chains, posterior_.chains));
    quantity.rhat = mixing.rhat;
    quantity.ess_bulk = mixing.ess_bulk;
    quantity.ess_tail = mixing.ess_tail;
  }

  void add_indices() {
    std::vector<Var> predictions;
    for (const Assembly::IndexFit& fit : assembly_.index_fits())
      predictions.push_back(fit.predicted);
    const std::vector<Eigen::ArrayXXd> draws =
        assembly_.program(predictions).evaluate_each(posterior_.kept);
    for (const Assembly::IndexFit& fit : assembly_.index_fits()) {
      const Eigen::ArrayXd predicted = at_mode(fit.predicted), sd = at_mode(fit.sd);
      const Eigen::ArrayXd residuals = at_mode(fit.residuals);
      IndexRecord index{fit.series.name, sd_of({residuals.begin(), residuals.end()}), {}};
      for (int i = 0; i < predicted.size(); ++i) {
        const auto spread = distribution_of(draws[record_.indices.size()].row(i)).quantiles;
        index.points.push_back({fit.series.rows[i].year, fit.series.rows[i].value,
                                sd[sd.size() == 1 ? 0 : i], predicted[i], residuals[i], spread[1],
                                spread[3], spread[5]});
      }
      record_.indices.push_back(std::move(index));
    }
  }

  void add_ages(const Assembly::AgeFit& fit) {
    const Compositions& ages = fit.compositions;
    const Eigen::Index size = ages.observed.rows();
    const Eigen::ArrayXXd predicted = at_mode(ages.predicted).reshaped(size, ages.observed.cols());
    const Eigen::ArrayXXd residuals = at_mode(fit.residuals).reshaped(size, ages.observed.cols());
    const bool has_both_sexes = size > 1 && ages.ages[0] == ages.ages[size / 2];
    AgeRecord record{fit.series.name, fit.series.weight, 0, {}};
    std::vector<double> counted;
    for (int j = 0; j < predicted.cols(); ++j) {
      AgeRecord::Sample sample{ages.years[j],
                               ages.sexes[j],
                               (ages.observed.col(j) * ages.ages).sum(),
                               (predicted.col(j) * ages.ages).sum(),
                               {}};
      for (int i = 0; i < size; ++i) {
        if (ages.counted(i, j) > 0) counted.push_back(residuals(i, j));
        if (!settings_.keep_ages) continue;
        sample.bins.push_back({!has_both_sexes ? sample.sex
                               : i < size / 2  ? 1
                                               : 2,
                               ages.ages[i], ages.observed(i, j), predicted(i, j),
                               residuals(i, j)});
      }
      record.samples.push_back(std::move(sample));
    }
    record.sdnr = sd_of(counted);
    (fit.series.is_of_lengths() ? record_.lengths : record_.ages).push_back(std::move(record));
  }

  void judge() {
    const Minimum& minimum = mode_.minimum();
    Convergence& c = record_.convergence;
    c.parameters = static_cast<int>(minimum.x.size());
    c.objective = minimum.value;
    c.largest_gradient = minimum.gradient.cwiseAbs().maxCoeff();
    c.positive_definite = minimum.positive_definite;
    c.searches = mode_.searches();
    if (posterior_.chains > 0) {
      judge_chains(c);
    } else if (!minimum.positive_definite) {
      c.problems.push_back(say("fit.hessian"));
    } else if (!(minimum.gradient.dot(times(minimum.covariance, minimum.gradient)) <
                 2 * kModeTolerance)) {
      c.problems.push_back(say("fit.stoppedShort", {{"gradient", c.largest_gradient}}));
    }
    if (is_on_cap(record_)) c.problems.push_back(say("fit.onCap"));
    c.converged = c.problems.empty();
  }

  void judge_chains(Convergence& c) const {
    c.chains = posterior_.chains;
    c.warmup = settings_.warmup;
    c.iterations = static_cast<int>(posterior_.all.cols()) / c.chains;
    c.seed = static_cast<int>(settings_.seed);
    c.divergences = posterior_.divergences;
    c.gradients = posterior_.gradients;
    const auto worst = [&](double FittedQuantity::*figure, double sign) {
      const FittedQuantity* found = &record_.quantities.front();
      for (const FittedQuantity& quantity : record_.quantities) {
        if (sign * quantity.*figure > sign * found->*figure) found = &quantity;
      }
      return std::pair{found->*figure, found->name};
    };
    const auto [rhat, unmixed] = worst(&FittedQuantity::rhat, 1);
    const auto bulk = worst(&FittedQuantity::ess_bulk, -1),
               tail = worst(&FittedQuantity::ess_tail, -1);
    c.worst_rhat = rhat;
    c.lowest_ess_bulk = bulk.first;
    c.lowest_ess_tail = tail.first;
    if (std::isnan(rhat)) c.problems.push_back(say("fit.tooShort"));
    if (rhat > kHighestRhat) {
      c.problems.push_back(
          say("fit.rhat", {{"rhat", rhat}, {"name", unmixed}, {"limit", kHighestRhat}}));
    }
    if (const auto [ess, scarce] = tail.first < bulk.first ? tail : bulk; ess < kLowestEss) {
      c.problems.push_back(
          say("fit.ess", {{"ess", std::floor(ess)}, {"name", scarce}, {"limit", kLowestEss}}));
    }
    if (c.divergences > kMostDivergences * c.chains * c.iterations) {
      c.problems.push_back(
          say("fit.diverged", {{"count", c.divergences}, {"iterations", c.chains * c.iterations}}));
    }
    if (!c.problems.empty()) c.remedy = remedy_for(c);
  }

  /// Divergences call for smaller steps, and slow mixing for longer chains. Long chains that are
  /// still far apart, or steps that are already small, point to the model.
  Message remedy_for(const Convergence& c) const {
    constexpr double kFarApart = 1.1, kLongChain = 6000, kMargin = 1.5;
    const bool diverges = c.divergences > kMostDivergences * c.chains * c.iterations;
    const double ess = std::min(c.lowest_ess_bulk, c.lowest_ess_tail);
    const double longer =
        std::isnan(ess) ? kLowestEss / c.iterations : kMargin * kLowestEss / std::max(ess, 1.0);
    const double thin = std::ceil(posterior_.thin * std::max(longer, 2.0));
    if ((diverges && settings_.acceptance >= 0.99) ||
        (c.iterations >= kLongChain && (c.worst_rhat > kFarApart || thin > kMaxThin))) {
      const FittedQuantity* slowest = &record_.quantities.front();
      for (const FittedQuantity& quantity : record_.quantities) {
        if (quantity.estimated && quantity.rhat > slowest->rhat) slowest = &quantity;
      }
      return say("fit.remedy.model", {{"name", slowest->name}});
    }
    if (!diverges) {
      return say("fit.remedy.thin",
                 {{"now", posterior_.thin}, {"thin", std::min<double>(thin, kMaxThin)}});
    }
    return say(
        "fit.remedy.acceptance",
        {{"now", settings_.acceptance}, {"acceptance", settings_.acceptance < 0.95 ? 0.95 : 0.99}});
  }

  const Mode& mode_;
  const Assembly& assembly_;
  const Posterior& posterior_;
  const RunSettings& settings_;
  FitRecord record_;
};

}  // namespace

Posterior::Posterior(const Mode& mode, const SamplingSpace& space,
                     const std::vector<Chain>& sampled, const RunSettings& settings)
    : all(mode.x()), kept(all), chains(static_cast<int>(sampled.size())) {
  if (chains == 0) return;
  all.resize(all.rows(), chains * sampled.front().draws.cols());
  int next = 0;
  for (const Chain& chain : sampled) {
    divergences += chain.divergences;
    gradients += chain.gradients;
    for (const auto& v : chain.draws.colwise()) all.col(next++) = space.parameters(v);
  }
  thin = static_cast<int>(sampled.front().draws.cols()) / settings.draws_per_chain();
  kept = all(Eigen::indexing::all, Eigen::seqN(thin - 1, settings.draws, thin));
}

FitRecord record_of(const Mode& mode, const Posterior& posterior, const RunSettings& settings) {
  return Recorder(mode, posterior, settings).record();
}

bool could_converge(const FitRecord& record, int iterations) {
  const Convergence& c = record.convergence;
  return !is_on_cap(record) && c.divergences <= kMostDivergences * c.chains * iterations;
}

}  // namespace leeway
