// A datasheet's tables for the logic supply, the video input and the power sequence.
#pragma once

#include <panelspec/core/fields.hpp>
#include <panelspec/core/figure.hpp>
#include <panelspec/core/kinds.hpp>
#include <panelspec/core/units.hpp>

#include <string_view>

namespace panelspec {

struct supply_limits {
    std::string_view section{};
    limits<panelspec::voltage> absolute_voltage{};
    limits<panelspec::voltage> voltage{};
    limits<panelspec::power> power{};
    limits<panelspec::current> current{};
    limits<panelspec::current> inrush{};
    /// Peak to peak.
    limits<panelspec::voltage> ripple{};
    /// Logic and backlight together, without the inverter or LED driver.
    limits<panelspec::power> module_power{};
};
PANELSPEC_FIELDS(supply_limits, section, absolute_voltage, voltage, power, current, inrush, ripple,
                 module_power)

struct link_limits {
    std::string_view section{};
    figure<pixel_format> format{};
    figure<int> channels{};
    limits<voltage> high_threshold{};
    limits<voltage> low_threshold{};
    limits<voltage> common_mode{};
    /// The size of the differential voltage, where the datasheet limits it.
    limits<voltage> swing{};
    figure<resistance> termination{};
};
PANELSPEC_FIELDS(link_limits, section, format, channels, high_threshold, low_threshold, common_mode,
                 swing, termination)

/// The comments give AUO's symbols. Other makers number the same intervals differently.
struct sequence_limits {
    std::string_view section{};
    limits<duration> supply_rise{};                 // T1
    limits<duration> supply_to_signal{};            // T2
    limits<duration> signal_to_backlight{};         // T5
    limits<duration> backlight_off_to_signal_off{}; // T6
    limits<duration> signal_off_to_supply_off{};    // T3
    limits<duration> supply_fall{};                 // T7
    limits<duration> off_time{};                    // T4
};
PANELSPEC_FIELDS(sequence_limits, section, supply_rise, supply_to_signal, signal_to_backlight,
                 backlight_off_to_signal_off, signal_off_to_supply_off, supply_fall, off_time)

} // namespace panelspec
