// What a display controller or bridge can hold.
#pragma once

#include <panelspec/core/figure.hpp>
#include <panelspec/core/finding.hpp>
#include <panelspec/core/table.hpp>
#include <panelspec/core/units.hpp>
#include <panelspec/spec/timing_limits.hpp>

namespace panelspec {

/// Unlike in a panel, a row that is left out restricts nothing. Only `pixel_clock.max` is needed:
/// without it the verdict is `unknown`.
struct controller_limits {
    limits<frequency> pixel_clock{};
    horizontal_limits horizontal{};
    vertical_limits vertical{};
    /// Takes the place of `pixel_clock_too_high`, to say why the limit is there.
    table<rule> clock_ceiling_rule{};
};

} // namespace panelspec
