#include "inference/operations.hpp"
#include "models/kernels/ageing.hpp"
#include "models/kernels/dynamics.hpp"

namespace leeway {
namespace {

/// A number with its slopes against R0, h, B0 and B, for the stock-recruit curve.
struct Sloped {
  double value = 0;
  Lanes slopes = 0;

  Sloped() = default;
  Sloped(double constant) : value(constant) {}
  Sloped(double x, const Lanes& dx) : value(x), slopes(dx) {}

  static Sloped variable(double x, int lane) {
    return {x, each_lane([&](int other) { return other == lane ? 1.0 : 0.0; })};
  }

  friend Sloped operator+(const Sloped& a, const Sloped& b) {
    return {a.value + b.value, a.slopes + b.slopes};
  }
  friend Sloped operator-(const Sloped& a, const Sloped& b) {
    return {a.value - b.value, a.slopes - b.slopes};
  }
  friend Sloped operator*(const Sloped& a, const Sloped& b) {
    return {a.value * b.value, a.slopes * b.value + b.slopes * a.value};
  }
  friend Sloped operator/(const Sloped& a, const Sloped& b) {
    const double ratio = a.value / b.value;
    return {ratio, (a.slopes - b.slopes * ratio) * (1 / b.value)};
  }
  friend Sloped exp(const Sloped& x) { return {std::exp(x.value), x.slopes * std::exp(x.value)}; }
  friend Sloped log(const Sloped& x) { return {std::log(x.value), x.slopes * (1 / x.value)}; }
};

static_assert(kLanes == 4);

/// The sums of a x and of b x.
std::pair<double, double> two_dots(int size, const double* a, const double* b, const double* x) {
  Lanes second = 0;
  const double first = sweep_sum(size, [&](auto at) {
    const Lanes here = at(x);
    second += at.only(at(b) * here);
    return at(a) * here;
  });
  return {first, (second[0] + second[2]) + (second[1] + second[3])};
}

/// The operation's inputs. Each gear's two follow these.
enum PulseInput { kFirst, kSurvival, kFecundity, kFactors, kR0, kSteepness, kB0, kGears };

class PulseKernel {
 public:
  explicit PulseKernel(const PulseFishery& fishery)
      : ages_(fishery.ages),
        cells_(fishery.first.size()),
        gears_(static_cast<int>(fishery.catches.rows())),
        years_(static_cast<int>(fishery.catches.cols())),
        lag_(fishery.recruit_age),
        max_u_(fishery.max_u),
        curve_(fishery.stock_recruit.curve),
        catches_(fishery.catches),
        share_(fishery.recruit_share),
        V_(gears_, years_),
        S_(cells_),
        unused_(cells_),
        expected_(years_) {}

  // Where each result starts in the operation's one array. N, which comes first, has a spare.
  int B_at() const { return cells_ * (years_ + 1) + 1; }
  int u_at() const { return B_at() + years_ + 1; }
  int excess_at() const { return u_at() + gears_ * years_; }
  int size() const { return excess_at() + years_; }

  void forward(const ad::Node& node) {
    const std::vector<Var>& in = node.inputs;
    const StockRecruit<Sloped> curve{curve_, Sloped::variable(in[kR0].scalar(), 0),
                                     Sloped::variable(in[kSteepness].scalar(), 1),
                                     Sloped::variable(in[kB0].scalar(), 2)};
    double *N = node.value, *B = node.value + B_at(), *u = node.value + u_at();
    std::copy_n(in[kFirst].data(), cells_, N);
    for (int t = 0;; ++t, N += cells_, u += gears_) {
      const double* fecundity = in_year(in[kFecundity], t);
      if (t == years_) {
        B[t] = dot(cells_, fecundity, N);
        break;
      }
      std::tie(B[t], V_(0, t)) = two_dots(cells_, fecundity, in_year(available(in, 0), t), N);
      double wanted = 0;
      for (int g = 0; g < gears_; ++g) {
        if (g > 0) V_(g, t) = dot(cells_, in_year(available(in, g), t), N);
        wanted += u[g] = catches_(g, t) == 0 ? 0 : catches_(g, t) / V_(g, t);
      }
      node.value[excess_at() + t] = std::max(wanted - max_u_, 0.0);
      for (int g = 0; wanted > max_u_ && g < gears_; ++g) u[g] *= max_u_ / wanted;
      const double *S = survival_from_others(in, t, u), *taken = in_year(removal(in, 0), t);
      const Lanes rate = u[0];
      age_one_year(cells_, ages_, N + cells_,
                   [&](auto at) { return at(N) * (at(S) - rate * at(taken)); });
      const double spawners = lag_ > 0 ? B[parents(t)] : own_parents(in, curve, t, N + cells_);
      expected_[t] = curve.recruits(Sloped::variable(spawners, 3));
      for (int sex = 0; sex < share_.size(); ++sex) {
        N[cells_ + sex * ages_] = share_[sex] * in[kFactors].data()[t] * expected_[t].value;
      }
    }
  }

