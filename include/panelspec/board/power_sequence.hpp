// The delays with which a board switches a panel on and off.
#pragma once

#include <panelspec/board/range.hpp>
#include <panelspec/core/report.hpp>
#include <panelspec/spec/panel.hpp>

namespace panelspec {

PANELSPEC_RULE(supply_rise_out_of_range, ns, "change the soft start of the panel's supply (T1)")
PANELSPEC_RULE(
    supply_to_signal_out_of_range, ns,
    "change the delay from a stable supply to valid video (T2); waiting longer is not safer")
PANELSPEC_RULE(signal_to_backlight_out_of_range, ns,
               "change the delay from valid video to the backlight (T5)")
PANELSPEC_RULE(backlight_off_to_signal_off_out_of_range, ns,
               "change the delay from backlight off to video off (T6)")
PANELSPEC_RULE(signal_off_to_supply_off_out_of_range, ns,
               "change the delay from video off to supply off (T3); waiting longer is not safer")
PANELSPEC_RULE(supply_fall_out_of_range, ns, "change how fast the panel's supply discharges (T7)")
PANELSPEC_RULE(off_time_out_of_range, ns, "change how long the supply stays off (T4)")

namespace errors {
struct supply_rise_is_left_out;
struct supply_to_signal_is_left_out;
struct signal_to_backlight_is_left_out;
struct backlight_off_to_signal_off_is_left_out;
struct signal_off_to_supply_off_is_left_out;
struct supply_fall_is_left_out;
struct off_time_is_left_out;
} // namespace errors

/// A duration that has no default. `Complaint` is what the compiler prints if it is left out.
template <class Complaint>
struct delay : duration {
    constexpr delay(const duration& time) : duration(time) {}
    delay() = delete;
};

/// The rise and the fall are properties of the supply circuit. The others are waits.
struct power_sequence {
    delay<errors::supply_rise_is_left_out> supply_rise;                                 // T1
    delay<errors::supply_to_signal_is_left_out> supply_to_signal;                       // T2
    delay<errors::signal_to_backlight_is_left_out> signal_to_backlight;                 // T5
    delay<errors::backlight_off_to_signal_off_is_left_out> backlight_off_to_signal_off; // T6
    delay<errors::signal_off_to_supply_off_is_left_out> signal_off_to_supply_off;       // T3
    delay<errors::supply_fall_is_left_out> supply_fall;                                 // T7
    delay<errors::off_time_is_left_out> off_time;                                       // T4
};

namespace detail {

/// A row that gives one limit gives the interval's only one. An empty row decides nothing.
constexpr finding check_delay(const rule& which, const duration& time, const row& allowed) {
    const cell given = known(time.value());
    const bool listed =
        allowed.min.missing != gap::not_printed || allowed.max.missing != gap::not_printed;
    return graver(inside(which, time.value(), {greater(allowed.min.number, 0)}),
                  listed ? graver(if_listed(at_least(which, given, allowed.min), allowed.min),
                                  if_listed(at_most(which, given, allowed.max), allowed.max))
                         : within(which, range<duration>{time}, allowed));
}

} // namespace detail

constexpr report check(const panel& subject, const power_sequence& design) {
    using detail::check_delay;
    const sequence_limits& table = subject.sequence;
    return {check_delay(rules::supply_rise_out_of_range, design.supply_rise, table.supply_rise),
            check_delay(rules::supply_to_signal_out_of_range, design.supply_to_signal,
                        table.supply_to_signal),
            check_delay(rules::signal_to_backlight_out_of_range, design.signal_to_backlight,
                        table.signal_to_backlight),
            check_delay(rules::backlight_off_to_signal_off_out_of_range,
                        design.backlight_off_to_signal_off, table.backlight_off_to_signal_off),
            check_delay(rules::signal_off_to_supply_off_out_of_range,
                        design.signal_off_to_supply_off, table.signal_off_to_supply_off),
            check_delay(rules::supply_fall_out_of_range, design.supply_fall, table.supply_fall),
            check_delay(rules::off_time_out_of_range, design.off_time, table.off_time)};
}

} // namespace panelspec
