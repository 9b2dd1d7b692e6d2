// Checking, fitting and reading timings. Standard timings, clock sources and `configure` have
// headers of their own under timing/, which panelspec.hpp includes.
#pragma once

#include <panelspec/timing/check.hpp>
#include <panelspec/timing/fit.hpp>
#include <panelspec/timing/modeline.hpp>
