#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "support/message.hpp"

namespace leeway {

/// A fault in what the user supplied. The message reads "place: problem. Remedy."
class InputError : public std::runtime_error {
 public:
  InputError(const std::string& place, const std::string& problem, const std::string& remedy)
      : InputError(Message(place + ": " + problem + ". " + remedy + ".")) {}

  /// A refusal that a stakeholder can meet is keyed: InputError(say(...)).
  explicit InputError(const Message& message)
      : std::runtime_error(message.spelt()), message_(std::make_shared<const Message>(message)) {}

  /// An error from a part of `file` that did not know the file's name.
  InputError(const std::string& file, const InputError& inner)
      : InputError(inner.message().has_key()
                       ? say("within", {{"place", file}, {"text", inner.message()}})
                       : Message(file + ", " + inner.what())) {}

  const Message& message() const { return *message_; }

 private:
  std::shared_ptr<const Message> message_;  ///< shared, so that copying the error cannot throw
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
