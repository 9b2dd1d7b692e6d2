// The small reader, for a device that only has to learn what is fitted.
#pragma once

#include <panelspec/core/detail/compare.hpp>
#include <panelspec/core/maybe.hpp>
#include <panelspec/core/result.hpp>
#include <panelspec/edid/base_block.hpp>
#include <panelspec/edid/detail/intact.hpp>
#include <panelspec/edid/detail/read_base.hpp>
#include <panelspec/edid/detail/read_timing.hpp>
#include <panelspec/edid/detailed_timing.hpp>

#include <cstddef>
#include <cstdint>
#include <span>

namespace panelspec::edid {

struct summary {
    edid::identity identity{};
    /// The first detailed timing.
    maybe<timing> preferred_timing{};
    /// How many further blocks there are to fetch. Given block 1 too, it follows HDMI's override.
    std::uint8_t extensions = 0;
};

/// Validates the base block, and reads only this much of it.
constexpr result<summary> peek(std::span<const std::uint8_t> bytes) {
    return {detail::filled_by{}, [in = bytes.data(), size = bytes.size()](summary& out) {
                // Asked first, since compilers are quicker with this than with the finding.
                if (size < block_size || detail::sum_of(in, block_size) != 0 ||
                    !detail::has_header(in)) {
                    return detail::check_base_block(in, size);
                }
                detail::read_identity(out.identity, in);
                out.extensions = detail::declared_extensions(in, size);
                for (std::size_t at = detail::descriptors_offset;
                     at < detail::extension_count_offset; at += descriptor_size) {
                    if (detail::holds_timing(in + at)) {
                        detail::read_mode(out.preferred_timing.engage(), in + at);
                        break;
                    }
                }
                return finding{};
            }};
}

} // namespace panelspec::edid
