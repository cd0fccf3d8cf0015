#include "inference/mixed/precision.hpp"

#include <algorithm>
#include <map>
#include <numbers>

namespace leeway::mixed {

/// C has a third of each triangle's area at its corners. Each triangle adds e_i . e_j / (4 area) to
/// G, where e_i is the edge opposite corner i. The result is C, G and G C^-1 G.
std::array<Precision::Matrix, 3> Precision::finite_elements(const Mesh& mesh) {
  const auto n = static_cast<int>(mesh.vertices.size());
  std::vector<std::map<int, double>> G(n), squared(n);
  C_.setZero(n);
  for (const std::array<int, 3>& corners : mesh.triangles) {
    std::array<std::array<double, 2>, 3> edges{};
    for (int i = 0; i < 3; ++i) {
      const auto &from = mesh.vertices[corners[(i + 1) % 3]],
                 &to = mesh.vertices[corners[(i + 2) % 3]];
      edges[i] = {to[0] - from[0], to[1] - from[1]};
    }
    const double area = std::abs(edges[0][0] * edges[1][1] - edges[0][1] * edges[1][0]) / 2;
    for (int i = 0; i < 3; ++i) {
      C_[corners[i]] += area / 3;
      for (int j = 0; j < 3; ++j) {
        // Edges at right angles add nothing, and leaving them out keeps the factor sparser.
        const double product = edges[i][0] * edges[j][0] + edges[i][1] * edges[j][1];
        if (product != 0) G[corners[i]][corners[j]] += product / (4 * area);
      }
    }
  }
  std::array<Matrix, 3> matrices;
  Pattern pattern(n);
  for (int i = 0; i < n; ++i) {
    matrices[0].push_back({i, i, C_[i]});
    for (const auto& [k, left] : G[i]) {
      matrices[1].push_back({i, k, left});
      pattern.add(i, k);
      for (const auto& [j, right] : G[k]) squared[i][j] += left * right / C_[k];
    }
    for (const auto& [j, value] : squared[i]) matrices[2].push_back({i, j, value});
  }
  G_.setZero(operator_.emplace(pattern).slots());
  for (const Entry& entry : matrices[1]) G_[operator_->slot(entry.row, entry.column)] = entry.value;
  return matrices;
}

void Precision::add_fields(int effect, const Effect& fields,
                           const std::array<Matrix, 3>& matrices) {
  const auto n = static_cast<int>(C_.size());
  const bool walks = fields.kind == Effect::Kind::walk;
  // With k^2 = 8 / range^2, the three terms' factors are these times range^-2, 1 and range^2.
  constexpr std::array kFactors{8.0, 2.0, 1.0 / 8};
  for (int term = 0; term < 3; ++term) {
    Part& part = parts_.emplace_back(Part{Eigen::VectorXd::Zero(parameters()), {}});
    part.powers[effect] = -2;
    part.powers[parameters() - 1] = 2 * (term - 1);
    const auto add = [&](int t, int s, double times) {
      for (const Entry& entry : matrices[term]) {
        part.entries.push_back({size_ + t * n + entry.row, size_ + s * n + entry.column,
                                times * kFactors[term] * entry.value / (4 * std::numbers::pi)});
      }
    };
    for (int t = 0; t < fields.count; ++t) {
      const bool has_next = walks && t + 1 < fields.count;
      add(t, t, has_next ? 2 : 1);
      if (!has_next) continue;
      add(t, t + 1, -1);
      add(t + 1, t, -1);
    }
  }
  fields_ += fields.count;
  size_ += fields.count * n;
}

Precision::Precision(const std::vector<Effect>& effects, const Mesh& mesh)
    : log_slopes_(Eigen::VectorXd::Zero(std::ssize(effects) + (mesh.vertices.empty() ? 0 : 1))) {
  std::array<Matrix, 3> matrices;
  if (!mesh.vertices.empty()) matrices = finite_elements(mesh);
  for (int effect = 0; effect < std::ssize(effects); ++effect) {
    const int before = size_;
    if (effects[effect].kind == Effect::Kind::intercepts) {
      Part& part = parts_.emplace_back(Part{Eigen::VectorXd::Zero(parameters()), {}});
      part.powers[effect] = -2;
      for (; size_ < before + effects[effect].count; ++size_)
        part.entries.push_back({size_, size_, 1});
    } else {
      add_fields(effect, effects[effect], matrices);
      log_slopes_[parameters() - 1] += 2 * (size_ - before);
    }
    log_slopes_[effect] = -2 * (size_ - before);
  }
}

Pattern Precision::pattern() const {
  Pattern pattern(size_);
  for (const Part& part : parts_) {
    for (const Entry& entry : part.entries) pattern.add(entry.row, entry.column);
  }
  return pattern;
}

void Precision::find_slots(const SparseFactor& factor) {
  slots_ = factor.slots();
  for (Part& part : parts_) {
    for (Entry& entry : part.entries) entry.slot = factor.slot(entry.row, entry.column);
  }
}

Eigen::VectorXd Precision::values(const Eigen::VectorXd& theta) const {
  Eigen::VectorXd Q = Eigen::VectorXd::Zero(slots_);
  for (const Part& part : parts_) {
    const double weight = std::exp(part.powers.dot(theta));
    for (const Entry& entry : part.entries) {
      if (entry.row >= entry.column) Q[entry.slot] += weight * entry.value;
    }
  }
  return Q;
}

/// A field's Q is (k^2 C + G) C^-1 (k^2 C + G) / (4 pi k^2 s^2), and a walk's steps are such
/// fields.
double Precision::log_determinant(const Eigen::VectorXd& theta, Eigen::VectorXd& gradient) {
  gradient = log_slopes_;
  if (!has_fields()) return log_slopes_.dot(theta);
  const double k2 = 8 * std::exp(-2 * theta[parameters() - 1]);
  Eigen::VectorXd K = G_;
  for (int i = 0; i < C_.size(); ++i) K[operator_->slot(i, i)] += k2 * C_[i];
  if (!operator_->factorise(K)) return std::nan("");
  const Eigen::VectorXd inverse = operator_->inverse_on_pattern();
  for (int i = 0; i < C_.size(); ++i)
    gradient[parameters() - 1] -= 4 * fields_ * k2 * C_[i] * inverse[operator_->slot(i, i)];
  return log_slopes_.dot(theta) +
         fields_ * (2 * operator_->log_determinant() - (32 * std::numbers::pi * C_).log().sum());
}

Eigen::VectorXd Precision::slopes(const Eigen::VectorXd& theta, const Eigen::VectorXd& a,
                                  const Eigen::VectorXd& b, const Eigen::VectorXd& S) const {
  Eigen::VectorXd gradient = Eigen::VectorXd::Zero(parameters());
  for (const Part& part : parts_) {
    double sum = 0;
    for (const Entry& entry : part.entries)
      sum += entry.value * (a[entry.row] * b[entry.column] + (S.size() > 0 ? S[entry.slot] : 0));
    gradient += sum * std::exp(part.powers.dot(theta)) * part.powers;
  }
  return gradient;
}

}  // namespace leeway::mixed
