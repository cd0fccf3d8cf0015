#include "text/text.hpp"

#include "helpers/testing.hpp"
#include "text/csv.hpp"
#include "text/token_stream.hpp"

using namespace leeway;
using namespace std::string_literals;

namespace {

/// The columns a and b, row after row.
std::vector<double> read_table(const std::string& text) {
  CsvReader csv(
      {"t.csv", text}, [](std::string_view name) { return name == "a"; }, "a");
  std::vector<double> values;
  while (csv.next_row()) {
    for (const char* name : {"a", "b[1,2]"}) values.push_back(csv.number(csv.column(name).value()));
  }
  return values;
}

}  // namespace

TEST_CASE("text is decoded however it was saved") {
  const std::string bytes = GENERATE("é€\nx"s, "\xEF\xBB\xBFé€\r\nx"s, "\xE9\x80\rx"s,
                                     "é€\r\r\nx\x1A"s, "\xFF\xFE\xE9\0\xAC\x20\r\0\n\0x\0"s,
                                     "\xFE\xFF\0\xE9\x20\xAC\0\n\0x"s, "\xE9\0\xAC\x20\n\0x\0"s);
  CHECK(decode_text({"f", bytes}) == "é€\nx");
}

TEST_CASE("a binary file is not read as text") {
  CHECK_THROWS_WITH(decode_text({"f.csv", "PK\x03\x04\0\0"s}),
                    Contains("f.csv: this is not a text"));
}

TEST_CASE("a table reads the same however it was saved") {
  const std::string text =
      GENERATE(as<std::string>{},  //
               "a,\"b[1,2]\"\n1.5,2\n-3,4e1\n",
               "a,b[1,2]\n1.5,2\n-3,4e+001",                                     //
               "a;b[1,2]\n1,5;2\n−3;40\n;\n",                                    //
               "a\tb[1,2]\n1,5\t2\n\n-3\t40\n",                                  //
               "\"a\",\"b[1,2]\"\n\"1,5\",\"2\"\n\"-3\",\"40\"\n",               //
               "\"\",\"a\",\"b[1,2]\"\n\"1\",1.5,2\n\"2\",-3,40\n",              //
               "\"a\" \"b[1,2]\"\n\"1\" 1.5 2\n\"2\" -3 40\n",                   //
               "# model\nlp__,a,b[1,2]\n# 1, 2, 3\n#warm\nNA,1.5,2\n0,-3,40\n",  //
               "Draws, 2024\nsep=,\n a , b[1,2] ,\n 1.5, 2,\n-3 ,40,\n");
  CAPTURE(text);
  CHECK(read_table(text) == std::vector<double>{1.5, 2, -3, 40});
}

TEST_CASE("a faulty table is refused with its line") {
  const auto [rows, message] = GENERATE(table<std::string, std::string>({
      {"1,2\n3", "line 3: the row has 1 values, but the header names 2. The file seems cut off"},
      {"1,2,3\n", "line 2: the row has 3 values"},
      {"1,NaN\n", "line 2, column b[1,2]: \"NaN\" is not a number"},
      {"#N/A,2\n", "line 2, column a: \"#N/A\" is not a number"},
      {"1,\n", "line 2, column b[1,2]: the value is missing"},
      {"1,2\na,b[1,2]\n", "line 3: the header is repeated"},
      {"1.5,\"1,23\"\n", "line 2, column b[1,2]: the file has both points and commas"},
      {"1,\"1,234\"\n", "line 2, column b[1,2]: the comma could mark decimals or thousands"},
  }));
  CHECK_THROWS_WITH(read_table("a,b[1,2]\n" + rows), Contains("t.csv, " + message));
}

TEST_CASE("ADMB input is a stream of numbers with comments") {
  TokenStream in({"x.dat", "# 7\n1, 2.5#3\r\n\n\t4 five\n"});
  CHECK(in.integer("a", 0, 9) == 1);
  CHECK_THROWS_WITH(in.integer("b", 0, 9), Contains("x.dat, line 2: b is 2.5"));
  CHECK(in.number("c") == 4);
  CHECK_THROWS_WITH(in.number("d"), Contains("x.dat, line 4: d is \"five\""));
  CHECK_THROWS_WITH(in.number("e"), Contains("x.dat, line 4: the file ends before e"));
}
