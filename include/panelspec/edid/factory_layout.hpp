// How a maker arranged the EDID that a panel ships with.
#pragma once

#include <panelspec/core/list.hpp>
#include <panelspec/core/table.hpp>
#include <panelspec/edid/base_block.hpp>
#include <panelspec/edid/descriptor.hpp>

#include <array>
#include <cstdint>

namespace panelspec::edid {

/// A byte of the base block that is not what the fields give.
struct departure {
    std::uint8_t offset = 0;
    std::uint8_t value = 0;
};

/// An extension block up to its checksum.
using extension_bytes = std::array<std::uint8_t, block_size - 1>;

/// Identity, size, colours and the first descriptor come from the panel's own figures, and every
/// checksum is computed.
struct factory_layout {
    std::uint8_t revision = 3;
    std::uint32_t serial = 0;
    video_input input{};
    feature_support features{};
    std::uint32_t established_timings = 0;
    list<standard_timing, 8> standard_timings{};
    /// Those that follow the native timing, or all four for a panel that has none.
    list<descriptor, 4> descriptors{};
    list<departure, 32> departures{};
    table<extension_bytes> extensions{};
};

} // namespace panelspec::edid
