// The logic supply, and the power that the whole module may draw.
#pragma once

#include <panelspec/board/range.hpp>
#include <panelspec/core/report.hpp>
#include <panelspec/spec/panel.hpp>

namespace panelspec {

PANELSPEC_RULE(supply_beyond_absolute_rating, uV,
               "this can destroy the panel: lower the supply or its peaks")
PANELSPEC_RULE(supply_voltage_out_of_range, uV,
               "the supply must stay within the panel's range at both ends of its tolerance")
PANELSPEC_RULE(supply_ripple_too_high, uV, "filter the supply")
PANELSPEC_RULE(supply_current_too_low, uA,
               "the supply must deliver the panel's highest steady current")
PANELSPEC_RULE(supply_inrush_too_low, uA,
               "the supply and its switch must deliver the panel's inrush current")
PANELSPEC_RULE(power_budget_too_low, uW, "set aside the panel's worst-case power")

/// A figure that is left out gives `unknown`, except `transient`.
struct supply {
    range<panelspec::voltage> voltage{};
    /// Peak to peak.
    figure<panelspec::voltage> ripple{};
    /// What it can deliver: steadily, and while the panel starts.
    figure<panelspec::current> current{};
    figure<panelspec::current> inrush{};
    /// The extremes that overshoot and undershoot reach, if they go beyond voltage and ripple.
    range<panelspec::voltage> transient{};
};

constexpr report check(const panel& subject, const supply& design) {
    using namespace detail;
    const supply_limits& table = subject.supply;
    const rule& absolute = rules::supply_beyond_absolute_rating;
    const cell crest = derived(design.voltage.max, design.voltage.max,
                               add(design.voltage.max.number, divide_up(design.ripple.number, 2)));
    const finding steady =
        if_known(graver(at_most(absolute, crest, table.absolute_voltage.max),
                        at_least(absolute, design.voltage.min, table.absolute_voltage.min)));
    const finding peaks =
        if_asked(graver(at_most(absolute, design.transient.max, table.absolute_voltage.max),
                        at_least(absolute, design.transient.min, table.absolute_voltage.min)));
    return {graver(steady, peaks),
            failed(steady)
                ? finding{}
                : within(rules::supply_voltage_out_of_range, design.voltage, table.voltage),
            at_most(rules::supply_ripple_too_high, design.ripple, table.ripple.max),
            at_least(rules::supply_current_too_low, design.current, table.current.max),
            at_least(rules::supply_inrush_too_low, design.inrush, table.inrush.max)};
}

namespace detail {

constexpr cell power_of(const cell& volts, const cell& amperes) {
    return derived(volts, amperes, divide_up(multiply(volts.number, amperes.number), 1'000'000));
}

/// The larger of two statements of one maximum, of which one is enough.
constexpr cell larger(const cell& a, const cell& b) {
    return a.has_value() && b.has_value() ? known(greater(a.number, b.number)) : either(a, b);
}

} // namespace detail

/// Logic and backlight, without the losses of an inverter or driver. Where the datasheet's total
/// and its parts disagree it is the larger. An LED bar counts at its highest voltage and rated
/// current.
constexpr figure<power> worst_case_power(const panel& subject) {
    using namespace detail;
    const supply_limits& table = subject.supply;
    const led_limits& bar = subject.backlight.led;
    const cell logic = larger(table.power.max, power_of(table.voltage.max, table.current.max));
    const cell light =
        larger(subject.backlight.ccfl.power.max,
               power_of(bar.bar_voltage.max, either(bar.bar_current.typ, bar.bar_current.max)));
    const cell worst =
        larger(table.module_power.max, derived(logic, light, add(logic.number, light.number)));
    if (!worst.has_value()) {
        return absent{worst.missing};
    }
    return power::from_value(worst.number);
}

struct power_budget {
    figure<power> available{};
};

constexpr report check(const panel& subject, const power_budget& design) {
    return {
        detail::at_least(rules::power_budget_too_low, design.available, worst_case_power(subject))};
}

} // namespace panelspec
