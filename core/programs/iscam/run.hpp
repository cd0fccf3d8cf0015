#pragma once

#include "programs/iscam/model/population.hpp"
#include "storage/import_log.hpp"

namespace leeway::iscam {

/// A run's three input files, and what they say.
struct RunInputs {
  /// iscam.dat names the files, and failing that iscam.rep. Otherwise they are told by their
  /// endings. Those in the folder of `chain` come first.
  explicit RunInputs(const Files& files, const File* chain = nullptr);

  /// Throws MassUnitNeeded if that unit is not given.
  void set_units(std::optional<double> tonnes_per_unit, std::optional<double> kg_per_unit,
                 Warnings& warnings);

  /// "iSCAM (October 2022 file layout)"
  Message program() const;

  std::string data_path, control_path;
  std::string name;  ///< the data file's
  std::vector<ImportLog::Use> uses;
  Inputs inputs;
  bool is_delay_difference = false;  ///< and not the age-structured model
};

/// Draws of a run's parameters.
struct Draws {
  Assembly::Stage stage;     ///< which says what the parameters are
  Eigen::MatrixXd x;         ///< a column per draw
  int burn_in = 0;           ///< the rows of the source's output that come before these
  bool are_rounded = false;  ///< to the six digits of the CSV files
};

}  // namespace leeway::iscam
