// Literals and dimensions.
#include "case.hpp"

#include <panelspec/spec/timing.hpp>

#if CASE
// refused: finer hertz
namespace finer {
constexpr auto clock = PICK(33.333333_MHz, 33.3333333_MHz);
} // namespace finer
#endif

#if CASE
// refused: finer pixels
namespace half_pixel {
constexpr auto width = PICK(2_px, 1.5_px);
} // namespace half_pixel
#endif

#if CASE
// refused: overflows
namespace overflow {
constexpr auto clock = PICK(9'223'372'036'854_MHz, 9'223'372'036'855_MHz);
} // namespace overflow
#endif

#if CASE
// refused: finer
namespace at_run_time {
inline ps::duration wait() { return PICK(0.001_us, 0.0001_us); }
} // namespace at_run_time
#endif

#if CASE
// refused: conver
namespace volts {
constexpr ps::timing mode{.pixel_clock = PICK(71_MHz, 3.3_V)};
} // namespace volts
#endif

#if CASE
// refused: conver
namespace bare_number {
constexpr ps::timing mode{.pixel_clock = PICK(71_MHz, 71'000'000)};
} // namespace bare_number
#endif

#if CASE
// refused: conver
namespace swapped {
constexpr ps::timing mode{.horizontal = {.active = PICK(1280_px, 800_lines)}};
} // namespace swapped
#endif
