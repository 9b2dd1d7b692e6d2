// The verdict on a timing for a panel: its tables, its known modes and the user's waivers together.
#pragma once

#include <panelspec/timing/detail/judge.hpp>
#include <panelspec/timing/detail/known_modes.hpp>

#include <cstddef>
#include <cstdint>

namespace panelspec::detail {

/// Counts the figures in which a timing leaves the window around a known mode, and may add each to
/// `out` with the nearest value inside. It gives 0 if one of them has a printed
/// limit there, since that is then not what is missing.
constexpr int departures(const window& around, const measures& given, report& out, bool add_them) {
    int count = 0;
    bool part_departs = false;
    for (int which = 0; which < measure::count; ++which) {
        const allowance& allowed = around.of[which];
        const bool upper = given.of[which].high > allowed.proven.high;
        const finding found =
            doubt_about(around, which, given.of[which], upper ? bound::maximum : bound::minimum);
        const measure::axis& axis =
            which <= measure::horizontal_total ? measure::horizontal : measure::vertical;
        const bool is_sum = which == axis.sync_and_back_porch || which == axis.blanking;
        part_departs = part_departs && which != axis.active;
        if (found.verdict == verdict::pass || (is_sum && part_departs)) {
            continue;
        }
        if ((upper ? allowed.above : allowed.below).missing == gap::none ||
            allowed.proven.covers(given.of[which])) {
            return 0;
        }
        if (add_them) {
            out.add(with_nearest(found, allowed.proven.nearest(found.value), found.unit));
        }
        ++count;
        part_departs = true;
    }
    return count;
}

/// Sets `out` to the findings of one table. It keeps to one report and one spare window, since it
/// runs on devices too.
constexpr void judge_table(report& out, const panel& subject, const timing_limits& rows,
                           const timing& mode, const leniency& lenient) {
    const panel_window table = window_of(subject, rows);
    const plain_timing given = plain(mode);
    const measures values{given};
    window limits = table;
    apply_waivers(limits, lenient);
    out.clear();
    limit_judge{out, limits}.apply(given, values);
    if (!out.empty() || (!table.no_table && is_proven(limits, values))) {
        return;
    }
    if (table.no_table) {
        out.add(doubt(rules::timing_unsupported, 0, bound::none, gap::not_printed));
    } else {
        add_doubts(out, limits, values);
    }

    // A known mode may pass it. Where passes rest on those, the nearest says best what is missing.
    const maybe<leeway>& assumed = leeway_of(subject, rows);
    const bool rests_on_modes = assumed || table.no_table || table.is_open();
    int fewest = measure::count;
    for (std::size_t i = 0; i < known_mode_count(rows) && !out.empty(); ++i) {
        const known_mode one = nth_known_mode(table, rows, i);
        if (!one.exists()) {
            continue;
        }
        window_around(limits, table, rows, one, assumed, lenient);
        if (is_proven(limits, values)) {
            out.clear();
        } else if (rests_on_modes) {
            window_around(limits, table, rows, one, assumed ? *assumed : leeway{}, lenient);
            const int count = departures(limits, values, out, false);
            if (count > 0 && count < fewest) {
                out.clear();
                fewest = departures(limits, values, out, true);
            }
        }
    }
}

/// Where a panel's tables disagree on a timing, it depends on the mode that the board selects.
constexpr report judge_panel(const panel& subject, const timing& mode, const leniency& lenient) {
    report out;
    verdict best = verdict::fail;
    verdict worst = verdict::pass;
    std::size_t best_at = 0;
    for (std::size_t i = subject.other_timings.size() + 1; i-- > 0;) {
        judge_table(out, subject, nth_table(subject, i), mode, lenient);
        best_at = out.verdict() <= best ? i : best_at;
        best = out.verdict() < best ? out.verdict() : best;
        worst = out.verdict() > worst ? out.verdict() : worst;
    }
    if (best != worst) {
        out.clear();
        out.add(firm(doubt(rules::timing_table_not_chosen, static_cast<std::int64_t>(best_at),
                           bound::value_only, gap::not_given)));
    }
    return out;
}

} // namespace panelspec::detail
