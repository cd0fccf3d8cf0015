#pragma once

#include "storage/opening.hpp"

namespace leeway {

/// Recognises what the files are and reads them into a valid assessment. `origin` names them
/// all, for the message if they are nothing that Leeway knows. Throws InputError.
Imported import_assessment(const Files& files, const std::string& origin,
                           const ImportOptions& options);

}  // namespace leeway
