// ST's DSI host behind the LTDC, in burst video mode, from ST's HAL and Linux's dw_mipi_dsi-stm.
#pragma once

#include <panelspec/targets/detail/dsi_host.hpp>
#include <panelspec/targets/stm32_ltdc.hpp>
#include <panelspec/timing/pll.hpp>

#include <cstdint>

namespace panelspec {

PANELSPEC_RULE(stm32_dsi_family_missing, count,
               "give the DSI host's family as f4, f7, h7 or u5, since its PLL differs between them")
PANELSPEC_RULE(stm32_dsi_source_invalid, Hz,
               "give source as the HSE's frequency; over IDF it must be 4 to 25 MHz, or on the U5 "
               "2 to 4.4 MHz")

namespace stm32 {

/// Each number is in the HAL's own encoding.
struct dsi_values {
    ltdc_registers ltdc{};
    std::uint32_t ndiv = 0, idf = 0, odf = 0;
    std::uint32_t number_of_lanes = 0, tx_escape_ckdiv = 0;
    /// Only the U5 has these two.
    std::uint32_t phy_frequency_range = 0, vco_range = 0;
    std::uint32_t color_coding = 0, loosely_packed = 0;
    /// The three polarity bits of LPCR.
    std::uint32_t lpcr = 0;
    std::uint32_t packet_size = 0;
    /// In byte clocks.
    std::uint32_t horizontal_sync = 0, horizontal_back_porch = 0, horizontal_line = 0;
    std::uint32_t vertical_sync = 0, vertical_back_porch = 0, vertical_front_porch = 0;
    std::uint32_t vertical_active = 0;

    /// As `hal_host<DSI_InitTypeDef>()`.
    template <class Init>
    [[nodiscard]] constexpr Init hal_host() const {
        Init out{};
        out.TXEscapeCkdiv = tx_escape_ckdiv;
        out.NumberOfLanes = number_of_lanes;
        if constexpr (requires { out.PHYFrequencyRange; }) {
            out.PHYFrequencyRange = phy_frequency_range;
        }
        return out;
    }

    /// As `hal_pll<DSI_PLLInitTypeDef>()`. The U5's charge pump and filter are zero for its input.
    template <class Init>
    [[nodiscard]] constexpr Init hal_pll() const {
        Init out{};
        out.PLLNDIV = ndiv;
        out.PLLIDF = idf;
        out.PLLODF = odf;
        if constexpr (requires { out.PLLVCORange; }) {
            out.PLLVCORange = vco_range;
        }
        return out;
    }

    /// As `hal_video<DSI_VidCfgTypeDef>()`. When to go to low power is yours to set.
    template <class Config>
    [[nodiscard]] constexpr Config hal_video() const {
        Config out{};
        out.ColorCoding = color_coding;
        out.LooselyPacked = loosely_packed;
        out.Mode = 2; // DSI_VID_MODE_BURST
        out.PacketSize = packet_size;
        out.HSPolarity = lpcr & 4U;
        out.VSPolarity = lpcr & 2U;
        out.DEPolarity = lpcr & 1U;
        out.HorizontalSyncActive = horizontal_sync;
        out.HorizontalBackPorch = horizontal_back_porch;
        out.HorizontalLine = horizontal_line;
        out.VerticalSyncActive = vertical_sync;
        out.VerticalBackPorch = vertical_back_porch;
        out.VerticalFrontPorch = vertical_front_porch;
        out.VerticalActive = vertical_active;
        return out;
    }
};

/// The LTDC and the DSI host as one target. The source of `configure` is the LTDC's.
struct dsi {
    maybe<stm32::family> family{};
    /// The LTDC's, from your part's datasheet.
    figure<frequency> max_pixel_clock{};
    /// HSE, from which the host's own PLL makes the lane rate.
    frequency source{};
    int lanes = 0;
    /// The bits per second on each lane.
    frequency lane_rate{};
    figure<pixel_format> format{};
    /// Pins the input divider of the host's PLL. Zero takes the least that makes the rate.
    int idf = 0;

    [[nodiscard]] constexpr controller_limits limits() const {
        return host().behind(ltdc{max_pixel_clock}.limits());
    }

    [[nodiscard]] constexpr finding check_further(const timing& mode) const {
        return host().check_times(mode, 0);
    }

