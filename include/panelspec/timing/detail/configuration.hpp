// What `configure` does, as plain functions.
#pragma once

#include <panelspec/core/report.hpp>
#include <panelspec/core/require.hpp>
#include <panelspec/timing/check.hpp>
#include <panelspec/timing/clock_source.hpp>
#include <panelspec/timing/controller.hpp>

#include <cstdint>
#include <type_traits>

namespace panelspec {

PANELSPEC_RULE(clock_not_made, Hz,
               "the chip or its driver makes another clock than this: ask for one that it makes, "
               "or pass the timing to configure, which checks the panel at the real clock")

namespace detail {

/// A target with `finding check_further(mode) const`, for what its limits cannot say.
template <class T>
concept checks_further = controller<T> && requires(const T& target, const timing& mode) {
    finding{target.check_further(mode)};
};

} // namespace detail

template <detail::checks_further Target>
constexpr report check(const Target& target, const timing& mode, const detail::leniency& lenient) {
    const report found = check(target.limits(), mode, lenient);
    return found.verdict() == verdict::fail || !detail::failed(target.check_further(mode))
               ? found
               : report{target.check_further(mode)};
}

template <detail::checks_further Target>
constexpr report check(const Target& target, const timing& mode) {
    return check(target, mode, detail::leniency{});
}

namespace detail {

/// A frame rate as a template argument, which a quantity cannot be.
struct rate_argument {
    std::int64_t millihertz = 0;
    bool given = false;

