// The timings that several panels and controllers all pass.
#pragma once

#include <panelspec/core/compare.hpp>
#include <panelspec/spec/panel.hpp>
#include <panelspec/timing/controller.hpp>
#include <panelspec/timing/fit_rules.hpp>
#include <panelspec/timing/judge.hpp>
#include <panelspec/timing/window.hpp>

#include <cstdint>

namespace panelspec {
namespace detail {

/// One interval for each figure. A timing passes exactly when all its figures lie within them.
struct passing_set {
    interval of[figure_count]{};
    cell levels[level_count]{};
    /// What to stay near: the first panel's native timing, or else its typical figures.
    measures preferred{};
    bool native_only = false;
    table<rule> clock_ceiling_rule{};
    finding error{};
    std::int32_t members = 0;

    constexpr void add(const window& member) {
        finding open{};
        for (int at = figure_count - 1; at >= 0; --at) {
            for (int side = 0; side < 2; ++side) {
                if (member.missing[at][side] != gap::none) {
                    open = doubt(*side_rules[at][side], 0, bound::none, member.missing[at][side]);
                }
            }
        }
        for (int i = 0; i < level_count; ++i) {
            if (member.levels[i].is_tbd()) {
                open = doubt(*level_rules[i], 0, bound::none, gap::tbd);
            }
        }
        const bool pinned = open.verdict != verdict::pass && member.has_native;
        native_only = native_only || pinned;
        note(pinned ? finding{} : open);
        for (int at = 0; at < figure_count; ++at) {
            const std::int64_t native = member.native.of[at];
            narrow(at, member.printed[at].within(pinned && at != rate_at ? interval{native, native}
                                                                         : member.proven[at]));
        }
        for (int i = 0; i < level_count; ++i) {
            const cell level = pinned ? known(member.native.levels[i]) : member.levels[i];
            if (failed(equal(rules::polarity_conflict, level, levels[i]))) {
                note(flaw(rules::polarity_conflict, members));
            }
            levels[i] = either(levels[i], level);
        }
        settle();
        ++members;
    }

    constexpr void prefer(const window& member) {
        preferred = member.has_native ? member.native : measures{timing{}};
        for (int at = 0; !member.has_native && at < figure_count; ++at) {
            preferred.of[at] = member.typical[at].number;
        }
        for (const int axis : {horizontal_at, vertical_at}) {
            std::int64_t* parts = preferred.of + axis;
            if (parts[back] == 0) {
                parts[back] = greater(parts[sync_and_back] - parts[sync], 0);
            }
            if (parts[blanking] == 0) {
                parts[blanking] = detail::add(parts[front], detail::add(parts[sync], parts[back]));
            }
        }
    }

    /// A conflict, under the controller's own rule where its highest clock is the cause.
    [[nodiscard]] constexpr finding conflict(int at, interval crossed, std::int32_t member) const {
        if (at == clock_at && !clock_ceiling_rule.empty() && crossed.high == of[at].high) {
            return failure(clock_ceiling_rule[0], crossed.low, bound::maximum, crossed.high);
        }
        return failure(*conflict_rules[at], crossed.low, bound::between, crossed.high, member);
    }

private:
    /// Narrows each sum to what its terms can make, and the blanking to what the total allows.
    constexpr void settle() {
        for (const int axis : {horizontal_at, vertical_at}) {
            const interval* parts = of + axis;
            narrow(axis + sync_and_back, sum(parts[sync], parts[back]));
            narrow(axis + blanking, sum(parts[front], parts[sync_and_back]));
            narrow(axis + total, sum(parts[active], parts[blanking]));
        }
    }

    static constexpr interval sum(interval a, interval b) {
        return {detail::add(a.low, b.low), detail::add(a.high, b.high)};
    }

    constexpr void note(const finding& found) {
        error = error.verdict == verdict::pass ? found : error;
    }

    constexpr void narrow(int at, interval by) {
        of[at] = of[at].within(by);
        if (of[at].empty()) {
            note(conflict(at, of[at], members));
        }
    }
};

} // namespace detail

/// Panels and controllers that one timing must suit, as in `constraints{a, b, target}`. The first
/// panel's native timing is the one to stay near.
class constraints {
public:
    template <class... Members>
    constexpr constraints(const panel& first, const Members&... others) {
        add(first);
        (add(others), ...);
    }

    /// Adds to earlier constraints.
    template <class... Members>
    constexpr constraints(const constraints& earlier, const Members&... others)
        : set_(earlier.set_) {
        (add(others), ...);
    }

    /// For the solver.
    [[nodiscard]] constexpr const detail::passing_set& passing() const { return set_; }

private:
    constexpr void add(const panel& member) {
        const detail::window limits = detail::window_of(member.resolution, member.timing);
        if (set_.members == 0) {
            set_.prefer(limits);
        }
        set_.add(limits);
    }

    constexpr void add(const controller_limits& member) {
        const detail::window limits = detail::window_of(member);
        if (limits.printed[detail::clock_at].high < set_.of[detail::clock_at].high) {
            set_.clock_ceiling_rule = member.clock_ceiling_rule;
        }
        set_.add(limits);
    }

    template <controller Target>
    constexpr void add(const Target& member) {
        add(member.limits());
    }

    detail::passing_set set_;
};

} // namespace panelspec
