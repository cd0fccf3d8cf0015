#include "inference/adaptation.hpp"

#include <algorithm>

#include "inference/linear_algebra.hpp"

namespace leeway {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The covariance of some columns, drawn towards the identity as if by kPriorDraws more.
MatrixXd shrunk_covariance(MatrixXd x) {
  constexpr double kPriorDraws = 10;
  x.colwise() -= VectorXd(x.rowwise().mean());
  MatrixXd scatter = times(x, MatrixXd(x.transpose()));
  scatter.diagonal().array() += kPriorDraws;
  return scatter / (static_cast<double>(x.cols()) + kPriorDraws);
}

}  // namespace

void StepSize::learn(double acceptance) {
  ++count_;
  shortfall_ += (acceptance_ - acceptance - shortfall_) / (count_ + 10);
  const double log_step = anchor_ - std::sqrt(count_) / stiffness_ * shortfall_;
  log_mean_ += std::pow(count_, -0.75) * (log_step - log_mean_);
  now_ = std::exp(log_step);
}

void PassedStates::add(const std::vector<ChainState>& trajectory) {
  constexpr double kInAll = 800, kLeastStride = 3;
  const auto length = static_cast<double>(trajectory.size());
  const double stride = std::max(kLeastStride, length * trajectories_ / kInAll);
  for (; next_ * stride < length; ++next_)
    kept_.push_back(trajectory[static_cast<std::size_t>(next_ * stride)]);
  next_ = std::max(next_ - length / stride, 0.0);
}

std::pair<MatrixXd, MatrixXd> PassedStates::ending_with(const ChainState& last) {
  drop_steepest();
  kept_.push_back(last);
  MatrixXd positions(last.position.size(), kept_.size()),
      gradients(positions.rows(), positions.cols());
  for (int i = 0; i < positions.cols(); ++i) {
    positions.col(i) = kept_[i].position;
    gradients.col(i) = kept_[i].gradient;
  }
  return {positions, gradients};
}

void PassedStates::drop_steepest() {
  constexpr double kTimesMedian = 4;
  if (kept_.empty()) return;
  std::vector<double> slopes;
  slopes.reserve(kept_.size());
  for (const ChainState& state : kept_) slopes.push_back(state.gradient.norm());
  const auto middle = slopes.begin() + std::ssize(slopes) / 2;
  std::nth_element(slopes.begin(), middle, slopes.end());
  std::erase_if(kept_, [&](const ChainState& state) {
    return state.gradient.norm() > kTimesMedian * *middle;
  });
}

MatrixXd matched_covariance(const MatrixXd& draws, const MatrixXd& gradients) {
  const MatrixXd R = cholesky(shrunk_covariance(gradients));
  if (R.size() == 0) return {};
  const MatrixXd inverse = invert_lower(R);
  const auto around = [](const MatrixXd& outer, const MatrixXd& inner) {
    return times(MatrixXd(outer.transpose()), times(inner, outer));
  };
  return around(inverse, square_root(around(R, shrunk_covariance(draws))));
}

void widen_to_draws(MatrixXd& S, MatrixXd draws) {
  constexpr double kBeyondChance = 1.15;
  draws.colwise() -= VectorXd(draws.rowwise().mean());
  const VectorXd variances = draws.rowwise().squaredNorm() / static_cast<double>(draws.cols() - 1);
  for (int round = 0; round < S.rows(); ++round) {
    Eigen::Index i = 0;
    const double ratio = variances.cwiseQuotient(S.diagonal()).maxCoeff(&i);
    if (!(ratio > kBeyondChance)) break;
    const VectorXd along = S.col(i);
    S += (ratio - 1) / along[i] * along * along.transpose();
  }
}

}  // namespace leeway
