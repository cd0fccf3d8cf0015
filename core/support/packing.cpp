#include "support/packing.hpp"

#include <bit>
#include <cstring>
#include <map>
#include <stdexcept>
#include <vector>

#include "support/crc32.hpp"
#include "support/elementary.hpp"
#include "support/linear_system.hpp"
#include "support/sweep.hpp"

namespace leeway {
namespace {

using Word = std::uint64_t;
constexpr int kRecent = 6;    ///< predictors that come just before an element
constexpr int kLongest = 24;  ///< a quotient of this length says that a whole word follows

template <class To, class From>
To bits_as(From from) {
  To to;
  std::memcpy(&to, &from, sizeof(to));
  return to;
}

class BitWriter {
 public:
  void put(Word value, int bits) {
    for (int bit = 0; bit < bits; ++bit, ++used_) {
      if (used_ % 8 == 0) bytes_.push_back(0);
      bytes_.back() = static_cast<char>(bytes_.back() | (((value >> bit) & 1U) << (used_ % 8)));
    }
  }
  void put_number(double value) { put(bits_as<Word>(value), 64); }
  void put_rice(Word value, int low_bits) {
    const int quotient = static_cast<int>(std::min<Word>(value >> low_bits, kLongest));
    put(Word{1} << quotient, quotient + 1);
    put(value, quotient == kLongest ? 64 : low_bits);
  }
  /// With room for the reader's whole words.
  std::string bytes() const { return bytes_ + std::string(sizeof(Word), 0); }

 private:
  std::string bytes_;
  Word used_ = 0;
};

[[noreturn]] void damaged() { throw std::runtime_error("the packed draws are damaged"); }

class BitReader {
 public:
  explicit BitReader(std::string_view bytes) : bytes_(bytes) {}

  Word get(int bits) {
    Word value = 0;
    for (int done = 0; done < bits; done += 32) {
      const int more = std::min(bits - done, 32);
      value |= (ahead() & ((Word{1} << more) - 1)) << done;
      used_ += more;
    }
    return value;
  }
  int get_below(Word limit, int bits) {
    const Word value = get(bits);
    if (value >= limit) damaged();
    return static_cast<int>(value);
  }
  double get_number() { return bits_as<double>(get(64)); }
  Word get_rice(int low_bits) {
    const int quotient = std::countr_zero(ahead() | (Word{1} << kLongest));
    used_ += quotient + 1;
    return quotient == kLongest ? get(64)
                                : (static_cast<Word>(quotient) << low_bits) | get(low_bits);
  }

 private:
  Word ahead() const {
    if (used_ / 8 + sizeof(Word) > bytes_.size()) damaged();
    Word word = 0;
    std::memcpy(&word, &bytes_[used_ / 8], sizeof(Word));
    return word >> (used_ % 8);
  }

  std::string_view bytes_;
  Word used_ = 0;
};

/// The elements so far, a column each, as both sides know them.
class Elements {
 public:
  Elements(int elements, int draws, int period)
      : values(draws, elements), draws_(draws), period_(period), logs_(draws, elements) {}

  std::vector<int> predictors_of(int element) const {
    std::vector<int> chosen;
    for (auto earlier = distinct_.rbegin(); earlier != distinct_.rend(); ++earlier) {
      if (chosen.size() < kRecent || std::abs(element - period_ - *earlier) <= 1)
        chosen.push_back(*earlier);
      if (chosen.size() >= kRecent && *earlier < element - period_) break;
    }
    return chosen;
  }

  /// Least squares, with a trace of a ridge for predictors that say the same. The last is constant.
  Eigen::VectorXd coefficients_for(int element, const std::vector<int>& predictors) const {
    const int count = static_cast<int>(predictors.size());
    Eigen::MatrixXd X(draws_, count + 1), products(count + 1, count + 1);
    Eigen::VectorXd right(count + 1);
    for (int i = 0; i < count; ++i) X.col(i) = logs_.col(predictors[i]);
    X.col(count).setOnes();
    for (int i = 0; i <= count; ++i) {
      right[i] = dot(draws_, X.col(i).data(), logs_.col(element).data());
      for (int j = 0; j <= i; ++j)
        products(i, j) = products(j, i) = dot(draws_, X.col(i).data(), X.col(j).data());
      products(i, i) += products(i, i) * 1e-14 + 1e-14;
    }
    return solve_linear(products, right);
  }

  /// Its first draw must be known.
  Eigen::ArrayXd predicted(int element, const std::vector<int>& predictors,
                           const Eigen::VectorXd& coefficients) const {
    Eigen::ArrayXd x = Eigen::ArrayXd::Constant(draws_, coefficients[coefficients.size() - 1]);
    for (int i = 0; i < std::ssize(predictors); ++i)
      add_scaled(draws_, x.data(), coefficients[i], logs_.col(predictors[i]).data());
    const Lanes first = size_of(values(0, element));
    sweep(draws_, [&](auto at) {
      at.set(x.data(), first * lanewise::exp(min(600.0, max(-600.0, at(x.data())))));
    });
    return x;
  }

