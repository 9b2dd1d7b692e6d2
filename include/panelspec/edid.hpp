// Writing, reading and checking EDIDs.
#pragma once

// The rules come first, so that a compile error shows a short trail of includes.
#include <panelspec/edid/conformance_rules.hpp>
#include <panelspec/edid/rules.hpp>
#include <panelspec/timing/rules.hpp>

#include <panelspec/edid/build.hpp>
#include <panelspec/edid/check.hpp>
#include <panelspec/edid/conformance.hpp>
#include <panelspec/edid/decode.hpp>
#include <panelspec/edid/describe.hpp>
#include <panelspec/edid/encode.hpp>
#include <panelspec/edid/factory.hpp>
#include <panelspec/edid/generate.hpp>
#include <panelspec/edid/identify.hpp>
#include <panelspec/edid/patch.hpp>
#include <panelspec/edid/peek.hpp>
