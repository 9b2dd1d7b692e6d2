// Spells a finding as a type. Named templates over integers are the one form that GCC 12,
// Clang 14 and Clang 19 all print in full.
#pragma once

#include <panelspec/core/fields.hpp>
#include <panelspec/core/finding.hpp>
#include <panelspec/core/kinds.hpp>
#include <panelspec/core/unit.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace panelspec {
namespace errors {

template <const auto& Subject>
struct on;
template <long long Index>
struct at;
template <auto... Path>
struct in;
template <auto Value>
struct given;
template <auto Value>
struct required;
template <class Value>
struct nearest_that_works;
struct limit_is_tbd;
struct limit_is_not_printed;
struct value_is_not_given;
struct cannot_be_waived;

template <class... Facts>
struct cannot_rule_out {
#ifdef __clang__ // As in PANELSPEC_RULE.
    static constexpr void stop() {
        static_assert(detail::passes<Facts...>, PANELSPEC_ADVICE_ON_UNKNOWN);
    }
#else
    static_assert(detail::passes<Facts...>, PANELSPEC_ADVICE_ON_UNKNOWN);
    static constexpr int stop = 0;
#endif
};

} // namespace errors

namespace detail {

template <unit Unit>
struct spelling;

} // namespace detail

#define PANELSPEC_SPELL(name)                        \
    namespace errors {                               \
    template <long long>                             \
    struct given_##name;                             \
    template <long long>                             \
    struct minimum_##name;                           \
    template <long long>                             \
    struct maximum_##name;                           \
    template <long long>                             \
    struct required_##name;                          \
    }                                                \
    template <>                                      \
    struct detail::spelling<unit::name> {            \
        template <long long N>                       \
        using given = errors::given_##name<N>;       \
        template <long long N>                       \
        using minimum = errors::minimum_##name<N>;   \
        template <long long N>                       \
        using maximum = errors::maximum_##name<N>;   \
        template <long long N>                       \
        using required = errors::required_##name<N>; \
    };
PANELSPEC_SPELL(count)
PANELSPEC_SPELL(Hz)
PANELSPEC_SPELL(kHz)
PANELSPEC_SPELL(mHz)
PANELSPEC_SPELL(px)
PANELSPEC_SPELL(lines)
PANELSPEC_SPELL(ps)
PANELSPEC_SPELL(ns)
PANELSPEC_SPELL(us)
PANELSPEC_SPELL(ms)
PANELSPEC_SPELL(nm)
PANELSPEC_SPELL(um)
PANELSPEC_SPELL(mm)
PANELSPEC_SPELL(uV)
PANELSPEC_SPELL(mV)
PANELSPEC_SPELL(V)
PANELSPEC_SPELL(uA)
PANELSPEC_SPELL(mA)
PANELSPEC_SPELL(uW)
PANELSPEC_SPELL(mW)
PANELSPEC_SPELL(mohm)
PANELSPEC_SPELL(mg)
PANELSPEC_SPELL(g)
PANELSPEC_SPELL(mnit)
PANELSPEC_SPELL(nit)
PANELSPEC_SPELL(mdeg)
PANELSPEC_SPELL(deg)
PANELSPEC_SPELL(mdegC)
PANELSPEC_SPELL(degC)
PANELSPEC_SPELL(nNm)
PANELSPEC_SPELL(um_per_s2)
PANELSPEC_SPELL(ppm)
PANELSPEC_SPELL(permille)
#undef PANELSPEC_SPELL

