// A datasheet's optical table.
#pragma once

#include <panelspec/core/fields.hpp>
#include <panelspec/core/figure.hpp>
#include <panelspec/core/kinds.hpp>
#include <panelspec/core/maybe.hpp>
#include <panelspec/core/units.hpp>

#include <string_view>

namespace panelspec {

/// A point of the CIE 1931 diagram.
struct chromaticity {
    ratio x{};
    ratio y{};
    PANELSPEC_COPY_ONLY(chromaticity)
};
PANELSPEC_FIELDS(chromaticity, x, y)

struct primaries {
    chromaticity red{};
    chromaticity green{};
    chromaticity blue{};
    chromaticity white{};
};
PANELSPEC_FIELDS(primaries, red, green, blue, white)

struct chromaticity_limits {
    limits<ratio> x{};
    limits<ratio> y{};
};
PANELSPEC_FIELDS(chromaticity_limits, x, y)

/// From the normal, to where the contrast has fallen to 10.
struct viewing_limits {
    limits<angle> right{};
    limits<angle> left{};
    limits<angle> up{};
    limits<angle> down{};
};
PANELSPEC_FIELDS(viewing_limits, right, left, up, down)

PANELSPEC_NAMED_ENUM(surface_finish, anti_glare, glare)

struct surface_treatment {
    figure<surface_finish> finish{};
    /// On the pencil scale: 3 is 3H.
    figure<int> hardness{};
    figure<ratio> haze{};
    figure<ratio> reflectance{};
};
PANELSPEC_FIELDS(surface_treatment, finish, hardness, haze, reflectance)

struct optical_limits {
    std::string_view section{};
    figure<temperature> ambient{};
    figure<current> backlight_current{};
    /// Of white, averaged over five points.
    limits<panelspec::luminance> luminance{};
    viewing_limits viewing_angle{};
    /// The brightest point over the darkest.
    limits<ratio> uniformity_5_points{};
    limits<ratio> uniformity_13_points{};
    limits<ratio> contrast{};
    limits<ratio> cross_talk{};
    limits<duration> rise_time{};
    limits<duration> fall_time{};
    limits<duration> response_time{};
    chromaticity_limits red{};
    chromaticity_limits green{};
    chromaticity_limits blue{};
    chromaticity_limits white{};
    limits<ratio> ntsc_gamut{};
    figure<int> bits_per_colour{};
    std::string_view pixel_arrangement{};
    std::string_view display_mode{};
    surface_treatment surface{};
};
PANELSPEC_FIELDS(optical_limits, section, ambient, backlight_current, luminance, viewing_angle,
                 uniformity_5_points, uniformity_13_points, contrast, cross_talk, rise_time,
                 fall_time, response_time, red, green, blue, white, ntsc_gamut, bits_per_colour,
                 pixel_arrangement, display_mode, surface)

/// The table's typical colours, if it has all eight coordinates.
constexpr maybe<primaries> typical_primaries(const optical_limits& table) {
    const chromaticity_limits* const rows[] = {&table.red, &table.green, &table.blue, &table.white};
    chromaticity points[4]{};
    for (int i = 0; i < 4; ++i) {
        if (!rows[i]->x.typ.has_value() || !rows[i]->y.typ.has_value()) {
            return {};
        }
        points[i] = {rows[i]->x.typ.value(), rows[i]->y.typ.value()};
    }
    return primaries{points[0], points[1], points[2], points[3]};
}

} // namespace panelspec
