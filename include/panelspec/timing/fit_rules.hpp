// Why the solver finds no timing. In a conflict, one panel or controller needs at least the minimum
// and another allows at most the maximum; `at` is the later of the two in the list, from 0.
#pragma once

#include <panelspec/core/finding.hpp>
#include <panelspec/spec/timing_limits.hpp>

#define PANELSPEC_NO_COMMON_VALUE                                                                  \
    "no value meets both limits: change a panel or controller, or waive the panel's; one that is " \
    "data_enable_only lets its blanking be split anew"

namespace panelspec {

PANELSPEC_RULE(pixel_clock_conflict, Hz,
               "no clock meets both limits, at this frame rate if one was given: change the rate, "
               "a panel or the controller, or assume missing limits with ps::with_leeway")
PANELSPEC_RULE(
    frame_rate_conflict, mHz,
    "no frame rate meets both limits, at this clock if one was given: change the clock or a panel")
PANELSPEC_RULE(frame_period_conflict, ns, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(
    line_rate_conflict, Hz,
    "no line rate meets both limits, at this clock if one was given: change the clock or a panel")
PANELSPEC_RULE(
    line_period_conflict, ns,
    "no line period meets both limits, at this clock if one was given: change the clock or a panel")
PANELSPEC_RULE(horizontal_resolution_conflict, px, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(horizontal_front_porch_conflict, px, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(horizontal_sync_conflict, px, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(horizontal_back_porch_conflict, px, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(horizontal_sync_and_back_porch_conflict, px, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(horizontal_blanking_conflict, px, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(horizontal_total_conflict, px, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(vertical_resolution_conflict, lines, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(vertical_front_porch_conflict, lines, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(vertical_sync_conflict, lines, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(vertical_back_porch_conflict, lines, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(vertical_sync_and_back_porch_conflict, lines, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(vertical_blanking_conflict, lines, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(vertical_total_conflict, lines, PANELSPEC_NO_COMMON_VALUE)
PANELSPEC_RULE(too_few_limits_to_fit, count,
               "panel `at` needs a native timing, or limits on its clock and on both blankings; "
               "check names what is missing")
PANELSPEC_RULE(controller_clock_limit_missing, count,
               "give the controller its max_pixel_clock, from your part's datasheet")
PANELSPEC_RULE(
    polarity_conflict, count,
    "panel or controller `at` requires a polarity or launch edge that an earlier one forbids")
PANELSPEC_RULE(frame_rate_unreachable, mHz,
               "only the frame rates from the minimum to the maximum are reachable: ask for one of "
               "them, or change the clock")
PANELSPEC_RULE(frame_rate_between_steps, mHz,
               "no totals give this rate within 0.1 %; the two figures are the nearest rates below "
               "and above it")
PANELSPEC_RULE(only_native_timing_is_known, Hz,
               "the timing table is TBD or absent, so only known timings pass: come within 0.5 % "
               "of this clock, or assume more with ps::with_leeway")
PANELSPEC_RULE(
    clock_unreachable, Hz,
    "the clock source cannot make a clock from the minimum to the maximum that gives "
    "the rate: leave out any rate, or try another input clock, a fractional divider or more leeway")

PANELSPEC_RULE(
    frame_rate_needed, count,
    "the panel has neither a native timing nor a typical rate to aim for: give a frame rate")
PANELSPEC_RULE(too_many_to_fit, count,
               "the solver holds 8 panels, 8 controllers and 8 separate modes: leave some out")

} // namespace panelspec

#undef PANELSPEC_NO_COMMON_VALUE
