// The 256-byte EDID of an HDMI-to-LVDS scaler board with stereo audio, built on a panel's figures.
#pragma once

#include <panelspec/edid.hpp>
#include <panelspec/edid/build.hpp>
#include <panelspec/panels/auo_b154ew09_v3.hpp>

inline constexpr panelspec::edid::description hdmi_board = [] {
    namespace edid = panelspec::edid;
    using namespace panelspec::literals;
    const auto& panel = panelspec::panels::auo_b154ew09_v3;

    // The board's firmware sets the serial text with edid::patch_serial.
    edid::base_block base =
        edid::describe(panel, *panel.timing.native, {.name = "HDMI to LVDS", .serial_text = "0"})
            .value();
    // HDMI asks for EDID 1.3, which states no colour depth, and for 640 x 480.
    base.revision = 3;
    base.input = {};
    base.features.colour = edid::colour_type::rgb;
    base.established_timings = edid::established::mode_640x480_60;

    const edid::cta hdmi{
        .underscan = true,
        .basic_audio = true,
        .native_timings = 1,
        .video = {{4}, {1}}, // 720p and VGA, for the scaler.
        .audio = {{.coding = edid::audio_coding::lpcm,
                   .channels = 2,
                   .sample_rates = edid::sample_rate::khz_32 | edid::sample_rate::khz_44_1 |
                                   edid::sample_rate::khz_48,
                   .detail = edid::sample_size::bits_16 | edid::sample_size::bits_24}},
        .speakers = edid::speaker::front_pair,
        .hdmi = edid::hdmi_vendor{.address = {1, 0, 0, 0}, .max_tmds_clock = 165_MHz},
        .video_capability =
            edid::video_capability{.selectable_rgb_quantization = true,
                                   .it_formats = edid::scan_behaviour::underscanned,
                                   .ce_formats = edid::scan_behaviour::underscanned},
    };
    return edid::description{base, {hdmi}};
}();

inline constexpr auto hdmi_board_edid = panelspec::edid::build<hdmi_board>();