    constexpr rate_argument() = default;
    constexpr rate_argument(const frame_rate& rate) : millihertz(rate.value()), given(true) {}
    constexpr rate_argument(const frequency& rate) : rate_argument(frame_rate{rate}) {}
};

/// The target as this source clocks it.
template <class Target, class Source>
constexpr decltype(auto) clocked(const Target& target, const Source& source) {
    if constexpr (requires { target.clocked_by(source); }) {
        return target.clocked_by(source);
    } else {
        return target;
    }
}

/// What `clocked_by` returned takes the source's place too, if it offers clocks.
template <class Target, class Driven, class Source>
constexpr const auto& source_for(const Driven& driven, const Source& source) {
    if constexpr (clock_source<Driven> && !std::is_same_v<Driven, Target>) {
        return driven;
    } else {
        return source;
    }
}

/// A firm failure unless `source` makes just this clock.
template <class Source>
constexpr finding check_made(const Source& source, std::int64_t hertz) {
    const auto made = clocks_around(source, hertz);
    const finding fault = firm(failure(rules::clock_not_made, hertz, bound::value_only));
    if (made.below == hertz) {
        return {};
    }
    return made.is_empty() ? fault : with_nearest(fault, made.nearest(), unit::Hz);
}

/// A timing against one of the things that it must suit, less what is let through.
template <class Member>
constexpr report judge_member(const Member& member, const timing& mode, const leniency& lenient) {
    if constexpr (is_opt_in<Member>) {
        return {};
    } else if constexpr (controller<Member>) {
        return check_with(controller_limits{member.limits()}, mode, lenient);
    } else {
        return check_with(member, mode, lenient);
    }
}

/// The findings of the set that the timing comes nearest to. The sets hold their own waivers.
constexpr report judge_member(const constraints& limits, const timing& mode,
                              const leniency& /*lenient*/) {
    const passing_sets& all = limits.passing();
    if (all.error.verdict != verdict::pass) {
        return {all.error};
    }
    const plain_timing given = plain(mode);
    report best;
    for (const passing_set& set : all.sets) {
        window allowed;
        allowed.step = set.step;
        for (int which = 0; which < measure::count; ++which) {
            allowed.of[which].printed = set.of[which];
        }
        report own;
        limit_judge{own, allowed}.apply(given, measures{given});
        best = &set == all.sets.begin() || own.size() < best.size() ? own : best;
    }
    return best;
}

/// The timing at its clock, and with that clock off by so many millionths either way.
template <class... Members>
constexpr report judge_drifting(const timing& mode, std::int64_t millionths,
                                const leniency& lenient, const Members&... members) {
    const std::int64_t hertz = mode.pixel_clock.value();
    const std::int64_t drift = divide_up(multiply(hertz, millionths), million);
    report out;
    for (const std::int64_t clock : {hertz, hertz - drift, add(hertz, drift)}) {
        (out.merge(judge_member(members, at_clock(mode, clock), lenient)), ...);
        if (!out.empty() || drift == 0) {
            break;
        }
    }
    return out;
}

template <class Dividers>
struct attempt {
    report faults;
    /// Meaningless if there are faults.
    clocked_timing<Dividers> found{};
};

template <class Panels, class Target, class Source, class... Extras>
constexpr attempt<dividers_of<Source>> attempt_aim(const Panels& panels, const Target& target,
                                                   const Source& source, const rate_argument& rate,
                                                   const Extras&... extras) {
    const auto found =
        fit_checked(constraints{panels, target, extras...}, source, rate.given, rate.millihertz);
    return {check(found), found.value_or({})};
}

/// A timing of the user's own, at the source's nearest clock, or else at the nearest on the other
/// side if only that passes.
template <class Panels, class Target, class Source, class... Extras>
constexpr attempt<dividers_of<Source>> attempt_aim(const Panels& panels, const Target& target,
                                                   const Source& source, const timing& mode,
                                                   const Extras&... extras) {
    const leniency lenient{extras...};
    const std::int64_t asked = mode.pixel_clock.value();
    if (!conceivable(measure::pixel_clock).holds(asked)) {
        return {{outside(measure::pixel_clock, asked, conceivable(measure::pixel_clock))}};
    }
    const auto made = clocks_around(source, asked);
    if (made.is_empty()) {
        return {{check_made(source, asked)}};
    }
    const auto at = [&](bool lower) -> attempt<dividers_of<Source>> {
        const timing real = at_clock(mode, lower ? made.below : made.above);
        report faults =
            judge_drifting(real, tolerance_of(source), lenient, panels, target, extras...);
        if constexpr (std::is_same_v<Panels, panel>) {
            faults.merge(lenient.standing(
                check_link(panels, controller_limits{target.limits()}.output, real)));
        } else if (faults.empty()) {
            faults = judge_member(constraints{panels, target, extras...}, real, lenient);
        }
        return {faults, {real, lower ? made.for_below : made.for_above}};
    };
    const bool lower = made.nearest() == made.below;
    auto first = at(lower);
    if (first.faults.empty() || made.below == made.above || made.below == 0 ||
        made.above == largest) {
        return first;
    }
    const auto second = at(!lower);
    return second.faults.empty() ? second : first;
}

/// `alone` is the panels' own consistency, and `aim` a `rate_argument` or a timing. Faults in the
/// arguments come first, since any others would only follow from them.
template <class Panels, class Target, class Source, class Aim, class... Extras>
constexpr auto attempt_to_configure(const report& alone, const Panels& panels, const Target& target,
                                    const Source& source, const Aim& aim, const Extras&... extras) {
    const leniency lenient{extras...};
    const auto& driven = clocked(target, source);
    const auto& clocks = source_for<Target>(driven, source);
    attempt<dividers_of<std::remove_cvref_t<decltype(clocks)>>> out{lenient.standing(alone)};
    out.faults.merge(check_alone(target));
    out.faults.merge(check_alone(source));
    (out.faults.merge(check_alone(extras)), ...);
    if constexpr (requires { check(panels, driven); }) {
        out.faults.merge(check_with(panels, driven, lenient));
    }
    if constexpr (!clock_source<Source>) {
    } else if (out.faults.empty()) {
        out = attempt_aim(panels, driven, clocks, aim, extras...);
    }
    if (clock_source<Source> && out.faults.empty()) {
        out.faults = check_with(driven, out.found.mode, lenient);
    }
    return out;
}

} // namespace detail
} // namespace panelspec
