#include "support/common.hpp"

#include <panelspec/panels/multi_inno_mi0700s4t_6.hpp>
#include <panelspec/targets/esp32s3_rgb.hpp>
#include <panelspec/targets/nxp_elcdif.hpp>
#include <panelspec/targets/stm32_ltdc.hpp>
#include <panelspec/targets/ti_sn65dsi83.hpp>

#include <map>

using words = std::vector<std::uint32_t>;

namespace {

constexpr ps::stm32::ltdc ltdc{90_MHz};
constexpr ps::nxp::elcdif elcdif{75_MHz};
constexpr ps::timing f746_discovery = mode_of(9.6_MHz, {480, 32, 41, 13}, {272, 2, 10, 2});
constexpr ps::timing xga = mode_of(65_MHz, {1024, 24, 136, 160}, {768, 3, 6, 29});

words all(const ps::stm32::ltdc_registers& r) { return {r.sscr, r.bpcr, r.awcr, r.twcr, r.gcr}; }
words all(const ps::nxp::elcdif_registers& r) {
    return {r.transfer_count, r.vdctrl0, r.vdctrl1, r.vdctrl2, r.vdctrl3, r.vdctrl4};
}

std::map<int, int> all(const ps::ti::sn65dsi83_table& table) {
    std::map<int, int> out;
    for (const ps::ti::register_write& one : table) {
        out[one.address] = one.value;
    }
    return out;
}

constexpr ps::timing high_syncs(ps::timing mode) {
    mode.hsync = mode.vsync = ps::polarity::active_high;
    return mode;
}
constexpr ps::timing low_enable(ps::timing mode) {
    mode.data_enable = ps::polarity::active_low;
    return mode;
}
constexpr ps::timing falling(ps::timing mode) {
    mode.launch_edge = ps::clock_edge::falling;
    return mode;
}

} // namespace

TEST_CASE("LTDC: ST's discovery boards, and XGA") {
    CHECK(all(ps::registers<ltdc, f746_discovery>()) ==
          words{0x00280009, 0x0035000B, 0x0215011B, 0x0235011D, 0});
    CHECK(all(ltdc.encode(mode_of(6_MHz, {240, 10, 10, 20}, {320, 4, 2, 2}))) ==
          words{0x00090001, 0x001D0003, 0x010D0143, 0x01170147, 0});
    CHECK(all(ps::registers<ltdc, xga>()) ==
          words{0x00870005, 0x01270022, 0x05270322, 0x053F0325, 0});
}

TEST_CASE("LTDC: DEPOL is set for data enable low") {
    CHECK(ltdc.encode(low_enable(xga)).gcr == 0x20000000);
    CHECK(ltdc.encode(falling(xga)).gcr == 0x10000000);
    CHECK(ltdc.encode(high_syncs(xga)).gcr == 0xC0000000);
}

TEST_CASE("LTDC: the HAL's struct holds finished values") {
    struct init {
        std::uint32_t HSPolarity, VSPolarity, DEPolarity, PCPolarity, HorizontalSync, VerticalSync,
            AccumulatedHBP, AccumulatedVBP, AccumulatedActiveW, AccumulatedActiveH, TotalWidth,
            TotalHeigh;
    };
    const init h = ltdc.encode(falling(f746_discovery)).hal<init>();
    CHECK(words{h.HSPolarity, h.VSPolarity, h.DEPolarity, h.PCPolarity, h.HorizontalSync,
                h.VerticalSync, h.AccumulatedHBP, h.AccumulatedVBP, h.AccumulatedActiveW,
                h.AccumulatedActiveH, h.TotalWidth,
                h.TotalHeigh} == words{0, 0, 0, 0x10000000, 40, 9, 53, 11, 533, 283, 565, 285});
}

TEST_CASE("LTDC: limits") {
    const ps::timing tall = mode_of(80_MHz, {800, 8, 8, 8}, {2040, 3, 3, 3});
    CHECK(said(ltdc, tall) == "vertical_total_too_long: 2049 lines, maximum 2048 lines");
    CHECK(said(ps::stm32::ltdc{90_MHz, true}, tall) == "pass");
    CHECK(said(ltdc, mode_of(9_MHz, {480, 8, 0, 8}, {272, 3, 3, 3})) ==
          "horizontal_sync_too_short: 0 px, minimum 1 px");
    CHECK(check(ps::stm32::ltdc{}, xga).verdict() == ps::verdict::unknown);
}

