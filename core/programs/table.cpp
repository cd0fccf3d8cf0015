// The one list of programs. Recognition, refusals, the command's help and the page's hints all
// come from it.

#include <array>
#include <nlohmann/json.hpp>

#include "programs/agepro/import.hpp"
#include "programs/atf/fit.hpp"
#include "programs/awatea/fit.hpp"
#include "programs/awatea/import.hpp"
#include "programs/fm/fm.hpp"
#include "programs/iscam/fit.hpp"
#include "programs/iscam/import.hpp"
#include "programs/own_formats.hpp"
#include "programs/program.hpp"
#include "programs/sam/import.hpp"
#include "programs/spm/setup.hpp"
#include "programs/spm/spm_files.hpp"
#include "programs/ss3/import.hpp"
#include "storage/leeway_file.hpp"

namespace leeway {
namespace {

bool can_be_opened_or_fitted(const Files& files) {
  const auto can_fit = [&](const Program& program) {
    return program.inputs.read != nullptr && program.inputs.recognises(files);
  };
  return !find_files(files, kManifestName).empty() ||
         std::any_of(programs().begin(), programs().end(), can_fit);
}

/// The first row that recognises the files reads them.
constexpr std::array kPrograms{
    Program{
        .name = "the open format",
        .is_own = true,
        .output = {"stock.json with draws.csv", own::holds_open_format, own::import_open_format},
    },
    Program{
        .name = "iSCAM",
        .needs_mass_unit = true,
        .output = {"its inputs with iscam.psv", iscam::recognises, iscam::import},
        .inputs = {.files = "its .dat, .ctl and .pfc files",
                   .recognises = iscam::recognises,
                   .read = iscam::read_model,
                   .take_selectivity_blocks = true},
    },
    Program{
        .name = "spm",
        .needs_mass_unit = true,
        // fm writes spm's files beside its own, and its chain says more than they do. So does a
        // Stock Synthesis run that keeps an older projection in its folder.
        .output = {"spm.dat, or setup.dat and spp_catch.dat, with the species file",
                   [](const Files& files) {
                     if (spm::recognises(files)) return !flatfish::has_chain(files);
                     return spm::has_older_setup(files) && !flatfish::has_chain(files) &&
                            !ss3::recognises(files);
                   },
                   spm::import},
    },
    Program{
        .name = "fm",
        .needs_mass_unit = true,
        .output = {"its inputs with fm.psv", flatfish::recognises, flatfish::import},
        .inputs = {"fm.dat with the other inputs", flatfish::recognises, flatfish::read_model},
    },
    Program{
        .name = "Stock Synthesis",
        .output = {"Report.sso", ss3::recognises, ss3::import},
    },
    Program{
        .name = "Leeway's model file",
        .is_own = true,
        .inputs = {"model.json with its tables", own::holds_model_file, own::read_model_file},
    },
    Program{
        .name = "Awatea",
        .output = {"its input file with the .pst files", awatea::has_output, awatea::import},
        .inputs = {.files = "its input file",
                   .recognises = awatea::has_inputs,
                   .read = awatea::read_model,
                   .are_one_file = true},
    },
    Program{
        .name = "goa_atf",
        .needs_mass_unit = true,
        .inputs = {.files = "its .dat file",
                   .recognises = atf::recognises,
                   .read = atf::read_model,
                   .are_one_file = true},
    },
    Program{
        .name = "SAM",
        .needs_mass_unit = true,
        // R's files lie in many a folder, and so count only where nothing else does.
        .output = {"the fit's .RData or .rds file",
                   [](const Files& files) {
                     return sam::recognises(files) && !can_be_opened_or_fitted(files);
                   },
                   sam::import},
    },
    Program{
        .name = "AGEPRO",
        .output = {"its .INP and .BSN files", agepro::recognises, agepro::import},
    },
};

}  // namespace

std::span<const Program> programs() { return kPrograms; }

std::string describe_programs() {
  Json rows = Json::array();
  for (const Program& program : kPrograms) {
    rows.push_back({{"name", program.name},
                    {"isOwn", program.is_own},
                    {"needsMassUnit", program.needs_mass_unit},
                    {"output", program.output.files},
                    {"inputs", program.inputs.files}});
  }
  return rows.dump();
}

}  // namespace leeway
