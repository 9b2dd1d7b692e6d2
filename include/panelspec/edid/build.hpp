// A constant description into an array of exactly its size.
#pragma once

#include <panelspec/core/report.hpp>
#include <panelspec/core/require.hpp>
#include <panelspec/edid/conformance.hpp>
#include <panelspec/edid/encode.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace panelspec {
namespace detail {

struct as_is_t {};

template <const auto& Description>
inline constexpr auto built = [] {
    sized_edid<(1 + Description.extensions.size()) * edid::block_size> out;
    out.error = write_edid(out.bytes.data(), Description);
    return out;
}();

template <const auto& Description, bool AsIs>
inline constexpr report build_faults = failed(built<Description>.error) || AsIs
                                           ? report{built<Description>.error}
                                           : edid::conformance(built<Description>.bytes);

} // namespace detail

namespace edid {

/// A further argument of `build` that lets a non-conformant EDID through.
inline constexpr detail::as_is_t as_is{};

/// A `std::array<std::uint8_t, N>`, or a compile error for a field that does not fit and for each
/// finding of `conformance`.
template <const auto& Description, const detail::as_is_t&... AsIs>
constexpr auto build() {
    static_assert(
        detail::enforce<detail::build_faults<Description, sizeof...(AsIs) != 0>, Description>(
            detail::errors_in<detail::build_faults<Description, sizeof...(AsIs) != 0>>{}));
    return detail::built<Description>.bytes;
}

} // namespace edid
} // namespace panelspec
