// The 18-byte descriptors of an EDID (E-EDID section 3.10).
#pragma once

#include <panelspec/core/kinds.hpp>
#include <panelspec/core/list.hpp>
#include <panelspec/core/text.hpp>
#include <panelspec/core/units.hpp>
#include <panelspec/spec/timing.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace panelspec::edid {

inline constexpr std::size_t descriptor_size = 18;

/// With any but `digital_separate`, the two polarity bits mean other things: the timing's `vsync`
/// holds serration and, for the analog kinds, its `hsync` holds sync on all colours.
PANELSPEC_NAMED_ENUM(sync_kind, analog_composite, bipolar_analog_composite, digital_composite,
                     digital_separate)

struct detailed_timing {
    /// The clock is stored to the nearest 10 kHz. Data enable and the launch edge are not stored.
    /// When interlaced, the vertical figures are those of one field.
    timing mode{};
    /// The image, stored to the nearest millimetre.
    length width{};
    length height{};
    /// Counted within the back porch of `mode`, so that its totals are right.
    std::uint8_t horizontal_border = 0;
    std::uint8_t vertical_border = 0;
    bool interlaced = false;
    sync_kind sync = sync_kind::digital_separate;
    /// Bits 6, 5 and 0 of the last byte as a number; 0 and 1 mean no stereo.
    std::uint8_t stereo = 0;
    /// Lets through what only a faulty EDID holds: a sync that ends after the total, which is a
    /// negative back porch, or no picture. `decode` sets it where it finds that.
    bool malformed = false;
    PANELSPEC_COPY_ONLY(detailed_timing)
};

/// How the source may make timings that are not listed.
enum class timing_formula : std::uint8_t { gtf = 0, none = 1, secondary_gtf = 2, cvt = 4 };

/// The second curve of `timing_formula::secondary_gtf`.
struct gtf_curve {
    /// In steps of 2 kHz.
    frequency start{};
    /// Twice C and twice J, as stored.
    std::uint8_t c2 = 0;
    std::uint16_t m = 0;
    std::uint8_t k = 0;
    std::uint8_t j2 = 0;
    PANELSPEC_COPY_ONLY(gtf_curve)
};

/// The details of `timing_formula::cvt`. The three masks are bytes 14, 15 and 16 of table 3.28.
struct cvt_support {
    std::uint8_t version = 0x11;
    /// Taken off the highest clock, in steps of 250 kHz.
    frequency clock_reduction{};
    /// In steps of 8; zero for no limit.
    pixels max_width{};
    std::uint8_t aspect_ratios = 0;
    std::uint8_t preferred_aspect_and_blanking = 0;
    std::uint8_t scaling = 0;
    frequency preferred_rate{};
    PANELSPEC_COPY_ONLY(cvt_support)
};

/// Line rates must be whole kilohertz, and the clock a multiple of 10 MHz.
struct range_limits {
    frequency min_frame_rate{};
    frequency max_frame_rate{};
    frequency min_line_rate{};
    frequency max_line_rate{};
    frequency max_pixel_clock{};
    timing_formula formula = timing_formula::none;
    gtf_curve gtf{};
    cvt_support cvt{};
    PANELSPEC_COPY_ONLY(range_limits)
};

/// The narrowest range limits that hold every timing of the description; `encode` works them out.
struct derived_range_limits {};

// Texts of up to 13 characters.
struct product_name {
    std::string_view value;
};
struct serial_text {
    std::string_view value;
};
struct plain_text {
    std::string_view value;
};

struct dummy {};

/// A descriptor without a type of its own here. Tags up to 0x0F are the maker's.
struct vendor_data {
    std::uint8_t tag = 0;
    list<std::uint8_t, 13> bytes{};
};

PANELSPEC_NAMED_ENUM(descriptor_kind, dummy, timing, product_name, serial_text, plain_text,
                     range_limits, derived_range_limits, vendor_data)

/// One of the types above. It is no `std::variant`, which every user would have to wait for.
struct descriptor {
    descriptor_kind kind = descriptor_kind::dummy;
    detailed_timing timing{};
    panelspec::text<13> text{};
    edid::range_limits range{};
    /// For `vendor_data`.
    std::uint8_t tag = 0;
    /// The content of `vendor_data`. For other kinds, empty unless the padding is not the
    /// standard's: then it is the padding that was found, which ends where the descriptor does.
    list<std::uint8_t, 13> bytes{};
    /// Bytes 2 and 4, less the bits that range limits use. They should be zero.
    std::uint8_t reserved[2]{};

    constexpr descriptor() = default;
    // Each delegates, since GCC would work out all the members' defaults anew for each.
    constexpr descriptor(dummy /*none*/) : descriptor() {}
    constexpr descriptor(const detailed_timing& from) : descriptor() {
        kind = descriptor_kind::timing;
        timing = from;
    }
    constexpr descriptor(const product_name& from) : descriptor() {
        kind = descriptor_kind::product_name;
        text.append(from.value);
    }
    constexpr descriptor(const serial_text& from) : descriptor() {
        kind = descriptor_kind::serial_text;
        text.append(from.value);
    }
    constexpr descriptor(const plain_text& from) : descriptor() {
        kind = descriptor_kind::plain_text;
        text.append(from.value);
    }
    constexpr descriptor(const edid::range_limits& from) : descriptor() {
        kind = descriptor_kind::range_limits;
        range = from;
    }
    constexpr descriptor(derived_range_limits /*derive*/) : descriptor() {
        kind = descriptor_kind::derived_range_limits;
    }
    constexpr descriptor(const vendor_data& from) : descriptor() {
        kind = descriptor_kind::vendor_data;
        tag = from.tag;
        bytes = from.bytes;
    }

    [[nodiscard]] constexpr bool has_text() const {
        return kind >= descriptor_kind::product_name && kind <= descriptor_kind::plain_text;
    }
};

} // namespace panelspec::edid
