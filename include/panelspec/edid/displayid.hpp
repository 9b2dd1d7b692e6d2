#include <panelspec/edid/detail/displayid.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
