#include <panelspec/edid/detail/bytes.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
