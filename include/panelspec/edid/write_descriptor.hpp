#include <panelspec/edid/detail/write_descriptor.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
