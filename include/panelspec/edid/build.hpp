// A constant description into an array of exactly its size.
#pragma once

#include <panelspec/edid/conformance_rules.hpp>
#include <panelspec/edid/detail/extension_rules.hpp>

#include <panelspec/core/report.hpp>
#include <panelspec/core/require.hpp>
#include <panelspec/edid/conformance.hpp>
#include <panelspec/edid/detail/extras.hpp>
#include <panelspec/edid/encode.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace panelspec {
namespace detail {

struct as_is_t {};
struct strict_t {};

template <const auto& Description>
inline constexpr auto built = [] {
    sized_edid<stored_size(Description)> out;
    out.error = write_edid(out.bytes.data(), Description);
    return out;
}();

template <std::size_t Size, class... Extras>
constexpr report check_built(const sized_edid<Size>& written, const Extras&... extras) {
    const leniency lenient{extras...};
    if (failed(written.error) || count_of < as_is_t, Extras... >> 0) {
        return {lenient.standing(written.error)};
    }
    const scrutiny wanted{.base_departures = true,
                          .other_departures = count_of<strict_t, Extras...> > 0,
                          .recommendations = true};
    return judge_edid(written.bytes, wanted, lenient);
}

template <const auto& Description, const auto&... Extras>
constexpr report build_faults() {
    return check_built(built<Description>, Extras...);
}

} // namespace detail

namespace edid {

/// A further argument of `build` that lets any EDID through whose fields fit.
inline constexpr detail::as_is_t as_is{};

/// A further argument of `build` that makes every finding an error.
inline constexpr detail::strict_t strict{};

/// A `std::array<std::uint8_t, N>`, or a compile error for a field that does not fit, for damage,
/// and for each departure of the base block. `Extras` may be `strict` or `as_is`, and waivers.
template <const auto& Description, const auto&... Extras>
constexpr auto build() {
    static_assert(detail::takes<detail::strict_t, decltype(Extras)...> ||
                      detail::takes<detail::as_is_t, decltype(Extras)...>,
                  "build takes edid::strict or edid::as_is, and waivers");
    static_assert(detail::enforce<detail::build_faults<Description, Extras...>, Description>(
        detail::errors_in<detail::build_faults<Description, Extras...>>{}));
    return detail::built<Description>.bytes;
}

} // namespace edid
} // namespace panelspec
