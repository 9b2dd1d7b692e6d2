// Keeps text from an EDID or a file name from meaning anything where it is written.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace tool {

inline std::string hex_digits(std::uint64_t value, int count) {
    std::string out;
    while (count-- > 0) {
        out += "0123456789ABCDEF"[value >> (4 * count) & 15U];
    }
    return out;
}

/// Replaces each byte that is not printable ASCII, or is one of `special`, by `spell(byte)`.
template <class Spell>
std::string escaped(std::string_view raw, std::string_view special, Spell spell) {
    std::string out;
    for (const char c : raw) {
        const auto code = static_cast<std::uint8_t>(c);
        if (code < ' ' || code > '~' || special.find(c) != std::string_view::npos) {
            out += spell(code);
        } else {
            out += c;
        }
    }
    return out;
}

/// Letters in lower case, digits as they are, and `other` for all else.
inline std::string lower_case_word(std::string_view raw, char other) {
    std::string out;
    for (const char c : raw) {
        const bool letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
        out += letter ? static_cast<char>(c | 0x20) : (c >= '0' && c <= '9' ? c : other);
    }
    return out;
}

inline std::string for_terminal(std::string_view raw) {
    return escaped(raw, "\\", [](std::uint8_t code) { return "\\x" + hex_digits(code, 2); });
}

inline std::string json_string(std::string_view raw) {
    return '"' +
           escaped(raw, "\"\\", [](std::uint8_t code) { return "\\u" + hex_digits(code, 4); }) +
           '"';
}

/// Octal escapes have a fixed length, and an escaped question mark cannot start a trigraph.
inline std::string c_string(std::string_view raw) {
    return '"' +
           escaped(raw, "\"\\?",
                   [](std::uint8_t code) {
                       return "\\" + std::to_string(code / 64) + std::to_string(code / 8 % 8) +
                              std::to_string(code % 8);
                   }) +
           '"';
}

/// XML cannot hold control characters at all, so those are spelled as for a terminal.
inline std::string for_xml(std::string_view raw) {
    return escaped(for_terminal(raw), "<>&\"'",
                   [](std::uint8_t code) { return "&#" + std::to_string(code) + ";"; });
}

} // namespace tool
