#include "samples/selection.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::samples {

std::string label_key(std::string_view text) {
  text = trim(text);
  // Long codes are left as they are, since a double would round two of them to one.
  const bool is_plain = text.size() < 16 && text.find_first_of("eEdD") == std::string_view::npos;
  const std::optional<double> number = is_plain ? parse_number(text) : std::nullopt;
  if (!number || *number != std::floor(*number)) return lower_case(text);
  return std::to_string(static_cast<long long>(*number));
}

Condition::Condition(const std::string& text) : text_(text) {
  const auto refuse = [&] {
    throw InputError("the condition " + quote(text), "it cannot be read",
                     "Write it like survey=QCS, area=5A,5B, source!=research or depth_m<500");
  };
  const std::size_t at = text.find_first_of("=!<>");
  if (at == std::string::npos) refuse();
  heading_ = trim(std::string_view(text).substr(0, at));
  relation_ = text.substr(at, text.compare(at + 1, 1, "=") == 0 ? 2 : 1);
  const std::string_view rest = trim(std::string_view(text).substr(at + relation_.size()));
  const std::optional<double> bound = parse_number(rest);
  if (heading_.empty() || relation_ == "!" || (is_numeric() && !bound)) refuse();
  bound_ = bound.value_or(0);
  for (std::size_t first = 0, end = 0; first <= rest.size(); first = end + 1) {
    end = std::min(rest.find(',', first), rest.size());
    labels_.insert(label_key(rest.substr(first, end - first)));
  }
}

bool Condition::holds(double value) const {
  if (value == bound_) return relation_.size() == 2;
  return relation_.front() == '<' ? value < bound_ : value > bound_;
}

bool Condition::holds(const std::string& label) const {
  return labels_.contains(label_key(label)) != (relation_ == "!=");
}

}  // namespace leeway::samples
