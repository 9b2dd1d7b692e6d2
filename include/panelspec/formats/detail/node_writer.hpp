// Checks a timing for a panel's description in Linux, and writes device-tree nodes.
#pragma once

#include <panelspec/core/result.hpp>
#include <panelspec/core/text.hpp>
#include <panelspec/formats/detail/positions.hpp>
#include <panelspec/spec/panel.hpp>
#include <panelspec/timing/check.hpp>
#include <panelspec/timing/link.hpp>

#include <cstdint>
#include <string_view>

namespace panelspec {

using device_tree_text = text<1280>;

namespace detail {

/// Zero where the size is not known.
constexpr std::int64_t whole_millimetres(const cell& nanometres) {
    return greater(divide_nearest(nanometres.number, 1'000'000), 0);
}

/// The first thing that keeps a parallel bus that goes straight to the panel from driving it. Linux
/// rounds the clock down to kilohertz, so the panel must pass that too.
constexpr finding check_for_dpi(const panel& subject, const timing& mode,
                                const figure<pixel_format>& format, const leniency& lenient) {
    const bool parallel = is_kind(kind_of(subject.link), link_kind::parallel);
    const link_output output{
        .kind = link_kind::parallel, .format = parallel ? format : not_printed, .direct = true};
    const timing kept = at_clock(mode, mode.pixel_clock.value() / 1000 * 1000);
    return graver(
        lenient.standing(check_link(subject, output, mode))[0],
        graver(check_with(subject, mode, lenient)[0], check_with(subject, kept, lenient)[0]));
}

class node_writer {
public:
    constexpr void open(std::string_view name) {
        indent().append(name).append(" {\n");
        ++depth_;
    }

    constexpr void close() {
        --depth_;
        indent().append("};\n");
    }

    constexpr void flag(std::string_view name) { indent().append(name).append(";\n"); }

    constexpr void endpoint(std::string_view label) {
        indent().append(label).append(": endpoint {\n");
        indent().append("};\n");
    }

    /// `label` must pass `check_label`, since it cannot be quoted.
    constexpr void reference(std::string_view name, std::string_view label) {
        indent().append(name).append(" = <&").append(label).append(">;\n");
    }

    constexpr void size(const rectangle& area) {
        number("width-mm", whole_millimetres(area.width));
        number("height-mm", whole_millimetres(area.height));
    }

    constexpr void one_port() {
        open("port");
        endpoint("panel_in");
        close();
    }

    constexpr void two_ports() {
        open("ports");
        number("#address-cells", 1);
        number("#size-cells", 0);
        for (const int port : {0, 1}) {
            open(port == 0 ? "port@0" : "port@1");
            number("reg", port);
            flag(port == 0 ? "dual-lvds-odd-pixels" : "dual-lvds-even-pixels");
            endpoint(port == 0 ? "panel_in_odd" : "panel_in_even");
            close();
        }
        close();
    }

    constexpr void number(std::string_view name, std::int64_t value) {
        indent().append(name).append(" = <").append_number(value).append(">;\n");
    }

    constexpr void strings(std::string_view name, std::string_view first,
                           std::string_view second = {}) {
        indent().append(name).append(" = ");
        quote(first);
        if (!second.empty()) {
            out.append(", ");
            quote(second);
        }
        out.append(";\n");
    }

    /// The properties that Linux and Zephyr share.
    constexpr void blanking(const timing& mode) {
        number("hfront-porch", mode.horizontal.front_porch.value());
        number("hsync-len", mode.horizontal.sync.value());
        number("hback-porch", mode.horizontal.back_porch.value());
        number("vfront-porch", mode.vertical.front_porch.value());
        number("vsync-len", mode.vertical.sync.value());
        number("vback-porch", mode.vertical.back_porch.value());
        number("hsync-active", to_number(mode.hsync));
        number("vsync-active", to_number(mode.vsync));
        number("de-active", to_number(mode.data_enable));
    }

    constexpr void launch_edge(const timing& mode) {
        number("pixelclk-active", mode.launch_edge == clock_edge::rising ? 1 : 0);
    }

    /// An LVDS link has no edge to choose.
    constexpr void panel_timing(const timing& mode, bool lvds) {
        open("panel-timing");
        number("clock-frequency", mode.pixel_clock.value());
        number("hactive", mode.horizontal.active.value());
        number("vactive", mode.vertical.active.value());
        blanking(mode);
        if (!lvds) {
            launch_edge(mode);
        }
        close();
    }

    /// The text, if a device tree's 32-bit cells hold the timing.
    [[nodiscard]] constexpr result<device_tree_text> finish(const timing& mode) const {
        const finding fault = check_notation(mode, frequency::from_value(UINT32_MAX));
        if (failed(fault)) {
            return fault;
        }
        return out;
    }

    device_tree_text out;

private:
    constexpr device_tree_text& indent() {
        for (int i = 0; i < depth_; ++i) {
            out.push_back('\t');
        }
        return out;
    }

    /// Octal escapes have a fixed length, so no following character can join them.
    constexpr void quote(std::string_view characters) {
        out.push_back('"');
        for (const char c : characters) {
            const int code = static_cast<unsigned char>(c);
            if (code < ' ' || code > '~' || c == '"' || c == '\\') {
                out.append("\\")
                    .append_number(code / 64)
                    .append_number(code / 8 % 8)
                    .append_number(code % 8);
            } else {
                out.push_back(c);
            }
        }
        out.push_back('"');
    }

    int depth_ = 0;
};

} // namespace detail

} // namespace panelspec
