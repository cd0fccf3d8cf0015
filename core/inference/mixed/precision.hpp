#pragma once

#include <array>
#include <optional>

#include "inference/mixed/sparse_factor.hpp"

namespace leeway::mixed {

/// A field lives on the vertices, and is linear within each triangle.
struct Mesh {
  std::vector<std::array<double, 2>> vertices;
  std::vector<std::array<int, 3>> triangles;
};

/// Normal random effects with one SD.
struct Effect {
  enum class Kind {
    intercepts,  ///< `count` independent ones
    fields,      ///< `count` independent Matern fields, vertex after vertex in each
    walk,        ///< likewise, but each field is the one before plus an independent one
  };
  Kind kind;
  int count;
};

/// The precision Q of all the effects, end to end. Its parameters theta are the log of each
/// effect's SD, and then, if there are fields, the log of their one range.
///
/// A field with SD s and range sqrt(8) / k has Q = (k^4 C + 2 k^2 G + G C^-1 G) / (4 pi k^2 s^2),
/// with the finite elements' matrices C and G (Lindgren, Rue and Lindstrom 2011).
class Precision {
 public:
  Precision(const std::vector<Effect>& effects, const Mesh& mesh);

  int size() const { return size_; }
  int parameters() const { return static_cast<int>(log_slopes_.size()); }
  bool has_fields() const { return fields_ > 0; }
  Pattern pattern() const;
  /// The calls below need a factor whose pattern includes that one.
  void find_slots(const SparseFactor& factor);

  /// Q, by the factor's slot.
  Eigen::VectorXd values(const Eigen::VectorXd& theta) const;
  /// ln |Q| and its gradient.
  double log_determinant(const Eigen::VectorXd& theta, Eigen::VectorXd& gradient);
  /// The gradient of a' Q b + trace(S Q). S is given by slot, or is empty.
  Eigen::VectorXd slopes(const Eigen::VectorXd& theta, const Eigen::VectorXd& a,
                         const Eigen::VectorXd& b, const Eigen::VectorXd& S = {}) const;

 private:
  /// Those off the diagonal are listed once for each side.
  struct Entry {
    int row, column;
    double value;
    int slot = 0;
  };
  /// Q is the sum of these, each times exp(powers' theta).
  struct Part {
    Eigen::VectorXd powers;
    std::vector<Entry> entries;
  };
  using Matrix = std::vector<Entry>;

  std::array<Matrix, 3> finite_elements(const Mesh& mesh);
  void add_fields(int effect, const Effect& fields, const std::array<Matrix, 3>& matrices);

  int size_ = 0, fields_ = 0, slots_ = 0;
  std::vector<Part> parts_;
  Eigen::VectorXd log_slopes_;  ///< of ln |Q|, apart from its term in |k^2 C + G|
  Eigen::ArrayXd C_;
  Eigen::VectorXd G_;  ///< by slot of `operator_`
  std::optional<SparseFactor> operator_;
};

}  // namespace leeway::mixed
