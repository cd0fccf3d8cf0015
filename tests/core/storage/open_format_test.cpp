#include "advice/summary.hpp"
#include "helpers/testing.hpp"
#include "programs/import.hpp"
#include "storage/leeway_file.hpp"
#include "support/strings.hpp"

using namespace leeway;

namespace {

constexpr const char* kStock = R"({
  "name": "Tiny", "year": 2020, "ages": [1, 2], "sexes": ["all"], "fleets": ["Net"],
  "removals": "baranov", "recruitment": "beverton-holt",
  "values": {"weight": [[1, 2]], "maturity": [[0, 1]], "selectivity": [[[1, 1]]], "sigma_R": 0}
})";
constexpr const char* kDraws =
    "R0,h,M[1],N.1.1,N.1.2\n1000,0.8,0.2,1000,2000\n900,0.7,0.3,500,1500\n";

/// The tiny stock with each `from` replaced by its `to`, in whichever file has it.
Imported edited(const std::vector<std::pair<std::string, std::string>>& edits,
                const ImportOptions& options = {}) {
  Files files{{"stock.json", kStock}, {"draws.csv", kDraws}};
  for (const auto& [from, to] : edits) {
    std::string& text = files[files[0].bytes.find(from) == std::string::npos ? 1 : 0].bytes;
    text.replace(text.find(from), from.size(), to);
  }
  return import_assessment(files, "tiny", options);
}

}  // namespace

TEST_CASE("the two synthetic stocks give their exact results") {
  // expected.csv comes with the stocks, from an independent program. B has ten digits; its MSY
  // has eight and its Bmsy six.
  const Files files = fixture(GENERATE("open/two-fleets", "open/midyear-ricker"));
  const Assessment stock = import_assessment(files, "", {}).runs.front();
  Advisor advisor(stock);
  std::istringstream expected(find_file(files, "expected.csv")->bytes);
  int compared = 0;
  for (std::string line; std::getline(expected, line);) {
    std::istringstream row(line);
    std::array<std::string, 4> cells;
    for (std::string& cell : cells) std::getline(row, cell, ',');
    const auto median = parse_number(trim(cells[3]));
    if (!median) continue;
    const auto tac = parse_number(cells[1]);
    for (const Estimate& estimate :
         tac ? summarise_projection(advisor, Strategy::constant_catch(*tac), 2035)
             : summarise_reference_points(advisor, 0.4)) {
      if (estimate.quantity != cells[0] || (tac && estimate.year != std::stoi(cells[2]))) continue;
      CAPTURE(line);
      const double tolerance = cells[0] == "Bmsy" ? 3e-6 : cells[0] == "MSY" ? 2e-8 : 1e-9;
      CHECK(estimate.distribution.median() == near(*median, tolerance));
      ++compared;
    }
  }
  CHECK(compared >= 13);
}

TEST_CASE("values may be written in any of the documented ways") {
  using Edits = std::vector<std::pair<std::string, std::string>>;
  const Edits edits =
      GENERATE(Edits{}, Edits{{"N.1.1,N.1.2", "\"N[1,1]\",\"N[1, 2]\""}},
               Edits{{"N.1.1,N.1.2", "N.1.1.,N.1.2."}}, Edits{{"N.1.1,N.1.2", "N[1],N[2]"}},
               Edits{{"R0,h,M[1]", "r0,H,m"}}, Edits{{"[[1, 2]]", "[1, 2]"}},
               Edits{{"\"Tiny\"", "[\"Tiny\"]"}, {"[\"Net\"]", "\"Net\""}},
               Edits{{"\"sigma_R\": 0", "\"sigma_R\": [0]"}},
               Edits{{"\"weight\": [[1, 2]]", "\"weight[1,2]\": 2, \"weight[1,1]\": 1"}});
  const Imported imported = edited(edits);
  const Assessment& stock = imported.runs.front();
  CHECK(imported.log.warnings.empty());
  CHECK((stock.N.values() == Eigen::ArrayXXd{{1000, 500}, {2000, 1500}}).all());
  CHECK((stock.M.values() == Eigen::ArrayXXd{{0.2, 0.3}, {0.2, 0.3}}).all());
  CHECK((stock.weight.values() == Eigen::ArrayXXd{{1}, {2}}).all());
  CHECK(stock.h.at(1) == 0.7);
}

TEST_CASE("history comes from either file, and a stated first biomass is checked") {
  const auto with_biomass = [](const std::string& second) {
    return edited({{"\"sigma_R\": 0", R"("sigma_R": 0, "catch": {"2019": 70, "2017": 50})"},
                   {"N.1.2\n", "N.1.2,B[2020]\n"},
                   {"2000\n", "2000,4000\n"},
                   {"1500\n", "1500," + second + "\n"}});
  };
  const Imported right = with_biomass("3000");
  CHECK(right.runs.front().history.catches.years == std::vector{2017, 2019});
  CHECK(right.runs.front().history.catches.values.at(1, 1) == 70);
  CHECK(right.runs.front().provenance.checks.at(0).verdict == Verdict::agrees);
  CHECK_THAT(with_biomass("3").log.warnings.at(0).spelt(), Contains("open.biomass.why"));
}

TEST_CASE("burn-in drops the first rows") {
  ImportOptions options;
  options.burn_in = 1;
  CHECK(edited({}, options).runs.front().R0.at(0) == 900);
  options.burn_in = 2;
  CHECK_THROWS_WITH(edited({}, options), Contains("draws.csv") && Contains("from 0 to 1"));
}

