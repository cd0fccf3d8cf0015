#pragma once

#include <Eigen/Core>
#include <string>

#include "assessment/provenance.hpp"

namespace leeway {

/// Builds the Check of quantities that should match the source's in every draw. Each row has the
/// two medians and the largest relative difference.
class Comparison {
 public:
  Comparison(std::string id, Message title, Message source_name, double tolerance);

  void add(const Message& label, const Eigen::ArrayXd& source, const Eigen::ArrayXd& leeway);

  bool empty() const { return check_.rows.empty(); }

  /// The explanation is followed by the largest difference and the tolerance.
  Check finish(const Message& explanation);

 private:
  Check check_;
  double tolerance_;
  double largest_ = 0;
};

/// "4000 t, B<0.2B0 in 2023": the label under which checks list a cell of a decision table.
Message cell_label(double tonnes, const std::string& metric, int year);

}  // namespace leeway
