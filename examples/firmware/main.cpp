// Prints its own EDID, finds out which panel is fitted, checks a timing, and cycles the power.
#include "display.hpp"
#include "mps2.hpp"
#include "semihosting.hpp"

#include <panelspec/board/sequencer.hpp>
#include <panelspec/core/to_text.hpp>
#include <panelspec/edid/identify.hpp>
#include <panelspec/panels/auo_b150xg02_v4.hpp>
#include <panelspec/panels/auo_b154ew02_v6.hpp>
#include <panelspec/panels/auo_b154ew07_v2.hpp>

namespace {

namespace ps = panelspec;
using namespace ps::panels;
using line = ps::text<240>;

void print_edid(std::span<const std::uint8_t> bytes) {
    host::print("EDID:");
    for (const std::uint8_t byte : bytes) {
        const char digits[] = {' ', "0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
        host::print({digits, sizeof(digits)});
    }
    host::print("\n");
}

[[gnu::noinline]] void report_panel(std::span<const std::uint8_t> bytes) {
    const auto fitted =
        ps::edid::identify<auo_b150xg02_v4, auo_b154ew02_v6, auo_b154ew07_v2, auo_b154ew09_v3>(
            bytes);
    if (fitted) {
        host::print(line{"fitted: "}.append(fitted->model).append("\n").view());
        return;
    }
    const auto decoded = ps::edid::decode_base(bytes);
    if (!decoded) {
        host::print(
            line{"unreadable: "}.append(ps::to_text(decoded.error()).view()).append("\n").view());
        return;
    }
    const ps::timing wanted = decoded->preferred_timing().value_or(ps::timing{});
    host::print(line{"unknown panel: "}
                    .append(decoded->identity.manufacturer.view())
                    .append(" ")
                    .append_number(decoded->identity.product)
                    .append(", ")
                    .append_number(wanted.horizontal.active.value())
                    .append("x")
                    .append_number(wanted.vertical.active.value())
                    .append("\n")
                    .view());
    for (const ps::finding& found : ps::check(display::panel, wanted)) {
        host::print(line{"  on our panel: "}.append(ps::to_text(found).view()).append("\n").view());
    }
}

bool cycle_power() {
    mps2::power_pins pins;
    ps::sequencer<display::panel, display::delays, mps2::power_pins> power{pins};
    const auto reach = [&](ps::power_state state) {
        bool in_time = true;
        while (power.state() != state) {
            in_time = !power.poll() && in_time; // A real program does its other work here.
        }
        return in_time;
    };
    power.power_on();
    const bool started = reach(ps::power_state::on);
    power.power_off();
    return reach(ps::power_state::off) && started;
}

} // namespace

bool run() {
    print_edid(display::edid);

    std::uint8_t fetched[ps::edid::block_size];
    if (!mps2::ddc_port::read(fetched)) {
        host::print("no answer on I2C\n");
        return false;
    }
    report_panel(fetched);

    report_panel(ps::edid::factory<auo_b150xg02_v4>());
    report_panel(ps::edid::factory<auo_b154ew02_v6>());
    report_panel(ps::edid::factory<auo_b154ew07_v2>());
    report_panel(ps::edid::factory<auo_b154ew09_v3>());
    return cycle_power();
}
