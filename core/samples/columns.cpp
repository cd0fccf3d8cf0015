#include "samples/columns.hpp"

#include <array>

namespace leeway::samples {
namespace {

constexpr std::array<Unit, 2> kCm{{{"cm", 1}, {"mm", 0.1}}};
constexpr std::array<Unit, 4> kKg{{{"kg kgs kilograms", 1},
                                   {"g grams", 1e-3},
                                   {"t mt tonnes tons", 1e3},
                                   {"lb lbs pounds", 0.45359237}}};
constexpr std::array<Unit, 4> kMetres{
    {{"m metres meters", 1}, {"km", 1e3}, {"nm nmi", 1852}, {"fm fathoms", 1.8288}}};
constexpr std::array<Unit, 2> kKm{{{"km", 1}, {"m", 1e-3}}};
constexpr std::array<Unit, 4> kKm2{{{"km2 km² sqkm", 1},
                                    {"m2 m² sqm", 1e-6},
                                    {"ha hectares", 0.01},
                                    {"nm2 nmi2 nm² sqnm", 1.852 * 1.852}}};
constexpr std::array<Unit, 2> kHours{{{"h hr hrs hours", 1}, {"min mins minutes", 1.0 / 60}}};

constexpr std::array<Column, 29> kColumns{{
    {{"year", "yr fishingyear surveyyear annee année"}, "year"},
    {{"month", "mon mois"}, "month"},
    {{"quarter", "qtr trimestre"}, "quarter"},
    {{"date", "sampledate towdate"}, "date"},
    {{"survey", "surveyname surveyabbrev"}, "survey"},
    {{"stratum", "strata stratumid strate groupingcode"}, "stratum"},
    {{"trip", "tripid"}, "trip"},
    {{"tow", "towid haul haulid hauljoin set setid fishingeventid eventid trait"}, "tow"},
    {{"sample", "sampleid"}, "sample"},
    {{"vessel", "vesselid boat"}, "vessel"},
    {{"locality", "localityid ground"}, "locality"},
    {{"sex", "gender sexe"}, "sex"},
    {{"age", "ageyears ageyr âge Âge"}, "age"},
    {{"length", "len forklength totallength fl tl longueur", kCm, true}, "length_cm", "cm"},
    {{"weight", "wt wgt mass roundweight bodyweight poids", kKg, true}, "weight_kg", "kg"},
    {{"maturity", "maturitycode maturitystage mat stage maturité"}, "maturity"},
    {{"fish", "nfish"}, "fish"},
    {{"mature", "nmature ismature"}, "mature"},
    {{"catch", "catches catchweight catchwt totalcatch landings landed capture prises", kKg, true},
     "catch_kg",
     "kg"},
    {{"swept", "sweptarea areaswept", kKm2, true}, "swept_km2", "km²"},
    {{"distance", "towdistance towlength distancefished", kMetres, true}, "distance_m", "m"},
    {{"doorspread", "spread netwidth wingspread", kMetres, true}, "doorspread_m", "m"},
    {{"duration", "effort towduration", kHours, true}, "minutes", "hours"},
    {{"depth", "bottomdepth profondeur", kMetres, true}, "depth_m", "m"},
    {{"x", "easting", kKm, true}, "x_km", "km"},
    {{"y", "northing", kKm, true}, "y_km", "km"},
    {{"latitude", "lat"}, "latitude"},
    {{"longitude", "lon long"}, "longitude"},
    {{"area", "stratumarea cellarea superficie", kKm2, true}, "area_km2", "km²"},
}};

}  // namespace

std::span<const Column> columns() { return kColumns; }

}  // namespace leeway::samples
