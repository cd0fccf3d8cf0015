#pragma once

#include <string>
#include <vector>

#include "support/message.hpp"

namespace leeway {

enum class Verdict {
  agrees,     ///< the figures should match, and do
  disagrees,  ///< the figures should match, and do not
  explained,  ///< the methods differ, as the explanation says
};

/// Leeway's figures beside those of the source.
struct Check {
  struct Row {
    Message label;
    std::vector<double> values;  ///< one per column
  };

  std::string id;
  Message title;
  Message explanation;
  Verdict verdict = Verdict::explained;
  std::vector<Message> columns;
  std::vector<Row> rows;
};

/// Where an assessment came from.
struct Provenance {
  Message source;         ///< the program or format
  Message method;         ///< how the draws were made from it
  std::string variation;  ///< how this run departs from the base run, in the analyst's words
  int bridge_step = 0;    ///< from 1, if it is one of a row of runs that each build on the last
  std::string credit;     ///< whose data these are
  std::string notice;     ///< a caution to show with every result
  Warnings warnings;      ///< doubts that stay with the file, and show with every result
  std::vector<Check> checks;
};

}  // namespace leeway
