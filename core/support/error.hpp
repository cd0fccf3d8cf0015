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

/// The files hold a model's inputs and no posterior, so the caller may offer to fit them.
class FitNeeded : public InputError {
 public:
  FitNeeded(const InputError& error, bool needs_unit)
      : InputError(error), needs_mass_unit(needs_unit) {}

  bool needs_mass_unit;
};

}  // namespace leeway
