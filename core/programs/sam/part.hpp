#pragma once

#include <Eigen/Core>
#include <cmath>
#include <string>

#include "support/error.hpp"
#include "text/r_object.hpp"

namespace leeway::sam {

/// A member of the fit, which need not exist. Reading what it lacks throws an InputError that
/// names it as R would.
class Part {
 public:
  Part(const RObject* object, std::string file, std::string name = "")
      : object_(object), file_(std::move(file)), name_(std::move(name)) {}

  Part operator[](const std::string& member) const {
    return {object_ != nullptr ? object_->member(member) : nullptr, file_,
            name_.empty() ? member : name_ + "$" + member};
  }
  Part attribute(const char* name) const {
    return {object_ != nullptr ? object_->attribute(name) : nullptr, file_, name_};
  }
  Part item(std::size_t i) const {
    return {object_ != nullptr && i < object_->items.size() ? &object_->items[i] : nullptr, file_,
            name_};
  }

  std::size_t size() const { return object_ != nullptr ? object_->size() : 0; }
  std::string_view text(std::size_t i) const { return object_ != nullptr ? object_->text(i) : ""; }

  double number(std::size_t i = 0) const {
    require(i < size());
    return object_->number(i);
  }

  int integer(std::size_t i, int lowest, int highest) const {
    const double value = number(i);
    require(value >= lowest && value <= highest && value == std::floor(value));
    return static_cast<int>(value);
  }

  /// A setting that older versions lack is off, and so is NA.
  bool is_on() const {
    constexpr std::size_t kLongestSetting = 10'000;
    for (std::size_t i = 0; i < std::min(size(), kLongestSetting); ++i) {
      if (std::abs(number(i)) > 0) return true;
    }
    return false;
  }

  int extent(std::size_t dimension, int lowest, int highest) const {
    return attribute("dim").integer(dimension, lowest, highest);
  }

  /// Of an array with more dimensions, the first matrix.
  Eigen::ArrayXXd matrix(int rows, int columns) const {
    Eigen::ArrayXXd values(extent(0, rows, rows), extent(1, columns, columns));
    for (Eigen::Index i = 0; i < values.size(); ++i) values(i) = number(i);
    return values;
  }

  void require(bool is_sound) const {
    if (!is_sound) throw InputError(say("sam.damaged", {{"file", file_}, {"part", name_}}));
  }

 private:
  const RObject* object_;
  std::string file_, name_;
};

}  // namespace leeway::sam
