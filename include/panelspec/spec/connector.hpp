// A connector and its pins.
#pragma once

#include <panelspec/core/fields.hpp>
#include <panelspec/core/kinds.hpp>
#include <panelspec/core/table.hpp>

#include <string_view>

namespace panelspec {

struct pin {
    int number = 0;
    panelspec::signal signal = panelspec::signal::open;
    /// Tells pins of one signal apart where that matters: the bit of a parallel colour, the channel
    /// of a dual LVDS link, one of several control inputs.
    int index = 0;
    /// The panel works with this pin left open.
    bool optional = false;
    std::string_view remark{};
};
PANELSPEC_FIELDS(pin, number, signal, index, optional, remark)

struct connector {
    std::string_view section{};
    std::string_view maker{};
    std::string_view part{};
    std::string_view mating_part{};
    table<pin> pins{};
};
PANELSPEC_FIELDS(connector, section, maker, part, mating_part, pins)

} // namespace panelspec
