// Judges every block of any EDID, and the rules that span blocks.
#pragma once

// The rules come first, so that a compile error shows a short trail of includes.
#include <panelspec/edid/conformance_rules.hpp>
#include <panelspec/edid/detail/extension_rules.hpp>

#include <panelspec/core/report.hpp>
#include <panelspec/core/require.hpp>
#include <panelspec/edid/decode.hpp>
#include <panelspec/edid/detail/findings.hpp>
#include <panelspec/edid/detail/intact.hpp>
#include <panelspec/edid/detail/judge_base.hpp>
#include <panelspec/edid/detail/judge_cta.hpp>
#include <panelspec/edid/detail/judge_displayid.hpp>

#include <cstddef>
#include <cstdint>
#include <span>

namespace panelspec {
namespace detail {

constexpr void judge_extensions(edid_findings& out, const edid_survey& whole) {
    cta_judge cta{out, whole};
    displayid_judge displayid{out, whole};
    const std::size_t count = whole.size / edid::block_size - 1;
    for (std::size_t number = 1; number <= count; ++number) {
        const byte* const block = whole.in + number * edid::block_size;
        if (is_blank(block)) {
            out.damage(flaw(rules::edid_extension_blank, out.at(block)));
            continue;
        }
        out.damage(check_sum(block, static_cast<std::int32_t>(number)));
        if (block[0] == cta_tag) {
            cta.extension(block);
        } else if (block[0] == displayid_tag) {
            displayid.extension(block);
        } else if (block[0] == block_map_tag) {
            out.departure_if((number != 1 && number != 128) || !is_block_map(block, count - number),
                             rules::edid_block_map_wrong, block);
        } else { // The others of VESA, and the maker's own.
            out.quote_if(
                !is_one_of(block[0], {int{timing_extension_tag}, 0x20, 0x40, 0x50, 0x60, 0xFF}),
                rules::edid_extension_unknown, block);
        }
    }
    cta.finish();
    displayid.finish();
    const byte* const second = whole.in + edid::block_size;
    out.departure_if(count > 1 && whole.in[revision_offset] == 3 && *second != block_map_tag &&
                         !has_override(whole.in, whole.size),
                     rules::edid_block_map_missing, second);
    offer_judge{out, whole, whole.states_size() || displayid.states_size()}.judge();
}

constexpr report judge_edid(std::span<const byte> bytes, scrutiny wanted, const leniency& lenient) {
    const byte* const in = bytes.data();
    const finding fault = check_base_block(in, bytes.size());
    if (bytes.size() < edid::block_size || !is_base_block(in)) {
        return {lenient.standing(firm(fault))}; // Nothing more can be judged.
    }
    edid_findings out{in, wanted, lenient};
    out.damage(fault);
    const std::size_t declared = declared_size(in, bytes.size());
    if (bytes.size() < declared) {
        out.damage(cut_short(bytes.size(), declared));
    }
    const edid_survey whole{
        in, at_most_of(declared, bytes.size() / edid::block_size * edid::block_size)};
    judge_base(out, whole);
    out.leave_base_block();
    judge_extensions(out, whole);
    return out.outcome();
}

inline constexpr scrutiny by_the_standards{.base_departures = true, .other_departures = true};

template <const auto& Bytes, const auto&... Waivers>
constexpr report conformance_of() {
    return judge_edid(Bytes, by_the_standards, leniency{Waivers...});
}

} // namespace detail

namespace edid {

/// The findings that make a reader drop or misread some of a stored EDID.
constexpr report damage(std::span<const std::uint8_t> bytes) {
    return detail::judge_edid(bytes, {}, detail::leniency{});
}

/// Those of `damage`, and then the departures from the standards that readers tolerate. It reads on
/// past a wrong checksum, a missing block, and a header that can be mended.
constexpr report conformance(std::span<const std::uint8_t> bytes) {
    return detail::judge_edid(bytes, detail::by_the_standards, detail::leniency{});
}

/// `true`, or a compile error for each finding about a constant array of bytes that is not waived.
template <const auto& Bytes, const auto&... Waivers>
requires detail::opt_ins<decltype(Waivers)...>
inline constexpr bool require_conformant =
    detail::enforce<detail::conformance_of<Bytes, Waivers...>, Bytes>(
        detail::errors_in<detail::conformance_of<Bytes, Waivers...>>{});

} // namespace edid
} // namespace panelspec
