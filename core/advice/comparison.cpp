#include "advice/comparison.hpp"

#include <utility>

#include "advice/distribution.hpp"
#include "support/strings.hpp"

namespace leeway {

Comparison::Comparison(std::string id, std::string title, std::string source_name, double tolerance)
    : check_{std::move(id),
             std::move(title),
             "",
             Verdict::agrees,
             {std::move(source_name), "Leeway", "Largest relative difference"},
             {}},
      tolerance_(tolerance) {}

void Comparison::add(const std::string& label, const Eigen::ArrayXd& source,
                     const Eigen::ArrayXd& leeway) {
  const double difference =
      ((leeway - source).abs() / source.abs().max(leeway.abs()).max(1e-300)).maxCoeff();
  largest_ = std::max(largest_, difference);
  check_.rows.push_back(
      {label, {distribution_of(source).median(), distribution_of(leeway).median(), difference}});
}

Check Comparison::finish(const std::string& explanation) {
  check_.verdict = largest_ <= tolerance_ ? Verdict::agrees : Verdict::disagrees;
  check_.explanation = explanation +
                       " The rows give medians. The largest relative difference in any draw is " +
                       show(largest_, 2) + "; up to " + show(tolerance_) + " is accepted.";
  return std::move(check_);
}

std::string cell_label(double tonnes, const std::string& metric, int year) {
  return show(tonnes, 10) + " t, " + metric + " in " + std::to_string(year);
}

}  // namespace leeway
