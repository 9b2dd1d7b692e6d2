#include <panelspec/edid/conformance_rules.hpp>
#include <panelspec/edid/detail/field_conformance.hpp> // Its released path.
#include <panelspec/edid/detailed_timing.hpp>
