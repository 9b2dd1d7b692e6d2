// The Boost.Units quantities in which every physical figure is held. Each counts a small unit in
// 64 bits, so that figures are exact and nothing needs floating point.
#pragma once

#include <panelspec/core/arithmetic.hpp>

#include <boost/units/base_units/angle/degree.hpp>
#include <boost/units/base_units/temperature/celsius.hpp>
#include <boost/units/make_scaled_unit.hpp>
#include <boost/units/physical_dimensions/acceleration.hpp>
#include <boost/units/physical_dimensions/electric_potential.hpp>
#include <boost/units/physical_dimensions/luminance.hpp>
#include <boost/units/physical_dimensions/power.hpp>
#include <boost/units/physical_dimensions/resistance.hpp>
#include <boost/units/physical_dimensions/torque.hpp>
#include <boost/units/quantity.hpp>
#include <boost/units/systems/si/frequency.hpp>

#include <cstdint>

namespace panelspec {
namespace detail::units {

namespace bu = boost::units;

// Boost.Units orders base dimensions and units by a number that must be unique in a program.
struct pixel_dimension : bu::base_dimension<pixel_dimension, 0x70730001> {};
struct line_dimension : bu::base_dimension<line_dimension, 0x70730002> {};
struct pixel : bu::base_unit<pixel, pixel_dimension::dimension_type, 0x70730003> {
    static constexpr const char* name() { return "pixel"; }
    static constexpr const char* symbol() { return "px"; }
};
struct line : bu::base_unit<line, line_dimension::dimension_type, 0x70730004> {
    static constexpr const char* name() { return "line"; }
    static constexpr const char* symbol() { return "lines"; }
};

template <class Unit, long Exponent>
using scaled = bu::quantity<
    typename bu::make_scaled_unit<Unit, bu::scale<10, bu::static_rational<Exponent>>>::type,
    std::int64_t>;

// The product of base units, in Boost's order, each raised to a power. It is the type that Boost
// reduces the SI unit to, without the matrix inversion with which Boost would find it.
template <class Base, long Power, class Rest = bu::dimensionless_type>
using times = bu::list<bu::heterogeneous_system_dim<Base, bu::static_rational<Power>>, Rest>;

template <class Dimension, class Bases, long Exponent>
using scaled_si =
    scaled<bu::unit<Dimension, bu::heterogeneous_system<
                                   bu::heterogeneous_system_impl<Bases, Dimension, bu::no_scale>>>,
           Exponent>;

using metre = bu::si::meter_base_unit;
using kilogram = bu::si::kilogram_base_unit;
using si_second = bu::si::second_base_unit;
using ampere = bu::si::ampere_base_unit;

/// m2 kg times a power of seconds, as in every unit of energy and electricity.
template <long Seconds, class Rest = bu::dimensionless_type>
using m2_kg_s = times<metre, 2, times<kilogram, 1, times<si_second, Seconds, Rest>>>;

using nanoseconds = scaled<si_second::unit_type, -9>;
using nanometres = scaled<metre::unit_type, -9>;
using milligrams = scaled_si<bu::mass_dimension, times<kilogram, 1>, -6>;
using microamperes = scaled<ampere::unit_type, -6>;
using microvolts = scaled_si<bu::electric_potential_dimension, m2_kg_s<-3, times<ampere, -1>>, -6>;
using microwatts = scaled_si<bu::power_dimension, m2_kg_s<-3>, -6>;
using milliohms = scaled_si<bu::resistance_dimension, m2_kg_s<-3, times<ampere, -2>>, -3>;
using millinits =
    scaled_si<bu::luminance_dimension, times<metre, -2, times<bu::si::candela_base_unit, 1>>, -3>;
using nanonewton_metres =
    scaled_si<bu::torque_dimension, m2_kg_s<-2, times<bu::angle::radian_base_unit, -1>>, -9>;
using micrometres_per_second_squared =
    scaled_si<bu::acceleration_dimension, times<metre, 1, times<si_second, -2>>, -6>;
using parts_per_million = scaled_si<bu::dimensionless_type, bu::dimensionless_type, -6>;
using millihertz = scaled_si<bu::frequency_dimension, times<si_second, -1>, -3>;
using millidegrees = scaled<bu::angle::degree_base_unit::unit_type, -3>;
using millidegrees_celsius = scaled<bu::temperature::celsius_base_unit::unit_type, -3>;

} // namespace detail::units

// The right-hand side is what `.value()` counts and `from_value()` takes.
using frequency = boost::units::quantity<boost::units::si::frequency, std::int64_t>;
using pixels = boost::units::quantity<detail::units::pixel::unit_type, std::int64_t>;
using lines = boost::units::quantity<detail::units::line::unit_type, std::int64_t>;
using duration = detail::units::nanoseconds;
using length = detail::units::nanometres;
using voltage = detail::units::microvolts;
using current = detail::units::microamperes;
using power = detail::units::microwatts;
using resistance = detail::units::milliohms;
using mass = detail::units::milligrams;
using luminance = detail::units::millinits;
using torque = detail::units::nanonewton_metres;
using acceleration = detail::units::micrometres_per_second_squared;
using ratio = detail::units::parts_per_million;
using angle = detail::units::millidegrees;
using temperature = detail::units::millidegrees_celsius;

/// Frames per second, in millihertz. Both `60_Hz` and `59940_mHz` convert to it.
struct frame_rate : detail::units::millihertz {
    constexpr frame_rate() = default;
    constexpr frame_rate(const frequency& whole)
        : frame_rate(from_value(detail::multiply(whole.value(), 1000))) {}
    constexpr frame_rate(const this_type& millihertz) : this_type(millihertz) {}
};

} // namespace panelspec
