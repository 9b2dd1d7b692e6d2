// A video timing.
#pragma once

#include <panelspec/core/detail/arithmetic.hpp>
#include <panelspec/core/fields.hpp>
#include <panelspec/core/kinds.hpp>
#include <panelspec/core/units.hpp>

#include <cstdint>

namespace panelspec {

/// One direction of a timing, in the order in which its parts are sent. The back porch runs from
/// the end of the sync to the picture. Sums saturate.
template <class Count>
struct axis {
    Count active{};
    Count front_porch{};
    Count sync{};
    Count back_porch{};

    [[nodiscard]] constexpr Count blanking() const {
        return Count::from_value(
            detail::add(detail::add(front_porch.value(), sync.value()), back_porch.value()));
    }
    [[nodiscard]] constexpr Count total() const {
        return Count::from_value(detail::add(active.value(), blanking().value()));
    }

    constexpr bool operator==(const axis& other) const {
        return active.value() == other.active.value() &&
               front_porch.value() == other.front_porch.value() &&
               sync.value() == other.sync.value() && back_porch.value() == other.back_porch.value();
    }
    PANELSPEC_COPY_ONLY(axis)
};

/// A progressive mode. Its frame rate is derived and never an input.
struct timing {
    frequency pixel_clock{};
    axis<pixels> horizontal{};
    axis<lines> vertical{};
    polarity hsync = polarity::active_low;
    polarity vsync = polarity::active_low;
    polarity data_enable = polarity::active_high;
    /// The edge on which a parallel bus launches its data; the panel samples on the other.
    clock_edge launch_edge = clock_edge::rising;

    /// To the nearest millihertz, or zero if a total is not positive. Checks do not round.
    [[nodiscard]] constexpr panelspec::frame_rate frame_rate() const {
        const std::int64_t width = horizontal.total().value();
        const std::int64_t height = vertical.total().value();
        if (width <= 0 || height <= 0) {
            return {};
        }
        return panelspec::frame_rate::from_value(detail::divide_nearest(
            detail::multiply(pixel_clock.value(), 1000), detail::multiply(width, height)));
    }

    constexpr bool operator==(const timing& other) const {
        return pixel_clock.value() == other.pixel_clock.value() && horizontal == other.horizontal &&
               vertical == other.vertical && hsync == other.hsync && vsync == other.vsync &&
               data_enable == other.data_enable && launch_edge == other.launch_edge;
    }
    PANELSPEC_COPY_ONLY(timing)
};

struct resolution {
    pixels width{};
    lines height{};
};
PANELSPEC_FIELDS(resolution, width, height)

namespace detail {

/// An axis from plain integers.
template <class Count>
constexpr axis<Count> make_axis(std::int64_t active, std::int64_t front_porch, std::int64_t sync,
                                std::int64_t back_porch) {
    return {Count::from_value(active), Count::from_value(front_porch), Count::from_value(sync),
            Count::from_value(back_porch)};
}

constexpr timing at_clock(timing mode, std::int64_t hertz) {
    mode.pixel_clock = frequency::from_value(hertz);
    return mode;
}

constexpr polarity high_if(bool high) {
    return high ? polarity::active_high : polarity::active_low;
}

constexpr bool is_high(polarity level) { return level == polarity::active_high; }

} // namespace detail
} // namespace panelspec
