#pragma once

#include <deque>
#include <nlohmann/json.hpp>

#include "samples/fish.hpp"
#include "samples/model_summary.hpp"
#include "text/json.hpp"

namespace leeway {

/// One analysis of raw tables: its settings, and the tables that they name.
class PreparingStep {
 public:
  /// `keys` are the settings that it may have, besides those of its Selection.
  PreparingStep(const Files& files, const JsonNode& request, std::vector<std::string> keys);

  samples::Rows& main_table(const std::string& key);
  /// Null if the step does not name one.
  samples::Rows* other(const std::string& key);

  /// Once all are open: throws InputError if the step names a column that none of them has.
  void check_headings() const;

  std::optional<double> number(const std::string& key, double lowest, double highest) const;
  std::optional<int> integer(const std::string& key, int lowest, int highest) const;
  bool flag(const std::string& key, bool usual = false) const;
  int choice(const std::string& key, const std::vector<std::string>& choices) const;
  /// Throws InputError if the step has any of these, which would have no effect.
  void refuse(const std::vector<std::string>& keys, const std::string& when) const;

  /// The reply, with the warnings and the files that were read.
  std::string finish(Json reply);

  const JsonNode json;
  const bool with_plots;

 private:
  samples::Rows& open(const JsonNode& name, samples::Rows::Part part);

  const Files& files_;
  samples::Selection selection_;
  Warnings warnings_;
  std::deque<samples::Rows> tables_;
};

std::optional<samples::Span> read_span(const JsonNode& json, const std::string& key, int lowest,
                                       int highest);

Json describe(const std::vector<samples::ModelFigure>& figures);

/// Builds a list of objects that share their keys.
class RecordList {
 public:
  RecordList(std::initializer_list<const char*> keys) : keys_(keys) {}
  void add(std::initializer_list<Json> values);

  Json list = Json::array();

 private:
  std::vector<const char*> keys_;
};

/// The step "biology", which has a file of its own.
std::string prepare_biology(const Files& files, const JsonNode& request,
                            const mixed::Progress& report);

}  // namespace leeway
