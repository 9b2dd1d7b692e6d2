// `panelspec list`.
#include "commands/commands.hpp"

#include "escape.hpp"
#include "input/input.hpp"
#include "output/exports.hpp"
#include "output/tree.hpp"

#include <algorithm>

namespace tool {
namespace {

/// Such as "lvds", or "dual-lvds" for two channels.
std::string link_name(const ps::panel& panel) {
    const ps::figure<ps::link_kind> kind = ps::detail::kind_of(panel.link);
    return (panel.link.channels.number == 2 ? "dual-" : "") +
           std::string{kind.has_value() ? name_of(kind.value()) : "-"};
}

std::string format_name(const ps::panel& panel) {
    return std::string{panel.link.format.has_value() ? name_of(panel.link.format.value()) : "-"};
}

} // namespace

void list_panels(const arguments& given) {
    const std::string wanted = lower_case_word(given.name, '_');
    std::string out;
    const auto column = [&](std::string_view words, std::size_t width) {
        out.append(words).append(width - std::min(words.size(), width - 1), ' ');
    };
    for (const ps::catalogue_entry& entry : catalogue()) {
        const ps::panel& panel = *entry.panel;
        const std::string size = std::to_string(panel.resolution.width.value()) + "x" +
                                 std::to_string(panel.resolution.height.value());
        const std::string link = link_name(panel);
        const bool link_matches = given.link.empty() || given.link == link ||
                                  "dual-" + given.link == link || given.link == format_name(panel);
        if (!link_matches || (!given.size.empty() && given.size != size) ||
            lower_case_word(entry.name, '_').find(wanted) == std::string::npos) {
            continue;
        }
        column(entry.name, 36);
        column(size, 11);
        const ps::figure<ps::frequency> clock =
            panel.timing.native ? panel.timing.native->pixel_clock : panel.timing.pixel_clock.typ;
        column(clock.has_value() ? quantity(clock.value()).shown : "-", 12);
        column(format_name(panel), 15);
        column(panel.source.origin.has_value() ? name_of(panel.source.origin.value()) : "-", 14);
        out.append(link).append("\n");
    }
    write_output("", out);
}

} // namespace tool
