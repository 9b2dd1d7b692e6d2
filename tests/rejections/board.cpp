// Boards.
#include "case.hpp"

#include <panelspec/board.hpp>
#include <panelspec/panels/auo_b154ew02_v6.hpp>
#include <panelspec/panels/auo_b154ew09_v3.hpp>

constexpr const auto& panel = ps::panels::auo_b154ew09_v3;

template <class Count, int Microseconds>
struct pins {
    static constexpr ps::duration tick = ps::duration::from_value(Microseconds * 1000L);
    static Count now() { return 0; }
};

#if CASE
// 1 error: supply_voltage_out_of_range given_mV<2970> minimum_mV<3000> auo_b154ew09_v3
namespace supply {
constexpr ps::supply rail{ps::plus_minus(3.3_V, PICK(9_percent, 10_percent)), 50_mV, 1_A, 2_A};
static_assert(ps::require<panel, rail>);
} // namespace supply
#endif

#if CASE
// 1 error: cannot_rule_out supply_inrush_too_low value_is_not_given
namespace left_out {
constexpr ps::supply rail{3.3_V, 50_mV, 1_A, PICK(2_A, {})};
static_assert(ps::require<panel, rail>);
} // namespace left_out
#endif

#if CASE
// 1 error: backlight_kind_wrong backlight_kind::led backlight_kind::ccfl
namespace wrong_kind {
constexpr ps::led_driver driver{6, 20_mA, 35_V, 1_V};
static_assert(ps::require<PICK(panel, ps::panels::auo_b154ew02_v6), driver>);
} // namespace wrong_kind
#endif

#if CASE
// 1 error: link_format_wrong pixel_format::vesa_24 pixel_format::jeida_18
namespace mapping {
constexpr ps::video_source source{
    ps::pixel_format::PICK(jeida_24, vesa_24), 1, 3, 71_MHz, 600_MHz, 1.2_V, 350_mV};
static_assert(ps::require<panel, source>);
} // namespace mapping
#endif

#if CASE
// 1 error: cable_power_on_wrong_pin signal::supply signal::lamp_low at<2>
namespace pin {
constexpr ps::pin wires[] = {{1, ps::signal::lamp_high}, {2, ps::signal::PICK(lamp_low, supply)}};
constexpr ps::cable lead{wires, true};
static_assert(ps::require<ps::panels::auo_b154ew02_v6, lead>);
} // namespace pin
#endif

#if CASE
// 1 error: operating_temperature_out_of_range given_degC<-10> minimum_degC<0>
namespace cold {
constexpr ps::environment site{.operating_temperature = {PICK(0_degC, -10_degC), 40_degC}};
static_assert(ps::require<panel, site>);
} // namespace cold
#endif

#if CASE
// 1 error: off_time_out_of_range given_ms<399> minimum_ms<400>
namespace short_rest {
constexpr ps::power_sequence delays{2_ms, 10_ms, 200_ms, 200_ms, 10_ms, 5_ms, PICK(400_ms, 399_ms)};
static_assert(ps::require<panel, delays>);
} // namespace short_rest
#endif

#if CASE
// refused: signal_to_backlight_is_left_out
namespace delay_left_out {
constexpr ps::power_sequence delays{.supply_rise = 2_ms,
                                    .supply_to_signal = 10_ms,
#ifndef BREAK
                                    .signal_to_backlight = 200_ms,
#endif // BREAK
                                    .backlight_off_to_signal_off = 200_ms,
                                    .signal_off_to_supply_off = 10_ms,
                                    .supply_fall = 5_ms,
                                    .off_time = 400_ms};
} // namespace delay_left_out
#endif

#if CASE
// 1 error: supply_to_signal_out_of_range given_ms<60> maximum_ms<50>
namespace unchecked_sequence {
constexpr ps::power_sequence delays{2_ms, PICK(10_ms, 60_ms), 200_ms, 200_ms, 10_ms, 5_ms, 400_ms};
constexpr auto size = sizeof(ps::sequencer<panel, delays, pins<unsigned, 1000>>);
} // namespace unchecked_sequence
#endif

#if CASE
// 1 error: sequencer_tick_too_coarse given_ms<51> maximum_ms<50>
namespace no_room_for_a_tick {
constexpr ps::power_sequence delays{2_ms, PICK(48_ms, 49_ms), 200_ms, 200_ms, 10_ms, 5_ms, 400_ms};
constexpr auto size = sizeof(ps::sequencer<panel, delays, pins<unsigned, 1000>>);
} // namespace no_room_for_a_tick
#endif

#if CASE
// 1 error: sequencer_counter_too_short given_count<406> maximum_count<127>
namespace short_counter {
constexpr ps::power_sequence delays{2_ms, 10_ms, 200_ms, 200_ms, 10_ms, 5_ms, 400_ms};
constexpr auto size =
    sizeof(ps::sequencer<panel, delays, pins<PICK(unsigned short, unsigned char), 1000>>);
} // namespace short_counter
#endif