  void backward(const ad::Node& node) {
    const std::vector<Var>& in = node.inputs;
    for (int t = years_, column = years_ * cells_; t >= 0; --t, column -= cells_) {
      const double* N = node.value + column;
      double* dN = node.adjoint + column;
      if (t < years_) {
        back_through_recruits(node, t, dN + cells_);
        back_through_fishing(node, t, N, dN);
      }
      if (lag_ == 0 && t > 0) back_through_own_parents(node, t - 1, dN);
      back_through_dot(in[kFecundity], t, node.adjoint[B_at() + t], N, dN);
    }
    if (in[kFirst].varies()) add_scaled(cells_, in[kFirst].adjoint(), 1, node.adjoint);
  }

 private:
  int offset(const Var& x, int t) const { return x.cols() == 1 ? 0 : t * cells_; }
  const double* in_year(const Var& x, int t) const { return x.data() + offset(x, t); }
  double* adjoint_in_year(const Var& x, int t) {
    return adjoint_or_unused(x, offset(x, t), unused_);
  }
  int parents(int t) const { return std::max(t + 1 - lag_, 0); }

  /// The mean over the sexes of the recruits' elements of an array by cell.
  double per_recruit(const double* by_cell) const {
    double mean = 0;
    for (int sex = 0, youngest = 0; sex < share_.size(); ++sex, youngest += ages_) {
      mean += share_[sex] * by_cell[youngest];
    }
    return mean;
  }

  /// Recruits of age 0 come from the B of their own year, t + 1, and add to it if any are mature:
  /// B = older + c factor curve(B), with c a recruit's fecundity. `next` is that year's numbers.
  double own_parents(const std::vector<Var>& in, const StockRecruit<Sloped>& curve, int t,
                     double* next) const {
    const double* fecundity = in_year(in[kFecundity], t + 1);
    for (int youngest = 0; youngest < cells_; youngest += ages_) next[youngest] = 0;
    const double older = dot(cells_, fecundity, next);
    const double gain = per_recruit(fecundity) * in[kFactors].data()[t];
    double B = older, before = 0;
    for (int step = 0; step < 200 && std::abs(B - before) > 1e-14 * B; ++step) {
      before = B;
      B = older + gain * curve.recruits(Sloped(B)).value;
    }
    return B;
  }

  /// That B acts through its recruits, and through them on itself. With s = dR / dB, its whole
  /// adjoint is (its own + s times the recruits') / (1 - s c).
  void back_through_own_parents(const ad::Node& node, int t, const double* next) const {
    const Var& fecundity = node.inputs[kFecundity];
    const double s = node.inputs[kFactors].data()[t] * expected_[t].slopes[3];
    double& dB = node.adjoint[B_at() + t + 1];
    dB = (dB + s * per_recruit(next)) / (1 - s * per_recruit(in_year(fecundity, t + 1)));
  }

  /// What a harvest rate of 1 takes from a cell's survival.
  static const Var& removal(const std::vector<Var>& in, int g) { return in[kGears + 2 * g]; }
  static const Var& available(const std::vector<Var>& in, int g) { return in[kGears + 2 * g + 1]; }

  /// Without the first gear's removals, which the passes over the cells take as they go.
  const double* survival_from_others(const std::vector<Var>& in, int t, const double* u) {
    const double* from = in_year(in[kSurvival], t);
    double* S = S_.data();
    for (int g = 1; g < gears_; ++g, from = S) {
      const double* taken = in_year(removal(in, g), t);
      const Lanes rate = u[g];
      sweep(cells_, [&](auto at) { at.set(S, at(from) - rate * at(taken)); });
    }
    return from;
  }

