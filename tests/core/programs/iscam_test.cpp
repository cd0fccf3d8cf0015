// Expected values are iSCAM's own: its posterior CSV files, and the figures that the reference
// notes on iSCAM take from its runs. tests/wasm/iscam.test.ts covers the readers on made-up runs.

#include "advice/advisor.hpp"
#include "helpers/testing.hpp"
#include "programs/admb/admb_random.hpp"
#include "programs/import.hpp"

using namespace leeway;

namespace {

/// Only the checks' last draws are replayed here, to keep the sanitised build quick; the
/// WebAssembly tests compare every draw.
Assessment import_run(const Files& files, int burn_in) {
  ImportOptions options;
  options.burn_in = burn_in;
  options.tonnes_per_unit = 1000;
  options.kg_per_unit = 1;
  Imported imported = import_assessment(files, "", options);
  CHECK(imported.log.warnings.empty());
  return imported.runs.front();
}

}  // namespace

TEST_CASE("ADMB's normal numbers are reproduced") {
  CHECK(AdmbRandom(2022).normal() == Approx(-0.4999670).margin(5e-8));
  CHECK(AdmbRandom(2023).normal() == Approx(0.7749466).margin(5e-8));
  CHECK(AdmbRandom(2024).normal() == Approx(-0.2344672).margin(5e-8));
}

TEST_CASE("real iSCAM runs are rebuilt and replayed to their printed digits") {
  const auto [run, burn_in] = GENERATE(table<std::string, int>(
      {{"arrowtooth-2015", 560}, {"arrowtooth-2021-assembled", 560}, {"herring-cc-2017", 210}}));
  const auto files = reference_data("iscam/" + run);
  if (!files) return;
  int agreeing = 0;
  for (const Check& check : import_run(*files, burn_in).provenance.checks) {
    if (check.id != "rebuilt-biomass" && check.id != "replayed-projection") continue;
    for (const Check::Row& row : check.rows) CHECK(row.values[2] < 1e-5);
    agreeing += check.verdict == Verdict::agrees ? 1 : 0;
  }
  CHECK(agreeing == 2);
}

TEST_CASE("MSY at the mode of the real runs") {
  const auto mode_of = [](Files files, std::size_t parameters) {
    std::erase_if(files, [](const File& file) { return file.path.ends_with(".csv"); });
    for (File& file : files) {
      if (file.path == "iscam.psv") file.bytes.resize(4 + 8 * parameters);  // row 1 is the mode
    }
    ImportOptions options;
    options.tonnes_per_unit = 1000;
    return import_assessment(files, "", options).runs.front();
  };
  if (const auto files = reference_data("iscam/arrowtooth-2015")) {
    const Assessment stock = mode_of(*files, 78);
    const Msy msy = Advisor(stock).msy()[0];
    CHECK(msy.rate.F == near(34.7646, 1e-5));
    CHECK(msy.yield == near(74103.2, 1e-5));
    CHECK(msy.biomass == near(139148, 1e-5));
  }
  if (const auto files = reference_data("iscam/arrowtooth-2021-assembled")) {
    // The notes' true maximum at exact shares, not the point at which iSCAM's solver stops.
    const Assessment stock = mode_of(*files, 126);
    const Msy msy = Advisor(stock).msy()[0];
    CHECK(msy.rate.F == Approx(0.866 + 2.459).margin(0.001));
    CHECK(msy.yield == Approx(17240).margin(5));
    CHECK(msy.biomass == Approx(44190).margin(5));
  }
}
