// Exact literals. The digits are read as text, because 33.3 * 1e6 is 33299999 in a double.
#pragma once

#include <panelspec/core/detail/arithmetic.hpp>
#include <panelspec/core/units.hpp>

#include <cstdint>

namespace panelspec {
namespace detail {

/// The value of a digit in any base up to 16, or 16 for another character.
constexpr int digit_value(char c) {
    if (c >= '0' && c <= '9') {
        return c - '0';
    }
    const int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
}

inline constexpr std::int64_t powers_of_ten[] = {
    1, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000, 1'000'000'000};

struct scaled_literal {
    std::int64_t value = 0;
    bool exact = true;
    bool fits = true;

    constexpr void append(std::int64_t base, std::int64_t digit) {
        fits =
            fits && !product_overflows(value, base, value) && !sum_overflows(value, digit, value);
    }
};

/// The base that a numeric token is written in; moves `text` past its prefix.
constexpr int literal_base(const char*& text) {
    if (text[0] != '0' || text[1] == '\0' || text[1] == '.') {
        return 10;
    }
    const int marker = text[1] | 0x20;
    if (marker == 'x' || marker == 'b') {
        text += 2;
        return marker == 'x' ? 16 : 2;
    }
    for (const char* c = text; *c != '\0'; ++c) {
        if (*c == '.' || (*c | 0x20) == 'e') {
            return 10;
        }
    }
    return 8;
}

constexpr std::int64_t literal_exponent(const char* text) {
    const bool negative = *text == '-';
    std::int64_t exponent = 0;
    for (; *text != '\0'; ++text) {
        if (digit_value(*text) < 10) {
            exponent = lesser(exponent * 10 + digit_value(*text), 9999);
        }
    }
    return negative ? -exponent : exponent;
}

/// The numeric token `text`, times `factor`, times ten to the `exponent`.
constexpr scaled_literal read_literal(const char* text, std::int64_t factor,
                                      std::int64_t exponent) {
    scaled_literal out;
    const int base = literal_base(text);
    bool fraction = false;
    int zeros = 0; // Held back, so that trailing zeros cannot overflow the digits.
    for (; *text != '\0'; ++text) {
        const int digit = digit_value(*text);
        if (digit < base) {
            exponent -= fraction ? 1 : 0;
            if (digit == 0 && base == 10) {
                ++zeros;
                continue;
            }
            for (; zeros > 0; --zeros) {
                out.append(10, 0);
            }
            out.append(base, digit);
        } else if (*text == '.' && base == 10) {
            fraction = true;
        } else if (*text != '\'') {
            out.exact = base == 10; // Hexadecimal floating point is not read.
            exponent += literal_exponent(text + 1);
            break;
        }
    }
    out.append(factor, 0);
    for (exponent += zeros; exponent > 0 && out.fits; exponent -= exponent < 9 ? exponent : 9) {
        out.append(powers_of_ten[exponent < 9 ? exponent : 9], 0);
    }
    for (; exponent < 0 && out.exact; ++exponent) {
        out.exact = out.value % 10 == 0;
        out.value /= 10;
    }
    out.exact = out.exact || !out.fits; // One error is enough.
    return out;
}

/// `read_literal` with a short cut for up to nine plain digits. A datasheet has a hundred of those,
/// and compilers evaluate slowly.
constexpr scaled_literal scale_literal(const char* text, std::int64_t factor,
                                       std::int64_t exponent) {
    std::int64_t digits = 0;
    int point = -1;
    int size = 0;
    for (char c = text[0]; c >= '.' && c <= '9' && size < 9; c = text[++size]) {
        if (c == '.') {
            point = size;
        } else {
            digits = digits * 10 + (c - '0');
        }
    }
    const std::int64_t shift = point >= 0 ? exponent - (size - point - 1) : exponent;
    if (text[size] != '\0' || factor != 1 || shift < 0 || shift > 9 ||
        (text[0] == '0' && point < 0)) {
        return read_literal(text, factor, exponent);
    }
    return {digits * powers_of_ten[shift]};
}

} // namespace detail

// The return type is deduced so that its long name stays out of every instantiation's symbol.
#define PANELSPEC_LITERAL(suffix, type, factor, exponent, step)                                  \
    template <char... Digits>                                                                    \
    constexpr auto operator""##suffix() {                                                        \
        constexpr char digits[] = {Digits..., '\0'};                                             \
        constexpr detail::scaled_literal read = detail::scale_literal(digits, factor, exponent); \
        static_assert(read.fits, "this " #suffix " literal overflows 64 bits of " step);         \
        static_assert(read.exact,                                                                \
                      "this " #suffix " literal is finer than its type, which counts " step);    \
        return type(type::from_value(read.value));                                               \
    }

namespace literals {

PANELSPEC_LITERAL(_Hz, frequency, 1, 0, "whole hertz (write 59.94 Hz as 59940_mHz)")
PANELSPEC_LITERAL(_kHz, frequency, 1, 3, "whole hertz")
PANELSPEC_LITERAL(_MHz, frequency, 1, 6, "whole hertz")
PANELSPEC_LITERAL(_GHz, frequency, 1, 9, "whole hertz")
PANELSPEC_LITERAL(_mHz, frame_rate, 1, 0, "whole millihertz")
PANELSPEC_LITERAL(_px, pixels, 1, 0, "whole pixels")
PANELSPEC_LITERAL(_lines, lines, 1, 0, "whole lines")
PANELSPEC_LITERAL(_ps, period, 1, 0, "whole picoseconds")
PANELSPEC_LITERAL(_ns, duration, 1, 0, "nanoseconds (write a clock period of 14.06 ns as 14060_ps)")
PANELSPEC_LITERAL(_us, duration, 1, 3, "nanoseconds")
PANELSPEC_LITERAL(_ms, duration, 1, 6, "nanoseconds")
PANELSPEC_LITERAL(_s, duration, 1, 9, "nanoseconds")
PANELSPEC_LITERAL(_min, duration, 6, 10, "nanoseconds")
PANELSPEC_LITERAL(_h, duration, 36, 11, "nanoseconds")
PANELSPEC_LITERAL(_um, length, 1, 3, "nanometres")
PANELSPEC_LITERAL(_mm, length, 1, 6, "nanometres")
PANELSPEC_LITERAL(_cm, length, 1, 7, "nanometres")
PANELSPEC_LITERAL(_mV, voltage, 1, 3, "microvolts")
PANELSPEC_LITERAL(_V, voltage, 1, 6, "microvolts")
PANELSPEC_LITERAL(_kV, voltage, 1, 9, "microvolts")
PANELSPEC_LITERAL(_mA, current, 1, 3, "microamperes")
PANELSPEC_LITERAL(_A, current, 1, 6, "microamperes")
PANELSPEC_LITERAL(_mW, power, 1, 3, "microwatts")
PANELSPEC_LITERAL(_W, power, 1, 6, "microwatts")
PANELSPEC_LITERAL(_ohm, resistance, 1, 3, "milliohms")
PANELSPEC_LITERAL(_g, mass, 1, 3, "milligrams")
PANELSPEC_LITERAL(_kg, mass, 1, 6, "milligrams")
PANELSPEC_LITERAL(_nit, luminance, 1, 3, "mcd/m2")
PANELSPEC_LITERAL(_deg, angle, 1, 3, "thousandths of a degree")
PANELSPEC_LITERAL(_degC, temperature, 1, 3, "thousandths of a degree")
PANELSPEC_LITERAL(_Nm, torque, 1, 9, "nN m")
PANELSPEC_LITERAL(_kgf_cm, torque, 980665, 2, "nN m")
PANELSPEC_LITERAL(_gn, acceleration, 980665, 1, "um/s2") // Standard gravity, the G of datasheets.
PANELSPEC_LITERAL(_ratio, ratio, 1, 6, "millionths")
PANELSPEC_LITERAL(_percent, ratio, 1, 4, "millionths")

} // namespace literals

#undef PANELSPEC_LITERAL

} // namespace panelspec
