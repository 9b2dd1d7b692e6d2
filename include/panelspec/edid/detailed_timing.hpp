// The 18 bytes of one detailed timing.
#pragma once

#include <panelspec/core/result.hpp>
#include <panelspec/edid/base_block.hpp>
#include <panelspec/edid/descriptor.hpp>
#include <panelspec/edid/detail/write_timing.hpp>
#include <panelspec/edid/rules.hpp>
#include <panelspec/spec/timing.hpp>

#include <array>
#include <cstdint>

namespace panelspec::edid {

using timing_bytes = std::array<std::uint8_t, descriptor_size>;

constexpr result<timing_bytes> encode(const detailed_timing& from) {
    timing_bytes out{};
    detail::field_guard guard;
    detail::write_timing(guard, out.data(), from);
    if (detail::failed(guard.error)) {
        return guard.error;
    }
    return out;
}

/// With no image size, and the clock to the nearest 10 kHz.
constexpr result<timing_bytes> encode(const timing& mode) { return encode(detailed_timing{mode}); }

} // namespace panelspec::edid
