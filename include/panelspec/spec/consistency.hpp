// Whether a datasheet's figures agree with each other: rows, sums, sizes, rails and pins.
// `check(panel)`, in timing/consistency.hpp, adds what takes the timing rules.
#pragma once

#include <panelspec/core/detail/compare.hpp>
#include <panelspec/core/detail/errors.hpp>
#include <panelspec/core/fields.hpp>
#include <panelspec/core/report.hpp>
#include <panelspec/core/table.hpp>
#include <panelspec/spec/panel.hpp>

#include <cstdint>

namespace panelspec {

PANELSPEC_RULE(resolution_missing, count,
               "give the panel's resolution: it is the one figure that every panel needs")
PANELSPEC_RULE(limits_out_of_order, count,
               "a row must have min <= typ <= max; a back porch that shrinks as the sync grows "
               "belongs in sync_and_back_porch")
PANELSPEC_RULE(active_is_not_the_resolution, count,
               "the timing table's active row must hold the resolution; if it counts one channel "
               "of two, set timing.per_channel")
PANELSPEC_RULE(total_is_below_the_resolution, count,
               "a total includes the active pixels; if the table counts one channel of two, set "
               "timing.per_channel and link.channels")
PANELSPEC_RULE(per_channel_needs_channels, count, "with timing.per_channel, give link.channels")
PANELSPEC_RULE(
    count_out_of_range, count,
    "give link.channels (`at` 0) and link.lanes (1) as 1 to 8, and a step (2) as 1 to 256")
PANELSPEC_RULE(link_kind_is_not_the_formats, link_kind, "leave link.kind out: link.format says it")
PANELSPEC_RULE(
    leeway_out_of_range, ppm,
    "give the leeway of the clock from 0 to below 100 %, and that of the totals from 0 to 1000 %")
PANELSPEC_RULE(total_is_not_active_plus_blanking, count,
               "compare the total and blanking rows with the datasheet")
PANELSPEC_RULE(active_area_is_not_pitch_times_pixels, nm,
               "compare the active area, the pixel pitch and the resolution with the datasheet")
PANELSPEC_RULE(supply_outside_absolute_rating, uV,
               "compare supply.voltage and supply.absolute_voltage with the datasheet")
PANELSPEC_RULE(lamp_current_outside_absolute_rating, uA,
               "compare the lamp's current and absolute_current with the datasheet")
PANELSPEC_RULE(rail_name_not_unique, count,
               "give entry `at` of other_supplies a name that no other rail has")
PANELSPEC_RULE(pin_listed_twice, count, "give each pin of a connector once")

namespace detail {

constexpr void check_order(report& out, const cell& min, const cell& typ, const cell& max,
                           unit measured_in, std::int32_t path) {
    const bool has_typ = typ.missing == gap::none;
    const bool has_min = min.missing == gap::none;
    if (!has_min && !has_typ) {
        return;
    }
    const bool has_max = max.missing == gap::none;
    const bool ends = has_min && has_max && min.number > max.number;
    const bool low = has_min && has_typ && min.number > typ.number;
    if (ends || low || (has_typ && has_max && typ.number > max.number)) {
        finding found = failure(rules::limits_out_of_order, ends || low ? min.number : typ.number,
                                bound::maximum, low && !ends ? typ.number : max.number, -path);
        found.unit = measured_in;
        out.add(found);
    }
}

/// Visits every row below a struct. `path` names the struct; `place` is the next digit's weight.
struct rows_checker {
    report& out;
    std::int32_t path;
    std::int32_t place;

    template <class... Members>
    constexpr void operator()(const Members&... member) const {
        std::int32_t digit = 2;
        (visit(&member, path + place * digit++), ...);
    }

    constexpr void visit(const void* /*no_rows*/, std::int32_t /*at*/) const {}

    template <class T>
    constexpr void visit(const limits<T>* member, std::int32_t at) const {
        check_order(out, member->min, member->typ, member->max, unit_of<T>, at);
    }

    template <has_fields T>
    constexpr void visit(const table<T>* items, std::int32_t at) const {
        for (const T& item : *items) {
            visit(&item, at);
        }
    }

