// Checking and finding timings.
#pragma once

#include <panelspec/timing/bandwidth.hpp>
#include <panelspec/timing/check.hpp>
#include <panelspec/timing/clock_source.hpp>
#include <panelspec/timing/configure.hpp>
#include <panelspec/timing/controller.hpp>
#include <panelspec/timing/fit.hpp>
#include <panelspec/timing/modeline.hpp>
#include <panelspec/timing/standard.hpp>
