#include "programs/admb/psv.hpp"

#include <cmath>
#include <cstdint>
#include <cstring>

#include "assessment/validate.hpp"
#include "support/error.hpp"

namespace leeway {

Eigen::ArrayXXd read_psv(const File& file, int parameters) {
  using std::to_string;
  std::int32_t stated = 0;
  if (file.bytes.size() < sizeof stated) {
    throw InputError(file.path, "the file is empty or cut off", "Use a complete copy of it");
  }
  std::memcpy(&stated, file.bytes.data(), sizeof stated);
  if (stated != parameters) {
    throw InputError(file.path,
                     "each draw has " + to_string(stated) +
                         " parameters, but the input files describe " + to_string(parameters),
                     "Use the input files of the run that made it");
  }
  const std::size_t length = file.bytes.size() - sizeof stated;
  const std::size_t draw_length = sizeof(double) * parameters;
  if (length % draw_length != 0) {
    throw InputError(file.path + ", draw " + to_string(length / draw_length + 1),
                     "the file is cut off in the middle of this draw", "Use a complete copy of it");
  }
  validate_size(parameters, static_cast<int>(std::max<std::size_t>(length / draw_length, 1)),
                file.path);
  Eigen::ArrayXXd draws(parameters, length / draw_length);
  if (length > 0) std::memcpy(draws.data(), &file.bytes[sizeof stated], length);
  for (Eigen::Index i = 0; i < draws.size(); ++i) {
    if (std::isfinite(draws(i))) continue;
    throw InputError(file.path + ", draw " + to_string(i / parameters + 1) + ", parameter " +
                         to_string(i % parameters + 1),
                     "the value is NaN or infinite", "Use an undamaged copy, or rerun the chain");
  }
  return draws;
}

Eigen::MatrixXd read_stored_draws(const File& file, int stored, const std::vector<int>& wanted,
                                  const ImportOptions& options, ImportLog& log) {
  const Eigen::ArrayXXd all = read_psv(file, stored);
  log.used(file.path, Role::draws);
  const int kept = drop_burn_in(static_cast<int>(all.cols()), options, file.path, log);
  return all(wanted, Eigen::indexing::lastN(kept));
}

}  // namespace leeway
