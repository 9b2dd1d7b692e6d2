// All that depends on the compiler: the language version and the builtins.
#pragma once

// A missing file is the one error after which every compiler stops.
#if (defined(_MSVC_LANG) ? _MSVC_LANG : __cplusplus) <= 201703L
#include <panelspec needs C++20 or later: compile with -std=c++20 or -std=gnu++20>
#endif

#include <panelspec/core/detail/dependencies.hpp>

#if defined(__GNUC__) && !defined(PANELSPEC_NO_BUILTINS)
#define PANELSPEC_HAS_BUILTINS 1
#else
#define PANELSPEC_HAS_BUILTINS 0
#endif

// For declarations that take a member's or a unit's name, which is often a type's name too.
#ifdef __GNUC__
#define PANELSPEC_MAY_SHADOW(...)                                                 \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wshadow\"") \
        __VA_ARGS__ _Pragma("GCC diagnostic pop")
#else
#define PANELSPEC_MAY_SHADOW(...) __VA_ARGS__
#endif

// Keeps GCC from declaring the moves of a struct of quantities, which copies serve as well. To
// declare one it has Boost reduce the unit, and for hertz that inverts the SI's 9 x 9 matrix.
#if defined(__GNUC__) && !defined(__clang__)
#define PANELSPEC_COPY_ONLY(type) ~type() = default;
#else
#define PANELSPEC_COPY_ONLY(type)
#endif

namespace panelspec::detail {

[[noreturn]] inline void trap() {
#if PANELSPEC_HAS_BUILTINS
    __builtin_trap();
#else
    std::abort();
#endif
}

/// These two set `out` to the result, or return true if that does not fit.
constexpr bool sum_overflows(std::int64_t a, std::int64_t b, std::int64_t& out) {
#if PANELSPEC_HAS_BUILTINS
    return __builtin_add_overflow(a, b, &out);
#else
    const bool overflows = b > 0 ? a > INT64_MAX - b : a < INT64_MIN - b;
    out = overflows ? 0 : a + b;
    return overflows;
#endif
}

constexpr bool product_overflows(std::int64_t a, std::int64_t b, std::int64_t& out) {
#if PANELSPEC_HAS_BUILTINS
    return __builtin_mul_overflow(a, b, &out);
#else
    const bool overflows = a > 0 ? (b > 0 ? a > INT64_MAX / b : b < INT64_MIN / a)
                                 : (b > 0 ? a < INT64_MIN / b : a != 0 && b < INT64_MAX / a);
    out = overflows ? 0 : a * b;
    return overflows;
#endif
}

} // namespace panelspec::detail
