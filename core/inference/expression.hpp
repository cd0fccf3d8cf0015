#pragma once

#include <Eigen/Core>
#include <functional>
#include <memory>
#include <set>
#include <vector>

// Reverse-mode differentiation whose nodes are whole arrays. Writing an expression records it
// once; a Program then evaluates and differentiates it any number of times without allocating.
// Whatever does not depend on an input is computed as it is recorded, and never again.

namespace leeway::ad {

struct Node;

/// One direction of an operation. Forwards it fills the node's value from its inputs' values;
/// backwards it adds to the adjoint of each input that has one.
using Step = std::function<void(const Node&)>;

/// A matrix in an expression, stored by columns. Copies are the same node.
class Var {
 public:
  Var() = default;
  Var(double constant);
  Var(const Eigen::ArrayXXd& constant);
  template <class Array>
  Var(const Eigen::ArrayBase<Array>& constant) : Var(Eigen::ArrayXXd(constant)) {}

  /// A column that can be set and differentiated against.
  static Var input(const Eigen::ArrayXd& values);

  static Var operation(int rows, int cols, std::vector<Var> inputs, Step forward, Step backward);

  /// The elements from `first` on, as a matrix. It costs nothing to evaluate.
  Var view(int first, int rows, int cols = 1) const;

  bool empty() const { return node_ == nullptr; }
  int rows() const;
  int cols() const;
  int size() const { return rows() * cols(); }
  double* data() const;
  double* adjoint() const;  ///< null for a constant
  bool varies() const { return adjoint() != nullptr; }

  /// As last evaluated.
  Eigen::Map<const Eigen::ArrayXXd> value() const { return {data(), rows(), cols()}; }
  Eigen::Map<const Eigen::ArrayXd> flat() const { return {data(), size()}; }
  double scalar() const { return *data(); }

 private:
  friend class Program;
  std::shared_ptr<Node> node_;
};

struct Node {
  int rows = 0;
  int cols = 0;
  double* value = nullptr;
  double* adjoint = nullptr;  ///< zero between sweeps
  std::vector<Var> inputs;
  Step forward;
  Step backward;
  std::vector<double> storage;  ///< empty for a view

  int size() const { return rows * cols; }
};

inline int Var::rows() const { return node_->rows; }
inline int Var::cols() const { return node_->cols; }
inline double* Var::data() const { return node_->value; }
inline double* Var::adjoint() const { return node_->adjoint; }

/// The operations that lie between some inputs and some outputs, in order.
class Program {
 public:
  /// `inputs` must hold every input that the outputs depend on. Laid end to end, they are x.
  Program(std::vector<Var> inputs, std::vector<Var> outputs);

  /// Whether any output depends on this input.
  bool uses(const Var& input) const { return reached_.contains(input.node_.get()); }

  /// Brings the outputs' values up to date with x.
  void evaluate(const Eigen::VectorXd& x) const;

  /// Each output, as a column for each column of `xs`; a constant has a single column.
  std::vector<Eigen::ArrayXXd> evaluate_each(const Eigen::MatrixXd& xs) const;

  /// The gradient of one element of one of the outputs, where it was last evaluated. To it is added
  /// that of any other output, weighted by what the caller has put in its adjoint.
  void differentiate(const Var& output, int element, Eigen::VectorXd& gradient) const;

 private:
  std::vector<Var> inputs_;
  std::vector<Var> outputs_;
  std::vector<const Node*> order_;
  std::set<const Node*> reached_;
  int size_ = 0;
};

}  // namespace leeway::ad

namespace leeway {
using ad::Var;
}
