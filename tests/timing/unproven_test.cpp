// An assumption, a waiver or a figure in an unusual row lets nothing else through with it.
#include "support/common.hpp"

#include <panelspec/targets/esp32p4_dsi.hpp>
#include <panelspec/targets/ti_sn65dsi83.hpp>

namespace timing_unproven_test {

namespace rules = ps::rules;
using format = ps::pixel_format;

namespace {

constexpr ps::timing wvga = mode_of(33.3_MHz, {800, 210, 20, 26}, {480, 22, 10, 13});
constexpr ps::timing full_hd = mode_of(148.5_MHz, {1920, 88, 44, 148}, {1080, 4, 5, 36});
constexpr ps::timing phone = mode_of(62.346_MHz, {720, 40, 10, 40}, {1280, 10, 4, 10});
constexpr ps::ti::sn65dsi83 bridge{4, format::vesa_24};

constexpr ps::panel no_speed_limits{
    .resolution = {800_px, 480_lines},
    .timing = {.frame_rate = {.typ = 60_Hz},
               .pixel_clock = {.typ = 33.3_MHz},
               .horizontal = {.total = {862_px, 1056_px, 1400_px}},
               .vertical = {.total = {510_lines, 525_lines, 800_lines}}}};

bool in_doubt(const ps::report& found, const ps::rule& which) {
    return found.verdict() == ps::verdict::unknown && found.has(which);
}

template <class... Things>
ps::report required(const ps::panel& subject, const Things&... things) {
    return ps::detail::check_all({}, ps::detail::leniency{things...}, subject, things...);
}

} // namespace

TEST_CASE("leeway proves only the frame rates that its shares give") {
    // 33.3 MHz over 1400 x 800 is 29.7 Hz, and 60.06 Hz over 1.43 squared is 29.4 Hz.
    constexpr ps::timing slow = mode_of(33.3_MHz, {800, 554, 20, 26}, {480, 297, 10, 13});
    const auto with = [&](const ps::leeway& assumed) {
        return check(ps::with_leeway(no_speed_limits, assumed), slow);
    };
    CHECK(in_doubt(with({}), rules::frame_rate_too_low));
    CHECK(in_doubt(with({.clock = 5_percent, .totals = 25_percent}), rules::frame_rate_too_low));
    CHECK(with({.totals = 43_percent}).empty());
}

TEST_CASE("a waived blanking leaves the frame rate in doubt") {
    ps::panel subject = no_speed_limits;
    subject.timing.horizontal.total = {.typ = 1056_px};
    const ps::timing slow = mode_of(33.3_MHz, {800, 2000, 20, 26}, {480, 22, 10, 13});
    CHECK(in_doubt(required(subject, slow, ps::waive<rules::horizontal_blanking_too_long>),
                   rules::frame_rate_too_low));
}

TEST_CASE("neither leeway nor a clock limit vouches for other levels than the working mode's") {
    ps::timing inverted = wvga;
    inverted.data_enable = ps::polarity::active_low;
    const ps::limits<ps::frequency> clocks[] = {{ps::tbd, 33.3_MHz, ps::tbd},
                                                ps::min_max(30_MHz, 36_MHz)};
    for (const auto& clock : clocks) {
        const ps::panel subject = ps::panel_from(wvga, {.timing = {.pixel_clock = clock}});
        for (const ps::panel& one : {subject, ps::with_leeway(subject, {.clock = 5_percent})}) {
            CHECK(check(one, wvga).empty());
            CHECK(in_doubt(check(one, inverted), rules::data_enable_polarity_wrong));
        }
    }
}

TEST_CASE("a fast LVDS panel must state its channels, whichever row has its clock") {
    static constexpr ps::timing modes[] = {full_hd};
    const ps::timing_limits tables[] = {{.pixel_clock = ps::min_max(140_MHz, 153_MHz)},
                                        {.clock_period = {6500_ps, 6734_ps, 7100_ps}},
                                        {.modes = modes},
                                        {.frame_rate = {.typ = 60_Hz},
                                         .horizontal = {.total = {.typ = 2200_px}},
                                         .vertical = {.total = {.typ = 1125_lines}}},
                                        {.frame_rate = {.typ = 60_Hz},
                                         .horizontal = {.blanking = {.typ = 280_px}},
                                         .vertical = {.blanking = {.typ = 45_lines}}},
                                        {.frame_rate = ps::min_max(50_Hz, 75_Hz)},
                                        {.line_rate = {.typ = 67.5_kHz}},
                                        {.line_period = {.max = 16_us}},
                                        {.frame_period = {.max = 20_ms}}};
    for (const ps::timing_limits& table : tables) {
        const ps::panel subject{.resolution = {1920_px, 1080_lines},
                                .timing = table,
                                .link = {.format = format::vesa_24}};
        CHECK(in_doubt(ps::check(subject, bridge), rules::link_channels_wrong));
    }
    for (const ps::frame_rate& rate : {ps::frame_rate{60_Hz}, ps::frame_rate{90_Hz}}) {
        const ps::panel subject{.resolution = {1280_px, 800_lines},
                                .timing = {.frame_rate = {.typ = rate},
                                           .horizontal = {.blanking = {.typ = 160_px}},
                                           .vertical = {.blanking = {.typ = 23_lines}}},
                                .link = {.format = format::vesa_24}};
        // 1440 x 823 takes 71.1 MHz at 60 Hz, and 106.7 MHz at 90 Hz.
        CHECK(ps::check(subject, bridge).empty() == (rate.value() == 60'000));
    }
}

TEST_CASE("a timing and a target in one require must suit each other") {
    const ps::panel subject =
        ps::panel_from(phone, {.link = {.format = format::dsi_rgb888, .lanes = 1}});
    const ps::esp32p4::dsi slow{1, 100_MHz, format::dsi_rgb888};
    CHECK(required(subject, phone, slow).has(rules::link_too_slow));
    CHECK(required(subject, slow, phone).has(rules::link_too_slow));
}

TEST_CASE("eDP lanes that the panel lacks carry nothing") {
    // Two lanes of 1.62 Gbit/s carry 108 MHz of 24 bits.
    static constexpr ps::lane_option options[] = {{1, {.max = 2700_MHz}}, {2, {.max = 2700_MHz}}};
    const ps::panel subject =
        ps::panel_from(full_hd, {.link = {.format = format::edp_rgb888, .lane_options = options}});
    ps::video_source source{.format = format::edp_rgb888,
                            .lanes = 4,
                            .pixel_clock = 148.5_MHz,
                            .max_bit_rate = 1620_MHz};
    CHECK(check(subject, source).has(rules::link_bit_rate_too_low));
    source.max_bit_rate = 2700_MHz;
    CHECK(check(subject, source).empty());
    const ps::link_output output{ps::link_kind::edp, format::edp_rgb888, 1, 4, 1620_MHz};
    CHECK(check(subject, output).has(rules::link_lanes_too_many));
}

TEST_CASE("a TBD format or lane rate proves nothing, and a typical rate only itself") {
    CHECK(in_doubt(
        ps::check(ps::panel_from(wvga, {.link = {.format = ps::tbd, .kind = ps::link_kind::lvds}}),
                  bridge),
        rules::link_format_wrong));

    ps::panel subject = ps::panel_from(phone, {.link = {.format = format::dsi_rgb888, .lanes = 2}});
    const auto sent = [&](const ps::frequency& clock, const ps::frequency& most) {
        return check(subject, ps::video_source{.format = format::dsi_rgb888,
                                               .lanes = 2,
                                               .pixel_clock = clock,
                                               .max_bit_rate = most});
    };
    subject.link.lane_rate = {.typ = 800_MHz};
    CHECK(sent(62.346_MHz, 1500_MHz).empty());
    CHECK(in_doubt(sent(125_MHz, 1500_MHz), rules::link_lane_rate_too_high));
    subject.link.lane_rate = {ps::tbd, 1000_MHz, 1200_MHz};
    CHECK(sent(62.346_MHz, 1000_MHz).empty());
    CHECK(in_doubt(sent(62.346_MHz, 750_MHz), rules::link_lane_rate_too_low));
    CHECK(in_doubt(ps::check(subject, ps::esp32p4::dsi{2, 750_MHz, format::dsi_rgb888}),
                   rules::link_lane_rate_too_low));
}

TEST_CASE("constraints remember a table that contradicts itself") {
    ps::panel half_clock = no_speed_limits;
    half_clock.timing.pixel_clock.typ = 16.65_MHz;
    CHECK(check(ps::constraints{half_clock}).has(rules::typical_column_misses_its_frame_rate));
    CHECK(check(ps::constraints{no_speed_limits}).empty());
}

TEST_CASE("without a rate, the solver keeps the panel's own clock, and names the nearest other") {
    ps::panel no_rate = no_speed_limits;
    no_rate.timing.frame_rate = {};
    no_rate.timing.pixel_clock = {26.4_MHz, 33.3_MHz, 46.8_MHz};
    CHECK(ps::fit(no_rate, ps::detail::given_clock{})->mode.pixel_clock == 33.3_MHz);
    CHECK(ps::fit(ps::panel_from(wvga), 16_MHz).error().nearest == 33'133'500); // 0.5 % less.
    static constexpr ps::timing modes[] = {wvga};
    const ps::panel only_modes{.resolution = {800_px, 480_lines}, .timing = {.modes = modes}};
    CHECK(ps::fit(only_modes, 33.3_MHz).value() == wvga);
}

} // namespace timing_unproven_test
