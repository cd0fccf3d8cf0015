#pragma once

#include "programs/iscam/model/inputs.hpp"
#include "text/token_stream.hpp"

// Readers for iSCAM's three input files. Each throws InputError for a fault, and for an option
// that would change the population and that Leeway does not implement.

namespace leeway::iscam {

/// Nothing in the file states its layout, so each is tried until one ends at the end marker.
Data read_data(const File& file);

Control read_control(const File& file, const Data& data, bool is_delay_difference = false);

ProjectionControl read_projection_control(const File& file, const Data& data);

/// The refusal of a file from before 2019, with the `sign` that shows it to be one.
inline InputError older_layout(const std::string& file, const std::string& sign) {
  return {file,
          "this is a layout of iSCAM older than 2019, which Leeway does not read (" + sign + ")",
          "Rewrite the inputs for a version of 2019 or later, and fit them or run them again"};
}

/// Keeps the first such thing that a file has, at the place last read.
inline void note_unfit(std::optional<InputError>& unfit, const TokenStream& in,
                       const std::string& what) {
  if (!unfit)
    unfit = in.error("Leeway cannot fit " + what, "Change that, or import iSCAM's own posterior");
}

}  // namespace leeway::iscam