TEST_CASE("eLCDIF: NXP's evaluation kits") {
    CHECK(all(elcdif.encode(mode_of(9.3_MHz, {480, 4, 41, 8}, {272, 4, 10, 2}))) ==
          words{0x011001E0, 0x1330000A, 0x00000120, 0x00A40215, 0x0031000C, 0x000401E0});
    CHECK(all(elcdif.encode(falling(mode_of(58.667_MHz, {720, 12, 6, 24}, {1280, 16, 2, 14})))) ==
          words{0x050002D0, 0x11300002, 0x00000520, 0x001802FA, 0x001E0010, 0x000402D0});
    CHECK(ps::registers<elcdif, xga>().vdctrl2 == 0x02200540);
    CHECK(elcdif.encode(low_enable(high_syncs(xga))).vdctrl0 == 0x1E300006);
}

TEST_CASE("eLCDIF: the SDK's struct is narrower than the registers") {
    struct config {
        std::uint16_t panelWidth, panelHeight;
        std::uint8_t hsw, hfp, hbp, vsw, vfp, vbp;
        std::uint32_t polarityFlags;
    };
    static constexpr ps::nxp::elcdif_sdk sdk{75_MHz};
    const config c = ps::registers<sdk, xga>().sdk<config>();
    CHECK(words{c.panelWidth, c.panelHeight, c.hsw, c.hfp, c.hbp, c.vsw, c.vfp, c.vbp,
                c.polarityFlags} == words{1024, 768, 136, 24, 160, 6, 3, 29, 0x03000000});
    const ps::timing long_porch = mode_of(65_MHz, {1024, 10, 10, 300}, {768, 3, 6, 29});
    CHECK(said(elcdif, long_porch) == "pass");
    CHECK(said(sdk, long_porch) == "horizontal_back_porch_too_long: 300 px, maximum 255 px");
}

TEST_CASE("SN65DSI83: a Linux board") {
    static constexpr ps::ti::sn65dsi83 bridge{2, ps::pixel_format::vesa_24};
    static constexpr ps::timing mode =
        high_syncs(mode_of(71.1_MHz, {1280, 40, 80, 40}, {800, 3, 10, 10}));
    const std::map<int, int> expected{
        {0x09, 0},    {0x0A, 0x05}, {0x0B, 0x28}, {0x0D, 0},    {0x10, 0x36}, {0x11, 0},
        {0x12, 0x55}, {0x18, 0x18}, {0x19, 0x05}, {0x1A, 0x03}, {0x1B, 0},    {0x20, 0x00},
        {0x21, 0x05}, {0x24, 0x20}, {0x25, 0x03}, {0x28, 0x21}, {0x29, 0},    {0x2C, 0x50},
        {0x2D, 0},    {0x30, 0x0A}, {0x31, 0},    {0x34, 0x28}, {0x36, 0x0A}, {0x38, 0x28},
        {0x3A, 0x03}, {0x3C, 0}};
    CHECK(all(ps::registers<bridge, mode>()) == expected);
}

TEST_CASE("SN65DSI83: TI's script, with 500 MHz on four lanes divided by six") {
    const ps::ti::sn65dsi83 bridge{4, ps::pixel_format::jeida_18, 6};
    const ps::timing mode = mode_of(83'333'333_Hz, {1280, 72, 128, 200}, {800, 3, 6, 22});
    CHECK(said(bridge, mode) == "pass");
    auto table = all(bridge.encode(mode));
    CHECK(std::vector{table[0x0A], table[0x0B], table[0x10], table[0x12], table[0x18]} ==
          std::vector{0x05, 0x28, 0x26, 0x64, 0x72});
}

