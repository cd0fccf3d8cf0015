#include "fitting/model_file/vocabulary.hpp"

namespace leeway::native {
namespace {

constexpr double kKgInPound = 0.45359237;

constexpr std::array<Unit, 4> kInTonnes{{
    {"t mt tonne tonnes ton tons metrictons metrictonnes", 1},
    {"kg kgs kilograms", 1e-3},
    {"kt kilotonnes 000t 1000t 000tonnes 1000tonnes thousandt thousandtonnes", 1e3},
    {"lb lbs pounds", kKgInPound / 1e3},
}};
constexpr std::array<Unit, 3> kInKg{
    {{"kg kgs kilograms", 1}, {"g grams", 1e-3}, {"lb lbs pounds", kKgInPound}}};
constexpr std::array<Unit, 1> kInPercent{{{"percent pct perc", 0.01}}};
constexpr std::array<Unit, 1> kOfAnySum{{{"percent pct perc", 1}}};  // which shows their scale

constexpr std::array<ColumnName, 1> kCatchColumns{
    {{"catch",
      "catches totalcatch catchweight catchwt landings landed removals yield harvest value obs "
      "observed amount weight biomass tonnes tons capture captures prises",
      kInTonnes, true}}};

constexpr std::array<ColumnName, 1> kWeightColumns{
    {{"weight",
      "weights wt w wgt waa weightatage wtatage meanweight meanwt bodyweight stockweight mass "
      "value kg poids",
      kInKg, true}}};

constexpr std::array<ColumnName, 4> kIndexColumns{{
    {"value",
     "index indexvalue obs observed observation estimate est biomass biomassindex abundance "
     "abundanceindex cpue indice valeur",
     kInTonnes},
    {"cv", "coefficientofvariation relativeerror rse", kInPercent},
    {"se", "sd stderr stderror standarderror stdev stddev standarddeviation", kInTonnes},
    {"se_log", "logse sdlog logsd selogindex lnse seln lnsd sdln"},
}};

constexpr std::array<ColumnName, 4> kAgeColumns{{
    {"proportion",
     "proportions prop props p paa percent percentage pct value obs observed comp composition "
     "frequency freq fraction share",
     kOfAnySum},
    {"count", "counts number numbers num"},
    {"n", "nfish fish naged"},
    {"sample_size",
     "nsamp nsample nsamples samples sampsize ss ess neff effn effectiven inputn "
     "effectivesamplesize inputsamplesize"},
}};

constexpr std::array<ColumnName, 1> kCovarianceColumns{{{"covariance", "cov covar value"}}};

constexpr std::array<ColumnName, 1> kMaturityColumns{
    {{"maturity", "mat mature proportionmature proportion prop ogive value maturité", kInPercent}}};

constexpr Presence kNo = Presence::never, kMay = Presence::optional, kMust = Presence::needed;

}  // namespace

const TableKind kCatchTable{"catch",
                            "catches landings removals catchhistory catchbyfleet captures prises",
                            "year,fleet,catch",
                            {kMust, kNo, kMust, kNo, kNo},
                            true,
                            kCatchColumns,
                            1};

const TableKind kWeightTable{"weights",
                             "weight weightatage weightsatage wtatage waa wt poids",
                             "age,weight",
                             {kMay, kNo, kNo, kMay, kMust},
                             false,
                             kWeightColumns,
                             1};

const TableKind kIndexTable{"indices",
                            "index indexes survey surveys surveybiomass cpue abundance",
                            "year,series,value,cv",
                            {kMust, kNo, kMust, kNo, kNo},
                            false,
                            kIndexColumns,
                            1};

const TableKind kAgeTable{
    "ages",
    "age agecomp agecomps agecomposition agecompositions agefrequency agefrequencies agefreq "
    "ageproportions ageprops agecounts comps compositions catchatage proportionsatage "
    "proportionatage caa paa",
    "year,series,age,proportion,sample_size",
    {kMust, kNo, kMust, kMay, kMust},
    false,
    kAgeColumns,
    3};

const TableKind kCovarianceTable{"covariances",
                                 "covariance covariancematrix cov covar vcov",
                                 "series,year,other_year,covariance",
                                 {kMust, kMust, kMust, kNo, kNo},
                                 false,
                                 kCovarianceColumns,
                                 1};

const TableKind kLengthTable{
    "lengths",
    "length lengthcomp lengthcomps lengthcomposition lengthcompositions lengthfrequency "
    "lengthfrequencies lengthfreq sizecomps catchatlength",
    "year,series,length,proportion,sample_size",
    {kMust, kNo, kMust, kMay, kMust},
    false,
    kAgeColumns,
    3,
    true};
const TableKind kMaturityTable{"maturity",
                               "maturityatage ogive maturityogive maturité",
                               "age,maturity",
                               {kNo, kNo, kNo, kMay, kMust},
                               false,
                               kMaturityColumns,
                               1};

ColumnName column_of(Key key, const TableKind& kind) {
  switch (key) {
    case kYear: return {"year", "years yr year1 fishingyear surveyyear annee année año"};
    case kOtherYear: return {"other_year", "year2 yr2"};
    case kSex: return {"sex", "gender sexe sexo"};
    case kAge:
      if (kind.by_length)
        return {"length", "lengths len lengthcm lengthmm lengthbin bin size longueur"};
      return {"age", "ages ageclass agegroup agebin ageyears ageyr âge Âge edad"};
    case kSeries: break;
  }
  return {kind.fleets_only ? "fleet" : "series",
          "fleet series gear survey fishery index source name fleetname seriesname surveyname "
          "indexname gearname flottille flotte"};
}

std::optional<int> sex_named(std::string_view key) {
  // R reads a column of F as logical, and writes it back as FALSE.
  if (is_among(key, "female females f fem femelle femelles hembra hembras ♀ false")) return 1;
  if (is_among(key, "male males m mal mâle mâles macho machos ♂")) return 2;
  if (is_among(key, "both b bothsexes all combined c pooled mixed unsexed u unknown fplusm mplusf"))
    return 0;
  return std::nullopt;
}

}  // namespace leeway::native