namespace detail {

template <class Enum>
struct enum_spelling {
    template <long long N>
    using given = errors::given<static_cast<Enum>(N)>;
    template <long long N>
    using required = errors::required<static_cast<Enum>(N)>;
};
template <>
struct spelling<unit::polarity> : enum_spelling<polarity> {};
template <>
struct spelling<unit::clock_edge> : enum_spelling<clock_edge> {};
template <>
struct spelling<unit::pixel_format> : enum_spelling<pixel_format> {};
template <>
struct spelling<unit::backlight_kind> : enum_spelling<backlight_kind> {};
template <>
struct spelling<unit::signal> : enum_spelling<signal> {};
template <>
struct spelling<unit::link_kind> : enum_spelling<link_kind> {};
template <>
struct spelling<unit::dsi_mode> : enum_spelling<dsi_mode> {};

/// The same finding in the largest unit that loses no digit.
constexpr finding in_readable_unit(finding one) {
    while (coarser(one.unit) != one.unit && one.value % 1000 == 0 && one.limit % 1000 == 0) {
        one.unit = coarser(one.unit);
        one.value /= 1000;
        one.limit /= 1000;
    }
    return one;
}

/// An `at` below -1 is minus a path through a datasheet's structs: digits of this base, lowest
/// first, each a member's index plus two.
inline constexpr std::int32_t path_base = 32;

/// Gives the address of member `Index`, for its type.
template <int Index>
struct address_of {
    template <class First, class... Rest>
    constexpr const auto* operator()(const First& first, const Rest&... rest) const {
        if constexpr (Index == 0) {
            return &first;
        } else {
            return address_of<Index - 1>{}(rest...);
        }
    }
};

template <class T, std::int32_t Path, auto... Fields>
auto* spell_path() {
    if constexpr (Path == 0 || !has_fields<T>) {
        return static_cast<errors::in<Fields...>*>(nullptr);
    } else {
        constexpr int index = Path % path_base - 2;
        using pointer = decltype(unpack_members(std::declval<T>(), address_of<index>{}));
        return spell_path<std::remove_cv_t<std::remove_pointer_t<pointer>>, Path / path_base,
                          Fields..., static_cast<typename fields_of<T>::field>(index)>();
    }
}

template <class Error, class... Facts>
struct with_facts;
template <template <class...> class Error, class... Facts>
struct with_facts<Error<>, Facts...> {
    using type = Error<Facts...>;
};

/// The error type for `Source::get()`, a finding about `Subject`.
template <class Source, const auto& Subject>
struct spell {
    static constexpr finding found = in_readable_unit(Source::get());
    using words = spelling<found.unit>;

    template <class... Facts>
    static auto* named() {
        using bare = typename error_of<*found.rule>::type;
        using on = errors::on<Subject>;
        using error = std::conditional_t<
            found.firmness == firmness::refused_waiver,
            typename with_facts<bare, Facts..., on, errors::cannot_be_waived>::type,
            typename with_facts<bare, Facts..., on>::type>;
        using shown =
            std::conditional_t<found.verdict == verdict::fail || found.bound == bound::value_only,
                               error, errors::cannot_rule_out<error>>;
        return static_cast<shown*>(nullptr);
    }

    template <class... Facts>
    static auto* with_way_on() {
        if constexpr (found.has_nearest) {
            constexpr finding way =
                in_readable_unit({.value = found.nearest, .unit = found.nearest_unit});
            return named<Facts..., errors::nearest_that_works<
                                       typename spelling<way.unit>::template given<way.value>>>();
        } else {
            return named<Facts...>();
        }
    }

    template <class... Facts>
    static auto* placed() {
        if constexpr (found.at >= 0) {
            return with_way_on<Facts..., errors::at<found.at>>();
        } else if constexpr (found.at < -1) {
            using path = decltype(spell_path<std::remove_cvref_t<decltype(Subject)>, -found.at>());
            return with_way_on<Facts..., std::remove_pointer_t<path>>();
        } else {
            return with_way_on<Facts...>();
        }
    }

    static auto* error() {
        using given = typename words::template given<found.value>;
        using why = std::conditional_t<found.missing == gap::tbd, errors::limit_is_tbd,
                                       errors::limit_is_not_printed>;
        if constexpr (found.bound == bound::value_only) {
            return placed<given>();
        } else if constexpr (found.missing == gap::not_given) {
            return placed<errors::value_is_not_given>();
        } else if constexpr (found.missing != gap::none && found.bound == bound::none) {
            return placed<why>();
        } else if constexpr (found.missing != gap::none) {
            return placed<given, why>();
        } else if constexpr (found.bound == bound::minimum) {
            return placed<given, typename words::template minimum<found.limit>>();
        } else if constexpr (found.bound == bound::maximum) {
            return placed<given, typename words::template maximum<found.limit>>();
        } else if constexpr (found.bound == bound::required) {
            return placed<given, typename words::template required<found.limit>>();
        } else if constexpr (found.bound == bound::between) {
            return placed<typename words::template minimum<found.value>,
                          typename words::template maximum<found.limit>>();
        } else {
            return placed<>();
        }
    }
};

} // namespace detail
} // namespace panelspec
