#include "projection/fleet_coupling.hpp"

#include <utility>

namespace leeway {
namespace {

using Curve = std::vector<Floats>;  // by cell

/// Of two fleets' usual rates. The cap keeps them from being much further apart.
constexpr double kWidestRatio = 20;
/// How nearly the shapes match each fleet's part of the whole.
constexpr double kMatch = 0.015;
constexpr int kFewFleets = 3;
/// What takes the `decline` that is measured to -N g'(Z).
constexpr auto kPerDecline = static_cast<float>(std::numbers::log2e * std::numbers::log2e);

Floats dot_of(const Curve& a, const Curve& b) {
  Floats sum{};
  for (std::size_t c = 0; c < a.size(); ++c) sum += a[c] * b[c];
  return sum;
}

Curve of_unit_length(Curve curve) {
  Floats scale = dot_of(curve, curve);
  for (int lane = 0; lane < kLanes; ++lane)
    scale[lane] = scale[lane] > kLeastFloat ? 1 / std::sqrt(scale[lane]) : 0;
  for (Floats& x : curve) x = flushed(x * scale, in_every_lane(1));
  return curve;
}

/// Takes `mix` times `shape` from `curve`, and returns the largest of what is left.
double take_away(Curve& curve, const Floats& mix, const Curve& shape) {
  Floats most{};
  for (std::size_t c = 0; c < curve.size(); ++c)
    most = max(most, magnitude(curve[c] -= mix * shape[c]));
  return largest(most);
}

/// Adds each fleet's part of the whole at these rates to `parts`, and returns that whole.
Curve add_parts(const YearLanes& biology, std::vector<Lanes> FleetLanes::*member,
                const Curve& rates, std::vector<Curve>& parts) {
  Curve whole(biology.cells(), in_every_lane(1e-16));
  const std::size_t first = parts.size();
  for (std::size_t k = 0; k < rates.size(); ++k) {
    const FleetLanes& fleet = biology.fleets[k];
    const Floats least = narrowed(fleet.peak_selectivity) * 1e-4F;
    Curve& part = parts.emplace_back(whole.size());
    for (std::size_t c = 0; c < whole.size(); ++c)
      whole[c] += part[c] = rates[k] * flushed(narrowed((fleet.*member)[c]), least);
  }
  for (std::size_t k = first; k < parts.size(); ++k) {
    for (std::size_t c = 0; c < whole.size(); ++c)
      parts[k][c] = flushed(parts[k][c] / whole[c], in_every_lane(1));
  }
  return whole;
}

/// Rows by k and j, whose sums are -dY[k] / dF[j].
template <class Sums>
void load_each_pair(const YearLanes& biology, Sums& sums) {
  const int fleets = static_cast<int>(biology.fleets.size());
  sums.resize(fleets * fleets, biology.cells());
  for (int row = 0; row < fleets * fleets; ++row) {
    const FleetLanes &own = biology.fleets[row / fleets], &other = biology.fleets[row % fleets];
    const Floats least = narrowed(own.peak_selectivity * other.peak_selectivity) * 1e-6F;
    sums.set_row(row, [least, scale = held<Floats>(kPerDecline), w = own.selected_weight.data(),
                       v = other.selectivity.data()](int c) {
      return flushed(narrowed(w[c] * v[c]), least) * scale;
    });
  }
}

}  // namespace

void PairCoupling::load(const YearLanes& biology) { load_each_pair(biology, decline_); }

void ShapeCoupling::load(const YearLanes& biology) {
  fleets_ = static_cast<int>(biology.fleets.size());
  kills_.clear();
  takes_.clear();
  sum_of_.clear();
  if (fleets_ <= kFewFleets || !find_shapes(biology)) {
    shapes_ = fleets_;
    load_each_pair(biology, sums_);
    for (int at = 0; at < fleets_ * fleets_; ++at) {
      sum_of_.push_back(at);
      kills_.push_back(in_every_lane(at % (fleets_ + 1) == 0 ? 1 : 0));
    }
    takes_ = kills_;
  }
  G_.resize(sum_of_.size());
  inverse_.resize(sum_of_.size());
}

/// Gram and Schmidt's method. The first shape is flat, and each next one is the worst matched part.
bool ShapeCoupling::find_shapes(const YearLanes& biology) {
  Lanes lowest = std::numeric_limits<double>::max();
  for (const FleetLanes& fleet : biology.fleets) lowest = min(lowest, fleet.usual_rate);
  Curve rates;
  for (const FleetLanes& fleet : biology.fleets)
    rates.push_back(narrowed(min(fleet.usual_rate / lowest, kWidestRatio)));
  std::vector<Curve> parts, shapes, mixes;
  const Curve Z = add_parts(biology, &FleetLanes::selectivity, rates, parts);
  const Curve W = add_parts(biology, &FleetLanes::selected_weight, rates, parts);

  Curve next(Z.size(), in_every_lane(1));
  for (double worst = 1; worst > kMatch;) {
    if (std::ssize(shapes) + 1 == fleets_) return false;
    const Curve& shape = shapes.emplace_back(of_unit_length(next));
    Curve& mix = mixes.emplace_back(parts.size());
    worst = 0;
    for (std::size_t k = 0; k < parts.size(); ++k) {
      mix[k] = flushed(dot_of(parts[k], shape), in_every_lane(1));
      if (const double misfit = take_away(parts[k], mix[k], shape); misfit > worst) {
        worst = misfit;
        next = parts[k];
      }
    }
  }

  shapes_ = static_cast<int>(shapes.size());
  for (int k = 0; k < fleets_; ++k) {
    for (const Curve& mix : mixes) {
      kills_.push_back(mix[k] / rates[k]);
      takes_.push_back(mix[fleets_ + k] / rates[k]);
    }
  }
  sums_.resize(shapes_ * (shapes_ + 1) / 2, biology.cells());
  for (int i = 0, row = 0; i < shapes_; ++i) {
    for (int j = 0; j <= i; ++j) {
      sums_.set_row(row++, [&](int c) {
        return flushed(Z[c] * W[c] * shapes[i][c] * shapes[j][c] * kPerDecline,
                       in_every_lane(1e-8));
      });
    }
    for (int j = 0; j < shapes_; ++j)
      sum_of_.push_back(std::max(i, j) * (std::max(i, j) + 1) / 2 + std::min(i, j));
  }
  return true;
}

void ShapeCoupling::measure(std::span<const Floats> decline, const WeightedSums<Floats>& Y) {
  sums_.compute(decline);
  std::transform(sum_of_.begin(), sum_of_.end(), G_.begin(),
                 [sums = &sums_[0]](int row) { return sums[row]; });
  is_inverted_ = false;
  const auto one = held<Floats>(1), least = held<Floats>(kLeastFloat);
  for (int k = 0; k < fleets_; ++k) per_Y_[k] = one / max(Y[k], least);
}

/// The unknowns are z = G sum_k kills[k] step[k], and rise[k] = takes[k] . z / Y[k].
template <class Shapes>
class ShapeCoupling::System {
 public:
  System(ShapeCoupling& coupling, Shapes shapes, std::span<FleetStep> fleets)
      : coupling_(coupling), shapes_(shapes), fleets_(fleets) {}

