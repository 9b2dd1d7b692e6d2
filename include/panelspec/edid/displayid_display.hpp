#include <panelspec/edid/detail/displayid_display.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
