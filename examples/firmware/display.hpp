// All that the firmware knows of its display. None of it takes RAM or code.
#pragma once

#include <panelspec/board/power_sequence.hpp>
#include <panelspec/edid.hpp>
#include <panelspec/panels/auo_b154ew09_v3.hpp>
#include <panelspec/timing.hpp>

namespace display {

namespace ps = panelspec;
using namespace ps::literals;

inline constexpr const auto& panel = ps::panels::auo_b154ew09_v3;
inline constexpr ps::timing mode = ps::fit(panel, 70_MHz, 60_Hz).value();
inline constexpr auto edid = ps::edid::generate<panel, mode>();

inline constexpr ps::power_sequence delays{
    .supply_rise = 2_ms,
    .supply_to_signal = 10_ms,
    .signal_to_backlight = 200_ms,
    .backlight_off_to_signal_off = 200_ms,
    .signal_off_to_supply_off = 10_ms,
    .supply_fall = 5_ms,
    .off_time = 400_ms,
};

} // namespace display