  /// Finds (1 - G H)^-1 by Gauss and Jordan's elimination, where H is the sum over the fleets that
  /// are free of kills takes' need / Y. G H is a contraction, unless they ask for more than there
  /// is, and then this says so.
  bool invert() {
    Square H, A;
    for (int i = 0; i < shapes_; ++i) {
      Row sum;
      for (int j = 0; j < shapes_; ++j) sum[j] = Floats{};
      each_fleet(
          [&](const FleetStep& fleet, Floats per_Y, const Floats* kills, const Floats* takes) {
            const Floats weight = where(fleet.is_free, fleet.need * per_Y) * kills[i];
            for (int j = 0; j < shapes_; ++j) sum[j] += weight * takes[j];
          });
      for (int j = 0; j < shapes_; ++j) H[i][j] = sum[j];
    }
    for (int i = 0; i < shapes_; ++i) {
      for (int j = 0; j < shapes_; ++j) {
        A[i][j] = in_every_lane(i == j ? 1 : 0);
        for (int n = 0; n < shapes_; ++n) A[i][j] -= G(i, n) * H[n][j];
      }
    }
    FloatMask is_singular{};
    for (int i = 0; i < shapes_; ++i) {
      const Floats least = in_every_lane(1e-4), per_pivot = 1.0F / max(A[i][i], least);
      is_singular |= A[i][i] < least;
      A[i][i] = in_every_lane(1);
      for (int j = 0; j < shapes_; ++j) A[i][j] *= per_pivot;
      for (int row = 0; row < shapes_; ++row) {
        if (row == i) continue;
        const Floats factor = std::exchange(A[row][i], Floats{});
        for (int j = 0; j < shapes_; ++j) A[row][j] -= factor * A[i][j];
      }
    }
    Floats* inverse = coupling_.inverse_.data();
    for (int i = 0; i < shapes_; ++i) {
      for (int j = 0; j < shapes_; ++j) *inverse++ = A[i][j];
    }
    return !any(is_singular);
  }

