#include "biology/mortality.hpp"
#include "helpers/gradients.hpp"
#include "models/kernels/dynamics.hpp"
#include "models/kernels/robust_squares.hpp"
#include "programs/model_files.hpp"

using namespace leeway;

namespace {

ModelSource model_in(const Files& files, const RunSettings& settings = {}) {
  Warnings warnings;
  return read_model(files, "", settings, warnings);
}

/// Away from the initial values, where many deviations are 0 and many slopes vanish.
void check_objective(const Model& model, const Values& values, int stride) {
  const AssembledModel whole(model, {Assembly::kLastPhase, values, model.own_changes(), {}});
  std::vector<double> start;
  for (const auto& free : whole.assembly.free())
    start.insert(start.end(), free.value.flat().begin(), free.value.flat().end());
  const Eigen::VectorXd u =
      whole.space.freed(Eigen::VectorXd::Map(start.data(), std::ssize(start)));
  const Eigen::VectorXd x =
      whole.space.bounded(u + 0.02 * (scattered(static_cast<int>(u.size())) - 1).matrix());
  check_gradient(whole.program, whole.objective, x, 1e-5, stride);
}

}  // namespace

TEST_CASE("cohorts age as the projection's own arithmetic has it, and differentiate") {
  const int survival_columns = GENERATE(1, 4);
  check_expression(60, [&](const Var& x) {
    const Var S = 0.6 * x.view(20, 10, survival_columns), R = x.view(10, 2, 5);
    Var N = cohorts(x.view(0, 10), R, S);
    Eigen::ArrayXd next = survivors(N.value().col(3), S.value().col(survival_columns - 1), 5);
    next({0, 5}) = R.value().col(4);
    CHECK(N.value().col(4).isApprox(next));
    return N;
  });
}

TEST_CASE("a pulse fishery takes its catches, holds to its cap, and differentiates") {
  const auto curve = GENERATE(RecruitmentCurve::beverton_holt, RecruitmentCurve::ricker);
  const int lag = GENERATE(0, 1, 2);
  check_expression(90, [&](const Var& x) {
    PulseFishery fishery;
    fishery.ages = 5;
    fishery.first = x.view(0, 10);
    fishery.natural_survival = 0.6 * x.view(10, 10);
    fishery.fecundity = x.view(20, 10);
    fishery.selectivity = {0.6 * x.view(30, 10), 0.6 * x.view(40, 10, 4)};
    fishery.available = {x.view(25, 10), x.view(45, 10, 4)};
    fishery.catches = (Eigen::ArrayXXd(2, 4) << 0.5, 0, 9, 0.2, 1, 0.4, 3, 0).finished();
    fishery.max_u = 0.7;
    fishery.stock_recruit = {curve, x.view(85, 1), 0.6 * x.view(86, 1), 12.0 * x.view(87, 1)};
    fishery.recruit_age = lag;
    fishery.recruit_factors = x.view(81, 4);
    fishery.recruit_share = Eigen::Array2d(0.4, 0.6);
    const PulseHistory history(fishery);
    CHECK(history.u.value()(0, 0) * (x.flat().segment(25, 10) * x.flat().head(10)).sum() ==
          near(0.5, 1e-14));
    CHECK(history.u.value().col(2).sum() == near(0.7, 1e-14));
    CHECK((history.excess.flat() > 0).count() == 1);
    return ad::stacked({history.N.view(0, 50), history.B.view(0, 5), history.u.view(0, 8),
                        history.excess.view(0, 4)});
  });
}

TEST_CASE("fish seen halfway through a pulse have their formula's value, and differentiate") {
  const int gears = GENERATE(1, 2);
  const bool seen_varies = GENERATE(true, false);
  check_expression(50, [&](const Var& x) {
    PulseFishery fishery;
    fishery.ages = 7;
    fishery.first = x.view(0, 7);
    fishery.natural_survival = 0.6 * x.view(7, 7);
    fishery.fecundity = x.view(14, 7);
    for (int g = 0; g < gears; ++g) {
      fishery.selectivity.push_back(0.6 * x.view(21 + 7 * g, 7));
      fishery.available.push_back(fishery.selectivity.back());
    }
    fishery.catches = Eigen::ArrayXXd::Constant(gears, 3, 0.3);
    fishery.stock_recruit = {RecruitmentCurve::mean, 1.0, 1.0, 1.0};
    fishery.recruit_factors = x.view(42, 3);
    fishery.recruit_share = Eigen::ArrayXd::Ones(1);
    const PulseHistory history(fishery);
    const Var seen = seen_varies ? x.view(35, 7) : Var(scattered(7));
    Var all = seen_halfway(fishery, history, seen, {2, 0, 2});
    Eigen::ArrayXd left = Eigen::ArrayXd::Ones(7);
    for (int g = 0; g < gears; ++g)
      left -= history.u.value()(g, 2) * fishery.selectivity[g].flat() / 2;
    CHECK(all.value().col(2).isApprox(history.N.value().col(2) * seen.flat() * left));
    return all;
  });
}

TEST_CASE("robust squares have their formula's value, however many, and differentiate") {
  const Eigen::ArrayXd centre = Eigen::ArrayXd::Ones(3001), weight = 5000 * scattered(3001).pow(8);
  const double expected = -((-weight * (scattered(3001) - 1).square()).exp() + 0.01).log().sum();
  CHECK(robust_squares(scattered(3001), centre, weight).scalar() == near(expected, 1e-13));
  check_expression(7, [](const Var& x) {
    return robust_squares(x, Eigen::ArrayXd::Ones(7), 20 * scattered(7));
  });
}

TEST_CASE("each model's whole objective differentiates") {
  check_objective(*model_in(fixture("../../examples/simulated-stock")).model, {}, 1);
  RunSettings in_kilotonnes;
  in_kilotonnes.tonnes_per_unit = 1000;
  for (const char* run :
       {"iscam/arrowtooth-2021-assembled", "iscam/herring-cc-2017", "afsc/nrs-2024-model-24.2"}) {
    INFO(run);
    if (const auto files = reference_data(run))
      check_objective(*model_in(*files, in_kilotonnes).model, {}, 3);
  }
  for (const char* name : {"BOR-2F-02.txt", "ROL-5CD-08.txt"}) {
    INFO(name);
    RunSettings one;
    one.inputs = name;
    const Values large{{"R0", Eigen::ArrayXd::Constant(1, 30000)}};
    if (const auto files = reference_data("awatea/other"))
      check_objective(*model_in(*files, one).model, large, 2);
  }
}

TEST_CASE("Pacific Ocean Perch's objective at given values is that of the reference notes") {
  const auto files = reference_data("awatea/pop-5abc-2017");
  if (!files) return;
  RunSettings base;
  base.inputs = "POP-5ABC-09.txt";
  const AssembledModel whole(
      *model_in(*files, base).model,
      {Assembly::kLastPhase, {{"R0", Eigen::ArrayXd::Constant(1, 20000)}}, {}, {}});
  const std::vector<double> terms{4.030366,   387.98923,   1389.87968, -10430.95364,
                                  -869.97283, -2306.70572, 0};
  for (std::size_t i = 0; i < terms.size(); ++i) {
    CHECK(whole.assembly.terms().at(i).value.scalar() == Approx(terms[i]).epsilon(0).margin(1e-5));
  }
}
