#include "text/table_header.hpp"

#include <algorithm>
#include <set>

#include "text/numeral.hpp"

namespace leeway {
namespace {

using Texts = std::vector<std::string>;

constexpr int kMaxLinesAboveHeader = 1000;

/// Each heading of the upper line goes on to the right until the next.
Texts joined(Texts upper, Texts lower) {
  lower.resize(std::max(lower.size(), upper.size()));
  upper.resize(lower.size());
  std::string over;
  for (std::size_t i = 0; i < lower.size(); ++i) {
    if (!upper[i].empty() || lower[i].empty()) over = upper[i];
    if (lower[i].empty()) {
      lower[i] = over;
    } else if (!over.empty() && over != lower[i]) {
      lower[i].insert(0, over + " ");
    }
  }
  return lower;
}

/// As ",,1,2,3" is below "Year,Fleet,Age": it adds nothing to the first heading, and fills a gap.
bool goes_on_from(const Texts& upper, const Texts& lower) {
  std::size_t first = 0;
  while (first + 1 < upper.size() && upper[first].empty()) ++first;
  if (first >= lower.size() || !(lower[first].empty() || lower[first] == upper[first]))
    return false;
  for (std::size_t i = first; i < lower.size(); ++i) {
    if (!lower[i].empty() && (i >= upper.size() || upper[i].empty())) return true;
  }
  return false;
}

bool has_repeats(Texts cells) {
  std::erase(cells, "");
  return std::set(cells.begin(), cells.end()).size() < cells.size();
}

class HeaderSearch {
 public:
  HeaderSearch(Records& records, const HeaderTest& is_header)
      : records_(records), is_header_(is_header) {}

  TableHeader run() {
    for (int count = 0; count < kMaxLinesAboveHeader && records_.next(); ++count) {
      if (best_.likeness != Likeness::none && has_ended()) break;
      for (const char separator : kSeparators) {
        if (offer(separator)) break;
      }
      previous_ = records_.position();
    }
    return best_;
  }

 private:
  Texts cells_by(char separator) {
    records_.split(separator);
    return texts_of(records_);
  }

  /// Whether this line ends the search, as the header's second line or as a row of data.
  bool has_ended() {
    const Texts cells = cells_by(best_.separator);
    const bool by_spaces = best_.separator == ' ';
    if (!by_spaces && previous_.line == best_.position.line &&
        goes_on_from(best_.headings, cells) && take(joined(best_.headings, cells))) {
      best_.position = records_.position();
      return true;
    }
    if (by_spaces && cells.size() != best_.headings.size() &&
        cells.size() != best_.headings.size() + 1) {
      return false;  // it was more likely a title
    }
    if (best_.likeness == Likeness::sure) return count_numbers(cells) > (by_spaces ? 1 : 0);
    return count_numbers(cells) > 1 && is_header_(cells) != Likeness::sure;
  }

  bool take(Texts headings) {
    if (is_header_(headings) != Likeness::sure) return false;
    best_.likeness = Likeness::sure;
    best_.headings = std::move(headings);
    return true;
  }

  bool offer(char separator) {
    const Texts cells = cells_by(separator);
    const Likeness likeness = cells.size() > 1 ? is_header_(cells) : Likeness::none;
    const bool follows_title = best_.separator == ' ' && separator != ' ';
    if (likeness == Likeness::none ||
        (likeness != Likeness::sure && likeness <= best_.likeness && !follows_title)) {
      return false;
    }
    best_ = {likeness, records_.position(), separator, cells};
    if (previous_.line == 0 || !has_repeats(cells)) return true;
    // The line above may tell the repeated headings apart, as "Females" does above "1,2,3".
    records_.return_to(previous_);
    const Texts above = cells_by(separator);
    records_.return_to(best_.position);
    if (above.size() > 1 && above.front().empty()) take(joined(above, cells));
    return true;
  }

  Records& records_;
  const HeaderTest& is_header_;
  TableHeader best_;
  Records::Position previous_;
};

}  // namespace

TableHeader find_header(Records& records, const HeaderTest& is_header) {
  return HeaderSearch(records, is_header).run();
}

std::string plain_text(std::string_view field) {
  std::string text;
  for (std::size_t i = 0; i < field.size(); ++i) {
    text += field[i] == '\n' ? ' ' : field[i];
    if (field.substr(i).starts_with("\"\"")) ++i;
  }
  if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"'))
    return text.substr(2, text.size() - 3);
  return text.starts_with('\'') && Numeral(text.substr(1)).is_number() ? text.substr(1) : text;
}

std::vector<std::string> texts_of(const Records& records) {
  std::vector<std::string> texts;
  if (records.fields().size() > kMaxTableColumns) return texts;
  for (const std::string_view field : records.fields()) texts.push_back(plain_text(field));
  return texts;
}

int count_numbers(const std::vector<std::string>& cells) {
  const auto is_number = [](const std::string& cell) { return Numeral(cell).is_number(); };
  return static_cast<int>(std::count_if(cells.begin(), cells.end(), is_number));
}

}  // namespace leeway