  /// For y = sum of x N, whose adjoint is dy.
  void back_through_dot(const Var& x, int t, double dy, const double* N, double* dN) const {
    if (dy == 0) return;
    add_scaled(cells_, dN, dy, in_year(x, t));
    if (x.varies()) add_scaled(cells_, x.adjoint() + offset(x, t), dy, N);
  }

  void back_through_recruits(const ad::Node& node, int t, const double* next) const {
    const std::vector<Var>& in = node.inputs;
    const double dR = per_recruit(next);
    if (in[kFactors].varies()) in[kFactors].adjoint()[t] += dR * expected_[t].value;
    const Lanes d = dR * in[kFactors].data()[t] * expected_[t].slopes;
    for (int i = 0; i < 3; ++i) {
      if (in[kR0 + i].varies()) *in[kR0 + i].adjoint() += d[i];
    }
    if (lag_ > 0) node.adjoint[B_at() + parents(t)] += d[3];
  }

  void back_through_fishing(const ad::Node& node, int t, const double* N, double* dN) {
    const std::vector<Var>& in = node.inputs;
    const int rates = u_at() + t * gears_;
    const double *u = node.value + rates, *S = survival_from_others(in, t, u);
    const double* d = adjoint_of_survivors(cells_, ages_, dN + cells_);
    double *du = node.adjoint + rates, *dS = adjoint_in_year(in[kSurvival], t);
    double along_u = 0;
    for (int g = 0; g < gears_; ++g) {
      const double* taken = in_year(removal(in, g), t);
      double* d_taken = adjoint_in_year(removal(in, g), t);
      const Lanes minus_u = -u[g];
      const auto back = [&](auto is_first) {
        return sweep_sum(cells_, [&](auto at) {
          const Lanes d_alive = at(d), lost = at(taken), d_share = d_alive * at(N);
          if (is_first) at.add(dN, d_alive * (at(S) + minus_u * lost));
          if (is_first) at.add(dS, d_share);
          at.add(d_taken, minus_u * d_share);
          return d_share * lost;
        });
      };
      du[g] -= g == 0 ? back(std::true_type()) : back(std::false_type());
      along_u += du[g] * u[g];
    }
    const double excess = node.value[excess_at() + t];
    for (int g = 0; g < gears_; ++g) {
      if (catches_(g, t) == 0) continue;
      // The adjoint of catch / V, which is u itself unless the cap scaled it.
      const double d_wanted = excess == 0 ? du[g]
                                          : (max_u_ * du[g] - along_u) / (max_u_ + excess) +
                                                node.adjoint[excess_at() + t];
      back_through_dot(available(in, g), t, -d_wanted * catches_(g, t) / (V_(g, t) * V_(g, t)), N,
                       dN);
    }
  }

  int ages_, cells_, gears_, years_, lag_;
  double max_u_;
  RecruitmentCurve curve_;
  Eigen::ArrayXXd catches_;
  Eigen::ArrayXd share_;
  Eigen::ArrayXXd V_;
  std::vector<double> S_, unused_;
  std::vector<Sloped> expected_;
};

}  // namespace

PulseHistory::PulseHistory(const PulseFishery& fishery) {
  const StockRecruit<Var>& curve = fishery.stock_recruit;
  std::vector<Var> inputs{fishery.first,     fishery.natural_survival,
                          fishery.fecundity, fishery.recruit_factors,
                          curve.R0,          curve.h,
                          curve.B0};
  const auto gears = static_cast<int>(fishery.catches.rows());
  const auto years = static_cast<int>(fishery.catches.cols());
  for (int g = 0; g < gears; ++g) {
    inputs.push_back(fishery.natural_survival * fishery.selectivity[g]);
    inputs.push_back(fishery.available[g]);
  }
  const auto kernel = std::make_shared<PulseKernel>(fishery);
  const Var all = Var::operation(
      kernel->size(), 1, inputs, [kernel](const ad::Node& node) { kernel->forward(node); },
      [kernel](const ad::Node& node) { kernel->backward(node); });
  N = all.view(0, fishery.first.size(), years + 1);
  B = all.view(kernel->B_at(), 1, years + 1);
  u = all.view(kernel->u_at(), gears, years);
  excess = all.view(kernel->excess_at(), 1, years);
}

}  // namespace leeway
