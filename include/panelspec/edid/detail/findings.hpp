// Collects what the judges of an EDID find, by how much it matters.
#pragma once

#include <panelspec/core/detail/compare.hpp>
#include <panelspec/core/opt_in.hpp>
#include <panelspec/core/report.hpp>
#include <panelspec/edid/conformance_rules.hpp>
#include <panelspec/edid/detail/extension_rules.hpp>
#include <panelspec/edid/detail/layout.hpp>

#include <cstdint>

namespace panelspec::detail {

/// What is reported besides damage.
struct scrutiny {
    /// Of the base block, taken alone.
    bool base_departures = false;
    bool other_departures = false;
    /// What the standard only recommends, and this library keeps to in what it writes.
    bool recommendations = false;
};

class edid_findings {
public:
    constexpr edid_findings(const byte* in, scrutiny wanted, const leniency& lenient)
        : edid_(in), wanted_(wanted), lenient_(lenient), departing_(wanted.base_departures) {}

    constexpr void leave_base_block() { departing_ = wanted_.other_departures; }

    /// The `at` of a finding about a byte.
    [[nodiscard]] constexpr std::int32_t at(const byte* place) const {
        return static_cast<std::int32_t>(place - edid_);
    }

    /// What a reader drops or misreads.
    constexpr void damage(const finding& one) { keep(damage_, one, true); }
    constexpr void departure(const finding& one) { keep(others_, one, departing_); }
    constexpr void recommend(const finding& one) {
        keep(others_, one, departing_ && wanted_.recommendations);
    }

    constexpr void damage_if(bool broken, const rule& which, const byte* place) {
        if (broken) {
            damage(flaw(which, at(place)));
        }
    }
    constexpr void departure_if(bool broken, const rule& which, const byte* place) {
        if (broken) {
            departure(flaw(which, at(place)));
        }
    }
    /// A departure that quotes the byte.
    constexpr void quote_if(bool broken, const rule& which, const byte* place) {
        if (broken) {
            departure(failure(which, *place, bound::value_only, 0, at(place)));
        }
    }
    constexpr void reserved_if(bool broken, const byte* place) {
        quote_if(broken, rules::edid_value_reserved, place);
    }

    /// Damage comes first.
    [[nodiscard]] constexpr report outcome() const {
        report out = damage_;
        out.merge(others_);
        return out;
    }

private:
    constexpr void keep(report& into, const finding& one, bool wanted) const {
        if (wanted && failed(one)) {
            into.add(lenient_.standing(one));
        }
    }

    const byte* edid_;
    scrutiny wanted_;
    const leniency& lenient_;
    bool departing_;
    report damage_;
    report others_;
};

} // namespace panelspec::detail
