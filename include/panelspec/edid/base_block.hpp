// The first 128 bytes of an EDID 1.3 or 1.4 as typed fields. Section numbers are those of VESA
// E-EDID release A, revision 2.
#pragma once

#include <panelspec/core/figure.hpp>
#include <panelspec/core/list.hpp>
#include <panelspec/core/text.hpp>
#include <panelspec/core/units.hpp>
#include <panelspec/edid/descriptor.hpp>
#include <panelspec/edid/detail/layout.hpp>
#include <panelspec/spec/optical.hpp>
#include <panelspec/spec/timing.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace panelspec::edid {

/// A `week` that says `year` is the model year. EDID 1.4 only.
inline constexpr int model_year = 255;

/// Section 3.4.
struct identity {
    /// Three capital letters.
    text<3> manufacturer{};
    std::uint16_t product = 0;
    /// The top bit of the manufacturer's code, which should be clear.
    bool reserved_bit = false;
    std::uint32_t serial = 0;
    /// 1 to 54, 0 for none, or `model_year`.
    int week = 0;
    int year = 0;
};

PANELSPEC_NAMED_ENUM(digital_interface, undefined, dvi, hdmi_a, hdmi_b, mddi, displayport)

/// Millivolts above and below blank.
PANELSPEC_NAMED_ENUM(analog_levels, mv_700_300, mv_714_286, mv_1000_400, mv_700_0)

/// Section 3.6.1. Only the members for digital, or only those for analog, may be set.
struct video_input {
    bool digital = true;
    /// 6, 8 ... 16, or 0 for undefined, as EDID 1.3 requires. The reserved code reads as 18.
    int bits_per_colour = 0;
    /// In EDID 1.3, `dvi` is the DFP 1.x bit and the others are reserved.
    digital_interface connection = digital_interface::undefined;
    analog_levels levels = analog_levels::mv_700_300;
    bool blank_to_black_setup = false;
    bool separate_sync = false;
    bool composite_sync = false;
    bool sync_on_green = false;
    bool serrated_vsync = false;
};

/// Section 3.6.2: a size, stored to the nearest centimetre, or in EDID 1.4 a shape, or neither.
struct screen_size {
    length width{};
    length height{};
    /// The long side over the short one, 1.00 to 3.54, stored to the nearest hundredth.
    ratio aspect{};
    bool portrait = false;
};

/// The first four names are for analog inputs and EDID 1.3, the others for digital inputs of 1.4.
enum class colour_type : std::uint8_t {
    monochrome = 0,
    rgb = 1,
    not_rgb = 2,
    undefined = 3,
    rgb444 = 0,
    rgb444_ycbcr444 = 1,
    rgb444_ycbcr422 = 2,
    rgb444_ycbcr444_ycbcr422 = 3,
};

/// Section 3.6.4.
struct feature_support {
    bool standby = false;
    bool suspend = false;
    bool active_off = false;
    colour_type colour = colour_type::rgb444;
    bool srgb = false;
    bool first_timing_is_native = true;
    /// In EDID 1.3: default GTF is supported.
    bool continuous_frequency = false;
};

/// The primaries and white point of IEC 61966-2-1.
inline constexpr primaries srgb{{ratio::from_value(640'000), ratio::from_value(330'000)},
                                {ratio::from_value(300'000), ratio::from_value(600'000)},
                                {ratio::from_value(150'000), ratio::from_value(60'000)},
                                {ratio::from_value(312'700), ratio::from_value(329'000)}};

/// Section 3.8: bits for `base_block::established_timings`. The lowest seven are the maker's own.
namespace established {
inline constexpr std::uint32_t mode_720x400_70 = 1U << 23U;
inline constexpr std::uint32_t mode_720x400_88 = 1U << 22U;
inline constexpr std::uint32_t mode_640x480_60 = 1U << 21U;
inline constexpr std::uint32_t mode_640x480_67 = 1U << 20U;
inline constexpr std::uint32_t mode_640x480_72 = 1U << 19U;
inline constexpr std::uint32_t mode_640x480_75 = 1U << 18U;
inline constexpr std::uint32_t mode_800x600_56 = 1U << 17U;
inline constexpr std::uint32_t mode_800x600_60 = 1U << 16U;
inline constexpr std::uint32_t mode_800x600_72 = 1U << 15U;
inline constexpr std::uint32_t mode_800x600_75 = 1U << 14U;
inline constexpr std::uint32_t mode_832x624_75 = 1U << 13U;
inline constexpr std::uint32_t mode_1024x768_87_interlaced = 1U << 12U;
inline constexpr std::uint32_t mode_1024x768_60 = 1U << 11U;
inline constexpr std::uint32_t mode_1024x768_70 = 1U << 10U;
inline constexpr std::uint32_t mode_1024x768_75 = 1U << 9U;
inline constexpr std::uint32_t mode_1280x1024_75 = 1U << 8U;
inline constexpr std::uint32_t mode_1152x870_75 = 1U << 7U;
} // namespace established

/// Section 3.9: 264 to 2288 pixels in steps of 8, at 16:10, 4:3, 5:4 or 16:9, and 60 to 123 Hz.
struct standard_timing {
    /// Zero in an unused slot.
    pixels width{};
    lines height{};
    frequency rate{};
    /// What an unused slot holds. Some makers write 0x0000 or 0x0100.
    std::uint16_t unused_code = 0x0101;
    PANELSPEC_COPY_ONLY(standard_timing)
};

struct base_block {
    edid::identity identity{};
    std::uint8_t version = 1;
    std::uint8_t revision = 4;
    video_input input{};
    screen_size size{};
    /// 1.00 to 3.54, stored to the nearest hundredth. Left out, an extension is said to give it.
    figure<ratio> gamma{};
    feature_support features{};
    /// Stored to the nearest 1/1024.
    panelspec::primaries primaries{};
    std::uint32_t established_timings = 0;
    list<standard_timing, 8> standard_timings{};
    /// Detailed timings go first. Slots that are left over get the dummy descriptor.
    list<descriptor, 4> descriptors{};

    /// The first detailed timing. A template, so that only its users wait for `std::optional`.
    template <class Timing = timing>
    [[nodiscard]] constexpr std::optional<Timing> preferred_timing() const {
        for (const descriptor& one : descriptors) {
            if (one.kind == descriptor_kind::timing) {
                return one.timing.mode;
            }
        }
        return std::nullopt;
    }

    /// The text of the first descriptor of that kind, or an empty one.
    [[nodiscard]] constexpr std::string_view text_of(descriptor_kind kind) const {
        for (const descriptor& one : descriptors) {
            if (one.kind == kind) {
                return one.text.view();
            }
        }
        return {};
    }
};

} // namespace panelspec::edid
