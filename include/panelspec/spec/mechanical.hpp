// A datasheet's dimensions.
#pragma once

#include <panelspec/core/fields.hpp>
#include <panelspec/core/figure.hpp>
#include <panelspec/core/units.hpp>

#include <string_view>

namespace panelspec {

struct rectangle {
    figure<length> width{};
    figure<length> height{};
};
PANELSPEC_FIELDS(rectangle, width, height)

struct outline_limits {
    limits<length> width{};
    limits<length> height{};
    limits<length> thickness{};
};
PANELSPEC_FIELDS(outline_limits, width, height, thickness)

struct screw_limits {
    /// From the side surface.
    limits<length> hole_depth{};
    /// The hole's centre, from the front surface.
    limits<length> hole_position{};
    limits<panelspec::torque> torque{};
};
PANELSPEC_FIELDS(screw_limits, hole_depth, hole_position, torque)

struct mechanical_limits {
    std::string_view section{};
    figure<length> diagonal{};
    rectangle active_area{};
    rectangle pixel_pitch{};
    outline_limits outline{};
    limits<mass> weight{};
    screw_limits screws{};
};
PANELSPEC_FIELDS(mechanical_limits, section, diagonal, active_area, pixel_pitch, outline, weight,
                 screws)

} // namespace panelspec