TEST_CASE("SN65DSI83: formats, clock ranges and limits") {
    const auto value = [](int lanes, ps::pixel_format format, const ps::timing& mode, int address) {
        return all(ps::ti::sn65dsi83{lanes, format}.encode(mode))[address];
    };
    using enum ps::pixel_format;
    CHECK(value(4, jeida_24, xga, 0x18) == 0x7A);
    CHECK(value(4, vesa_24, xga, 0x18) == 0x78);
    CHECK(value(4, jeida_18, low_enable(high_syncs(xga)), 0x18) == 0x92);
    CHECK(value(4, jeida_18, xga, 0x12) == 0x27);
    CHECK(value(3, jeida_18, xga, 0x12) == 0x34);
    CHECK(value(3, jeida_18, xga, 0x0B) == 0x18);
    for (const auto& [clock, range] : {std::pair{25_MHz, 0},
                                       {37'499'999_Hz, 0},
                                       {37.5_MHz, 1},
                                       {62.5_MHz, 2},
                                       {137.5_MHz, 5},
                                       {154_MHz, 5}}) {
        CHECK(value(4, jeida_18, mode_of(clock, {1024, 24, 136, 160}, {768, 3, 6, 29}), 0x0A) ==
              2 * range + 1);
    }
    CHECK(said(ps::ti::sn65dsi83{1, jeida_18}, xga) ==
          "sn65dsi83_pixel_clock_too_high: 65 MHz, maximum 41.666666 MHz");
    CHECK(said(check(ps::ti::sn65dsi83{5, rgb888})) ==
          "sn65dsi83_lanes_out_of_range: 5, maximum 4; sn65dsi83_format_invalid");
    CHECK(said(check(ps::ti::sn65dsi83{2, jeida_18, 5})) ==
          "sn65dsi83_divider_out_of_range: 5, minimum 6");
}

TEST_CASE("ESP32-S3: Espressif's example") {
    struct idf_timing {
        std::uint32_t pclk_hz, h_res, v_res, hsync_pulse_width, hsync_back_porch, hsync_front_porch,
            vsync_pulse_width, vsync_back_porch, vsync_front_porch;
        struct {
            std::uint32_t hsync_idle_low : 1, vsync_idle_low : 1, de_idle_high : 1,
                pclk_active_neg : 1;
        } flags;
    };
    static constexpr ps::esp32s3::rgb lcd{};
    static constexpr ps::timing mode = falling(mode_of(18_MHz, {800, 20, 1, 40}, {480, 5, 1, 10}));
    const auto flags = [](const idf_timing& t) {
        return words{t.flags.hsync_idle_low, t.flags.vsync_idle_low, t.flags.de_idle_high,
                     t.flags.pclk_active_neg};
    };
    const auto t = ps::registers<lcd, mode>().idf<idf_timing>();
    CHECK(words{t.pclk_hz, t.h_res, t.v_res, t.hsync_pulse_width, t.hsync_back_porch,
                t.hsync_front_porch, t.vsync_pulse_width, t.vsync_back_porch,
                t.vsync_front_porch} == words{18'000'000, 800, 480, 1, 40, 20, 1, 10, 5});
    CHECK(flags(t) == words{0, 0, 0, 1});
    CHECK(flags(lcd.encode(low_enable(high_syncs(xga))).idf<idf_timing>()) == words{1, 1, 1, 0});
    ps::nearest_clocks<ps::esp32s3::lcd_dividers> found{18'000'000};
    ps::esp32s3::lcd_clock{}.offer(found);
    CHECK(std::vector{found.for_below.n, found.for_below.b, found.for_below.a} ==
          std::vector{4, 4, 9});
    CHECK(check(lcd, xga).has(ps::rules::horizontal_sync_too_long));
}

TEST_CASE("ESP32-S3: the four AUO panels need too fast a clock, and an 800 x 480 one does not") {
    static constexpr ps::esp32s3::rgb lcd{};
    static constexpr ps::esp32s3::lcd_clock clock{};
    for (const ps::panel* panel : {&xg02, &ew02, &ew07, &ew09}) {
        CHECK(ps::fit({*panel, lcd}, clock, 60_Hz)
                  .error()
                  .is(ps::rules::esp32s3_pixel_clock_too_high));
    }
    constexpr auto setup = ps::configure<ps::panels::multi_inno_mi0700s4t_6, lcd, clock, 60_Hz>();
    CHECK(said(ps::panels::multi_inno_mi0700s4t_6, setup.mode) == "pass");
    CHECK(setup.registers.pclk_hz == setup.mode.pixel_clock.value());
}
