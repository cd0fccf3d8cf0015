#pragma once

#include <cstdint>

#include "assessment/assessment.hpp"
#include "projection/assumptions.hpp"

namespace leeway {

/// A standard normal number that depends on its three arguments and nothing else, so that a
/// draw has the same future whatever the catch, the horizon or the worker that computes it.
double standard_normal(std::uint32_t seed, int draw, int year_offset);

/// The factors recruit_factor[t] exp(e[t] - sigma^2/2) on one draw's expected recruits in the first
/// `years` years, where e[t] = rho e[t-1] + sqrt(1 - rho^2) sigma z[t]. The series continues from
/// the draw's last_deviation if it has one, and otherwise starts with e = sigma z. The first factor
/// is 1, and unused, if the assessment supplies the first year's recruits.
Eigen::ArrayXd recruitment_factors(const Assessment& assessment, int draw, int years);

/// One draw's recruits in each of `years` years, picked at random from its own history between
/// `first_year` and `last_year`, both of which it must have.
Eigen::ArrayXd resampled_recruits(const Assessment& assessment, int draw, int years, int first_year,
                                  int last_year);

/// A year's recruits from one of the assessment's sources, before their response to B.
struct RecruitPick {
  const RecruitSource* source;
  double value, low_value;  ///< with their noise and recruit_factor
};
/// One draw's, in each of `years` years. The first is unused if the assessment supplies it.
std::vector<RecruitPick> picked_recruits(const Assessment& assessment, int draw, int years);

/// By cell and year: the factors exp(survival_sd z) on one draw's numbers as they enter that year.
/// The first year's are unused.
Eigen::ArrayXXd survival_factors(const Assessment& assessment, int draw, int years);

/// The factor on all of one draw's future recruits: the what-ifs' scale, and any shift in climate.
double recruitment_scale(const Assumptions& assumptions, std::uint32_t seed, int draw);

// The numbers z behind these two depend only on the seed, the draw and the year.

/// By year: the estimate on which its TAC rests, over the truth.
Eigen::ArrayXd estimate_factors(const AssessmentError& error, std::uint32_t seed, int draw,
                                int years);
/// By year: the catch taken, over that intended.
Eigen::ArrayXd catch_factors(double cv, std::uint32_t seed, int draw, int years);

}  // namespace leeway
