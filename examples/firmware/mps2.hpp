// The parts of Arm's MPS2 board that the example uses.
#pragma once

#include "semihosting.hpp"

#include <panelspec/core/text.hpp>
#include <panelspec/core/units.hpp>

#include <cstdint>
#include <span>

namespace mps2 {

inline volatile std::uint32_t& at(std::uintptr_t address) {
    return *reinterpret_cast<volatile std::uint32_t*>(address);
}

/// A bit-banged I2C port. On real hardware each edge needs a delay.
class ddc_port {
public:
    /// Reads from the start of the EDID. False if nothing answers.
    static bool read(std::span<std::uint8_t> into) {
        start();
        bool answered = send(0xA0) && send(0x00);
        start();
        answered = answered && send(0xA1);
        for (std::uint8_t& byte : into) {
            byte = exchange(0xFF);
            clock_bit(&byte == &into.back());
        }
        set(sda, false);
        set(scl, true);
        set(sda, true);
        return answered;
    }

private:
    static constexpr std::uintptr_t base = 0x4002A000;
    static constexpr std::uint32_t scl = 1;
    static constexpr std::uint32_t sda = 2;

    static void set(std::uint32_t line, bool high) { at(high ? base : base + 4) = line; }

    static void start() {
        set(sda, true);
        set(scl, true);
        set(sda, false);
        set(scl, false);
    }

    static bool clock_bit(bool out) {
        set(sda, out);
        set(scl, true);
        const bool in = (at(base) & sda) != 0;
        set(scl, false);
        return in;
    }

    static std::uint8_t exchange(unsigned out) {
        unsigned in = 0;
        for (unsigned bit = 0x80; bit != 0; bit >>= 1U) {
            in |= clock_bit((out & bit) != 0) ? bit : 0;
        }
        return static_cast<std::uint8_t>(in);
    }

    static bool send(std::uint8_t byte) {
        exchange(byte);
        return !clock_bit(true);
    }
};

/// What `sequencer` needs. The board has no panel, so the three outputs are printed with the time.
struct power_pins {
    static constexpr panelspec::duration tick = panelspec::duration::from_value(40); // 25 MHz
    static constexpr std::uintptr_t timer = 0x40000000;

    power_pins() {
        at(timer + 8) = UINT32_MAX;
        at(timer + 4) = 10'000'000; // It counts down, and so wraps 0.4 s from now.
        at(timer) = 1;
    }

    static std::uint32_t now() { return ~at(timer + 4); }
    static void supply(bool on) { log(on ? "supply on" : "supply off"); }
    static void signal(bool on) { log(on ? "signal on" : "signal off"); }
    static void backlight(bool on) { log(on ? "backlight on" : "backlight off"); }

private:
    static void log(std::string_view event) {
        const std::uint32_t microseconds = (now() + 10'000'001) / 25;
        host::print(panelspec::text<48>{event}
                        .append(" at ")
                        .append_number(microseconds)
                        .append(" us\n")
                        .view());
    }
};

} // namespace mps2
