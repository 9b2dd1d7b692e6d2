// Writing, reading and checking EDIDs.
#pragma once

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
