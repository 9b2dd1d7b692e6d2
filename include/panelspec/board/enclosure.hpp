// The housing that the panel is screwed into, and the conditions that it meets.
#pragma once

#include <panelspec/board/range.hpp>
#include <panelspec/core/report.hpp>
#include <panelspec/spec/panel.hpp>

namespace panelspec {

PANELSPEC_RULE(enclosure_too_narrow, nm, "the pocket must take the panel's largest width")
PANELSPEC_RULE(enclosure_too_low, nm, "the pocket must take the panel's largest height")
PANELSPEC_RULE(enclosure_too_shallow, nm, "the pocket must take the panel's largest thickness")
PANELSPEC_RULE(bezel_width_out_of_range, nm,
               "the opening must show the whole active area, and be no wider than the panel")
PANELSPEC_RULE(bezel_height_out_of_range, nm,
               "the opening must show the whole active area, and be no higher than the panel")
PANELSPEC_RULE(screw_too_long, nm,
               "the screw must not reach deeper into the panel than its shallowest hole")
PANELSPEC_RULE(screw_torque_too_high, nNm, "tighten the screws less")
PANELSPEC_RULE(operating_temperature_out_of_range, mdegC,
               "keep the panel within its operating temperatures")
PANELSPEC_RULE(operating_humidity_out_of_range, ppm, "keep the panel within its operating humidity")
PANELSPEC_RULE(storage_temperature_out_of_range, mdegC,
               "store and ship the panel within its storage temperatures")
PANELSPEC_RULE(storage_humidity_out_of_range, ppm,
               "store and ship the panel within its storage humidity")
PANELSPEC_RULE(shock_too_strong, um_per_s2, "cushion the panel")
PANELSPEC_RULE(shock_too_long, ns,
               "the panel's shock rating holds only for pulses up to the tested length")
PANELSPEC_RULE(vibration_too_strong, um_per_s2, "damp the panel's mounting")

/// Only what is stated is checked.
struct enclosure {
    /// The pocket.
    range<length> width{};
    range<length> height{};
    range<length> depth{};
    /// The opening in the bezel.
    range<length> bezel_width{};
    range<length> bezel_height{};
    /// How far a screw reaches into the panel: its length, less bracket and washer.
    range<length> screw_depth{};
    range<torque> screw_torque{};
};

namespace detail {

constexpr finding check_opening(const rule& which, const range<length>& opening, const cell& active,
                                const row& outline) {
    const cell smallest = either(outline.min, either(outline.typ, outline.max));
    return if_asked(
        graver(at_least(which, opening.min, active), at_most(which, opening.max, smallest)));
}

} // namespace detail

constexpr report check(const panel& subject, const enclosure& design) {
    using namespace detail;
    const mechanical_limits& body = subject.mechanical;
    // A panel with only a typical size may be larger, but a pocket below that size is surely wrong.
    const auto pocket = [](const rule& which, const cell& room, const row& size) {
        return if_asked(
            graver(at_least(which, room, size.max), if_known(at_least(which, room, size.typ))));
    };
    return {pocket(rules::enclosure_too_narrow, design.width.min, body.outline.width),
            pocket(rules::enclosure_too_low, design.height.min, body.outline.height),
            pocket(rules::enclosure_too_shallow, design.depth.min, body.outline.thickness),
            check_opening(rules::bezel_width_out_of_range, design.bezel_width,
                          body.active_area.width, body.outline.width),
            check_opening(rules::bezel_height_out_of_range, design.bezel_height,
                          body.active_area.height, body.outline.height),
            if_asked(
                at_most(rules::screw_too_long, design.screw_depth.max, body.screws.hole_depth.min)),
            if_asked(at_most(rules::screw_torque_too_high, design.screw_torque.max,
                             body.screws.torque.max))};
}

/// Only what is stated is checked. Shock and vibration are those with the panel off, and a shock
/// needs its pulse length.
struct environment {
    range<temperature> operating_temperature{};
    range<ratio> operating_humidity{};
    range<temperature> storage_temperature{};
    range<ratio> storage_humidity{};
    figure<acceleration> shock{};
    figure<duration> shock_pulse{};
    figure<acceleration> vibration{};
};

constexpr report check(const panel& subject, const environment& design) {
    using namespace detail;
    const environment_limits& rated = subject.environment;
    const finding pulse = at_most(rules::shock_too_long, design.shock_pulse, rated.shock.pulse);
    return {if_asked(within(rules::operating_temperature_out_of_range, design.operating_temperature,
                            rated.operating.temperature)),
            if_asked(within(rules::operating_humidity_out_of_range, design.operating_humidity,
                            rated.operating.humidity)),
            if_asked(within(rules::storage_temperature_out_of_range, design.storage_temperature,
                            rated.storage.temperature)),
            if_asked(within(rules::storage_humidity_out_of_range, design.storage_humidity,
                            rated.storage.humidity)),
            if_asked(at_most(rules::shock_too_strong, design.shock, rated.shock.peak)),
            design.shock.has_value() ? pulse : if_asked(pulse),
            if_asked(at_most(rules::vibration_too_strong, design.vibration, rated.vibration.peak))};
}

} // namespace panelspec
