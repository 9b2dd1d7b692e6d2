// A datasheet's timing table.
#pragma once

#include <panelspec/core/fields.hpp>
#include <panelspec/core/figure.hpp>
#include <panelspec/core/kinds.hpp>
#include <panelspec/core/maybe.hpp>
#include <panelspec/core/units.hpp>
#include <panelspec/spec/timing.hpp>

#include <string_view>

namespace panelspec {

/// The rows for one direction. Give those that the datasheet has.
template <class Count>
struct axis_limits {
    limits<Count> total{};
    limits<Count> active{};
    limits<Count> blanking{};
    limits<Count> front_porch{};
    limits<Count> sync{};
    limits<Count> back_porch{};
    /// For a datasheet whose "back porch" or "blanking" runs from the start of the sync.
    limits<Count> sync_and_back_porch{};
};
using horizontal_limits = axis_limits<pixels>;
using vertical_limits = axis_limits<lines>;
PANELSPEC_FIELDS(horizontal_limits, total, active, blanking, front_porch, sync, back_porch,
                 sync_and_back_porch)
PANELSPEC_FIELDS(vertical_limits, total, active, blanking, front_porch, sync, back_porch,
                 sync_and_back_porch)

struct timing_limits {
    std::string_view section{};
    limits<panelspec::frame_rate> frame_rate{};
    limits<frequency> pixel_clock{};
    horizontal_limits horizontal{};
    vertical_limits vertical{};
    /// Recorded, not checked: the datasheets that print these do not define them in their text.
    limits<lines> end_frame_checking_period{};
    limits<lines> data_enable_checking_period{};
    /// The panel follows data enable and ignores the syncs.
    figure<bool> data_enable_only{};
    /// What the panel requires. One that is left out requires nothing.
    figure<polarity> hsync{};
    figure<polarity> vsync{};
    figure<polarity> data_enable{};
    figure<clock_edge> launch_edge{};
    /// The timing in the panel's own EDID. It passes even where the table is TBD.
    maybe<timing> native{};
};
PANELSPEC_FIELDS(timing_limits, section, frame_rate, pixel_clock, horizontal, vertical,
                 end_frame_checking_period, data_enable_checking_period, data_enable_only, hsync,
                 vsync, data_enable, launch_edge, native)

} // namespace panelspec
