// Any bytes are safe to read, and whatever decodes comes back whole.
#include <panelspec/edid.hpp>
#include <panelspec/edid/check.hpp>
#include <panelspec/edid/conformance.hpp>
#include <panelspec/edid/peek.hpp>
#include <panelspec/panels/auo_b154ew09_v3.hpp>

#include <algorithm>
#include <vector>

namespace {

namespace edid = panelspec::edid;

void read(std::span<const std::uint8_t> bytes) {
    const auto decoded = edid::decode(bytes);
    const panelspec::report stored = check(panelspec::panels::auo_b154ew09_v3, bytes);
    const bool conformant = edid::conformance(bytes).empty();
    if (!decoded) {
        const bool too_long = decoded.error().is(panelspec::rules::edid_too_many_extensions);
        if (!too_long && (conformant || stored.empty())) {
            __builtin_trap();
        }
        return;
    }
    const auto again = edid::encode(decoded).value();
    if (!std::equal(again.begin(), again.end(), bytes.begin()) ||
        edid::peek(bytes)->preferred_timing.has_value() !=
            decoded->preferred_timing().has_value()) {
        __builtin_trap();
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    read({data, size});
    // Random bytes hardly ever pass the header and the checksums, so a second reading mends those.
    std::vector<std::uint8_t> mended(data, data + size / 128 * 128);
    if (!mended.empty()) {
        std::copy_n(panelspec::detail::edid_header, 8, mended.begin());
        mended[126] = static_cast<std::uint8_t>(size / 128 - 1);
        for (std::size_t at = 0; at < mended.size(); at += 128) {
            panelspec::detail::seal(&mended[at]);
        }
        read(mended);
    }
    return 0;
}
