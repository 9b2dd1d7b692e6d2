// The base block that follows from a panel.
#pragma once

#include <panelspec/core/result.hpp>
#include <panelspec/edid/base_block.hpp>
#include <panelspec/edid/conformance_rules.hpp>
#include <panelspec/edid/detail/describe_panel.hpp>
#include <panelspec/edid/detailed_timing.hpp>
#include <panelspec/edid/options.hpp>
#include <panelspec/spec/panel.hpp>

namespace panelspec {
namespace detail {

template <class Block> // As in `describe`.
constexpr finding describe_base(Block& out, const panel& subject, const timing& mode,
                                const edid::options& chosen, const leniency& lenient) {
    first_standing found{lenient};
    describe_panel(out, subject, chosen, found);
    out.descriptors[0] = sized_timing(subject, mode);
    out.descriptors[1] = edid::derived_range_limits{};
    return found.first;
}

} // namespace detail

namespace edid {

/// The base block that `generate` writes, for a description that goes on from there. It does not
/// check the timing: `require<panel, description>` checks all that the description ends up with.
template <class Block = base_block> // So that a file which only generates does not wait for it.
constexpr result<Block> describe(const panel& subject, const timing& mode,
                                 const options& chosen = {}) {
    return {detail::filled_by{}, [&](Block& out) {
                return detail::describe_base(out, subject, mode, chosen, detail::leniency{});
            }};
}

} // namespace edid
} // namespace panelspec
