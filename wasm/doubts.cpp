#include "doubts.hpp"

#include "conversions.hpp"
#include "plausibility/question.hpp"
#include "plausibility/stock.hpp"
#include "storage/management_json.hpp"

namespace leeway {

Warnings doubts_about_request(const JsonNode& request, const Pool& pool) {
  constexpr int kDraws = 11;  // few, since the page asks at every move of the slider
  const Assessment& first = pool.advisor().assessment();
  plausibility::QuestionReview review(first, plausibility::Scale(first, kDraws));
  review.plans(read_each(request.at("plans"), read_plan));
  for (const std::string& text : request.at("metrics").texts()) review.metric(parse_metric(text));
  for (const RiskLimit& limit : read_each(request.at("limits"), read_limit)) review.limit(limit);
  if (const auto given = request.find("assumptions")) review.assumptions(read_assumptions(*given));
  if (const auto given = request.find("settled")) review.steps(read_steps(*given));

  std::vector<const Assessment*> runs;
  for (const Pool::Member& member : pool.members()) runs.push_back(&member.advisor->assessment());
  Warnings doubts = plausibility::doubts_about_runs(runs);
  doubts.insert(doubts.end(), review.doubts().begin(), review.doubts().end());
  return doubts;
}

}  // namespace leeway
