#pragma once

#include "advice/plan.hpp"
#include "advice/solve.hpp"
#include "plausibility/scale.hpp"

namespace leeway::plausibility {

/// Is told each part of a question, and collects what looks like a slip for this stock.
class QuestionReview {
 public:
  QuestionReview(const Assessment& assessment, const Scale& scale)
      : assessment_(assessment), scale_(scale) {}

  void metric(const Metric& metric);
  /// Empty text is passed over.
  void threshold(Quantity quantity, const std::string& text);
  void limit(const RiskLimit& limit);
  /// Tonnes that were given together, of which some may rightly be small.
  /// A reference point that is given as a value.
  void point(const std::string& name, double value);
  void steps(const std::vector<Step>& steps);
  void catches(const std::vector<double>& tonnes);
  void plans(const std::vector<Plan>& plans);
  void rule(const RuleSettings& rule);
  void assumptions(const Assumptions& assumptions);

  /// Each only once.
  const Warnings& doubts() const { return doubts_; }

 private:
  void check(Quantity quantity, const Threshold& threshold, const std::string& text);
  void check_biomass(double value, const std::string& text);
  void add(Message doubt);

  const Assessment& assessment_;
  Scale scale_;
  Warnings doubts_;
};

}  // namespace leeway::plausibility
