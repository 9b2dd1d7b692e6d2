// What a controller, a transmitter or a text format puts out, against the panel's link.
#pragma once

#include <panelspec/core/detail/compare.hpp>
#include <panelspec/core/report.hpp>
#include <panelspec/spec/panel.hpp>
#include <panelspec/timing/consistency.hpp>

#include <cstddef>
#include <cstdint>

namespace panelspec {

PANELSPEC_RULE(link_format_wrong, pixel_format,
               "send the panel's mapping and colour depth; only jeida_24 may also drive jeida_18, "
               "and rgb888 a narrower parallel bus")
PANELSPEC_RULE(link_kind_wrong, link_kind,
               "choose a target that sends the panel's kind of link; serial RGB takes three clocks "
               "a pixel, so no parallel bus stands in for it")
PANELSPEC_RULE(link_channels_wrong, count,
               "use as many LVDS channels as the panel has, with a bridge such as the SN65DSI84 "
               "for two; above 100 MHz the panel must state link.channels")
PANELSPEC_RULE(link_lanes_too_few, count, "connect every data lane that the panel uses")
PANELSPEC_RULE(link_lanes_too_many, count, "use only as many lanes as the panel has")
PANELSPEC_RULE(link_lane_rate_too_low, Hz, "run the lanes at least at the panel's lowest rate")
PANELSPEC_RULE(link_lane_rate_too_high, Hz,
               "the panel's lanes are not known to take this rate: lower it, use more lanes if the "
               "panel has them, or give its link.lane_rate")
PANELSPEC_RULE(link_mode_wrong, dsi_mode,
               "send one of the video modes that the panel's link.modes lists")

namespace detail {

/// The highest clock at which an LVDS panel that states no count is taken to have one channel.
inline constexpr std::int64_t single_channel_clock = 100'000'000;

/// A wider source will do where the panel gets its highest bits.
constexpr bool can_drive(pixel_format source, pixel_format sink) {
    using enum pixel_format;
    return source == sink || (source == jeida_24 && sink == jeida_18) ||
           (source == rgb888 && (sink == rgb666 || sink == rgb565)) ||
           (source == rgb666 && sink == rgb565);
}

constexpr finding check_format(const figure<pixel_format>& source,
                               const figure<pixel_format>& sink) {
    const finding found = equal(rules::link_format_wrong, source, sink);
    return failed(found) && can_drive(source.value(), sink.value()) ? finding{} : found;
}

/// A table's typical clock. Without one, the least that meets its other typical figures and limits.
constexpr std::int64_t clock_of_table(const window& table) {
    const known_mode typical = typical_column(table);
    const auto usual = [&](measure::id which, std::int64_t otherwise) {
        return typical.of[which].has_value() ? typical.of[which].number : otherwise;
    };
    const auto clock_for = [&](std::int64_t clocks, measure::id rate, std::int64_t per_hertz,
                               measure::id period) {
        return greater(multiply(clocks, usual(rate, table.of[rate].printed.low)) / per_hertz,
                       multiply(clocks, billion) /
                           greater(usual(period, table.of[period].printed.high), 1));
    };
    const std::int64_t width =
        usual(measure::horizontal_total, printed_totals(table, measure::horizontal).low);
    const std::int64_t height =
        usual(measure::vertical_total, printed_totals(table, measure::vertical).low);
    const std::int64_t needed = greater(
        clock_for(width, measure::line_rate, 1, measure::line_period),
        clock_for(multiply(width, height), measure::frame_rate, 1000, measure::frame_period));
    return usual(measure::pixel_clock, greater(table.of[measure::pixel_clock].printed.low, needed));
}

/// The highest clock that a panel's tables and known timings call usual or necessary.
constexpr std::int64_t usual_clock(const panel& subject) {
    std::int64_t out = 0;
    for (std::size_t i = 0; i <= subject.other_timings.size(); ++i) {
        const timing_limits& rows = nth_table(subject, i);
        out = greater(out, rows.native ? rows.native->pixel_clock.value()
                                       : clock_of_table(window_of(subject, rows)));
        for (const timing& mode : rows.modes) {
            out = greater(out, mode.pixel_clock.value());
        }
    }
    return out;
}

/// The channels of an LVDS link that is known to run at up to `clock`.
constexpr cell channels_at(const link_limits& link, std::int64_t clock) {
    return link.channels.missing == gap::not_printed && clock <= single_channel_clock
               ? known(1)
               : cell{link.channels};
}

/// The count that the panel can be set to which is nearest to `lanes`.
constexpr cell lanes_near(const link_limits& link, std::int64_t lanes) {
    cell out = link.lanes;
    for (const lane_option& one : link.lane_options) {
        if (!out.has_value() || distance(one.lanes, lanes) < distance(out.number, lanes)) {
            out = known(one.lanes);
        }
    }
    return out;
}

/// A DSI panel takes just the lanes that it is set to. eDP leaves further ones unused.
constexpr finding check_lanes(const link_limits& link, const cell& lanes, bool spare_allowed) {
    const cell wanted = lanes_near(link, lanes.number);
    return graver(at_least(rules::link_lanes_too_few, lanes, wanted),
                  spare_allowed ? finding{} : at_most(rules::link_lanes_too_many, lanes, wanted));
}

constexpr finding check_mode(const dsi_modes& modes, const figure<dsi_mode>& mode) {
    const cell stated[] = {modes.sync_pulses, modes.sync_events, modes.burst};
    const bool any = stated[0].has_value() || stated[1].has_value() || stated[2].has_value();
    if (!any || !mode.has_value() || mode.number > 2 || stated[mode.number].number != 0) {
        return {};
    }
    return stated[mode.number].has_value()
               ? failure(rules::link_mode_wrong, mode.number, bound::value_only)
               : doubt(rules::link_mode_wrong, mode.number, bound::required,
                       stated[mode.number].missing);
}

/// A side without a limit is proven as far as the typical rate. One that is not TBD either is
/// proven down to any rate, and up to `reach`.
constexpr finding check_lane_rate(const row& rates, const cell& rate, std::int64_t reach) {
    const finding low = at_least(rules::link_lane_rate_too_low, rate, rates.min);
    const finding high = at_most(rules::link_lane_rate_too_high, rate, rates.max);
    const bool low_proven =
        !rates.min.is_tbd() || (rates.typ.has_value() && rate.number >= rates.typ.number);
    const bool high_proven =
        rate.number <= greater(rates.typ.number, rates.max.is_tbd() ? 0 : reach);
    return rate.has_value()
               ? graver(low_proven ? if_known(low) : low, high_proven ? if_known(high) : high)
               : finding{};
}

/// `clock` is the highest at which the panel is known to run, or is about to. A panel that does not
/// say what link it has is taken to have the one that its user chose.
constexpr report check_link(const link_limits& link, const link_output& output,
                            std::int64_t clock) {
    const figure<link_kind> kind = kind_of(link);
    const bool transmitted = is_kind(output.kind, link_kind::parallel) && !output.direct &&
                             kind.has_value() && kind.value() >= link_kind::lvds;
    if (!output.kind.has_value() || transmitted) {
        return {};
    }
    const finding format = check_format(output.format, link.format);
    report out{graver(output.format.has_value() ? if_listed(format, link.format) : finding{},
                      if_known(equal(rules::link_kind_wrong, output.kind, kind)))};
    if (kind.has_value() && kind.number != output.kind.number) {
        return out;
    }
    if (is_kind(output.kind, link_kind::lvds)) {
        out.add(equal(rules::link_channels_wrong, output.channels, channels_at(link, clock)));
    } else if (output.kind.value() >= link_kind::dsi) {
        // What the pixels need is proven. Spare lanes would count towards what a fixed rate
        // carries.
        const std::int64_t needed = output.format.has_value()
                                        ? payload(clock, output.format.value(), output.lanes.number)
                                        : 0;
        const bool spare = is_kind(output.kind, link_kind::edp) && !output.lane_rate.has_value();
        out.add(graver(check_lanes(link, output.lanes, spare),
                       check_lane_rate(lane_rates(link, output.lanes.number), output.lane_rate,
                                       add(needed, needed / 200))));
        out.add(check_mode(link.modes, output.mode));
    }
    return out;
}

/// For a target or a format that is about to send `mode` to the panel.
constexpr report check_link(const panel& subject, const link_output& output, const timing& mode) {
    return check_link(subject.link, output,
                      greater(usual_clock(subject), mode.pixel_clock.value()));
}

} // namespace detail

constexpr report check(const panel& subject, const link_output& output) {
    return detail::check_link(subject.link, output, detail::usual_clock(subject));
}

} // namespace panelspec