    template <has_fields T>
    constexpr void visit(const T* member, std::int32_t at) const {
        fields_of<T>::unpack(*member, rows_checker{out, at, place * path_base});
    }
};

/// The blanking in the total's terms.
constexpr cell with_active(const cell& blanking, std::int64_t size) {
    return {add(blanking.number, size), blanking.missing};
}

constexpr void check_sums(report& out, const row& total, const row& active, const row& blanking,
                          std::int64_t size, unit measured_in) {
    const rule& sum = rules::total_is_not_active_plus_blanking;
    const rule& same = rules::active_is_not_the_resolution;
    const cell count = known(size);
    const finding too_few = graver(graver(if_known(equal(same, active.typ, count)),
                                          if_known(graver(at_most(same, active.min, count),
                                                          at_least(same, active.max, count)))),
                                   if_known(at_least(rules::total_is_below_the_resolution,
                                                     either(total.typ, total.max), count)));
    const finding all[] = {too_few, equal(sum, total.min, with_active(blanking.min, size)),
                           equal(sum, total.typ, with_active(blanking.typ, size)),
                           equal(sum, total.max, with_active(blanking.max, size))};
    for (finding found : all) {
        found.unit = measured_in;
        out.add(if_known(found));
        if (failed(too_few)) {
            return;
        }
    }
}

constexpr finding check_count(const cell& count, std::int64_t most, std::int32_t at) {
    return count.has_value() ? firm(inside(rules::count_out_of_range, count.number, {1, most}, at))
                             : finding{};
}

constexpr void check_rows(report& out, const panel& subject, const timing_limits& table) {
    if (table.per_channel && !subject.link.channels.has_value()) {
        out.add(firm(flaw(rules::per_channel_needs_channels)));
        return;
    }
    const std::int64_t channels = channels_counted(subject, table);
    const horizontal_limits& across = table.horizontal;
    const vertical_limits& down = table.vertical;
    check_sums(out, scaled(across.total, channels), scaled(across.active, channels),
               scaled(across.blanking, channels), subject.resolution.width.value(), unit::px);
    check_sums(out, down.total, down.active, down.blanking, subject.resolution.height.value(),
               unit::lines);
    out.add(graver(check_count(table.horizontal_step, 256, 2),
                   check_count(table.vertical_step, 256, 2)));
    if (table.assumed) {
        out.add(
            firm(inside(rules::leeway_out_of_range, table.assumed->clock.value(), {0, 999'999})));
        out.add(firm(
            inside(rules::leeway_out_of_range, table.assumed->totals.value(), {0, 10'000'000})));
    }
}

/// Half a unit of the last digit that `nanometres` was printed with, taken as `coarsest` at most.
constexpr std::int64_t rounding_of(std::int64_t nanometres, std::int64_t coarsest) {
    while (nanometres % coarsest != 0) {
        coarsest /= 10;
    }
    return coarsest / 2;
}

constexpr finding check_pitch(const cell& area, const cell& pitch, std::int64_t count) {
    if (!area.has_value() || !pitch.has_value()) {
        return {};
    }
    const std::int64_t product = multiply(pitch.number, count);
    const std::int64_t slack = add(multiply(rounding_of(pitch.number, 10'000), count),
                                   rounding_of(area.number, 1'000'000));
    return inside(rules::active_area_is_not_pitch_times_pixels, area.number,
                  {subtract(product, slack), add(product, slack)});
}

constexpr finding check_rating(const rule& which, const row& operating, const row& absolute) {
    const cell lowest = either(operating.min, either(operating.typ, operating.max));
    const cell highest = either(operating.max, either(operating.typ, operating.min));
    return if_known(
        graver(at_least(which, lowest, absolute.min), at_most(which, highest, absolute.max)));
}

constexpr finding check_pins(table<pin> pins) {
    const pin* const first = pins.begin();
    const std::size_t count = pins.size();
    bool ascending = true;
    for (std::size_t i = 1; i < count; ++i) {
        ascending = ascending && first[i - 1].number < first[i].number;
        for (std::size_t j = 0; !ascending && j < i; ++j) {
            if (first[j].number == first[i].number) {
                return failure(rules::pin_listed_twice, first[i].number, bound::value_only);
            }
        }
    }
    return {};
}

/// Figures that are absent contradict nothing.
constexpr report check_figures(const panel& subject) {
    const resolution& size = subject.resolution;
    if (size.width.value() <= 0 || size.height.value() <= 0) {
        return {firm(flaw(rules::resolution_missing))};
    }
    report out;
    unpack_members(subject, rows_checker{out, 0, 1});
    if (!out.empty()) {
        return out;
    }
    out.add(check_count(subject.link.channels, 8, 0));
    out.add(check_count(subject.link.lanes, 8, 1));
    out.add(if_known(
        equal(rules::link_kind_is_not_the_formats, subject.link.kind, kind_of(subject.link))));
    check_rows(out, subject, subject.timing);
    for (const timing_limits& other : subject.other_timings) {
        check_rows(out, subject, other);
    }
    const mechanical_limits& body = subject.mechanical;
    out.add(check_pitch(body.active_area.width, body.pixel_pitch.width, size.width.value()));
    out.add(check_pitch(body.active_area.height, body.pixel_pitch.height, size.height.value()));
    out.add(check_rating(rules::supply_outside_absolute_rating, subject.supply.voltage,
                         subject.supply.absolute_voltage));
    std::int32_t at = 0;
    for (const supply_limits& rail : subject.other_supplies) {
        finding found = check_rating(rules::supply_outside_absolute_rating, rail.voltage,
                                     rail.absolute_voltage);
        found.at = at++;
        out.add(rails_named(subject, rail.name) > 1 ? flaw(rules::rail_name_not_unique, found.at)
                                                    : found);
    }
    out.add(check_rating(rules::lamp_current_outside_absolute_rating,
                         subject.backlight.ccfl.current, subject.backlight.ccfl.absolute_current));
    out.add(check_pins(subject.signal_connector.pins));
    out.add(check_pins(subject.backlight_connector.pins));
    return out;
}

} // namespace detail
} // namespace panelspec
