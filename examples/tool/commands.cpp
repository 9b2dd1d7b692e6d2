#include "commands.hpp"

#include "escape.hpp"
#include "exports.hpp"
#include "input.hpp"
#include "tree.hpp"

#include <panelspec/panelspec.hpp>
#include <panelspec/targets/device_tree.hpp>
#include <panelspec/targets/modeline.hpp>

#include <algorithm>
#include <iostream>

#include <unistd.h>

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

ps::timing read_modeline(const std::string& text) {
    const ps::result<ps::timing> mode = ps::parse_modeline(text);
    if (!mode) {
        unreadable("the modeline: " + explained(mode.error()));
    }
    return *mode;
}

std::string lower_case_word(std::string_view raw, char other) {
    std::string out;
    for (const char c : raw) {
        const bool letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
        out += letter ? static_cast<char>(c | 0x20) : (c >= '0' && c <= '9' ? c : other);
    }
    return out;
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

/// A dump's timing is judged by the datasheet if the catalogue has it, and else by the dump alone.
ps::report check_against_dump(const bytes& edid, const ps::timing& mode) {
    const std::unique_ptr<decoded_edid> decoded = decode(edid);
    const ps::edid::identity& id = decoded->base.identity;
    for (const ps::catalogue_entry& entry : catalogue()) {
        const ps::edid_appendix& own = entry.panel->edid;
        if (id.manufacturer == own.manufacturer && own.product.has_value() &&
            own.product.value() == id.product) {
            std::cerr << "panelspec: note: this EDID is that of " << entry.name
                      << ", whose datasheet is used\n";
            return ps::check(*entry.panel, with_bus_of(*entry.panel, mode));
        }
    }
    bool offered = false;
    bool size_offered = false;
    ps::edid::for_each_mode(*decoded, [&](const ps::edid::advertised_mode& one) {
        offered = offered || (one.kind == ps::edid::mode_kind::progressive && one.mode == mode);
        size_offered = size_offered || (one.mode.horizontal.active == mode.horizontal.active &&
                                        one.mode.vertical.active == mode.vertical.active);
    });
    if (offered) {
        return {};
    }
    const ps::panel same_size{.resolution = {mode.horizontal.active, mode.vertical.active}};
    const dumped_panel dumped{edid};
    const ps::report outcome = ps::check(dumped.panel(), mode);
    return size_offered && outcome.verdict() == ps::verdict::fail ? ps::check(same_size, mode)
                                                                  : outcome;
}

std::string export_timing(const arguments& given, const ps::panel& panel) {
    if (!given.modeline && !panel.timing.native) {
        cannot("the first descriptor is no sound progressive timing: give one with --modeline");
    }
    const ps::timing mode =
        given.modeline ? with_bus_of(panel, read_modeline(*given.modeline)) : *panel.timing.native;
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
    if (!panel.link.format.has_value() || !is_lvds(panel.link.format.value())) {
        return or_cannot(ps::to_panel_timing(mode)).c_str();
    }
    std::string compatible = given.name.empty() ? std::string{panel.compatible} : given.name;
    if (compatible.empty()) {
        compatible =
            lower_case_word(panel.edid.manufacturer, '-') + "," + lower_case_word(panel.model, '-');
    }
    return or_cannot(ps::to_panel_lvds(panel, mode, compatible, ps::accept_unknown)).c_str();
}

std::string export_edid(const arguments& given, const input& source) {
    if (source.edid.empty()) {
        cannot(given.input +
               " has no EDID of its own; edid::generate makes one, given an identity");
    }
    if (given.format == "bin") {
        if ((given.output.empty() || given.output == "-") && isatty(STDOUT_FILENO) != 0) {
            cannot("binary is not written to a terminal: use -o FILE or a pipe");
        }
        return {source.edid.begin(), source.edid.end()};
    }
    if (given.format == "c") {
        return as_c_array(source.edid, identifier(given, source));
    }
    return given.format == "hex" ? as_hex(source.edid) : as_intel_hex(source.edid);
}

std::string export_json(const input& source) {
    std::string hex = as_hex(source.edid);
    std::erase_if(hex, [](char c) { return c <= ' '; });
    return as_json(
        record()
            .add("format", quantity(json_version))
            .add("panel", source.listed != nullptr ? tree_of(*source.listed->panel) : node{})
            .add("edid", source.edid.empty() ? node{} : tree_of(*decode(source.edid)))
            .add("bytes", string(hex)));
}

} // namespace

void list_panels() {
    std::string out;
    const auto column = [&](std::string_view words, std::size_t width) {
        out.append(words).append(width - std::min(words.size(), width - 1), ' ');
    };
    for (const ps::catalogue_entry& entry : catalogue()) {
        const ps::panel& panel = *entry.panel;
        column(entry.name, 36);
        column(std::to_string(panel.resolution.width.value()) + "x" +
                   std::to_string(panel.resolution.height.value()),
               11);
        column(quantity(panel.timing.native->pixel_clock).shown, 12);
        column(panel.link.format.has_value() ? name_of(panel.link.format.value()) : "-", 15);
        out.append(name_of(panel.source.origin.value())).append("\n");
    }
    write_output("", out);
}

void show(const arguments& given) {
    const input source = open_input(given.input);
    write_output("", as_text(source.listed != nullptr ? tree_of(*source.listed->panel)
                                                      : tree_of(*decode(source.edid))));
}

exit_code check(const arguments& given) {
    const input source = open_input(given.input);
    ps::report outcome;
    if (source.listed == nullptr) {
        outcome = given.modeline ? check_against_dump(source.edid, read_modeline(*given.modeline))
                                 : ps::edid::conformance(source.edid);
    } else {
        const ps::panel& panel = *source.listed->panel;
        outcome = given.modeline
                      ? ps::check(panel, with_bus_of(panel, read_modeline(*given.modeline)))
                      : ps::check(panel);
    }
    std::string out;
    for (const ps::finding& found : outcome) {
        out += explained(found) + "\n";
    }
    if (outcome.omitted() > 0) {
        out += "and " + std::to_string(outcome.omitted()) + " more findings\n";
    }
    write_output("", out + "verdict: " + std::string{name_of(outcome.verdict())} + "\n");
    constexpr exit_code codes[] = {exit_code::pass, exit_code::unknown, exit_code::fail};
    return codes[static_cast<int>(outcome.verdict())];
}

void export_input(const arguments& given) {
    const bool of_a_timing =
        given.format == "modeline" || given.format == "dts" || given.format == "svg";
    if (given.modeline && !of_a_timing) {
        cannot("--modeline goes with the formats modeline, dts and svg");
    }
    const input source = open_input(given.input);
    if (!source.edid.empty()) {
        decode(source.edid); // Nothing is made from damaged bytes.
    }
    if (!of_a_timing && given.format != "header") {
        write_output(given.output,
                     given.format == "json" ? export_json(source) : export_edid(given, source));
        return;
    }
    const auto dumped =
        source.listed == nullptr ? std::make_unique<dumped_panel>(source.edid) : nullptr;
    const ps::panel& panel = source.listed != nullptr ? *source.listed->panel : dumped->panel();
    write_output(given.output, of_a_timing ? export_timing(given, panel)
                                           : as_header(panel, identifier(given, source)));
}

} // namespace tool