TEST_CASE("what is not used, or may be cut off, is pointed out") {
  CHECK_THAT(edited({{"\"year\"", "\"max_f\": 2, \"year\""}}).log.warnings.at(0).spelt(),
             Contains("max_f"));
  CHECK_THAT(edited({{"1500\n", "15"}}).log.warnings.at(0).spelt(),
             Contains("line 3") && Contains("cut off"));
  const Imported extra =
      edited({{"R0,", "lp__,rho,R0,"}, {"\n1000", "\n0,0,1000"}, {"\n900", "\n0,0,900"}});
  CHECK(extra.log.warnings == Warnings{"draws.csv: these columns are not used: \"rho\"."});
}

TEST_CASE("bad input is refused with the file, the place and the remedy") {
  const auto [from, to, message] = GENERATE(table<std::string, std::string, std::string>({
      {"0.7,", "1.3,",
       "draws.csv, line 3, column h: h is 1.3. Correct it: steepness must be above"},
      {"0.8,", "0.2,", "draws.csv, line 2, column h: h is 0.2"},
      {",500,", ",-500,", "draws.csv, line 3, column N.1.1: N[1,1] is -500"},
      {"0.3,", "0,", "draws.csv, line 3, column M[1]: M[1,1] is 0"},
      {"900,", "NaN,", "draws.csv, line 3, column R0: \"NaN\" is not a number"},
      {"[[0, 1]]", "[[0, 1.5]]", "stock.json, values.maturity[1][2]: maturity[1,2] is 1.5"},
      {"[[0, 1]]", "[[0, 0]]", "no fish ever spawns"},
      {"[[[1, 1]]]", "[[[0, 0]]]", "\"Net\" has a share of the TAC but can catch nothing"},
      {"[[1, 2]]", "[[1, 2, 3]]", "weight has shape [1, 3], not shape [1, 2]"},
      {"[[1, 2]]", "[[1, null]]", "stock.json, values.weight[1][2]: this is not a number"},
      {"[[1, 2]]", "[[1, NaN]]", "stock.json, line 4: this is not valid JSON"},
      {"N.1.1,", "N.1.0,", "draws.csv, column N.1.0: an index is 0"},
      {"N.1.1,", "N.1.2,", "it is also given as draws.csv, column N.1.2"},
      {"N.1.1,", "x,", "N[1,1] is missing"},
      {"R0,h", "R0,x", "stock.json: h (steepness) is missing"},
      {"\"sigma_R\": 0", "\"sigma_R\": 0, \"h\": 0.5", "also given as stock.json, values.h"},
      {"\"sigma_R\": 0", "\"sigma_R\": 0, \"sigma_R\": 1", "\"sigma_R\" is given twice"},
      {"\"sigma_R\": 0", "\"sigmaR\": 0", "stock.json, values: \"sigmaR\" is not known"},
      {"\"sigma_R\": 0", "\"sigma_R\": 0, \"catch_share\": [0.7]", "catch_share adds up to 0.7"},
      {"\"sigma_R\": 0", "\"sigma_R\": 0, \"B\": [1, 2]", "not a year of the stock's history"},
      {"\"ages\": [1, 2]", "\"ages\": [3, 4]", "spawning biomass of 2018, which is missing"},
      {"\"ages\": [1, 2]", "\"ages\": [1, 1e9]", "ages run from 1 to 1000000000"},
      {"baranov", "pope",
       "stock.json, removals: \"pope\" is not known. Use one of: baranov, midyear"},
      {"\"year\": 2020", "\"year\": 2020.5", "stock.json, year: 2020.5"},
      {"0}\n}", "0}", "the file ends before its JSON is complete"},
  }));
  CHECK_THROWS_WITH(edited({{from, to}}), Contains(message));
}

TEST_CASE("an assessment comes back whole from its .leeway members") {
  const Assessment stock = random_stock(GENERATE(range(1U, 21U)));
  const Files members = write_leeway_members({&stock, 1});
  const Assessment again = read_leeway_members(members.front(), members).front();
  const Strategy strategy = Strategy::constant_catch(500);
  CHECK((Projector(again).project(strategy, 2030).B == Projector(stock).project(strategy, 2030).B)
            .all());
  const Files rewritten = write_leeway_members({&again, 1});
  REQUIRE(rewritten.size() == members.size());
  for (std::size_t i = 0; i < members.size(); ++i) CHECK(rewritten[i].bytes == members[i].bytes);
}

TEST_CASE("damaged or newer .leeway members are refused") {
  Files members = write_leeway_members(std::array{tiny_stock()});
  const auto read = [&] { read_leeway_members(members.front(), members); };
  const auto edit_manifest = [&](const std::string& from, const std::string& to) {
    members[0].bytes.replace(members[0].bytes.find(from), from.size(), to);
  };
  SECTION("a changed number") {
    members[1].bytes.back() = 0x41;
    CHECK_THROWS_WITH(read(), Contains("N.npy: its checksum does not match"));
  }
  SECTION("a missing array") {
    members.erase(members.begin() + 1);
    CHECK_THROWS_WITH(read(), Contains("N.npy: it is missing"));
  }
  SECTION("another shape") {
    edit_manifest("\"all\"", "\"female\", \"male\"");
    CHECK_THROWS_WITH(read(), Contains("N.npy") && Contains("(1, 2, 2)"));
  }
  SECTION("a later version") {
    edit_manifest("\"version\": 3", "\"version\": 99");
    CHECK_THROWS_WITH(read(), Contains("version 99") && Contains("Update Leeway"));
  }
}
