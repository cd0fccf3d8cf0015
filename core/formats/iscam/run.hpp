#pragma once

#include "formats/files.hpp"
#include "models/iscam/population.hpp"

namespace leeway::iscam {

/// A run's three input files, and what they say.
struct RunInputs {
  /// iscam.dat names the files. Without it, they are told by their endings.
  explicit RunInputs(const Files& files);

  /// Throws MassUnitNeeded if that unit is not given.
  void set_units(std::optional<double> tonnes_per_unit, std::optional<double> kg_per_unit,
                 Warnings& warnings);

  /// "iSCAM (October 2022 file layout)"
  std::string program() const;

  std::string data_path, control_path;
  std::string name;  ///< the data file's
  Inputs inputs;
};

/// Draws of a run's parameters.
struct Draws {
  Assembly::Stage stage;  ///< which says what the parameters are
  Eigen::MatrixXd x;      ///< a column per draw
  int burn_in = 0;        ///< the rows of the source's output that come before these
};

}  // namespace leeway::iscam
