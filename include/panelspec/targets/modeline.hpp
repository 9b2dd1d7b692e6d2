// A timing as an X11 modeline.
#pragma once

#include <panelspec/core/result.hpp>
#include <panelspec/core/text.hpp>
#include <panelspec/targets/detail/positions.hpp>

#include <cstdint>
#include <string_view>

namespace panelspec {

PANELSPEC_RULE(modeline_name_invalid, count,
               "a mode's name has up to 64 printable ASCII characters, and none of quote, "
               "backslash, dollar and backtick")

/// One line without its end. The name defaults to the resolution. The clock keeps every digit.
constexpr result<text<160>> to_modeline(const timing& mode, std::string_view name = {}) {
    using namespace literals;
    finding fault = detail::graver(detail::check_notation(mode, 100_GHz),
                                   detail::inside(rules::modeline_name_invalid,
                                                  static_cast<std::int64_t>(name.size()), {0, 64}));
    for (const char c : name) { // The format has no escapes, and people paste it into a shell.
        if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '$' || c == '`') {
            fault = detail::graver(fault, detail::flaw(rules::modeline_name_invalid));
        }
    }
    if (detail::failed(fault)) {
        return fault;
    }
    text<160> out{"Modeline \""};
    out.append(name);
    if (name.empty()) {
        out.append_number(mode.horizontal.active.value())
            .append("x")
            .append_number(mode.vertical.active.value());
    }
    out.append("\" ").append_number(mode.pixel_clock.value(), 6);
    for (const detail::positions& axis :
         {detail::positions_of(mode.horizontal), detail::positions_of(mode.vertical)}) {
        for (const std::uint16_t position : axis.at) {
            out.append(" ").append_number(position);
        }
    }
    out.append(detail::is_high(mode.hsync) ? " +HSync" : " -HSync");
    return out.append(detail::is_high(mode.vsync) ? " +VSync" : " -VSync");
}

} // namespace panelspec
