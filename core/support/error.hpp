#pragma once

#include <stdexcept>
#include <string>

namespace leeway {

/// A fault in what the user supplied. The message reads "place: problem. Remedy."
class InputError : public std::runtime_error {
 public:
  InputError(const std::string& place, const std::string& problem, const std::string& remedy)
      : std::runtime_error(place + ": " + problem + ". " + remedy + ".") {}

  /// An error from a part of `file` that did not know the file's name.
  InputError(const std::string& file, const InputError& inner)
      : std::runtime_error(file + ", " + inner.what()) {}

 protected:
  explicit InputError(const std::string& message) : std::runtime_error(message) {}
};

/// The files do not state their unit of mass, so the caller has to ask the user for it.
class MassUnitNeeded : public InputError {
 public:
  explicit MassUnitNeeded(const std::string& file)
      : InputError(file + " does not say whether its catches are in tonnes or kilotonnes.") {}
};

}  // namespace leeway
