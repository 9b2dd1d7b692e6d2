#include <panelspec/edid/detail/block_cursor.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
