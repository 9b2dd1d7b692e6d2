// The transmitter that sends the pixels.
#pragma once

#include <panelspec/board/lvds.hpp>
#include <panelspec/board/range.hpp>
#include <panelspec/core/report.hpp>
#include <panelspec/spec/panel.hpp>

namespace panelspec {

PANELSPEC_RULE(link_format_wrong, pixel_format,
               "send the panel's mapping and colour depth; only jeida_24 may also drive jeida_18, "
               "and rgb888 a narrower parallel bus")
PANELSPEC_RULE(link_channels_wrong, count, "use as many LVDS channels as the panel has")
PANELSPEC_RULE(link_lanes_too_few, count, "connect every data lane that the panel's mapping uses")
PANELSPEC_RULE(
    link_bit_rate_too_low, Hz,
    "each lane carries seven bits a clock: choose a faster transmitter or a lower pixel clock")
PANELSPEC_RULE(link_common_mode_out_of_range, uV,
               "the transmitter's common-mode voltage must lie within the panel's range")
PANELSPEC_RULE(link_swing_out_of_range, uV,
               "the differential voltage must pass both of the panel's thresholds, and stay within "
               "its highest swing")

/// A figure that is left out gives `unknown`. A parallel bus needs only its format.
struct video_source {
    figure<pixel_format> format{};
    figure<int> channels{};
    /// The data lanes of each channel that reach the panel.
    figure<int> lanes{};
    figure<frequency> pixel_clock{};
    /// The most that one lane carries, in bits per second.
    figure<frequency> max_bit_rate{};
    range<voltage> common_mode{};
    /// The size of the differential voltage at the panel.
    range<voltage> swing{};
};

namespace detail {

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

constexpr cell least_swing(const link_limits& table) {
    const cell& high = table.high_threshold.max;
    const cell& low = table.low_threshold.min;
    const cell threshold = derived(high, low, greater(high.number, distance(low.number, 0)));
    return threshold.has_value() ? known(greater(threshold.number, table.swing.min.number))
                                 : either(table.swing.min, threshold);
}

} // namespace detail

constexpr report check(const panel& subject, const video_source& design) {
    using namespace detail;
    const link_limits& table = subject.link;
    report out{check_format(design.format, table.format)};
    if (!design.format.has_value() || out.verdict() == verdict::fail ||
        !is_lvds(design.format.value())) {
        return out;
    }
    const cell lanes =
        table.format.has_value() ? known(lvds_lanes(table.format.value())) : cell{table.format};
    const cell bit_rate = derived(
        design.pixel_clock, design.channels,
        divide_up(multiply(design.pixel_clock.number, 7), greater(design.channels.number, 1)));
    const rule& swing = rules::link_swing_out_of_range;
    out.merge(
        {equal(rules::link_channels_wrong, design.channels, table.channels),
         at_least(rules::link_lanes_too_few, design.lanes, lanes),
         at_least(rules::link_bit_rate_too_low,
                  bit_rate.has_value() ? cell{design.max_bit_rate} : cell{}, bit_rate),
         within(rules::link_common_mode_out_of_range, design.common_mode, table.common_mode),
         graver(at_least(swing, design.swing.min, least_swing(table)),
                if_listed(at_most(swing, design.swing.max, table.swing.max), table.swing.max))});
    return out;
}

} // namespace panelspec