  /// Takes the element's logs, as departures from its first draw's.
  void learn(int element) {
    const double* x = values.col(element).data();
    const Lanes first = lanewise::log(size_of(x[0]));
    sweep(draws_, [&](auto at) {
      at.set(logs_.col(element).data(), lanewise::log(size_of(at(x))) - first);
    });
    distinct_.push_back(element);
  }

  Eigen::ArrayXXd values;

 private:
  static Lanes size_of(const Lanes& x) { return min(1e100, max(1e-100, distance(x, 0.0))); }

  int draws_, period_;
  Eigen::ArrayXXd logs_;
  std::vector<int> distinct_;
};

std::string_view bytes_of(const double* first, Eigen::Index count) {
  return {reinterpret_cast<const char*>(first), count * sizeof(double)};  // NOLINT
}

/// The width of the low part that makes the codes shortest.
int best_low_bits(const std::vector<Word>& misses) {
  std::pair<Word, int> best{~Word{0}, 0};
  for (int bits = 0; bits < 60; ++bits) {
    Word length = 0;
    for (const Word miss : misses)
      length += (miss >> bits) < kLongest ? (miss >> bits) + bits : kLongest + 64;
    best = std::min(best, {length, bits});
  }
  return best.second;
}

/// A miss counts in the last place that any draw uses, with its sign as its lowest bit.
void put_misses(BitWriter& out, const double* values, const Eigen::ArrayXd& predicted) {
  Word used = Word{1} << 63U;
  for (int draw = 0; draw < predicted.size(); ++draw) used |= bits_as<Word>(values[draw]);
  const int unused = std::countr_zero(used);
  std::vector<Word> misses;
  for (int draw = 1; draw < predicted.size(); ++draw) {
    const Word miss =
        (bits_as<Word>(values[draw]) >> unused) - (bits_as<Word>(predicted[draw]) >> unused);
    misses.push_back((miss << 1U) ^ (0 - (miss >> 63U)));
  }
  const int low_bits = best_low_bits(misses);
  out.put(unused, 6);
  out.put(low_bits, 6);
  for (const Word miss : misses) out.put_rice(miss, low_bits);
}

void get_misses(BitReader& in, double* values, const Eigen::ArrayXd& predicted) {
  const int unused = in.get_below(64, 6), low_bits = in.get_below(60, 6);
  for (int draw = 1; draw < predicted.size(); ++draw) {
    const Word code = in.get_rice(low_bits), miss = (code >> 1U) ^ (0 - (code & 1U));
    values[draw] = bits_as<double>(((bits_as<Word>(predicted[draw]) >> unused) + miss) << unused);
  }
}

}  // namespace

std::string pack_draws(const Eigen::ArrayXXd& values, int period) {
  const int count = static_cast<int>(values.rows()), draws = static_cast<int>(values.cols());
  BitWriter out;
  for (const int number : {count, draws, period}) out.put(number, 32);
  out.put(crc32(bytes_of(values.data(), values.size())), 32);
  Elements elements(count, draws, period);
  elements.values = values.transpose();
  std::map<std::string_view, int> seen;
  for (int e = 0; e < count; ++e) {
    const double* own = elements.values.col(e).data();
    const int twin = seen.try_emplace(bytes_of(own, draws), e).first->second;
    out.put(e - twin, 32);
    if (twin < e) continue;
    out.put_number(own[0]);
    if (draws == 1) continue;
    const std::vector<int> predictors = elements.predictors_of(e);
    elements.learn(e);
    const Eigen::VectorXd coefficients = elements.coefficients_for(e, predictors);
    for (const double coefficient : coefficients) out.put_number(coefficient);
    put_misses(out, own, elements.predicted(e, predictors, coefficients));
  }
  return out.bytes();
}

Eigen::ArrayXXd unpack_draws(std::string_view bytes) {
  BitReader in(bytes);
  const int count = in.get_below(bytes.size(), 32);
  const int draws = in.get_below(Word{200'000'000} / std::max(count, 1), 32);
  Elements elements(count, draws, in.get_below(Word{1} << 30U, 32));
  const Word checksum = in.get(32);
  for (int e = 0; e < count && draws > 0; ++e) {
    if (const int back = in.get_below(e + 1, 32); back > 0) {
      elements.values.col(e) = elements.values.col(e - back);
      continue;
    }
    elements.values(0, e) = in.get_number();
    if (draws == 1) continue;
    const std::vector<int> predictors = elements.predictors_of(e);
    Eigen::VectorXd coefficients(predictors.size() + 1);
    for (double& coefficient : coefficients) coefficient = in.get_number();
    get_misses(in, elements.values.col(e).data(), elements.predicted(e, predictors, coefficients));
    elements.learn(e);
  }
  Eigen::ArrayXXd values = elements.values.transpose();
  if (crc32(bytes_of(values.data(), values.size())) != checksum) damaged();
  return values;
}

}  // namespace leeway
