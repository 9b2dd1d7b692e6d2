#include <panelspec/edid/detail/read_base.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
