#include "models/parts/compositions.hpp"

#include "models/kernels/robust_squares.hpp"

namespace leeway {

Var pearson_residuals(const Compositions& ages, const Var& sample_size, double floor) {
  const Var& q = ages.predicted;
  return (ages.observed - q) / sqrt((q * (1.0 - q) + floor) / sample_size);
}

Compositions compare_ages(const AgeSeries& series, const Cells& cells, Var abundance,
                          const Eigen::ArrayXXd& ageing_error) {
  const int size = abundance.rows(), samples = abundance.cols(), ages = cells.ages();
  Compositions compositions;
  compositions.ages = cells.age_by_cell().head(size);
  compositions.sample_size = series.weight * along(series.rows, &AgeRow::sample_size);
  compositions.observed.setZero(size, samples);
  compositions.counted.setZero(size, samples);
  ad::Positions bins;
  for (int j = 0; j < samples; ++j) {
    const AgeRow& row = series.rows[j];
    compositions.years.push_back(row.year);
    compositions.sexes.push_back(row.sex);
    for (int i = 0; i < size; ++i) {
      const int age = cells.youngest_age + i % ages;
      const int bin =
          i - age +
          std::clamp(age, row.first_age, row.last_age > 0 ? row.last_age : cells.plus_age);
      compositions.observed(bin, j) += row.proportions[i];
      compositions.counted(bin, j) = 1;
      bins.push_back(j * size + bin);
    }
  }
  if (ageing_error.size() > 0 && !ageing_error.matrix().isIdentity(0)) {
    abundance = matrix_product(ageing_error, abundance.view(0, ages, abundance.size() / ages));
  }
  compositions.predicted = proportions(pool(abundance, bins, size, samples));
  return compositions;
}

Compositions compare_lengths(const AgeSeries& series, const Var& abundance,
                             const Eigen::ArrayXXd& size_at_age) {
  Compositions compositions;
  compositions.ages = series.lengths.replicate(size_at_age.rows() / series.lengths.size(), 1);
  compositions.sample_size = series.weight * along(series.rows, &AgeRow::sample_size);
  compositions.counted.setOnes(size_at_age.rows(), abundance.cols());
  compositions.observed.resizeLike(compositions.counted);
  for (int j = 0; j < abundance.cols(); ++j) {
    compositions.years.push_back(series.rows[j].year);
    compositions.sexes.push_back(0);
    compositions.observed.col(j) = series.rows[j].proportions;
  }
  compositions.predicted = matrix_product(size_at_age, proportions(abundance));
  return compositions;
}

Eigen::ArrayXd middles_of(const Eigen::ArrayXd& edges) {
  Eigen::ArrayXd middles = edges;
  for (Eigen::Index i = 0; i < edges.size(); ++i) {
    const Eigen::Index below = std::min(i, edges.size() - 2);
    middles[i] += (edges[below + 1] - edges[below]) / 2;
  }
  return middles;
}

Likelihood multinomial(const Compositions& ages, double constant) {
  const Var p = ages.observed + constant, counts = p * ages.sample_size * ages.counted;
  const auto weighted = [&](const Var& x) {
    return column_dots(counts.view(0, p.size()), log(x).view(0, p.size()));
  };
  return {weighted(p) - weighted(ages.predicted + constant),
          pearson_residuals(ages, ages.sample_size)};
}

Likelihood dirichlet_multinomial(const Compositions& ages, const Var& concentration) {
  const Var n = ages.sample_size, counts = n * ages.observed;
  ad::Positions seen;  // an age with no fish adds nothing
  for (int i = 0; i < counts.size(); ++i) {
    if (counts.data()[i] > 0) seen.push_back(i);
  }
  const Var x = pick(counts, seen), a = pick(concentration * (ages.predicted + 1e-15), seen);
  const Var constant = sum(log_gamma(x + 1.0)) - sum(log_gamma(n + 1.0));
  return {constant + sum(log_gamma(n + concentration) - log_gamma(concentration)) +
              sum(log_gamma(a)) - sum(log_gamma(x + a)),
          pearson_residuals(ages, n * (1.0 + concentration) / (n + concentration))};
}

Likelihood robust_normal(const Compositions& ages, int classes) {
  const Eigen::ArrayXXd& p = ages.observed;
  const Eigen::ArrayXXd v = p * (1 - p) + 0.1 / classes;
  const Eigen::ArrayXXd precision = v.inverse().rowwise() * ages.sample_size.row(0);
  // An age that is pooled into another has p = q = 0, and its -ln(1.01) is taken back.
  const double constant = (ages.counted > 0).select(0.5 * v.log(), std::log(1.01)).sum();
  return {constant + robust_squares(ages.predicted, p, 0.5 * precision),
          (p - ages.predicted) * precision.sqrt()};
}

LogisticErrors::LogisticErrors(const Compositions& ages, double smallest) {
  const auto size = static_cast<int>(ages.observed.rows());
  const auto samples = static_cast<int>(ages.observed.cols());
  closes = (ages.observed > smallest).cast<double>();
  ad::Positions bin_of_age, sample_of_bin, closed_bin;
  for (int j = 0; j < samples; ++j) {
    const int first = static_cast<int>(sample_of_bin.size());
    const int count = std::max(1, static_cast<int>(closes.col(j).sum()));
    sample_of_bin.resize(first + count, j);
    for (int i = 0, bin = first; i < size; bin += static_cast<int>(closes(i++, j))) {
      bin_of_age.push_back(std::min(bin, first + count - 1));
      closed_bin.push_back(closes(i, j) > 0 ? bin : -1);
    }
  }
  const int bins = static_cast<int>(sample_of_bin.size());
  const auto sample_sums = [&](const Var& x) { return pool(x, sample_of_bin, samples); };
  const Var gaps =
      log(pool(Var(ages.observed), bin_of_age, bins)) - log(pool(ages.predicted, bin_of_age, bins));
  const Var errors =
      gaps - pick(sample_sums(gaps) / sample_sums(Eigen::ArrayXd::Ones(bins)), sample_of_bin);
  squares = sum_of_squares(errors);
  freedom = bins - samples;
  residuals = pick(errors / sqrt(squares / freedom), closed_bin, size, samples);
}

}  // namespace leeway
