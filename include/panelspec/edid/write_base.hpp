#include <panelspec/edid/detail/write_base.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
