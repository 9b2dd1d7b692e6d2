// What a product needs of the picture, and the figures that follow from a datasheet's.
#pragma once

#include <panelspec/board/range.hpp>
#include <panelspec/core/report.hpp>
#include <panelspec/spec/panel.hpp>

#include <cstdint>

namespace panelspec {

PANELSPEC_RULE(luminance_not_guaranteed, mnit,
               "ask for no more than the panel's minimum luminance, or choose a brighter panel")
PANELSPEC_RULE(contrast_not_guaranteed, ppm,
               "ask for no more than the panel's minimum contrast, or choose another panel")
PANELSPEC_RULE(viewing_angle_not_guaranteed, mdeg,
               "ask for no more than the panel's minimum angle in direction `at`: 0 is right, then "
               "left, up and down")
PANELSPEC_RULE(response_time_not_guaranteed, ns,
               "allow for the panel's longest response time, or choose a faster panel")

/// Only what is stated is checked, and only against guaranteed figures: a typical one alone gives
/// `unknown`.
struct optical_requirements {
    figure<panelspec::luminance> min_luminance{};
    figure<ratio> min_contrast{};
    figure<angle> min_angle_right{};
    figure<angle> min_angle_left{};
    figure<angle> min_angle_up{};
    figure<angle> min_angle_down{};
    figure<duration> max_response_time{};
};

constexpr report check(const panel& subject, const optical_requirements& need) {
    using namespace detail;
    const optical_limits& table = subject.optical;
    const auto view = [](const cell& wanted, const row& rated, std::int32_t direction) {
        return if_asked(compare(rules::viewing_angle_not_guaranteed, wanted, bound::maximum,
                                rated.min, direction));
    };
    return {
        if_asked(at_most(rules::luminance_not_guaranteed, need.min_luminance, table.luminance.min)),
        if_asked(at_most(rules::contrast_not_guaranteed, need.min_contrast, table.contrast.min)),
        view(need.min_angle_right, table.viewing_angle.right, 0),
        view(need.min_angle_left, table.viewing_angle.left, 1),
        view(need.min_angle_up, table.viewing_angle.up, 2),
        view(need.min_angle_down, table.viewing_angle.down, 3),
        if_asked(at_least(rules::response_time_not_guaranteed, need.max_response_time,
                          table.response_time.max))};
}

/// Across the active area, to the nearest pixel.
constexpr figure<pixels> pixels_per_inch(const panel& subject) {
    const std::int64_t width = subject.mechanical.active_area.width.number;
    if (width <= 0) {
        return not_printed;
    }
    return pixels::from_value(detail::divide_nearest(
        detail::multiply(subject.resolution.width.value(), 25'400'000), width));
}

/// The area of the primaries' triangle over that of NTSC 1953, in the CIE 1931 diagram.
constexpr ratio ntsc_gamut(const primaries& colours) {
    using namespace detail;
    const auto cross = [](const chromaticity& a, const chromaticity& b) {
        return subtract(multiply(a.x.value(), b.y.value()), multiply(a.y.value(), b.x.value()));
    };
    const std::int64_t twice_area =
        add(add(cross(colours.red, colours.green), cross(colours.green, colours.blue)),
            cross(colours.blue, colours.red));
    // NTSC's corners are (0.67, 0.33), (0.21, 0.71) and (0.14, 0.08).
    constexpr std::int64_t twice_ntsc = 316'400;
    return ratio::from_value(divide_nearest(distance(twice_area, 0), twice_ntsc));
}

/// From the typical primaries of the optical table.
constexpr figure<ratio> ntsc_gamut(const panel& subject) {
    const maybe<primaries> colours = typical_primaries(subject.optical);
    if (!colours) {
        return subject.optical.red.x.typ.is_tbd() ? tbd : not_printed;
    }
    return ntsc_gamut(*colours);
}

} // namespace panelspec
