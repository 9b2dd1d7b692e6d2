#include "support/common.hpp"
#include "vendor_structs.hpp"

#include <panelspec/panels/auo_g133han01.hpp>
#include <panelspec/panels/multi_inno_mi0700s4t_6.hpp>
#include <panelspec/panels/tianma_tm070rvhg71.hpp>
#include <panelspec/targets/esp32p4_dsi.hpp>
#include <panelspec/targets/esp32s3_rgb.hpp>
#include <panelspec/targets/nxp_lcdifv2.hpp>
#include <panelspec/targets/stm32_dsi.hpp>
#include <panelspec/targets/ti_sn65dsi84.hpp>

#include <cstdlib>
#include <fstream>
#include <map>

namespace targets_controllers_test {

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

/// The nearest value that works, where this rule alone is broken.
std::int64_t way_on(const ps::report& outcome, const ps::rule& broken) {
    return outcome.size() == 1 && outcome.has(broken) ? outcome[0].nearest : -1;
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
    const auto h = ltdc.encode(falling(f746_discovery)).hal<st::ltdc_init>();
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
    static constexpr ps::nxp::elcdif_sdk sdk{75_MHz};
    const auto c = ps::registers<sdk, xga>().sdk<mcux::display_config>();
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
    using idf_timing = idf::rgb_timing;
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

TEST_CASE("LTDC: the layer of ST's F746 board, and the line length of each family") {
    const ps::stm32::ltdc_layer layer = *ltdc.encode(f746_discovery).layer(4);
    // The HAL starts a window one after the accumulated back porches, 53 and 11.
    CHECK(words{layer.whpcr, layer.wvpcr, layer.cfblnr} ==
          words{533U << 16 | 54, 283U << 16 | 12, 272});
    CHECK(layer.cfblr(ps::stm32::family::f7) == (1920U << 16 | 1923));
    CHECK(layer.cfblr(ps::stm32::family::h7) == (1920U << 16 | 1927));
    CHECK(layer.cfblr(ps::stm32::family::n6) == (1920U << 16 | 1927));
    const auto c = layer.hal<st::layer_config>();
    CHECK(words{c.WindowX0, c.WindowX1, c.WindowY0, c.WindowY1, c.ImageWidth, c.ImageHeight} ==
          words{0, 480, 0, 272, 480, 272});
    CHECK(said(ltdc.encode(mode_of(80_MHz, {2048, 8, 8, 8}, {600, 3, 3, 3})).layer(4)) ==
          "ltdc_line_too_long: 8192, maximum 8184");
    CHECK(said(ltdc.encode(xga).layer(16)) == "ltdc_bytes_per_pixel_invalid: 16, maximum 4");
}

TEST_CASE("eLCDIF: the formats are the SDK's, and the bus is held against the panel") {
    using enum ps::pixel_format;
    const auto formats = [](ps::pixel_format bus, int bytes_per_pixel) {
        const auto c = ps::nxp::elcdif_rgb{75_MHz, bus, bytes_per_pixel}
                           .encode(xga)
                           .sdk<mcux::display_config>();
        return words{c.pixelFormat, c.dataBus, c.hbp};
    };
    CHECK(formats(rgb565, 2) == words{mcux::rgb565, mcux::bus_16, 160});
    CHECK(formats(rgb666, 4) == words{mcux::xrgb8888, mcux::bus_18, 160});
    CHECK(formats(rgb888, 3) == words{mcux::rgb888, mcux::bus_24, 160});
    CHECK(check(ps::panels::multi_inno_mi0700s4t_6, ps::nxp::elcdif_rgb{75_MHz, rgb565, 2})
              .has(ps::rules::link_format_wrong));
    CHECK(said(check(ps::nxp::elcdif_rgb{75_MHz})) ==
          "elcdif_bus_invalid; elcdif_bytes_per_pixel_invalid: 0, minimum 2");
}

TEST_CASE("LCDIFv2: the RT1170-EVK with its RK055 panel") {
    const ps::nxp::lcdifv2 lcdif{75_MHz};
    const ps::timing mode = falling(mode_of(58'666'667_Hz, {720, 32, 8, 32}, {1280, 16, 2, 14}));
    const ps::nxp::lcdifv2_registers r = lcdif.encode(mode);
    CHECK(said(lcdif, mode) == "pass");
    CHECK(words{r.disp_size, r.hsyn_para, r.vsyn_para, r.ctrl} ==
          words{0x050002D0, 0x08004020, 0x03801010, 0xB});
    const auto c = ps::nxp::lcdifv2_sdk::encode(mode).sdk<mcux::display_config>();
    CHECK(words{c.hsw, c.vfp, c.polarityFlags} == words{8, 16, 0xB});
    const ps::timing long_porch = mode_of(65_MHz, {1024, 10, 10, 300}, {768, 3, 6, 29});
    CHECK(said(lcdif, long_porch) == "pass");
    CHECK(said(ps::nxp::lcdifv2_sdk{75_MHz}, long_porch) ==
          "horizontal_back_porch_too_long: 300 px, maximum 255 px");
    CHECK(said(ps::nxp::lcdifv2_sdk{75_MHz}, mode_of(65_MHz, {1024, 0, 10, 30}, {768, 3, 6, 29})) ==
          "horizontal_front_porch_too_short: 0 px, minimum 1 px");
}

TEST_CASE("SN65DSI83: the divider that the solver picks reaches the table") {
    static constexpr ps::ti::sn65dsi83 bridge{4, ew09.link.format};
    static constexpr ps::ti::from_dsi_clock host{426_MHz};
    constexpr auto setup = ps::configure<ew09, bridge, host, 60_Hz>();
    auto table = all(setup.registers);
    CHECK(std::vector{setup.dividers, table[0x0A], table[0x0B], table[0x12]} ==
          std::vector{6, 0x05, 0x28, 0x55});
    CHECK(way_on(check(bridge.clocked_by(host), xga), ps::rules::clock_not_made) == 60'857'143);
    CHECK(said(ps::ti::sn65dsi83{1, ew09.link.format}.clocked_by(host), setup.mode) ==
          "sn65dsi83_pixel_clock_too_high: 71 MHz, maximum 35.5 MHz");
    CHECK(said(check(bridge.clocked_by(ps::ti::from_dsi_clock{852_MHz}))) ==
          "sn65dsi83_dsi_clock_out_of_range: 852 MHz, maximum 500 MHz");
}

TEST_CASE("SN65DSI83: a REFCLK of 33.33 MHz, doubled") {
    const ps::ti::sn65dsi83 bridge{4, ps::pixel_format::jeida_18};
    const ps::timing mode = mode_of(66.66_MHz, {1024, 24, 136, 160}, {768, 3, 6, 29});
    const auto following = bridge.clocked_by(ps::ti::from_refclk{33.33_MHz});
    auto table = all(following.encode(mode));
    CHECK(said(following, mode) == "pass");
    CHECK(std::vector{table[0x0A], table[0x0B], table[0x12]} == std::vector{0x04, 0x01, 0x27});
    CHECK(all(bridge.clocked_by(ps::ti::from_refclk{33.33_MHz, 426_MHz}).encode(mode))[0x12] ==
          0x55);
    CHECK(said(bridge.clocked_by(ps::ti::from_refclk{33.33_MHz, 180_MHz}), mode) ==
          "sn65dsi83_pixel_clock_too_high: 66.66 MHz, maximum 60 MHz");
}

TEST_CASE("SN65DSI83: the start has the steps and waits of the Linux driver") {
    const auto table = ps::ti::sn65dsi83{4, ps::pixel_format::jeida_18}.encode(xga);
    std::vector<std::vector<int>> steps;
    for (const ps::ti::enable_step& one : ps::ti::enable_sequence(table)) {
        steps.push_back({static_cast<int>(one.action), one.address, one.value, one.milliseconds});
    }
    enum { pin, write, await, write_back };
    std::vector<std::vector<int>> expected{{pin, 0, 0, 10}, {pin, 0, 1, 10}};
    for (const ps::ti::register_write& one : table) {
        expected.push_back({write, one.address, one.value, 0});
    }
    expected.insert(expected.end(), {{write, 0x0D, 1, 3},
                                     {await, 0x0A, 0x80, 100},
                                     {write, 0x09, 1, 10},
                                     {write_back, 0xE5, 0, 0}});
    CHECK(steps == expected);
}

TEST_CASE("SN65DSI84: what Linux writes for the AUO G133HAN01") {
    static constexpr const ps::panel& panel = ps::panels::auo_g133han01;
    static constexpr ps::ti::sn65dsi84 bridge{4, panel.link.format};
    static constexpr ps::ti::from_dsi_clock host{423.6_MHz};
    const std::map<int, int> expected{
        {0x09, 0},    {0x0D, 0},    {0x0A, 0x05}, {0x12, 0x54}, {0x0B, 0x28}, {0x10, 0x26},
        {0x11, 0},    {0x18, 0x6F}, {0x19, 0x05}, {0x1A, 0x03}, {0x1B, 0},    {0x20, 0x80},
        {0x21, 0x07}, {0x24, 0x38}, {0x25, 0x04}, {0x28, 0x21}, {0x29, 0},    {0x2C, 0x15},
        {0x2D, 0},    {0x30, 0x0E}, {0x31, 0},    {0x34, 0x2C}, {0x36, 0x0E}, {0x38, 0x1D},
        {0x3A, 0x08}, {0x3C, 0}};
    const ps::timing native = *panel.timing.native;
    CHECK(all(bridge.encode(native)) == expected);
    CHECK(all(ps::configure<panel, bridge, host>().registers) == expected);
    CHECK(bridge.dsi_clock(native).value() == 423'600'000);
    CHECK(all(ps::ti::sn65dsi84{4, panel.link.format, 0, true}.encode(native))[0x1A] == 0x43);
    CHECK(check(ew09, ps::ti::sn65dsi84{4, ew09.link.format}).has(ps::rules::link_channels_wrong));
    CHECK(
        check(panel, ps::ti::sn65dsi83{4, panel.link.format}).has(ps::rules::link_channels_wrong));
    CHECK(check(bridge, mode_of(141.2_MHz, {1920, 58, 42, 87}, {1080, 8, 14, 14}))
              .has(ps::rules::horizontal_step_missed));
    CHECK(said(bridge, mode_of(141.2_MHz, {1920, 58, 42, 512}, {1080, 8, 14, 14})) ==
          "horizontal_back_porch_too_long: 512 px, maximum 510 px");
    CHECK(said(check(ps::ti::sn65dsi84{4, panel.link.format, 5})) ==
          "sn65dsi83_divider_out_of_range: 5, minimum 6");
}

TEST_CASE("ESP32-S3: only clocks that the driver gives back, so the panel's minimum holds") {
    static constexpr const ps::panel& panel = ps::panels::tianma_tm070rvhg71;
    static constexpr ps::esp32s3::rgb lcd{};
    static constexpr ps::esp32s3::lcd_clock clock{};
    constexpr auto setup = ps::configure<panel, lcd, clock, 50_Hz>();
    CHECK(setup.registers.real_pclk_hz == setup.mode.pixel_clock.value());
    CHECK(said(panel, setup.mode) == "pass");

    // The driver makes 27,692,308 Hz of this, below the panel's 27.7 MHz.
    static constexpr ps::timing own = mode_of(27'709'497_Hz, {800, 40, 1, 88}, {480, 83, 1, 32});
    CHECK(lcd.encode(own).real_pclk_hz == 27'692'308);
    CHECK(way_on(check(lcd.clocked_by(clock), own), ps::rules::clock_not_made) == 27'692'308);
    constexpr auto kept = ps::configure<panel, lcd, clock, own>();
    CHECK(kept.registers.real_pclk_hz == kept.mode.pixel_clock.value());
    CHECK(kept.registers.pclk_hz >= 27'700'000);
    CHECK((kept.mode.vertical == own.vertical));
    CHECK(said(lcd, ps::detail::at_clock(own, 39'990'000)) ==
          "esp32s3_pixel_clock_too_high: 40 MHz, maximum 39.999999 MHz");
    CHECK(lcd.encode(ps::detail::at_clock(own, 42'000'000)).real_pclk_hz == 42'000'000);
    // From 5.2 on, the driver makes 26,666,667 Hz of this.
    CHECK(check(lcd, mode_of(26.875_MHz, {800, 40, 1, 88}, {480, 13, 1, 32}))
              .has(ps::rules::clock_not_made));
}

TEST_CASE("ESP32-S3: clk_src is the source that the solver assumed") {
    const auto config = [](const ps::frequency& source) {
        return ps::esp32s3::rgb::clocked_by(ps::esp32s3::lcd_clock{source})
            .encode(f746_discovery)
            .idf_panel<idf::rgb_panel_config>();
    };
    CHECK(config(160_MHz).clk_src == idf::LCD_CLK_SRC_PLL160M);
    CHECK(config(240_MHz).clk_src == idf::LCD_CLK_SRC_PLL240M);
    CHECK(config(40_MHz).clk_src == idf::LCD_CLK_SRC_XTAL);
    CHECK(config(240_MHz).timings.pclk_hz == 9'600'000);
    CHECK(said(check(ps::esp32s3::lcd_clock{80_MHz})) == "esp32s3_source_invalid: 80 MHz");
}

TEST_CASE("ESP32-S3: the clocks that ESP-IDF's own code sets" *
          doctest::skip(std::getenv("PANELSPEC_REFERENCE_DIR") == nullptr ||
                        *std::getenv("PANELSPEC_REFERENCE_DIR") == '\0')) {
    std::ifstream rows{std::getenv("PANELSPEC_REFERENCE_DIR") +
                       std::string{"/timings/esp32s3-clocks.tsv"}};
    rows.ignore(100, '\n');
    int count = 0;
    for (std::int64_t asked = 0, older = 0, newer = 0; rows >> asked >> older >> newer; ++count) {
        using namespace ps::detail;
        CHECK(esp32s3_setting_for(160'000'000, asked, idf_version::up_to_5_1).hertz == older);
        CHECK(esp32s3_setting_for(160'000'000, asked, idf_version::from_5_2).hertz == newer);
        CHECK((clocks_around(ps::esp32s3::lcd_clock{}, asked).below == asked) ==
              (older == asked && newer == asked));
    }
    CHECK(count > 100);
}

TEST_CASE("ESP32-P4: Espressif's example with the EK79007") {
    const ps::esp32p4::dsi dsi{2, 1000_MHz, ps::pixel_format::dsi_rgb888};
    const ps::timing mode = mode_of(48_MHz, {1024, 120, 10, 120}, {600, 10, 1, 20});
    CHECK(said(check(dsi)) == "pass");
    CHECK(said(dsi, mode) == "pass");
    CHECK(ps::detail::clocks_around(dsi.clock, 48'000'000).for_below == 5);
    const auto bus = dsi.encode(mode).idf_bus<idf::dsi_bus_config>();
    CHECK(words{bus.num_data_lanes, bus.lane_bit_rate_mbps} == words{2, 1000});
    const auto c = dsi.encode(mode).idf_panel<idf::dpi_panel_config>();
    const auto& t = c.video_timing;
    CHECK(words{c.dpi_clk_src, c.dpi_clock_freq_mhz, c.pixel_format} ==
          words{idf::MIPI_DSI_DPI_CLK_SRC_PLL_F240M, 48, idf::LCD_COLOR_PIXEL_FORMAT_RGB888});
    CHECK(words{t.h_size, t.hsync_front_porch, t.hsync_pulse_width, t.hsync_back_porch, t.v_size,
                t.vsync_front_porch, t.vsync_pulse_width,
                t.vsync_back_porch} == words{1024, 120, 10, 120, 600, 10, 1, 20});
    const auto later = dsi.encode(mode).idf_panel<idf::later_dpi_panel_config>();
    CHECK(later.out_color_format == idf::LCD_COLOR_FMT_RGB888);
    CHECK(later.dpi_clock_freq_mhz == 48.0F);

    // Asked for 70 MHz, the driver makes 80.
    CHECK(way_on(check(dsi, ps::detail::at_clock(mode, 70'000'000)), ps::rules::clock_not_made) ==
          60'000'000);
    CHECK(said(dsi, ps::detail::at_clock(mode, 120'000'000)) ==
          "link_too_slow: 120 MHz, maximum 83.333333 MHz");
    CHECK(said(dsi, ps::detail::at_clock(mode, 4'000'000)) ==
          "dsi_host_time_too_long at 2: 39812, maximum 32766");
    CHECK(way_on(check(ps::esp32p4::dsi{2, 748_MHz, ps::pixel_format::dsi_rgb888}),
                 ps::rules::dsi_host_lane_rate_not_made) == 750'000'000);
    CHECK(said(check(ps::esp32p4::dsi{4, 1000_MHz})) ==
          "dsi_host_lanes_out_of_range: 4, maximum 2; dsi_host_format_invalid");
}

TEST_CASE("STM32 DSI: the H747I-DISCO and the U5x9J-DK") {
    using ps::stm32::family;
    constexpr auto rgb888 = ps::pixel_format::dsi_rgb888;
    const ps::stm32::dsi h7{family::h7, 90_MHz, 25_MHz, 2, 500_MHz, rgb888, 5};
    // At the 27.429 MHz by which ST's board package scales.
    const ps::timing mode = high_syncs(mode_of(27.429_MHz, {800, 34, 2, 34}, {480, 16, 1, 15}));
    CHECK(said(check(h7)) == "pass");
    CHECK(said(h7, mode) == "pass");
    const ps::stm32::dsi_values values = h7.encode(mode);
    const auto pll = values.hal_pll<st::dsi_pll_init>();
    const auto host = values.hal_host<st::dsi_init>();
    const auto v = values.hal_video<st::dsi_video_config>();
    CHECK(words{pll.PLLNDIV, pll.PLLIDF, pll.PLLODF, host.TXEscapeCkdiv, host.NumberOfLanes} ==
          words{100, 5, 0, 4, 1});
    CHECK(words{v.HorizontalSyncActive, v.HorizontalBackPorch, v.HorizontalLine} ==
          words{2 * 62500 / 27429, 34 * 62500 / 27429, 870 * 62500 / 27429});
    CHECK(words{v.ColorCoding, v.Mode, v.PacketSize, v.HSPolarity, v.VSPolarity, v.DEPolarity,
                values.ltdc.gcr} == words{5, 2, 800, 0, 0, 0, 0xC0000000});

    // Its package takes three byte clocks for each pixel of 20.833 MHz.
    const ps::stm32::dsi u5{family::u5, 90_MHz, 16_MHz, 2, 500_MHz, rgb888};
    const auto small_panel = u5.encode(mode_of(20'833'333_Hz, {480, 1, 2, 1}, {481, 50, 1, 12}));
    const auto u5_pll = small_panel.hal_pll<st::u5_dsi_pll_init>();
    CHECK(words{u5_pll.PLLNDIV, u5_pll.PLLIDF, u5_pll.PLLODF, u5_pll.PLLVCORange,
                small_panel.hal_host<st::u5_dsi_init>().PHYFrequencyRange,
                small_panel.horizontal_line} == words{125, 4, 2, 1, 8, 484 * 3});

    CHECK(said(check(ps::stm32::dsi{family::f7, 90_MHz, 25_MHz, 2, 800_MHz, rgb888})) ==
          "dsi_host_lane_rate_out_of_range: 800 MHz, maximum 500 MHz");
    CHECK(way_on(check(ps::stm32::dsi{family::f7, 90_MHz, 25_MHz, 2, 499_MHz, rgb888}),
                 ps::rules::dsi_host_lane_rate_not_made) == 500'000'000);
    CHECK(said(check(ps::stm32::dsi{family::f7, 90_MHz, {}, 2, 500_MHz, rgb888})) ==
          "stm32_dsi_source_invalid: 0 Hz");
    CHECK(check(ps::stm32::dsi{family::n6}).has(ps::rules::stm32_dsi_family_missing));
    CHECK(check(ew09, h7).verdict() == ps::verdict::fail);
}

} // namespace targets_controllers_test
