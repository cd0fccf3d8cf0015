#include "programs/agepro/output_file.hpp"

#include "programs/agepro/lines.hpp"
#include "support/strings.hpp"

namespace leeway::agepro {
namespace {

/// The rest of the next line that starts with `heading`.
std::string skip_to(Lines& in, const std::string& heading) {
  for (;;) {
    const std::string_view line = in.next(quote(heading));
    if (line.starts_with(heading)) return std::string(trim(line.substr(heading.size())));
  }
}

/// Reads a table whose columns are the year and the 1, 5, 10, 25, 50, 75, 90, 95 and 99% points.
Output::Points read_points(Lines& in, const Input& input, const std::string& name, double unit) {
  skip_to(in, name + " Distribution");
  in.next("the headings of " + name);
  Eigen::ArrayXXd table(input.years(), 10);
  for (int t = 0; t < input.years(); ++t) {
    table.row(t) = in.row(10, name);
    if (table(t, 0) != input.first_year + t)
      in.fail("its years are not those of the input file", "Give the output of the same run");
  }
  return {unit * table.col(2), unit * table.col(5), unit * table.col(8), unit * 0.5e-4};
}

/// The heading of the means, just above, ends with the unit: "x 1000 MT".
Output::Points read_mass(Lines& in, const Input& input, const std::string& name,
                         const std::string& heading_of_means) {
  const std::string rest = skip_to(in, heading_of_means);
  const auto unit =
      matches("x*MT", rest) ? parse_number(trim(rest.substr(1, rest.size() - 3))) : std::nullopt;
  if (!unit || !(*unit > 0 && *unit <= 1e15))
    in.fail("the heading does not give a unit", "Use an unedited copy");
  return read_points(in, input, name, *unit);
}

}  // namespace

Output read_output(const File& file, const Input& input) {
  Lines in(file);
  Output output;
  output.B = read_mass(in, input, "Spawning Stock Biomass", "Spawning Stock Biomass");
  output.catches = read_mass(in, input, "Combined Catch", "Combined Catch Biomass");
  output.landings = read_mass(in, input, "Landings", "Landings");
  output.F = read_points(in, input, "Total Fishing Mortality", 1);
  if (!input.p_star) return output;
  skip_to(in, "PStar Summary Report");
  skip_to(in, "PStar");
  for (std::size_t i = 0; i < input.p_star->chances.size(); ++i)
    output.p_star_catches.push_back(in.row(2, "a P* catch")[1]);
  return output;
}

}  // namespace leeway::agepro
