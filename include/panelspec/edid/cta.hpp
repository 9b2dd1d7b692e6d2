#include <panelspec/edid/detail/write_cta.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
