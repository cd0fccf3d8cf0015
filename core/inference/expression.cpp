#include "inference/expression.hpp"

#include <algorithm>
#include <stdexcept>

namespace leeway::ad {
namespace {

std::shared_ptr<Node> allocate(Eigen::Index rows, Eigen::Index cols, bool varies) {
  auto node = std::make_shared<Node>();
  node->rows = static_cast<int>(rows);
  node->cols = static_cast<int>(cols);
  // One spare element, so that even an empty array has an address.
  node->storage.resize(static_cast<std::size_t>(rows * cols * (varies ? 2 : 1)) + 1);
  node->value = node->storage.data();
  if (varies) node->adjoint = node->value + node->size();
  return node;
}

}  // namespace

Var::Var(double constant) : node_(allocate(1, 1, false)) { *data() = constant; }

Var::Var(const Eigen::ArrayXXd& constant)
    : node_(allocate(constant.rows(), constant.cols(), false)) {
  std::copy_n(constant.data(), size(), data());
}

Var Var::input(const Eigen::ArrayXd& values) {
  Var var;
  var.node_ = allocate(values.size(), 1, true);
  std::copy_n(values.data(), var.size(), var.data());
  return var;
}

Var Var::operation(int rows, int cols, std::vector<Var> inputs, Step forward, Step backward) {
  const bool varies = std::any_of(inputs.begin(), inputs.end(), std::mem_fn(&Var::varies));
  Var var;
  var.node_ = allocate(rows, cols, varies);
  Node& node = *var.node_;
  node.inputs = std::move(inputs);
  forward(node);
  if (varies) {
    node.forward = std::move(forward);
    node.backward = std::move(backward);
  } else {
    node.inputs.clear();
  }
  return var;
}

Var Var::view(int first, int rows, int cols) const {
  if (first < 0 || rows < 0 || cols < 0 || first + rows * cols > size()) {
    throw std::logic_error("a view reaches outside its array");
  }
  Var var;
  var.node_ = std::make_shared<Node>(Node{
      rows, cols, data() + first, varies() ? adjoint() + first : nullptr, {*this}, {}, {}, {}});
  return var;
}

Program::Program(std::vector<Var> inputs, std::vector<Var> outputs)
    : inputs_(std::move(inputs)), outputs_(std::move(outputs)) {
  for (const Var& input : inputs_) size_ += input.size();
  // Depth first, so that each node follows its inputs, and soon enough to find them in the cache.
  std::vector<std::pair<const Node*, std::size_t>> path;
  const auto enter = [&](const Var& var) {
    if (var.varies() && reached_.insert(var.node_.get()).second)
      path.emplace_back(var.node_.get(), 0);
  };
  for (const Var& output : outputs_) {
    for (enter(output); !path.empty();) {
      const Node* node = path.back().first;
      if (const std::size_t next = path.back().second++; next < node->inputs.size()) {
        enter(node->inputs[next]);
      } else {
        if (node->forward) order_.push_back(node);
        path.pop_back();
      }
    }
  }
}

void Program::evaluate(const Eigen::VectorXd& x) const {
  if (x.size() != size_) throw std::logic_error("a program was given the wrong number of inputs");
  const double* next = x.data();
  for (const Var& input : inputs_) {
    std::copy_n(next, input.size(), input.data());
    next += input.size();
  }
  for (const Node* node : order_) node->forward(*node);
}

std::vector<Eigen::ArrayXXd> Program::evaluate_each(const Eigen::MatrixXd& xs) const {
  std::vector<Eigen::ArrayXXd> values;
  values.reserve(outputs_.size());
  for (const Var& output : outputs_)
    values.emplace_back(output.size(), output.varies() ? xs.cols() : 1);
  for (int j = 0; j < xs.cols(); ++j) {
    evaluate(xs.col(j));
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (j < values[i].cols()) values[i].col(j) = outputs_[i].flat();
    }
  }
  return values;
}

void Program::differentiate(const Var& output, int element, Eigen::VectorXd& gradient) const {
  if (output.varies()) output.adjoint()[element] = 1;
  for (auto node = order_.rbegin(); node != order_.rend(); ++node) {
    (*node)->backward(**node);
    std::fill_n((*node)->adjoint, (*node)->size(), 0.0);
  }
  gradient.resize(size_);
  double* next = gradient.data();
  for (const Var& input : inputs_) {
    next = std::copy_n(input.adjoint(), input.size(), next);
    std::fill_n(input.adjoint(), input.size(), 0.0);
  }
}

}  // namespace leeway::ad
