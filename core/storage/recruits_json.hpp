#pragma once

#include "assessment/recruit_source.hpp"
#include "text/json.hpp"

namespace leeway {

// The list that every format holds under the key "recruit_sources".

std::vector<RecruitSource> read_recruit_sources(const JsonNode& json);
Json describe(const std::vector<RecruitSource>& sources);

}  // namespace leeway
