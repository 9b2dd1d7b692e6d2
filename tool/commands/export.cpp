// `panelspec export`.
#include "commands/commands.hpp"

#include "escape.hpp"
#include "input/input.hpp"
#include "output/edid_nodes.hpp"
#include "output/exports.hpp"
#include "output/tree.hpp"

#include <panelspec/edid/generate.hpp>
#include <panelspec/edid/peek.hpp>
#include <panelspec/formats/device_tree.hpp>
#include <panelspec/formats/modeline.hpp>
#include <panelspec/formats/raspberry_pi.hpp>

#include <algorithm>
#include <iostream>

namespace tool {
namespace {

/// The version of the JSON's layout. Members may be added without a change of it.
constexpr int json_version = 1;

template <class T>
T or_cannot(const ps::result<T>& outcome) {
    if (!outcome) {
        cannot(explained(outcome.error()));
    }
    return *outcome;
}

/// The name of the constant in a header or a C file.
std::string identifier(const arguments& given, const input& source) {
    if (given.name.empty() && source.listed != nullptr) {
        return std::string{source.listed->name};
    }
    if (given.name.empty()) {
        const ps::edid::identity id = ps::edid::peek(source.edid)->identity;
        return lower_case_word(id.manufacturer.view(), 'x') + "_" +
               lower_case_word(hex_digits(id.product, 4), 'x');
    }
    const auto allowed = [](char c) { return c == '_' || lower_case_word({&c, 1}, '?') != "?"; };
    if (!std::all_of(given.name.begin(), given.name.end(), allowed) || given.name[0] <= '9') {
        cannot("--name must be a C identifier");
    }
    constexpr std::string_view taken =
        " panel timing primaries detail edid origin polarity pin signal literals catalogue tbd "
        "class struct default new this auto int char const static template ";
    if (given.format == "header" && taken.find(" " + given.name + " ") != std::string_view::npos) {
        cannot("--name: C++ or the library uses that name already");
    }
    return given.name;
}

std::string compatible_of(const arguments& given, const ps::panel& panel) {
    if (!given.name.empty() || !panel.compatible.empty()) {
        return given.name.empty() ? std::string{panel.compatible} : given.name;
    }
    const std::string_view maker =
        panel.edid.manufacturer.empty() ? panel.maker : panel.edid.manufacturer;
    if (maker.empty() || panel.model.empty()) {
        cannot("the node needs a compatible string: give one with --name, as in --name acme,lcd7");
    }
    return lower_case_word(maker, '-') + "," + lower_case_word(panel.model, '-');
}

ps::dpi_wiring wiring_of(const arguments& given) {
    std::string known;
    for (std::uint8_t i = 0; !name_of(ps::dpi_wiring{i}).empty(); ++i) {
        if (name_of(ps::dpi_wiring{i}) == given.wiring) {
            return ps::dpi_wiring{i};
        }
        known += " " + std::string{name_of(ps::dpi_wiring{i})};
    }
    cannot("--wiring must say how the board connects the colours:" + known);
}

std::string export_timing(const arguments& given, const ps::panel& panel, const ps::timing& mode) {
    if (given.format == "svg") {
        return as_svg(panel, mode);
    }
    const ps::report outcome = ps::check(panel, mode);
    if (outcome.verdict() == ps::verdict::fail) {
        throw error{exit_code::fail, explained(outcome[0])};
    }
    if (!outcome.empty()) {
        std::cerr << "panelspec: note: " << explained(outcome[0]) << '\n';
    }
    if (given.format == "modeline") {
        return or_cannot(ps::to_modeline(mode, given.name)).c_str() + std::string{"\n"};
    }
    if (given.format == "raspberry-pi") {
        return or_cannot(ps::to_raspberry_pi_dpi(panel, mode, wiring_of(given), ps::accept_unknown))
            .c_str();
    }
    if (given.format == "panel-dpi") {
        return or_cannot(ps::to_panel_dpi(panel, mode, compatible_of(given, panel), "",
                                          ps::accept_unknown))
            .c_str();
    }
    const bool has_size = panel.mechanical.active_area.width.has_value();
    if (!panel.link.format.has_value() || !is_lvds(panel.link.format.value()) || !has_size) {
        return or_cannot(ps::to_panel_timing(mode)).c_str();
    }
    for (const ps::finding& found :
         ps::check(panel, ps::link_output{.kind = ps::link_kind::lvds})) {
        std::cerr << (found.verdict == ps::verdict::unknown
                          ? "panelspec: note: one port is written: " + explained(found) + "\n"
                          : "");
    }
    return or_cannot(
               ps::to_panel_lvds(panel, mode, compatible_of(given, panel), ps::accept_unknown))
        .c_str();
}

/// The timing of `--modeline`, which the panel must pass, or else its own.
ps::timing timing_for_edid(const arguments& given, const ps::panel& panel) {
    if (!given.modeline) {
        return solve(panel, given);
    }
    ps::timing mode = on_panel(read_timing(*given.modeline, 0), panel);
    const ps::report outcome = ps::check(panel, mode);
    if (!outcome.empty()) {
        const bool fails = outcome.verdict() == ps::verdict::fail;
        throw error{fails ? exit_code::fail : exit_code::unknown, explained(outcome[0])};
    }
    return mode;
}

/// What `edid::generate` gives.
bytes generated_edid(const arguments& given, const ps::panel& panel) {
    const ps::detail::leniency strictly;
    const ps::detail::generated_block blank = ps::detail::blank_edid(panel, {}, strictly);
    const ps::detail::generated_block made =
        ps::detail::failed(blank.error)
            ? blank
            : with_timing(blank, panel, timing_for_edid(given, panel), strictly);
    if (ps::detail::failed(made.error)) {
        cannot(for_terminal(given.input) +
               " has no EDID of its own, and edid::generate makes none: " + explained(made.error));
    }
    return {made.bytes.begin(), made.bytes.end()};
}

void export_edid(const arguments& given, input& source) {
    if (source.edid.empty()) {
        source.edid = generated_edid(given, panel_of(source, given.mode, given.leeway));
    } else if (given.mode != 0 || given.modeline) {
        cannot("--mode and --modeline do not go with the bytes of the input's own EDID");
    }
    if (given.format == "bin") {
        write_binary(given.output, source.edid);
    } else if (given.format == "c") {
        write_output(given.output, as_c_array(source.edid, identifier(given, source)));
    } else {
        write_output(given.output,
                     given.format == "hex" ? as_hex(source.edid) : as_intel_hex(source.edid));
    }
}

std::string export_json(const arguments& given, input& source) {
    const bool has_panel =
        source.listed != nullptr || !source.timings.empty() || given.mode != 0 || given.leeway;
    std::string hex = as_hex(source.edid);
    std::erase_if(hex, [](char c) { return c <= ' '; });
    return as_json(
        record()
            .add("format", quantity(json_version))
            .add("panel", has_panel ? tree_of(panel_of(source, given.mode, given.leeway)) : node{})
            .add("edid", source.edid.empty() ? node{} : json_tree_of(source.edid))
            .add("bytes", string(hex)));
}

} // namespace

void export_input(const arguments& given) {
    const bool of_bytes = given.format == "hex" || given.format == "bin" ||
                          given.format == "ihex" || given.format == "c";
    if (given.modeline && (given.format == "json" || given.format == "header")) {
        cannot(
            "--modeline goes with the formats that hold one timing, and not with json or header");
    }
    input source = open_input(given.input, given.edid);
    insist_intact(source);
    if (given.format == "json") {
        return write_output(given.output, export_json(given, source));
    }
    if (of_bytes) {
        return export_edid(given, source);
    }
    const bool picks_input = !given.modeline || source.timings.size() > 1;
    const ps::panel panel = panel_of(source, picks_input ? given.mode : 0, given.leeway);
    if (given.format == "header") {
        return write_output(given.output, as_header(panel, identifier(given, source)));
    }
    if (!given.modeline && !panel.timing.native && source.dumped) {
        cannot("the first descriptor is no sound progressive timing: give one with --mode or "
               "--modeline");
    }
    const ps::timing mode =
        given.modeline ? on_panel(read_timing(*given.modeline, picks_input ? 0 : given.mode), panel)
                       : (panel.timing.native ? *panel.timing.native : solve(panel, given));
    if (source.stated && !given.modeline && !panel.notes.empty()) {
        std::cerr << "panelspec: note: " << panel.notes[0] << '\n';
    }
    write_output(given.output, export_timing(given, panel, mode));
}

} // namespace tool
