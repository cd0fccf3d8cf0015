#pragma once

#include <cmath>

namespace leeway {

/// A share of draws, with the standard error that comes from having only so many.
struct Probability {
  double value = 0;
  double mc_error = 0;
};

/// Counts the draws in which something happens. Draws are added in order.
class Tally {
 public:
  /// `chain` says that neighbouring draws may be correlated.
  Tally(int draws, bool chain)
      : batch_size_(chain && draws >= 16 ? static_cast<int>(std::sqrt(draws)) : 0) {}

  void add(bool happened) {
    ++draws_;
    count_ += happened ? 1 : 0;
    if (++in_batch_ != batch_size_) return;
    const double batch_count = count_ - count_in_batches_;
    batch_squares_ += batch_count * batch_count;
    count_in_batches_ = count_;
    in_batch_ = 0;
  }

  /// The error of independent draws is sqrt(p (1 - p) / n). For a chain it is estimated from the
  /// means of about sqrt(n) consecutive batches, and never taken to be less than that.
  Probability probability() const {
    const double p = static_cast<double>(count_) / draws_;
    double variance = p * (1 - p);
    if (batch_size_ > 0) {
      const int batches = draws_ / batch_size_;
      const double mean = static_cast<double>(count_in_batches_) / batches;
      const double spread = (batch_squares_ - batches * mean * mean) / (batches - 1);
      variance = std::fmax(variance, spread / batch_size_);
    }
    return {p, std::sqrt(variance / draws_)};
  }

 private:
  int batch_size_;
  int draws_ = 0;
  int count_ = 0;
  int in_batch_ = 0;
  int count_in_batches_ = 0;
  double batch_squares_ = 0;
};

}  // namespace leeway
