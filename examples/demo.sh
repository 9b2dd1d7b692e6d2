#!/usr/bin/env bash
# Installs what is missing, builds the tool, and shows a panel, two timings and an EDID.
set -euo pipefail
cd "$(dirname "$0")/.."

tests/packages.sh demo
echo "Building build/demo/panelspec"
cmake -S . -B build/demo -DPANELSPEC_BUILD_TOOL=ON -DPANELSPEC_BUILD_TESTS=OFF >/dev/null
cmake --build build/demo --parallel "$(getconf _NPROCESSORS_ONLN)" >/dev/null
tool=build/demo/panelspec
boost=$(sed -n 's/^PANELSPEC_BOOST_DIR:[A-Z]*=//p' build/demo/CMakeCache.txt)
compile() { "${CXX:-c++}" -std=c++20 -Iinclude -idirafter "$boost" -fsyntax-only "$1"; }
heading() { printf '\n== %s\n' "$1"; }

heading "A panel (all of it: $tool show auo_b154ew09_v3)"
$tool show auo_b154ew09_v3 | sed -n '1,/^  data_enable:/p'

heading "A timing that it accepts: examples/checked_timing.cpp"
sed -n '/^constexpr ps::timing/,$p' examples/checked_timing.cpp
compile examples/checked_timing.cpp
echo "It compiles."

heading "The same at 83.5 MHz"
sed 's/71.11_MHz/83.5_MHz/' examples/checked_timing.cpp >build/demo/too_fast.cpp
if compile build/demo/too_fast.cpp 2>&1; then
    echo "That should not have compiled." >&2
    exit 1
fi

heading "The EDID that the compiler made of the accepted timing"
$tool export build/demo/examples/checked_timing.bin --to hex
$tool check build/demo/examples/checked_timing.bin
