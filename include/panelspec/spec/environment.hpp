// A datasheet's environmental ratings and reliability tests.
#pragma once

#include <panelspec/core/fields.hpp>
#include <panelspec/core/figure.hpp>
#include <panelspec/core/table.hpp>
#include <panelspec/core/units.hpp>

#include <string_view>

namespace panelspec {

struct climate_limits {
    limits<panelspec::temperature> temperature{};
    limits<ratio> humidity{};
};
PANELSPEC_FIELDS(climate_limits, temperature, humidity)

/// A half sine, with the panel off.
struct shock_rating {
    figure<acceleration> peak{};
    figure<duration> pulse{};
    figure<int> pulses_per_side{};
};
PANELSPEC_FIELDS(shock_rating, peak, pulse, pulses_per_side)

/// Random, with the panel off.
struct vibration_rating {
    figure<acceleration> peak{};
    limits<frequency> band{};
    figure<duration> time_per_axis{};
};
PANELSPEC_FIELDS(vibration_rating, peak, band, time_per_axis)

/// A row of the reliability table. A steady temperature is `typ`; a cycle runs from `min` to `max`.
struct reliability_test {
    std::string_view name{};
    limits<panelspec::temperature> temperature{};
    figure<ratio> humidity{};
    figure<duration> time{};
    figure<int> cycles{};
    /// The time in each state of a cycle.
    figure<duration> dwell{};
    std::string_view remark{};
};
PANELSPEC_FIELDS(reliability_test, name, temperature, humidity, time, cycles, dwell, remark)

struct environment_limits {
    std::string_view section{};
    climate_limits operating{};
    climate_limits storage{};
    limits<temperature> wet_bulb{};
    shock_rating shock{};
    vibration_rating vibration{};
    /// In either polarity.
    figure<voltage> esd_contact{};
    figure<voltage> esd_air{};
    /// Without the backlight.
    figure<duration> mtbf{};
    figure<ratio> mtbf_confidence{};
    figure<bool> rohs{};
    table<reliability_test> tests{};
};
PANELSPEC_FIELDS(environment_limits, section, operating, storage, wet_bulb, shock, vibration,
                 esd_contact, esd_air, mtbf, mtbf_confidence, rohs, tests)

} // namespace panelspec
