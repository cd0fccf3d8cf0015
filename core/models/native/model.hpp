#pragma once

#include "models/model.hpp"
#include "models/native/inputs.hpp"

namespace leeway::native {

class Model final : public leeway::Model {
 public:
  explicit Model(Inputs inputs) : in_(std::move(inputs)) {}

  Observations& observations() override { return in_; }
  std::vector<ParameterChange> own_changes() const override { return in_.parameters; }
  Blueprint assemble(Assembly& assembly) const override;

 private:
  Inputs in_;
};

}  // namespace leeway::native
