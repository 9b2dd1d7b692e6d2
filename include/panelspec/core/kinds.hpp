// The choices that a datasheet states by name and that a finding can quote.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace panelspec {
namespace detail {

/// Entry `index` of a list that the preprocessor has spelled as "a, b, c"; empty beyond its end.
constexpr std::string_view nth_name(const char* names, std::size_t index) {
    for (; index > 0 && *names != '\0'; ++names) {
        index -= *names == ' ' ? 1 : 0;
    }
    std::size_t size = 0;
    while (names[size] != '\0' && names[size] != ',') {
        ++size;
    }
    return {names, size};
}

} // namespace detail

// For declarations that take a member's or a unit's name, which is often a type's name too.
#define PANELSPEC_MAY_SHADOW(...)                                                 \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wshadow\"") \
        __VA_ARGS__ _Pragma("GCC diagnostic pop")

/// Declares an enumeration, and `name_of` for its values.
#define PANELSPEC_NAMED_ENUM(type, ...)                                                      \
    PANELSPEC_MAY_SHADOW(enum class type : std::uint8_t{__VA_ARGS__};)                       \
    constexpr std::string_view name_of(type value) {                                         \
        return ::panelspec::detail::nth_name(#__VA_ARGS__, static_cast<std::size_t>(value)); \
    }

PANELSPEC_NAMED_ENUM(polarity, active_low, active_high)

PANELSPEC_NAMED_ENUM(clock_edge, rising, falling)

/// Three LVDS mappings, three parallel buses, and 24 bits sent as three bytes.
PANELSPEC_NAMED_ENUM(pixel_format, jeida_18, jeida_24, vesa_24, rgb565, rgb666, rgb888,
                     rgb888_serial)

PANELSPEC_NAMED_ENUM(backlight_kind, ccfl, led)

/// What a pin carries. `reserved` is the maker's test pin; `open` is not connected.
PANELSPEC_NAMED_ENUM(signal, open, reserved, ground, supply, edid_supply, edid_clock, edid_data,
                     lane0_minus, lane0_plus, lane1_minus, lane1_plus, lane2_minus, lane2_plus,
                     lane3_minus, lane3_plus, clock_minus, clock_plus, red, green, blue, hsync,
                     vsync, data_enable, pixel_clock, control, backlight_supply, backlight_enable,
                     backlight_dimming, lamp_high, lamp_low, led_anode, led_cathode)

constexpr bool is_lvds(pixel_format format) { return format <= pixel_format::vesa_24; }

} // namespace panelspec
