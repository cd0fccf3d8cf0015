#pragma once

// The libraries' headers, which the build parses once for all units. Nothing of Leeway's belongs
// here, and each source file still includes what it uses.

#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <map>
#include <memory>
#include <nlohmann/json.hpp>
#include <numeric>
#include <optional>
#include <set>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// Never called. The templates that these use are instantiated here, and not again in every unit.
namespace precompiled {

template <class T>
void use_containers(T one) {
  std::vector<T> all{one}, copy(all), sized(2), filled(2, one);
  all.push_back(one);
  all.push_back(std::move(one));
  all = copy;
  all = std::move(sized);
  all.insert(all.end(), copy.begin(), copy.end());
  all.resize(1);
  all.reserve(2);
  std::optional<T> maybe = all.front(), other = maybe;
  maybe = other;
  maybe = all.back();
}

template <class Array>
void use_arithmetic(Array a) {
  use_containers(a);
  Array b = Array::Zero(1, 1);
  b = a * b;
  b = a + b;
  b = a - b;
  b = a / b;
  b = 2.0 * a;
  b = a * 2.0;
  b = a / 2.0;
  b += a;
  b *= a;
  b *= a.sum();
  b /= a.maxCoeff() + a.minCoeff() + a.mean();
  b = a.exp();
  b = a.log();
}

inline void use_arrays(Eigen::ArrayXXd& table, Eigen::ArrayXd& list, Eigen::MatrixXd& matrix) {
  const Eigen::ArrayXXd& fixed = table;
  use_arithmetic(list);
  use_arithmetic(table);
  list = Eigen::ArrayXd::Constant(1, fixed(0, 0));
  list = table.col(0);
  list = fixed.col(0);
  list = fixed.row(0).transpose();
  list = list.segment(0, 1);
  table.col(0) = list;
  table.row(0) = list.transpose();
  table = fixed.middleRows(0, 1);
  if ((table.col(0) != table.col(1)).any()) table = table.col(0).eval();
  Eigen::VectorXd vector = matrix.col(0);
  vector = list.matrix();
  list = vector.array();
}

inline void use_texts(std::string& text) {
  use_containers(0);
  use_containers(0.0);
  use_containers(text);
  use_containers(std::string_view());
  use_containers(std::vector<double>());
  text = "a" + text + "b" + text + std::to_string(1) + (text + text) + (text + "c");
  std::map<std::string, std::string> names;
  names[text] = text;
  const std::set<std::string> set{text};
  nlohmann::ordered_json json{{"a", 1}, {"b", text}, {"c", 1.0}, {"d", std::vector<double>()}};
  json["e"] = true;
  json.push_back(json);
  json.update(json);
  text = json.dump();
}

}  // namespace precompiled
