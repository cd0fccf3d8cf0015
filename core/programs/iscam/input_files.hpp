#pragma once

#include "programs/iscam/model/inputs.hpp"
#include "text/token_stream.hpp"

// Readers for iSCAM's three input files. Each throws InputError for a fault, and for an option
// that would change the population and that Leeway does not implement.

namespace leeway::iscam {

/// Nothing in the file states its layout, so each is tried until one ends at the end marker.
Data read_data(const File& file);

Control read_control(const File& file, const Data& data);

ProjectionControl read_projection_control(const File& file, const Data& data);

/// Keeps the first such thing that a file has, at the place last read.
inline void note_unfit(std::optional<InputError>& unfit, const TokenStream& in,
                       const std::string& what) {
  if (!unfit)
    unfit = in.error("Leeway cannot fit " + what, "Change that, or import iSCAM's own posterior");
}

}  // namespace leeway::iscam
