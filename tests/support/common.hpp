// What most tests share.
#pragma once

#include <panelspec/core/to_text.hpp>
#include <panelspec/panels/auo_b150xg02_v4.hpp>
#include <panelspec/panels/auo_b154ew02_v6.hpp>
#include <panelspec/panels/auo_b154ew07_v2.hpp>
#include <panelspec/panels/auo_b154ew09_v3.hpp>
#include <panelspec/panelspec.hpp>

#include <doctest/doctest.h>

#include <cstdint>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace ps = panelspec;
using namespace ps::literals;

inline constexpr const auto& xg02 = ps::panels::auo_b150xg02_v4;
inline constexpr const auto& ew02 = ps::panels::auo_b154ew02_v6;
inline constexpr const auto& ew07 = ps::panels::auo_b154ew07_v2;
inline constexpr const auto& ew09 = ps::panels::auo_b154ew09_v3;

using bytes = std::vector<std::uint8_t>;

struct parts {
    std::int64_t active, front, sync, back;
};

constexpr ps::timing mode_of(const ps::frequency& clock, parts h, parts v) {
    return {clock, ps::detail::make_axis<ps::pixels>(h.active, h.front, h.sync, h.back),
            ps::detail::make_axis<ps::lines>(v.active, v.front, v.sync, v.back)};
}

constexpr ps::frequency hertz(std::int64_t value) { return ps::frequency::from_value(value); }

/// Every finding, in one line that a failing test shows.
inline std::string said(const ps::report& outcome) {
    std::string out;
    for (const ps::finding& one : outcome) {
        out += (out.empty() ? "" : "; ") + std::string{ps::to_text(one).view()};
    }
    return out.empty() ? "pass" : out;
}

template <class T>
std::string said(const ps::result<T>& outcome) {
    return said(ps::check(outcome));
}

template <class Subject, class Thing>
std::string said(const Subject& subject, const Thing& thing) {
    return said(check(subject, thing));
}

template <class Range>
bytes to_bytes(const Range& from) {
    return {from.begin(), from.end()};
}

inline bytes from_hex(const std::string& digits) {
    std::string packed;
    for (const char c : digits) {
        packed.append(c > ' ' ? 1 : 0, c);
    }
    bytes out;
    for (std::size_t i = 0; i + 1 < packed.size(); i += 2) {
        out.push_back(static_cast<std::uint8_t>(std::stoi(packed.substr(i, 2), nullptr, 16)));
    }
    return out;
}

/// Makes every block sum to zero, without the library's help.
inline bytes sealed(bytes edid) {
    for (std::size_t block = 0; block + 128 <= edid.size(); block += 128) {
        edid[block + 127] = 0;
        for (std::size_t i = 0; i < 127; ++i) {
            edid[block + 127] = static_cast<std::uint8_t>(edid[block + 127] - edid[block + i]);
        }
    }
    return edid;
}

/// Seeded, and the same with every standard library.
struct dice {
    std::mt19937_64 engine;

    explicit dice(std::uint64_t seed) : engine(seed) {}
    std::int64_t operator()(std::int64_t low, std::int64_t high) {
        return low +
               static_cast<std::int64_t>(engine() % static_cast<std::uint64_t>(high - low + 1));
    }
};

/// A copy with one thing changed.
template <class T, class Change>
T with(T copy, Change change) {
    change(copy);
    return copy;
}
