#pragma once

#include <string>
#include <vector>

namespace leeway {

/// Fish that share an area and a life history. Indices count from 0.
struct Group {
  int sex = 0;
  int area = 0;
  int morph = 0;  ///< fish that move join the group of the same sex and morph in the other area
  // The group's share of a year's recruits joins it at the start of a season, as that share times
  // exp(M settle_time), so that the share itself is alive when they really settle.
  int settle_season = 0;
  double settle_time = 0;  ///< years into that season
  int settle_delay = 0;    ///< whole years after the year that they are counted in
  int settle_age = 0;      ///< years above the youngest age

  bool operator==(const Group&) const = default;
};

/// How the year and the stock are divided. As it starts, it is an annual stock in one area.
struct Structure {
  std::vector<double> seasons{1};  ///< their lengths, adding up to one year
  int spawn_season = 0;
  std::vector<std::string> areas;  ///< none for a single area
  std::vector<Group> groups;       ///< none for one group of each sex

  bool operator==(const Structure&) const = default;
};

}  // namespace leeway
