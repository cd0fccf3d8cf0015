#include "models/kernels/catch_coordinates.hpp"

#include "models/kernels/ageing.hpp"
#include "support/elementary.hpp"

// With y = selectivity F, Z = M + y and g(Z) = (1 - exp(-Z)) / Z, a fleet's catch is
// C = sum of N w y g, and D = dC / d ln F = sum of N w y (g + y g').
namespace leeway {
namespace {

/// The operation's inputs. Each fleet's selectivity follows these.
enum CatchInput { kFirstN, kRecruits, kNaturalRate, kStandIns, kSelectivities };

/// g and its first two derivatives.
struct CaughtShare {
  [[gnu::always_inline]] CaughtShare(const Lanes& Z, const Lanes& S) {
    const Lanes per_Z = 1.0 / Z;
    g = (1.0 - S) * per_Z;
    g1 = (S - g) * per_Z;
    g2 = (0.0 - S - g1 - g1) * per_Z;
  }
  Lanes g, g1, g2;
};

class CatchKernel {
 public:
  CatchKernel(const BaranovHistory& history, const std::vector<bool>& stands_in)
      : cells_(history.first.size()),
        sexes_(history.recruits.rows()),
        years_(history.recruits.cols() - 1),
        by_year_(years_),
        N_(cells_ * (years_ + 1) + 1),
        dN_(N_.size()),
        S_(cells_, years_),
        dZ_(cells_),
        dy_(cells_),
        unused_(cells_) {
    for (int fleet = 0; fleet < std::ssize(history.fleets); ++fleet) {
      const BaranovHistory::Fleet& own = history.fleets[fleet];
      for (const int t : own.steps) {
        by_year_.at(t).push_back({count_, fleet, stands_in.at(count_),
                                  own.weight.col(own.weight.cols() == 1 ? 0 : t),
                                  Eigen::ArrayXd(cells_)});
        ++count_;
      }
    }
  }

  int count() const { return count_; }

  void forward(const ad::Node& node) {
    const std::vector<Var>& in = node.inputs;
    const double* R = in[kRecruits].data();
    double* N = N_.data();
    std::copy_n(in[kFirstN].data(), cells_, N);
    node.value[count_] = 0;
    for (int t = 0; t < years_; ++t, N += cells_) {
      for (int youngest = 0; youngest < cells_; youngest += ages()) N[youngest] = *R++;
      for (Catch& one : by_year_[t]) {
        const double stand_in = in[kStandIns].data()[one.number];
        const double log_F = one.stands_in ? solve(one, in, t, stand_in) : stand_in;
        one.F = std::exp(log_F);
        node.value[one.number] = log_F - stand_in;
        if (one.stands_in) node.value[count_] += std::log(one.D / one.C);
      }
      survive(in, t);
      age_one_year(cells_, ages(), N, &S_(0, t), N + cells_);
    }
    has_offsets_ = true;
  }

  void backward(const ad::Node& node) {
    const std::vector<Var>& in = node.inputs;
    dN_.setZero();
    for (int t = years_ - 1, column = t * cells_; t >= 0; --t, column -= cells_) {
      double *dN = &dN_[column], *dZ = dZ_.data();
      const double *d = adjoint_of_survivors(cells_, ages(), dN + cells_), *N = &N_[column];
      const double* S = &S_(0, t);
      sweep(cells_, [&](auto at) {
        at.set(dN, at(d) * at(S));
        at.set(dZ, 0.0 - at(d) * at(S) * at(N));
      });
      add_scaled(cells_, adjoint_in(in[kNaturalRate], t), 1, dZ);
      for (const Catch& one : by_year_[t]) back_through(one, node, t);
      for (int sex = 0, youngest = 0; sex < sexes_; ++sex, youngest += ages()) {
        if (in[kRecruits].varies()) in[kRecruits].adjoint()[t * sexes_ + sex] += dN[youngest];
        dN[youngest] = 0;
      }
    }
    add_scaled(cells_, adjoint_in(in[kFirstN], 0), 1, dN_.data());
  }

 private:
  struct Catch {
    int number, fleet;
    bool stands_in;
    Eigen::ArrayXd weight, S;  ///< S is exp(-Z) for this fleet alone
    double F = 0, C = 0, D = 0;
    double offset = 0;       ///< ln C less the stand-in
    double first_log_V = 0;  ///< ln of the sum of N w selectivity, at the first values
  };

  int ages() const { return cells_ / sexes_; }
  const double* value_in(const Var& x, int t) const {
    return x.data() + (x.cols() == 1 ? 0 : t * cells_);
  }
  double* adjoint_in(const Var& x, int t) {
    return x.varies() ? x.adjoint() + (x.cols() == 1 ? 0 : t * cells_) : unused_.data();
  }

