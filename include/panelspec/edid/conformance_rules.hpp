// What makes a readable EDID non-conformant. In the base block `at` is the descriptor or slot, from
// 0; in an extension it is the offset of a byte from the start of the EDID.
#pragma once

#include <panelspec/core/finding.hpp>
#include <panelspec/edid/rules.hpp>

namespace panelspec {

PANELSPEC_RULE(edid_version_unknown, count, "the version must be 1")
PANELSPEC_RULE(edid_input_reserved, count,
               "the digital input uses a reserved value; before EDID 1.4 it states no colour depth "
               "or interface")
PANELSPEC_RULE(edid_srgb_flag_wrong, count,
               "set features.srgb exactly when the primaries are edid::srgb")
PANELSPEC_RULE(
    edid_preferred_timing_missing, count,
    "make the first descriptor a detailed timing, and in EDID 1.3 set first_timing_is_native")
PANELSPEC_RULE(edid_unused_slot_wrong, count, "an unused standard timing must hold 01 01")
PANELSPEC_RULE(edid_descriptor_order_wrong, count,
               "detailed timings must come before all other descriptors")
PANELSPEC_RULE(edid_descriptor_empty, count, "use the dummy descriptor instead of 18 zeros")
PANELSPEC_RULE(edid_descriptor_reserved_bytes_set, count,
               "bytes 2 and 4 of a descriptor, and the content of a dummy, must be zero")
PANELSPEC_RULE(edid_descriptor_tag_invalid, count,
               "this revision of EDID does not define the tag; a maker's own are 0 to 15")
PANELSPEC_RULE(
    edid_range_limits_missing, count,
    "EDID 1.3, and a continuous-frequency display, need range limits: add derived_range_limits")
PANELSPEC_RULE(edid_text_empty, count, "give the descriptor a text, or drop it")
PANELSPEC_RULE(edid_padding_wrong, count,
               "a text or range limits must end with a line feed and then only spaces")
PANELSPEC_RULE(
    edid_border_exceeds_porch, count,
    "the two borders count within the back porch, and must leave some of it; `at` is the byte")
PANELSPEC_RULE(edid_sizes_disagree, nm,
               "an image size must agree with the screen size within a centimetre")
PANELSPEC_RULE(edid_range_formula_invalid, count,
               "none and cvt need EDID 1.4, where any other than none needs continuous_frequency; "
               "reserved bits must be zero")
PANELSPEC_RULE(edid_range_limits_disordered, Hz,
               "a lowest rate is above its highest, or EDID 1.4 range limits give no clock")
PANELSPEC_RULE(edid_timing_outside_range_limits, Hz,
               "widen the range limits to the frame rate, line rate or clock of timing `at`, or "
               "use derived_range_limits")

} // namespace panelspec
