#include "advice/comparison.hpp"

#include <utility>

#include "advice/distribution.hpp"

namespace leeway {

Comparison::Comparison(std::string id, Message title, Message source_name, double tolerance)
    : check_{std::move(id),
             std::move(title),
             "",
             Verdict::agrees,
             {std::move(source_name), "Leeway", say("check.largestDifference")},
             {}},
      tolerance_(tolerance) {}

void Comparison::add(const Message& label, const Eigen::ArrayXd& source,
                     const Eigen::ArrayXd& leeway) {
  const double difference =
      ((leeway - source).abs() / source.abs().max(leeway.abs()).max(1e-300)).maxCoeff();
  largest_ = std::max(largest_, difference);
  check_.rows.push_back(
      {label, {distribution_of(source).median(), distribution_of(leeway).median(), difference}});
}

Check Comparison::finish(const Message& explanation) {
  check_.verdict = largest_ <= tolerance_ ? Verdict::agrees : Verdict::disagrees;
  check_.explanation =
      explanation + say("check.tolerance", {{"largest", largest_}, {"tolerance", tolerance_}});
  return std::move(check_);
}

Message cell_label(double tonnes, const std::string& metric, int year) {
  return say("check.cell", {{"tonnes", tonnes}, {"metric", metric}, {"year", year}});
}

}  // namespace leeway
