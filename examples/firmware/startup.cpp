#include "semihosting.hpp"

bool run();

extern "C" [[noreturn]] void reset() { host::exit(run()); }

namespace {

[[noreturn]] void fault() { host::exit(false); }

[[gnu::section(".vectors"), gnu::used]] constexpr void (*vectors[])() = {reset, fault, fault};

} // namespace
