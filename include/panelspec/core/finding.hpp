// Rules, and what applying one yields.
#pragma once

#include <panelspec/core/figure.hpp>
#include <panelspec/core/kinds.hpp>
#include <panelspec/core/unit.hpp>

#include <cstdint>
#include <string_view>

namespace panelspec {

/// `fail`: a printed limit is broken. `unknown`: nothing fails, but a needed figure is missing.
PANELSPEC_NAMED_ENUM(verdict, pass, unknown, fail)

/// What a finding's `limit` is. With `between`, `value` and `limit` are a lower and an upper
/// bound; with `value_only` there is no limit, and with `none` no number at all.
PANELSPEC_NAMED_ENUM(bound, minimum, maximum, required, between, value_only, none)

/// One thing that can be wrong. All of them are in `panelspec::rules`.
struct rule {
    const char* name;
    const char* advice;
    panelspec::unit unit;
};

namespace detail {

/// A firm finding stands whatever is waived, since a value would be truncated without it.
enum class firmness : std::uint8_t { waivable, firm, refused_waiver };

} // namespace detail

struct finding {
    const panelspec::rule* rule = nullptr;
    /// Which pin, block, descriptor or character, as the rule's advice says; -1 where none applies.
    std::int32_t at = -1;
    std::int64_t value = 0;
    std::int64_t limit = 0;
    panelspec::unit unit = panelspec::unit::count;
    panelspec::bound bound = panelspec::bound::none;
    panelspec::verdict verdict = panelspec::verdict::pass;
    /// With `verdict::unknown`: why the limit, or for `not_given` the value, is missing.
    gap missing = gap::none;
    detail::firmness firmness = detail::firmness::waivable;
    /// The nearest value that would work, where the limit does not say it already.
    bool has_nearest = false;
    panelspec::unit nearest_unit = panelspec::unit::count;
    std::int64_t nearest = 0;

    /// Compares names, since GCC does not fold comparisons of addresses under its sanitizers.
    [[nodiscard]] constexpr bool is(const panelspec::rule& other) const {
        return verdict != panelspec::verdict::pass && std::string_view{rule->name} == other.name;
    }
};

/// The finding that `broken` does not hold.
constexpr finding failure(const rule& broken, std::int64_t value, bound kind,
                          std::int64_t limit = 0, std::int32_t at = -1) {
    return {&broken, at, value, limit, broken.unit, kind, verdict::fail, gap::none};
}

#define PANELSPEC_ADVICE_ON_UNKNOWN                                                                \
    "the verdict is unknown, because a figure that this rule needs is missing: supply it, assume " \
    "a timing's limits with ps::with_leeway, or add the argument ps::accept_unknown"

namespace detail {

inline constexpr const char* advice_on_unknown = PANELSPEC_ADVICE_ON_UNKNOWN;

/// A failure that has no numbers.
constexpr finding flaw(const rule& broken, std::int32_t at = -1) {
    return failure(broken, 0, bound::none, 0, at);
}

/// `one`, marked so that no waiver lets it through.
constexpr finding firm(finding one) {
    one.firmness = firmness::firm;
    return one;
}

constexpr finding with_nearest(finding one, std::int64_t value, unit measured_in) {
    one.has_nearest = true;
    one.nearest_unit = measured_in;
    one.nearest = value;
    return one;
}

/// The finding that `open` cannot be decided.
constexpr finding doubt(const rule& open, std::int64_t value, bound kind, gap why,
                        std::int32_t at = -1) {
    return {&open, at, value, 0, open.unit, kind, verdict::unknown, why};
}

template <class...>
inline constexpr bool passes = false;

/// Its `type` is the rule's error without facts.
template <const rule&>
struct error_of;

} // namespace detail
} // namespace panelspec

// PANELSPEC_RULE declares `rules::name`, and the template `errors::name` that stops a build with
// the advice. Use it directly inside `namespace panelspec`.
//
// An error asserts in its class for GCC, which then prints the name with its numbers, and in its
// member `stop` for Clang, which would add follow-on errors to a failed class. Only the address of
// `stop` is taken; it is constexpr so that Clang instantiates it while it knows the user's line. A
// macro for the part that differs would add six lines to every message.
#ifdef __clang__
#define PANELSPEC_RULE(name, measured_in, advice)                                         \
    namespace errors {                                                                    \
    template <class... Facts>                                                             \
    struct name {                                                                         \
        static constexpr void stop() { static_assert(detail::passes<Facts...>, advice); } \
    };                                                                                    \
    }                                                                                     \
    PANELSPEC_NAME_RULE(name, measured_in, advice)
#else
#define PANELSPEC_RULE(name, measured_in, advice)        \
    namespace errors {                                   \
    template <class... Facts>                            \
    struct name {                                        \
        static_assert(detail::passes<Facts...>, advice); \
        static constexpr int stop = 0;                   \
    };                                                   \
    }                                                    \
    PANELSPEC_NAME_RULE(name, measured_in, advice)
#endif

#define PANELSPEC_NAME_RULE(name, measured_in, advice)            \
    namespace rules {                                             \
    inline constexpr rule name{#name, advice, unit::measured_in}; \
    }                                                             \
    template <>                                                   \
    struct detail::error_of<rules::name> {                        \
        using type = errors::name<>;                              \
    };
