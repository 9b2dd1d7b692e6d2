// A whole datasheet. This is all that a panel's header needs.
#pragma once

#include <panelspec/core/fields.hpp>
#include <panelspec/core/figure.hpp>
#include <panelspec/core/literals.hpp>
#include <panelspec/core/maybe.hpp>
#include <panelspec/core/table.hpp>
#include <panelspec/spec/backlight.hpp>
#include <panelspec/spec/connector.hpp>
#include <panelspec/spec/electrical.hpp>
#include <panelspec/spec/environment.hpp>
#include <panelspec/spec/mechanical.hpp>
#include <panelspec/spec/optical.hpp>
#include <panelspec/spec/timing.hpp>
#include <panelspec/spec/timing_limits.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace panelspec {

namespace edid {
struct factory_layout;
}

PANELSPEC_NAMED_ENUM(origin, datasheet, linux_kernel, edid_dump, working_mode)

/// Where a panel's figures come from.
struct provenance {
    figure<panelspec::origin> origin{};
    std::string_view revision{};
    std::string_view date{};
    std::string_view status{};
};
PANELSPEC_FIELDS(provenance, origin, revision, date, status)

namespace detail {

/// An optional reference. It has a flag, since GCC does not fold a comparison with null under its
/// sanitizers.
struct layout_reference {
    constexpr layout_reference() = default;
    constexpr layout_reference(const edid::factory_layout& layout) : to(&layout), present(true) {}

    const edid::factory_layout* to = nullptr;
    bool present = false;
};

} // namespace detail

/// What the panel's own EDID says beyond the datasheet's other tables.
struct edid_appendix {
    std::string_view section{};
    /// Three capital letters.
    std::string_view manufacturer{};
    figure<std::uint16_t> product{};
    figure<int> week{};
    figure<int> year{};
    figure<ratio> gamma{};
    /// Only where they depart from the optical table, or the table has none.
    maybe<panelspec::primaries> primaries{};
    /// An `edid::factory_layout`; only `edid::factory` needs it.
    detail::layout_reference layout{};
};
PANELSPEC_FIELDS(edid_appendix, section, manufacturer, product, week, year, gamma, primaries,
                 layout)

/// Everything but the resolution may be left out.
struct panel {
    std::string_view maker{};
    std::string_view model{};
    /// Its name in Linux's device trees, if it has one.
    std::string_view compatible{};
    provenance source{};
    panelspec::resolution resolution{};
    timing_limits timing{};
    supply_limits supply{};
    link_limits link{};
    backlight_limits backlight{};
    sequence_limits sequence{};
    connector signal_connector{};
    connector backlight_connector{};
    optical_limits optical{};
    mechanical_limits mechanical{};
    environment_limits environment{};
    edid_appendix edid{};
    /// Where the source contradicts itself or is unclear, and how it is read here.
    table<std::string_view> notes{};
    /// Tables for other modes of the panel than that of `timing`, such as SYNC beside DE. A timing
    /// must pass all of them, until `with_table` says which the board selects.
    table<timing_limits> other_timings{};
    /// Rails beside `supply`, each with its name.
    table<supply_limits> other_supplies{};
};
PANELSPEC_FIELDS(panel, maker, model, compatible, source, resolution, timing, supply, link,
                 backlight, sequence, signal_connector, backlight_connector, optical, mechanical,
                 environment, edid, notes, other_timings, other_supplies)

namespace detail {

/// How many rails have this name. An empty one means `supply`.
constexpr int rails_named(const panel& subject, std::string_view name) {
    int count = name.empty() || name == subject.supply.name ? 1 : 0;
    for (const supply_limits& rail : subject.other_supplies) {
        count += rail.name == name ? 1 : 0;
    }
    return count;
}

/// The rail of this name, or else `supply`.
constexpr const supply_limits& rail_named(const panel& subject, std::string_view name) {
    for (const supply_limits& rail : subject.other_supplies) {
        if (rail.name == name) {
            return rail;
        }
    }
    return subject.supply;
}

/// Table 0 is `timing`, and `other_timings` follow.
constexpr const timing_limits& nth_table(const panel& subject, std::size_t index) {
    return index == 0 ? subject.timing : subject.other_timings[index - 1];
}

/// What the clock and the horizontal rows of a table must be multiplied by.
constexpr std::int64_t channels_counted(const panel& subject, const timing_limits& table) {
    return table.per_channel ? greater(subject.link.channels.number, 1) : 1;
}

} // namespace detail

} // namespace panelspec
