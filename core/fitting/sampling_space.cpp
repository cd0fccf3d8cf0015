#include "fitting/sampling_space.hpp"

namespace leeway {
namespace {

std::vector<bool> elements_in_vectors(const Mode& mode) {
  std::vector<bool> is_in_vector;
  for (const Assembly::Quantity& free : mode.model().assembly.free())
    is_in_vector.insert(is_in_vector.end(), free.value.size(), !free.labels.empty());
  return is_in_vector;
}

/// Each parameter's bounds if they are far from the mode, and otherwise none; or the reverse.
std::vector<Bounds> bounds_that_are(bool far, const Mode& mode) {
  constexpr double kFarInErrors = 7;
  const Minimum& minimum = mode.minimum();
  const Eigen::VectorXd x = mode.x(), slopes = mode.model().space.slopes(minimum.x);
  std::vector<Bounds> chosen = mode.model().space.bounds();
  const std::vector<bool> is_in_vector = elements_in_vectors(mode);
  for (int i = 0; i < x.size(); ++i) {
    const double reach = kFarInErrors * slopes[i] * std::sqrt(minimum.covariance(i, i));
    const bool is_far = is_in_vector[i] && minimum.positive_definite &&
                        x[i] - reach > chosen[i].lower && x[i] + reach < chosen[i].upper;
    if (is_far != far) chosen[i] = {};
  }
  return chosen;
}

}  // namespace

SamplingSpace::SamplingSpace(const Mode& mode)
    : mode_(mode), walls_(bounds_that_are(true, mode)), mapped_(bounds_that_are(false, mode)) {
  stand_in_for_rates();
}

void SamplingSpace::stand_in_for_rates() {
  const Assembly& assembly = mode_.model().assembly;
  std::vector<bool> stands_in;
  for (const BaranovHistory::Fleet& fleet : assembly.fishing.fleets) {
    const std::optional<int> first = assembly.position_of(fleet.parameter);
    for (const int element : fleet.elements) {
      const Bounds kept = first ? mapped_.bounds()[*first + element] : Bounds{0, 0};
      stands_in.push_back(std::isinf(kept.lower) && std::isinf(kept.upper));
      rates_.push_back(stands_in.back() ? *first + element : -1);
    }
  }
  if (std::find(stands_in.begin(), stands_in.end(), true) == stands_in.end()) return;
  mode_.model().program.evaluate(mode_.x());
  catches_.emplace(assembly.fishing, stands_in);
  program_ = assembly.program({catches_->shifts, catches_->penalty});
}

void SamplingSpace::shift_rates(Eigen::VectorXd& x) const {
  if (!program_) return;
  program_->evaluate(x);
  for (int i = 0; i < std::ssize(rates_); ++i) {
    if (rates_[i] >= 0) x[rates_[i]] += catches_->shifts.data()[i];
  }
}

Eigen::VectorXd SamplingSpace::parameters(const Eigen::VectorXd& v) const {
  Eigen::VectorXd x = mapped_.bounded(v);
  shift_rates(x);
  return x;
}

std::vector<int> SamplingSpace::scalars() const {
  const std::vector<bool> is_in_vector = elements_in_vectors(mode_);
  std::vector<int> scalars;
  for (int i = 0; i < std::ssize(is_in_vector); ++i) {
    if (!is_in_vector[i]) scalars.push_back(i);
  }
  return scalars;
}

Target SamplingSpace::density() const {
  const AssembledModel& model = mode_.model();
  return mapped_.over_free(
      [this, &model, x = Eigen::VectorXd(), more = Eigen::VectorXd()](
          const Eigen::VectorXd& unshifted, Eigen::VectorXd& gradient) mutable {
        x = unshifted;
        shift_rates(x);
        for (int i = 0; i < x.size(); ++i) {
          if (x[i] > walls_[i].lower && x[i] < walls_[i].upper) continue;
          gradient.setZero(x.size());
          return kUnbounded;
        }
        model.program.evaluate(x);
        model.program.differentiate(model.objective, 0, gradient);
        const double objective = model.objective.scalar();
        if (!program_) return objective;
        for (int i = 0; i < std::ssize(rates_); ++i)
          catches_->shifts.adjoint()[i] = rates_[i] >= 0 ? gradient[rates_[i]] : 0;
        program_->differentiate(catches_->penalty, 0, more);
        gradient += more;
        return objective + catches_->penalty.scalar();
      },
      true);
}

}  // namespace leeway