  /// Every fleet's rise and step. False if any should be free and is not, or the other way round.
  bool apply() {
    Row y, right, z;
    for (int i = 0; i < shapes_; ++i) y[i] = right[i] = z[i] = Floats{};
    each_fleet([&](const FleetStep& fleet, Floats, const Floats* kills, const Floats*) {
      const Floats base = fleet.is_free ? fleet.gap : fleet.room;
      for (int i = 0; i < shapes_; ++i) y[i] += kills[i] * base;
    });
    for (int i = 0; i < shapes_; ++i) {
      for (int j = 0; j < shapes_; ++j) right[i] += G(i, j) * y[j];
    }
    const Floats* inverse = coupling_.inverse_.data();
    for (int i = 0; i < shapes_; ++i) {
      for (int j = 0; j < shapes_; ++j) z[i] += *inverse++ * right[j];
    }
    FloatMask is_wrong{};
    each_fleet([&](FleetStep& fleet, Floats per_Y, const Floats*, const Floats* takes) {
      Floats sum = takes[0] * z[0];
      for (int i = 1; i < shapes_; ++i) sum += takes[i] * z[i];
      fleet.rise = sum * per_Y;
      fleet.step = fleet.gap + fleet.need * fleet.rise;
      is_wrong |= fleet.is_free ^ (fleet.step < fleet.room);
    });
    return !any(is_wrong);
  }

  /// Every fleet starts at the cap and is freed once it needs less. Freeing one only lowers the
  /// others' needs, so none returns to the cap.
  void find_free_fleets() {
    for (FleetStep& fleet : fleets_) fleet.is_free = FloatMask{};
    for (FloatMask freed = ~FloatMask{}; any(freed);) {
      invert();
      apply();
      freed = FloatMask{};
      for (FleetStep& fleet : fleets_) {
        freed |= ~fleet.is_free & (fleet.step < fleet.room);
        fleet.is_free |= fleet.step < fleet.room;
      }
    }
  }

 private:
  static constexpr int kRoom = std::is_same_v<Shapes, int> ? kMaxFleets : Shapes();
  using Row = std::array<Floats, kRoom>;
  using Square = std::array<Row, kRoom>;

  const Floats& G(int i, int j) const { return G_[i * shapes_ + j]; }

  template <class Function>
  void each_fleet(Function visit) {
    const Floats *kills = coupling_.kills_.data(), *takes = coupling_.takes_.data();
    const Floats* per_Y = coupling_.per_Y_.data();
    for (FleetStep& fleet : fleets_) {
      visit(fleet, *per_Y++, kills, takes);
      kills += shapes_;
      takes += shapes_;
    }
  }

  ShapeCoupling& coupling_;
  Shapes shapes_;
  std::span<FleetStep> fleets_;
  const Floats* G_ = coupling_.G_.data();
};

void ShapeCoupling::solve(FleetStep* fleets) {
  const std::span all(fleets, fleets_);
  // The same fleets are usually free as at the last step, or else those that it points to.
  with_small_count<1, 6>(shapes_, [&](auto shapes) {
    System<decltype(shapes)> system(*this, shapes, all);
    bool is_sound = std::exchange(is_inverted_, true) || system.invert();
    for (int guess = 0; is_sound && guess < 3; ++guess) {
      if (system.apply()) return;
      for (FleetStep& fleet : all) fleet.is_free = fleet.step < fleet.room;
      is_sound = system.invert();
    }
    system.find_free_fleets();
  });
  for (FleetStep& fleet : all)
    fleet.step = fleet.is_free ? min(fleet.step, fleet.room) : fleet.room;
}

}  // namespace leeway