  /// ln F, by Newton's method. ln C is concave in it, and nearly straight.
  double solve(Catch& one, const std::vector<Var>& in, int t, double stand_in) {
    const double *N = &N_[Eigen::Index{t} * cells_], *w = one.weight.data();
    const double *s = value_in(in[kSelectivities + one.fleet], t),
                 *M = value_in(in[kNaturalRate], t);
    double* S = one.S.data();
    const double log_V =
        std::log(sweep_sum(cells_, [&](auto at) { return at(N) * at(w) * at(s); }));
    if (!has_offsets_) one.first_log_V = log_V;
    double log_F = stand_in - log_V + one.first_log_V;
    for (int round = 0; round < 30; ++round) {
      const Lanes F = std::exp(log_F);
      Lanes D = 0;
      one.C = sweep_sum(cells_, [&](auto at) {
        const Lanes y = at(s) * F, Z = at(M) + y, left = lanewise::exp(0.0 - Z);
        const Lanes exposed = at(N) * at(w) * y;
        const CaughtShare share(Z, left);
        at.set(S, left);
        D += at.only(exposed * (share.g + y * share.g1));
        return exposed * share.g;
      });
      one.D = 0;
      for (int lane = 0; lane < kLanes; ++lane) one.D += D[lane];
      if (!has_offsets_) one.offset = std::log(one.C) - stand_in;
      const double step = (stand_in + one.offset - std::log(one.C)) * one.C / one.D;
      if (!(std::abs(step) > 1e-10)) return std::isfinite(step) ? log_F : step;
      log_F += std::clamp(step, -2.0, 2.0);
    }
    return std::numeric_limits<double>::quiet_NaN();
  }

  void survive(const std::vector<Var>& in, int t) {
    const std::vector<Catch>& catches = by_year_[t];
    double* S = &S_(0, t);
    if (catches.size() == 1 && catches[0].stands_in) {
      std::copy_n(catches[0].S.data(), cells_, S);
      return;
    }
    std::copy_n(value_in(in[kNaturalRate], t), cells_, S);
    for (const Catch& one : catches)
      add_scaled(cells_, S, one.F, value_in(in[kSelectivities + one.fleet], t));
    sweep(cells_, [&](auto at) { at.set(S, lanewise::exp(0.0 - at(S))); });
  }

  /// The penalty is ln D - ln C, and ln F moves so that ln C stays the stand-in plus its offset.
  void back_through(const Catch& one, const ad::Node& node, int t) {
    const Var& selectivity = node.inputs[kSelectivities + one.fleet];
    const double *s = value_in(selectivity, t), *M = value_in(node.inputs[kNaturalRate], t);
    const double *N = &N_[Eigen::Index{t} * cells_], *w = one.weight.data(), *S = one.S.data();
    double *ds = adjoint_in(selectivity, t), *dM = adjoint_in(node.inputs[kNaturalRate], t);
    double *dN = &dN_[Eigen::Index{t} * cells_], *dZ = dZ_.data(), *dy = dy_.data();
    double& d_stand_in = node.inputs[kStandIns].adjoint()[one.number];
    if (!one.stands_in) {
      add_scaled(cells_, ds, one.F, dZ);
      d_stand_in += one.F * dot(cells_, s, dZ);
      return;
    }
    const double d_shift = node.adjoint[one.number], d_penalty = node.adjoint[count_];
    const Lanes F = one.F, dD = d_penalty / one.D;
    const double d_log_F =
        d_shift + sweep_sum(cells_, [&](auto at) {
          const Lanes y = at(s) * F;
          const CaughtShare share(at(M) + y, at(S));
          const Lanes own =
              at(dZ) + dD * at(N) * at(w) * (share.g + y * (3.0 * share.g1 + y * share.g2));
          at.set(dy, own);
          return own * y;
        });
    d_stand_in += d_log_F * one.C / one.D - d_shift - d_penalty;
    const Lanes dC = -d_log_F / one.D;
    sweep(cells_, [&](auto at) {
      const Lanes y = at(s) * F, B = at(N) * at(w);
      const CaughtShare share(at(M) + y, at(S));
      const Lanes rise = share.g + y * share.g1;
      at.add(dN, at(w) * y * (dC * share.g + dD * rise));
      at.add(dM, B * y * (dC * share.g1 + dD * (share.g1 + y * share.g2)));
      at.add(ds, F * (at(dy) + dC * B * rise));
    });
  }

  int cells_, sexes_, years_, count_ = 0;
  bool has_offsets_ = false;
  std::vector<std::vector<Catch>> by_year_;
  Eigen::ArrayXd N_, dN_;
  Eigen::ArrayXXd S_;
  Eigen::ArrayXd dZ_, dy_, unused_;  // by cell; the last takes the adjoints of constants
};

}  // namespace

CatchCoordinates::CatchCoordinates(const BaranovHistory& history,
                                   const std::vector<bool>& stands_in) {
  std::vector<Var> log_F, inputs{history.first, history.recruits, history.M, {}};
  for (const BaranovHistory::Fleet& fleet : history.fleets) {
    log_F.push_back(fleet.log_F.view(0, fleet.log_F.size()));
    inputs.push_back(fleet.selectivity);
  }
  inputs[kStandIns] = stacked(log_F);
  const auto kernel = std::make_shared<CatchKernel>(history, stands_in);
  const Var all = Var::operation(
      kernel->count() + 1, 1, inputs, [kernel](const ad::Node& node) { kernel->forward(node); },
      [kernel](const ad::Node& node) { kernel->backward(node); });
  shifts = all.view(0, kernel->count());
  penalty = all.view(kernel->count(), 1);
}

}  // namespace leeway
