#include "advice/official.hpp"

#include <algorithm>

#include "advice/plan.hpp"
#include "assessment/frameworks.hpp"

namespace leeway {
namespace {

double catch_at_full_rate(const Pool& pool, RuleShape shape, const std::vector<Step>& settled) {
  const auto t = static_cast<int>(settled.size());
  const auto taken = [&](std::size_t run) -> Eigen::ArrayXd {
    Advisor& advisor = pool.advisor(run);
    const std::string rate = usual_rule(shape, advisor.assessment()).rate;
    const Strategy strategy = at_rate_by_draw(advisor.rule_rate(rate));
    return advisor.projector()
        .project(strategy_for(advisor, strategy, settled), pool.year() + t)
        .taken.col(t);
  };
  return pool.distribution(taken).median();
}

}  // namespace

std::vector<NamedCatch> named_catches(const Pool& pool, const std::vector<Step>& settled) {
  const Management& management = pool.advisor().assessment().management;
  std::vector<NamedCatch> catches;
  catches.reserve(management.official.size());
  const auto& council = pool.advisor().assessment().council;
  for (const OfficialFigure& figure : management.official)
    catches.push_back({figure, council && council->is_computed});
  const Framework* framework = framework_of(management);
  if (framework == nullptr || framework->full_catch.empty() || !management.rule) return catches;

  const int year = pool.year() + static_cast<int>(settled.size());
  const auto given_or = [&](const std::string& name, auto compute) {
    for (const OfficialFigure& figure : management.official) {
      if (figure.name == name && figure.year == year) return figure.tonnes;
    }
    catches.push_back({{name, year, compute()}, true});
    return catches.back().figure.tonnes;
  };
  const DefaultRule& rule = *management.rule;
  const double full = given_or(framework->full_catch,
                               [&] { return catch_at_full_rate(pool, rule.shape, settled); });
  given_or(framework->buffered_catch, [&] {
    return rule.buffer.empty()
               ? full
               : full * rule.buffer[std::min(settled.size(), rule.buffer.size() - 1)];
  });
  return catches;
}

}  // namespace leeway