    /// Requires a timing that `check` passes; `registers` and `configure` see to that.
    [[nodiscard]] constexpr dsi_values encode(timing mode) const {
        using namespace detail;
        using enum pixel_format;
        const auto& h = mode.horizontal;
        const auto& v = mode.vertical;
        const std::int64_t rate = lane_rate.value();
        const pll_setting set = clocks_around(pll(), rate).for_below;
        std::uint32_t band = 0;
        for (const std::int64_t from : {100, 120, 160, 200, 240, 320, 390, 450}) {
            band += rate >= from * million ? 1U : 0U;
        }
        const std::uint32_t exponent = set.post[0] == 16 ? 3 : set.post[0] / 4;
        mode.launch_edge = clock_edge::rising; // No pin lies between the LTDC and the host.
        return {.ltdc = ltdc::encode(mode),
                .ndiv = set.n,
                .idf = set.m,
                .odf = is(stm32::family::u5) ? set.post[0] : exponent,
                .number_of_lanes = packed(lanes) - 1,
                // The escape clock stays under 20 MHz, and a divider below 2 would stop it.
                .tx_escape_ckdiv = packed(greater(rate / 8 / 20'000'000 + 1, 2)),
                .phy_frequency_range = band,
                .vco_range = mask_if(multiply(rate, set.post[0]) >= 800'000'000, 0),
                .color_coding = is_format(format, dsi_rgb888)   ? 5U
                                : is_format(format, dsi_rgb565) ? 0U
                                                                : 3U,
                .loosely_packed = mask_if(is_format(format, dsi_rgb666), 8),
                .lpcr = mask_if(!is_high(mode.hsync), 2) | mask_if(!is_high(mode.vsync), 1) |
                        mask_if(!is_high(mode.data_enable), 0),
                .packet_size = packed(h.active.value()),
                .horizontal_sync = packed(host().byte_clocks(h.sync, mode)),
                .horizontal_back_porch = packed(host().byte_clocks(h.back_porch, mode)),
                .horizontal_line = packed(host().byte_clocks(h.total(), mode)),
                .vertical_sync = packed(v.sync.value()),
                .vertical_back_porch = packed(v.back_porch.value()),
                .vertical_front_porch = packed(v.front_porch.value()),
                .vertical_active = packed(v.active.value())};
    }

    friend constexpr report check(const dsi& target) {
        using enum pixel_format;
        return {target.clock_fault(),
                detail::format_among(rules::dsi_host_format_invalid, target.format,
                                     {dsi_rgb888, dsi_rgb666, dsi_rgb666_packed, dsi_rgb565})};
    }

private:
    [[nodiscard]] constexpr detail::dsi_host host() const { return {lanes, lane_rate, format}; }

    [[nodiscard]] constexpr bool is(stm32::family part) const { return family && *family == part; }

    /// The VCO runs at twice `source` over IDF, times NDIV, so that and the input are doubled
    /// here. The input stays at 4 to 25 MHz, a cautious choice, or on the U5 in the first range of
    /// the charge pump and the filter.
    [[nodiscard]] constexpr pll_clock pll() const {
        using namespace detail;
        const frequency twice = frequency::from_value(multiply(source.value(), 2));
        if (is(stm32::family::u5)) {
            return {.source = twice,
                    .m = pinned(idf, {1, 511}),
                    .input = {frequency::from_value(4'000'000), frequency::from_value(8'800'000)},
                    .n = {1, 511},
                    .vco = megahertz(500, 1000),
                    .post = {{1, 511}, {}, {}}};
        }
        return {.source = twice,
                .m = pinned(idf, {1, 7}),
                .input = megahertz(8, 50),
                .n = {10, 125},
                .vco = is(stm32::family::h7) ? megahertz(1000, 2000) : megahertz(500, 1000),
                .post = {powers_of_two(2, 16), {}, {}}};
    }

    [[nodiscard]] constexpr finding clock_fault() const {
        using namespace detail;
        const interval rates = is(stm32::family::h7)   ? interval{62'500'000, 1'000'000'000}
                               : is(stm32::family::u5) ? interval{80'000'000, 500'000'000}
                                                       : interval{31'250'000, 500'000'000};
        const std::int64_t most_idf = is(stm32::family::u5) ? 511 : 7;
        for (const finding& fault :
             {family && !is(stm32::family::n6) ? finding{} : flaw(rules::stm32_dsi_family_missing),
              host().fault(rates),
              inside(rules::pll_divider_out_of_range, idf, {0, most_idf}, 0)}) {
            if (failed(fault)) {
                return firm(fault);
            }
        }
        if (!check(pll()).empty()) {
            return firm(
                failure(rules::stm32_dsi_source_invalid, source.value(), bound::value_only));
        }
        return host().rate_fault(clocks_around(pll(), lane_rate.value()).nearest());
    }
};

} // namespace stm32
} // namespace panelspec
