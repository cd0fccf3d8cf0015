#include "storage/records_json.hpp"

#include <nlohmann/json.hpp>

#include "text/message_json.hpp"

namespace leeway {
namespace {

// Each struct's keys are listed once, for both reading and writing.
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define LEEWAY_KEY(member) visit(#member, x.member)

template <class Visit>
void each_key(Search& x, Visit&& visit) {
  LEEWAY_KEY(objectives), LEEWAY_KEY(chosen), LEEWAY_KEY(finding);
}

template <class Visit>
void each_key(Convergence& x, Visit&& visit) {
  LEEWAY_KEY(converged), LEEWAY_KEY(problems), LEEWAY_KEY(parameters), LEEWAY_KEY(objective);
  LEEWAY_KEY(largest_gradient), LEEWAY_KEY(positive_definite), LEEWAY_KEY(chains);
  LEEWAY_KEY(warmup), LEEWAY_KEY(iterations), LEEWAY_KEY(seed), LEEWAY_KEY(divergences);
  LEEWAY_KEY(gradients), LEEWAY_KEY(worst_rhat), LEEWAY_KEY(lowest_ess_bulk);
  LEEWAY_KEY(lowest_ess_tail), LEEWAY_KEY(remedy), LEEWAY_KEY(searches);
}

template <class Visit>
void each_key(Prior& x, Visit&& visit) {
  LEEWAY_KEY(family), LEEWAY_KEY(a), LEEWAY_KEY(b);
}

template <class Visit>
void each_key(FittedQuantity& x, Visit&& visit) {
  LEEWAY_KEY(name), LEEWAY_KEY(estimated), LEEWAY_KEY(prior);
  visit("lower", x.bounds.lower), visit("upper", x.bounds.upper);
  LEEWAY_KEY(mode), LEEWAY_KEY(se), LEEWAY_KEY(on_bound), LEEWAY_KEY(q025), LEEWAY_KEY(q50);
  LEEWAY_KEY(q975), LEEWAY_KEY(rhat), LEEWAY_KEY(ess_bulk), LEEWAY_KEY(ess_tail);
}

template <class Visit>
void each_key(ObjectiveTerm& x, Visit&& visit) {
  LEEWAY_KEY(name), LEEWAY_KEY(value);
}

template <class Visit>
void each_key(IndexRecord::Point& x, Visit&& visit) {
  LEEWAY_KEY(year), LEEWAY_KEY(observed), LEEWAY_KEY(sd), LEEWAY_KEY(predicted);
  LEEWAY_KEY(residual), LEEWAY_KEY(q05), LEEWAY_KEY(q50), LEEWAY_KEY(q95);
}

template <class Visit>
void each_key(IndexRecord& x, Visit&& visit) {
  LEEWAY_KEY(name), LEEWAY_KEY(sdnr), LEEWAY_KEY(points);
}

template <class Visit>
void each_key(AgeRecord::Bin& x, Visit&& visit) {
  LEEWAY_KEY(sex), LEEWAY_KEY(age), LEEWAY_KEY(observed), LEEWAY_KEY(predicted),
      LEEWAY_KEY(residual);
}

template <class Visit>
void each_key(AgeRecord::Sample& x, Visit&& visit) {
  LEEWAY_KEY(year), LEEWAY_KEY(sex), LEEWAY_KEY(observed_mean_age), LEEWAY_KEY(predicted_mean_age);
  LEEWAY_KEY(bins);
}

template <class Visit>
void each_key(AgeRecord& x, Visit&& visit) {
  LEEWAY_KEY(name), LEEWAY_KEY(weight), LEEWAY_KEY(sdnr), LEEWAY_KEY(samples);
}

template <class Visit>
void each_key(FitRecord& x, Visit&& visit) {
  LEEWAY_KEY(convergence), LEEWAY_KEY(terms), LEEWAY_KEY(quantities), LEEWAY_KEY(indices);
  LEEWAY_KEY(ages), LEEWAY_KEY(lengths), LEEWAY_KEY(traced);
}

template <class Visit>
void each_key(ScenarioSettings& x, Visit&& visit) {
  LEEWAY_KEY(fixed_catches), LEEWAY_KEY(average_F), LEEWAY_KEY(author_fraction);
  LEEWAY_KEY(spr_abc), LEEWAY_KEY(spr_ofl), LEEWAY_KEY(spr_low);
}

template <class Visit>
void each_key(ScenarioRow& x, Visit&& visit) {
  LEEWAY_KEY(scenario), LEEWAY_KEY(quantity), LEEWAY_KEY(year), LEEWAY_KEY(mean);
  LEEWAY_KEY(q05), LEEWAY_KEY(q50), LEEWAY_KEY(q95);
}

template <class Visit>
void each_key(CouncilYear& x, Visit&& visit) {
  LEEWAY_KEY(year), LEEWAY_KEY(tier), LEEWAY_KEY(B), LEEWAY_KEY(fishable);
  LEEWAY_KEY(F_ABC), LEEWAY_KEY(F_OFL), LEEWAY_KEY(ABC), LEEWAY_KEY(OFL);
}

template <class Visit>
void each_key(CouncilAdvice& x, Visit&& visit) {
  LEEWAY_KEY(years), LEEWAY_KEY(B100), LEEWAY_KEY(F_abc), LEEWAY_KEY(F_ofl), LEEWAY_KEY(B0);
  LEEWAY_KEY(Bmsy), LEEWAY_KEY(is_computed), LEEWAY_KEY(settings), LEEWAY_KEY(scenarios);
}

#undef LEEWAY_KEY

template <class Value>
constexpr bool kIsList = requires {
  typename Value::allocator_type;
};

template <class Value>
Json written(Value& value) {
  if constexpr (std::is_arithmetic_v<Value> || std::is_same_v<Value, std::string> ||
                std::is_same_v<Value, Message>) {
    return value;
  } else if constexpr (std::is_same_v<Value, Prior::Family>) {
    return prior_family_names()[static_cast<int>(value)];
  } else if constexpr (kIsList<Value>) {
    Json list = Json::array();
    for (auto& item : value) list.push_back(written(item));
    return list;
  } else {
    Json object = Json::object();
    each_key(value, [&](const char* key, auto& member) { object[key] = written(member); });
    return object;
  }
}

template <class Value>
void read_into(const JsonNode& json, Value& value) {
  if constexpr (std::is_same_v<Value, bool>) {
    value = json.boolean();
  } else if constexpr (std::is_same_v<Value, int>) {
    value = json.integer();
  } else if constexpr (std::is_same_v<Value, double>) {
    value = json.number();
  } else if constexpr (std::is_same_v<Value, std::string>) {
    value = json.text();
  } else if constexpr (std::is_same_v<Value, Message>) {
    value = read_message(json);
  } else if constexpr (std::is_same_v<Value, Prior::Family>) {
    value = static_cast<Prior::Family>(json.choice(prior_family_names()));
  } else if constexpr (kIsList<Value>) {
    for (const JsonNode& item : json.items()) read_into(item, value.emplace_back());
  } else {
    each_key(value, [&](const char* key, auto& member) {
      // Only a number that starts as NaN or infinite may be null, and it then stays so.
      if constexpr (std::is_same_v<decltype(member), double&>) {
        if (!std::isfinite(member) && !json.find(key)) return;
      }
      // Earlier files lack these.
      if (const std::string_view name = key;
          name == "remedy" || name == "searches" || name == "lengths" || name == "is_computed") {
        if (!json.find(key)) return;
      }
      read_into(json.at(key), member);
    });
  }
}

template <class Value>
Json written_copy(Value value) {
  return written(value);
}

template <class Value>
Value read_whole(const JsonNode& json) {
  Value value;
  read_into(json, value);
  return value;
}

}  // namespace

Json describe(const Convergence& convergence) { return written_copy(convergence); }
Json describe(const FitRecord& record) { return written_copy(record); }
Json describe(const std::vector<ScenarioRow>& rows) { return written_copy(rows); }
Json describe(const CouncilAdvice& advice) { return written_copy(advice); }

FitRecord read_fit_record(const JsonNode& json) { return read_whole<FitRecord>(json); }

CouncilAdvice read_council_advice(const JsonNode& json) {
  auto advice = read_whole<CouncilAdvice>(json);
  if (advice.years.empty()) json.fail("it has no years", "Import the assessment again");
  json.at("settings").at("author_fraction").number_within(0, 100);
  if (const auto F = json.at("settings").find("average_F")) F->number_within(0, 50);
  return advice;
}

}  // namespace leeway
