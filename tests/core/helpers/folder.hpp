#pragma once

#include <filesystem>
#include <fstream>
#include <sstream>

#include "text/files.hpp"

/// The files in a folder, each under its bare name.
inline leeway::Files read_folder(const std::filesystem::path& folder) {
  leeway::Files files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (!entry.is_regular_file()) continue;
    std::ostringstream bytes;
    bytes << std::ifstream(entry.path(), std::ios::binary).rdbuf();
    files.push_back({entry.path().filename().string(), bytes.str()});
  }
  return files;
}
