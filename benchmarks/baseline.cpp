// What any user of Boost.Units and Hana waits for.
#include <array>
#include <optional>
#include <span>
#include <string_view>

#include <boost/hana/tuple.hpp>
#include <boost/units/quantity.hpp>
#include <boost/units/systems/si/frequency.hpp>
