#pragma once

#include "programs/atf/model.hpp"
#include "text/files.hpp"

namespace leeway::atf {

/// Whether it is a .dat file that starts as this program's do.
bool is_data_file(const File& file);

/// An option that Leeway does not implement is an InputError that names it.
Inputs read_data_file(const File& file, Warnings& warnings);

}  // namespace leeway::atf
