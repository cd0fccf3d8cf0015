#include "helpers/testing.hpp"
#include "support/crc32.hpp"
#include "support/packing.hpp"
#include "support/random.hpp"
#include "support/root.hpp"
#include "support/spline.hpp"
#include "support/strings.hpp"

using namespace leeway;

TEST_CASE("the clamped spline reproduces a cubic with level ends") {
  const auto cubic = [](const Eigen::ArrayXd& x) -> Eigen::ArrayXd { return x * x * (3 - 2 * x); };
  const Eigen::ArrayXd x = Eigen::ArrayXd::LinSpaced(37, 0, 1);
  const Eigen::ArrayXd nodes = cubic(Eigen::ArrayXd::LinSpaced(GENERATE(2, 3, 12), 0, 1));
  CHECK((clamped_spline(nodes, x) - cubic(x)).abs().maxCoeff() < 1e-14);
}

TEST_CASE("a root is found even where the function is very lopsided") {
  const auto f = [](double x) { return std::pow(x, 12) - 0.5; };
  CHECK(find_root(f, {0, f(0)}, {3, f(3)}, 1e-12) == near(std::pow(0.5, 1.0 / 12), 1e-11));
}

TEST_CASE("CRC-32 gives the standard's check value") {
  CHECK(crc32("123456789") == 0xCBF43926U);
  CHECK(crc32("The quick brown fox jumps over the lazy dog") == 0x414FA339U);  // by zlib
}

TEST_CASE("packed draws come back bit for bit, whatever they are") {
  Random random(1, 0);
  Eigen::ArrayXXd values(12, GENERATE(1, 2, 301));
  for (auto draw : values.colwise()) {
    const double x = std::exp(random.normal());
    draw << x, x * x, x, 0.0, -0.0, 7, -x, static_cast<float>(3 * x), 1e300 * (x - 1), 1e-310 * x,
        x > 1 ? 0 : x, random.normal();
  }
  const std::string bytes = pack_draws(values, 4);
  const Eigen::ArrayXXd back = unpack_draws(bytes);
  REQUIRE(back.size() == values.size());
  const auto bits = [](const Eigen::ArrayXXd& all) {
    return std::string(reinterpret_cast<const char*>(all.data()), 8 * all.size());  // NOLINT
  };
  CHECK(bits(back) == bits(values));
  CHECK_THROWS(unpack_draws(bytes.substr(0, bytes.size() / 2)));
}

TEST_CASE("only whole, finite numbers are numbers") {
  CHECK(parse_number("1.3715e+006") == 1371500.0);
  CHECK(parse_number("+2.") == 2.0);
  for (const char* text : {"", "NA", "nan", "-inf", "1e999", "1.2.3", "0x10", "1 000", "+-1"}) {
    CHECK_FALSE(parse_number(text));
  }
}
