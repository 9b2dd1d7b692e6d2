#include "support/common.hpp"

#include <panelspec/targets/nxp_elcdif.hpp>
#include <panelspec/targets/stm32_ltdc.hpp>

#include <algorithm>

namespace {

template <class Source>
auto around(const Source& source, std::int64_t wanted) {
    ps::nearest_clocks<typename Source::dividers> found{wanted};
    source.offer(found);
    return found;
}

/// `clocks` is every clock that the source can make.
template <class Source>
void check_against(std::vector<std::int64_t> clocks, const Source& source) {
    std::sort(clocks.begin(), clocks.end());
    dice roll{6};
    for (int i = 0; i < 200; ++i) {
        const std::int64_t wanted = roll(clocks.front(), 105'000'000);
        const auto found = around(source, wanted);
        REQUIRE(found.below == std::upper_bound(clocks.begin(), clocks.end(), wanted)[-1]);
        REQUIRE(found.above == *std::lower_bound(clocks.begin(), clocks.end(), wanted));
        REQUIRE(source.output(found.for_below)->value() == found.below);
        REQUIRE(source.output(found.for_above)->value() == found.above);
    }
}

} // namespace

TEST_CASE("PLLSAI: worked examples") {
    const ps::stm32::pllsai pll{25_MHz, 25};
    CHECK(pll.output({192, 5, 4})->value() == 9'600'000);
    CHECK(pll.output({192, 4, 8})->value() == 6'000'000);
    CHECK(pll.output({413, 3, 2})->value() == 68'833'333);
    CHECK(around(pll, 71'110'000).above == 71'166'667);
    CHECK(around(ps::stm32::pllsai{8_MHz, 4}, 68'900'000).above == 69'000'000);
    CHECK(ps::stm32::pllsai_dividers{192, 5, 4}.pllsaicfgr() == 0x50003000);
    CHECK(ps::stm32::pllsai_dividers{192, 5, 4}.dckcfgr() == 0x10000);
    CHECK(ps::stm32::pllsai_dividers{192, 5, 16}.dckcfgr() == 0x30000);
    CHECK(said(pll.output({99, 2, 2})) == "stm32_pll_vco_out_of_range: 99 MHz, minimum 100 MHz");
    CHECK(said(check(ps::stm32::pllsai{25_MHz, 5})) ==
          "stm32_pll_input_out_of_range: 5 MHz, maximum 2 MHz");
}

TEST_CASE("PLLSAI: the nearest clocks are those of a full search") {
    std::vector<std::int64_t> clocks;
    for (std::int64_t n = 64; n <= 276; ++n) { // The VCO's range at an input of 25 / 16 MHz.
        for (std::int64_t r = 2; r <= 7; ++r) {
            for (const std::int64_t divr : {2, 4, 8, 16}) {
                clocks.push_back((25'000'000 * n + 8 * r * divr) / (16 * r * divr));
            }
        }
    }
    check_against(clocks, ps::stm32::pllsai{25_MHz, 16});
}

TEST_CASE("PLL3: worked examples") {
    const ps::stm32::pll3 pll{25_MHz};
    CHECK(pll.output({5, 130, 10})->value() == 65'000'000);
    CHECK(pll.output({5, 128, 9})->value() == 71'111'111);
    CHECK(pll.output({5, 160, 83})->value() == 9'638'554);
    CHECK(ps::stm32::pll3_dividers{5, 160, 83}.pll3divr() == 0x5200009F);
    CHECK(ps::stm32::pll3_dividers{5, 160, 83}.pllckselr() == 0x00500000);
    CHECK(ps::stm32::pll3_dividers{5, 160, 83, 8191}.pll3fracr() == 0xFFF8);
    CHECK(said(ps::stm32::pll3{.source = 25_MHz, .stm32h7a3 = true}.output({5, 130, 10})) ==
          "stm32_pll_vco_out_of_range: 650 MHz, maximum 560 MHz");
    const ps::stm32::pll3 fine{.source = 25_MHz, .fractional = true};
    const auto found = around(fine, 33'260'000);
    CHECK(33'260'000 - found.below <= 1);
    CHECK(fine.output(found.for_below)->value() == found.below);
}

TEST_CASE("PLL3: the nearest clocks are those of a full search") {
    std::vector<std::int64_t> clocks;
    for (std::int64_t m = 2; m <= 25; ++m) {
        for (std::int64_t n = 4; n <= 512; ++n) {
            const bool allowed = m > 12 ? 25 * n >= 150 * m && 25 * n <= 420 * m
                                        : 25 * n >= 192 * m && 25 * n <= 836 * m;
            for (std::int64_t r = 1; allowed && r <= 128; ++r) {
                clocks.push_back((25'000'000 * n + m * r / 2) / (m * r));
            }
        }
    }
    check_against(clocks, ps::stm32::pll3{25_MHz});
}

TEST_CASE("the video PLL makes any clock exactly") {
    const ps::nxp::video_pll pll;
    CHECK(pll.output({31, 0, 0, 8, 5, 2})->value() == 9'300'000);
    CHECK(pll.output({35, 111, 200, 1, 3, 4})->value() == 71'110'000);
    CHECK(pll.output({34, 9, 20, 1, 3, 4})->value() == 68'900'000);
    CHECK(said(pll.output({26, 0, 0, 1, 1, 1})) ==
          "nxp_pll_divider_out_of_range at 0: 26, minimum 27");
    dice roll{7};
    for (int i = 0; i < 200; ++i) {
        const std::int64_t wanted = roll(1'000'000, 200'000'000);
        REQUIRE(pll.output(around(pll, wanted).for_below)->value() == wanted);
    }
}

TEST_CASE("from a panel and a crystal to registers") {
    static constexpr ps::stm32::ltdc ltdc{90_MHz};
    static constexpr ps::stm32::pll3 pll{25_MHz};
    static constexpr ps::constraints either{ew09, ew02};
    constexpr auto setup = ps::configure<either, ltdc, pll, 59940_mHz>();
    CHECK(said(ew09, setup.mode) == "pass");
    CHECK(said(ew02, setup.mode) == "pass");
    CHECK((pll.output(setup.dividers).value() == setup.mode.pixel_clock));
    CHECK(std::abs(setup.mode.frame_rate().value() - 59'940) < 60);
    CHECK(setup.registers.twcr == (1437U << 16U | 823U));
    static constexpr ps::nxp::elcdif elcdif{75_MHz};
    static constexpr ps::nxp::video_pll video{};
    CHECK((ps::configure<ew07, elcdif, video, 60_Hz>().mode == *ew07.timing.native));
}
