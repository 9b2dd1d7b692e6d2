// One cell of a datasheet's table, and one min/typ/max row.
#pragma once

#include <panelspec/core/detail/wrong_unit.hpp>
#include <panelspec/core/unit.hpp>
#include <panelspec/core/units.hpp>

#include <cstdint>
#include <type_traits>

namespace panelspec {

/// Why there is no number. `not_given` is a figure that the user's own design leaves out.
PANELSPEC_NAMED_ENUM(gap, none, not_printed, tbd, not_given)

namespace detail {

struct absent {
    gap why;
};

/// A figure without its type, so that one function serves every unit.
struct cell {
    std::int64_t number = 0;
    gap missing = gap::not_printed;

    [[nodiscard]] constexpr bool has_value() const { return missing == gap::none; }
    [[nodiscard]] constexpr bool is_tbd() const { return missing == gap::tbd; }
};

constexpr cell known(std::int64_t number) { return {number, gap::none}; }

/// `first` if it is a number, or else `second` unless that would hide a TBD.
constexpr cell either(const cell& first, const cell& second) {
    return first.has_value() || (first.is_tbd() && !second.has_value()) ? first : second;
}

struct no_spelling {
    no_spelling() = delete;
};

/// A second type that a figure is made from: hertz for a frame rate, a duration for a period.
template <class T>
struct other_spelling {
    using type = no_spelling;
};
template <>
struct other_spelling<frame_rate> {
    using type = frequency;
};
template <>
struct other_spelling<period> {
    using type = duration;
};

// Not constexpr on purpose: reaching it in a constant expression stops the build with its name.
[[noreturn]] inline void this_figure_is_tbd_or_not_printed() { trap(); }
[[noreturn]] inline void a_number_other_than_0_needs_its_unit() { trap(); }

} // namespace detail

/// A cell that holds a dash or nothing. A member that is left out means the same.
inline constexpr detail::absent not_printed{gap::not_printed};
/// A cell that holds "TBD".
inline constexpr detail::absent tbd{gap::tbd};

/// A number, `not_printed` or `tbd`.
template <class T>
struct figure : detail::cell {
    constexpr figure() = default;
    constexpr figure(detail::absent mark) : cell{0, mark.why} {}
    constexpr figure(const T& value) : cell{detail::to_number(value), gap::none} {}
    constexpr figure(const typename detail::other_spelling<T>::type& value)
        : cell{detail::to_number(T{value}), gap::none} {}

    /// Turns a slip into one short error.
    template <detail::foreign_to<T, typename detail::other_spelling<T>::type> Given>
    constexpr figure(const Given& /*slip*/) {
        static_cast<void>(&errors::wrong_unit<detail::unit_of<T>>);
    }
    /// Boost makes any quantity from a literal 0.
    constexpr explicit figure(int zero) requires detail::quantity_like<T> : cell{0, gap::none} {
        if (zero != 0) {
            detail::a_number_other_than_0_needs_its_unit();
        }
    }

    /// Requires `has_value()`.
    [[nodiscard]] constexpr T value() const {
        if (missing != gap::none) {
            detail::this_figure_is_tbd_or_not_printed();
        }
        return detail::from_number<T>(number);
    }
};

/// A row of a table. Limits are inclusive.
template <class T>
struct limits {
    figure<T> min{};
    figure<T> typ{};
    figure<T> max{};
};

namespace detail {

template <class T>
constexpr bool takes_unit(unit given) {
    return given == unit_of<T> ||
           (given != unit::count && given == unit_of<typename other_spelling<T>::type>);
}

/// A cell that was given in `Given`, as a figure.
template <class T, unit Given>
constexpr figure<T> figure_from(const cell& given) {
    figure<T> out;
    out.number = multiply(given.number, Given != unit_of<T> ? 1000 : 1);
    out.missing = given.missing;
    return out;
}

/// Cells that become a row of whatever type they are given to. It names no type of Boost's, which
/// would make an error long.
template <unit Least, unit Most>
struct named_row {
    cell min;
    cell typ;
    cell max;

    template <class T>
    constexpr operator limits<T>() const {
        if constexpr (!takes_unit<T>(Least) || !takes_unit<T>(Most)) {
            static_cast<void>(&errors::wrong_unit<unit_of<T>>);
        }
        return {figure_from<T, Least>(min), figure_from<T, Least>(typ), figure_from<T, Most>(max)};
    }
};

template <class T>
constexpr cell cell_of(const T& value) {
    if constexpr (std::is_same_v<T, absent>) {
        return {0, value.why};
    } else {
        return known(to_number(value));
    }
}

/// The unit of `T`, or for a TBD that of its neighbour.
template <class T, class Neighbour>
inline constexpr unit unit_beside = std::is_same_v<T, absent> ? unit_of<Neighbour> : unit_of<T>;

/// `limits` without their type.
struct row {
    cell min;
    cell typ;
    cell max;

    constexpr row() = default;
    template <class T>
    constexpr row(const limits<T>& typed) : min{typed.min}, typ{typed.typ}, max{typed.max} {}
    /// One figure is a row that requires it.
    constexpr row(const cell& only) : min{only}, typ{only}, max{only} {}

    [[nodiscard]] constexpr bool has_numbers() const {
        return min.has_value() || typ.has_value() || max.has_value();
    }
    [[nodiscard]] constexpr bool is_blank() const {
        return min.missing == gap::not_printed && typ.missing == gap::not_printed &&
               max.missing == gap::not_printed;
    }
    [[nodiscard]] constexpr const cell& side(bool upper) const { return upper ? max : min; }
};

constexpr row scaled(row one, std::int64_t factor) {
    one.min.number = multiply(one.min.number, factor);
    one.typ.number = multiply(one.typ.number, factor);
    one.max.number = multiply(one.max.number, factor);
    return one;
}

/// Two rows that limit the same figure as one: both hold.
constexpr row common_row(row first, const row& second) {
    const auto both = [](const cell& a, const cell& b, std::int64_t tighter) {
        return a.has_value() && b.has_value() ? known(tighter) : either(a, b);
    };
    first.min = both(first.min, second.min, greater(first.min.number, second.min.number));
    first.typ = either(first.typ, second.typ);
    first.max = both(first.max, second.max, lesser(first.max.number, second.max.number));
    return first;
}

} // namespace detail

/// A row that allows one value. `{46_px}` would be a minimum alone.
template <class T>
constexpr auto fixed(const T& value) {
    const detail::cell only = detail::cell_of(value);
    return detail::named_row<detail::unit_of<T>, detail::unit_of<T>>{only, only, only};
}

/// A row without a typical value. `{a, b}` would be a minimum and a typical value.
template <class Min, class Max>
constexpr auto min_max(const Min& least, const Max& most) {
    using namespace detail;
    return named_row<unit_beside<Min, Max>, unit_beside<Max, Min>>{
        cell_of(least), {}, cell_of(most)};
}

} // namespace panelspec
