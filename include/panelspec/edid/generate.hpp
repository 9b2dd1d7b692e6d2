// A conformant EDID for a checked timing.
#pragma once

// The rules come first, so that a compile error shows a short trail of includes.
#include <panelspec/edid/detail/base_rules.hpp>

#include <panelspec/core/report.hpp>
#include <panelspec/core/require.hpp>
#include <panelspec/edid/describe.hpp>
#include <panelspec/edid/detail/bytes.hpp>
#include <panelspec/edid/detail/describe_panel.hpp>
#include <panelspec/edid/detail/extras.hpp>
#include <panelspec/edid/detail/field_conformance.hpp>
#include <panelspec/edid/detail/write_base.hpp>
#include <panelspec/edid/detailed_timing.hpp>
#include <panelspec/edid/options.hpp>
#include <panelspec/spec/panel.hpp>
#include <panelspec/timing/check.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace panelspec {

PANELSPEC_RULE(
    edid_rounded_clock_rejected, Hz,
    "an EDID stores the clock in steps of 10 kHz, and the panel does not accept the timing at the "
    "nearest step, given here: choose a multiple of 10 kHz that it accepts")

namespace detail {

using generated_block = sized_edid<edid::block_size>;

template <class... Rest>
constexpr const edid::options& options_among(const edid::options& first, const Rest&... /*rest*/) {
    return first;
}
template <class Other, class... Rest>
constexpr const edid::options& options_among(const Other& /*skip*/, const Rest&... rest) {
    return options_among(rest...);
}

/// Everything that does not depend on the timing, which is most of the work.
constexpr generated_block blank_edid(const panel& subject, const edid::options& chosen,
                                     const leniency& lenient) {
    generated_block out;
    edid::base_block base{};
    first_standing found{lenient};
    describe_panel(base, subject, chosen, found);
    field_guard guard;
    byte* const bytes = out.bytes.data();
    write_base(guard, bytes, base);
    const timing placeholder{frequency::from_value(timing_clock_step),
                             make_axis<pixels>(1, 0, 0, 0), make_axis<lines>(1, 0, 0, 0)};
    write_timing(guard, bytes + descriptors_offset, sized_timing(subject, placeholder));
    byte* const range = bytes + descriptors_offset + edid::descriptor_size;
    range[10] = static_cast<byte>(edid::timing_formula::none);
    pad(range, range_padding_offset);
    seal(bytes);
    found.add(guard.error);
    out.error = found.first;
    out.error.at = -1;
    return out;
}

constexpr generated_block with_timing(generated_block out, const panel& subject, const timing& mode,
                                      const leniency& lenient) {
    field_guard guard;
    byte* const first = out.bytes.data() + descriptors_offset;
    constexpr std::size_t changed = edid::descriptor_size + 10;
    const byte before = sum_of(first, changed);
    write_mode(guard, first, mode, legal_timing);
    first[17] = byte_of(first[17] | polarity_bits(mode));
    const std::int64_t clock = little_endian(first, 2) * timing_clock_step;
    range_gauge range;
    range.include(clock, mode.horizontal.total().value(),
                  multiply(mode.vertical.total().value(), 2));
    write_range_figures(guard, first + edid::descriptor_size, range.frame_rates, range.line_rates,
                        range.clock, 4);
    byte& checksum = first[checksum_offset - descriptors_offset];
    checksum = byte_of(checksum + before - sum_of(first, changed));
    first_standing found{lenient};
    found.add(guard.error);
    check_parts(found, mode.horizontal);
    check_parts(found, mode.vertical);
    found.add(check_plausible(clock));
    if (!failed(found.first) && clock != mode.pixel_clock.value() &&
        !check_with(subject, at_clock(mode, clock), lenient).empty()) {
        found.add(failure(rules::edid_rounded_clock_rejected, clock, bound::value_only));
    }
    out.error = graver(found.first, out.error);
    return out;
}

inline constexpr edid::options no_options{};

template <const auto& Panel, const auto&... Extras>
inline constexpr generated_block blank_for = blank_edid(Panel, options_among(Extras..., no_options),
                                                        leniency{Extras...});

template <const auto& Panel, const auto& Mode, const auto&... Extras>
inline constexpr generated_block generated = with_timing(blank_for<Panel, Extras...>, Panel, Mode,
                                                         leniency{Extras...});

/// A timing that fails gives the very errors that `require` gives, so they are printed once.
template <const auto& Panel, const auto& Mode, const auto&... Extras>
constexpr report generate_faults() {
    if constexpr (errors_counted < outcome < Panel, Mode >>> 0) {
        const report standing = check_all(consistency<Panel>(), leniency{Extras...}, Panel, Mode);
        if (!standing.empty()) {
            return standing;
        }
    }
    return {generated<Panel, Mode, Extras...>.error};
}

} // namespace detail

namespace edid {

/// An EDID 1.4 that offers this one timing. `Extras` may be an `options`, `accept_unknown` and
/// waivers, in any order.
template <const auto& Panel, const auto& Mode, const auto&... Extras>
constexpr std::array<std::uint8_t, block_size> generate() {
    static_assert(detail::takes<options, decltype(Extras)...>,
                  "generate takes one edid::options at most, accept_unknown and waivers");
    static_assert(detail::enforce<detail::generate_faults<Panel, Mode, Extras...>, Panel>(
        detail::errors_in<detail::generate_faults<Panel, Mode, Extras...>>{}));
    return detail::generated<Panel, Mode, Extras...>.bytes;
}

} // namespace edid
} // namespace panelspec
