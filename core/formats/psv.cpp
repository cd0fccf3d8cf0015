#include "formats/psv.hpp"

#include <cmath>
#include <cstdint>
#include <cstring>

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

}  // namespace leeway
