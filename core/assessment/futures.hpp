#pragma once

#include "assessment/assessment.hpp"

namespace leeway {

/// The recruitment futures that a point estimate is projected with.
constexpr int kPointFutures = 1000;

/// An assessment as it is projected: a posterior as it stands, and a point estimate as
/// kPointFutures equal draws, which differ only in their future recruitment.
class WithFutures {
 public:
  /// The assessment must outlive this.
  explicit WithFutures(const Assessment& given) : given_(given) {
    if (given.draws > 1) return;
    repeated_ = given;
    repeated_->draws = kPointFutures;
    repeated_->chain = false;
    repeated_->uncertainty.kind = Uncertainty::Kind::none;
  }

  const Assessment& assessment() const { return repeated_ ? *repeated_ : given_; }

 private:
  const Assessment& given_;
  std::optional<Assessment> repeated_;
};

}  // namespace leeway
