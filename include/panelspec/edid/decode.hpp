// Bytes into a description. Nothing here reads outside its span or keeps a reference to it.
#pragma once

#include <panelspec/core/result.hpp>
#include <panelspec/edid/description.hpp>
#include <panelspec/edid/detail/bytes.hpp>
#include <panelspec/edid/detail/displayid.hpp>
#include <panelspec/edid/detail/intact.hpp>
#include <panelspec/edid/detail/read_base.hpp>
#include <panelspec/edid/detail/read_cta.hpp>
#include <panelspec/edid/encode.hpp>

#include <cstddef>
#include <cstdint>
#include <span>

namespace panelspec {
namespace detail {

/// Block `number` of an EDID with `count` extensions. `out` must be as new.
constexpr void read_extension(edid::extension& out, const byte* edid, std::size_t number,
                              std::size_t count) {
    const byte* const in = edid + number * edid::block_size;
    if (is_cta(in)) {
        out.kind = edid::extension_kind::cta;
        read_cta(out.cta, edid, number);
    } else if (is_displayid(in)) {
        out.kind = edid::extension_kind::displayid;
        read_displayid(out.displayid, in);
    } else if (is_block_map(in, count - number)) {
        out.kind = edid::extension_kind::block_map;
    } else {
        keep_until_zeros(out.bytes, in, in + checksum_offset);
    }
}

/// `count` extensions must follow the base block; none of the blocks need be intact.
template <std::size_t MaxExtensions>
constexpr void read_edid(edid::basic_description<MaxExtensions>& out, const byte* in,
                         std::size_t count) {
    read_base(out.base, in);
    out.extensions.resize(count);
    for (std::size_t i = 1; i <= count; ++i) {
        read_extension(out.extensions[i - 1], in, i, count);
    }
}

} // namespace detail

namespace edid {

/// Any EDID whose header and checksums are right and whose blocks are all there, conformant or
/// not. Bytes after the declared blocks are ignored. `encode` gives the same bytes back.
template <std::size_t MaxExtensions = default_extensions>
constexpr result<basic_description<MaxExtensions>> decode(std::span<const std::uint8_t> bytes) {
    return {detail::filled_by{}, [&](basic_description<MaxExtensions>& out) {
                const std::uint8_t* const in = bytes.data();
                detail::field_guard guard{detail::check_blocks(in, bytes.size())};
                const std::size_t count =
                    detail::failed(guard.error) ? 0 : detail::declared_extensions(in, bytes.size());
                guard.fit_count(rules::edid_too_many_extensions, count, MaxExtensions);
                if (!detail::failed(guard.error)) {
                    detail::read_edid(out, in, count);
                }
                return guard.error;
            }};
}

/// The first 128 bytes alone, for an EDID whose extensions are damaged or were not fetched.
constexpr result<base_block> decode_base(std::span<const std::uint8_t> bytes) {
    return {detail::filled_by{}, [&](base_block& out) {
                const finding fault = detail::check_base_block(bytes.data(), bytes.size());
                if (!detail::failed(fault)) {
                    detail::read_base(out, bytes.data());
                }
                return fault;
            }};
}

} // namespace edid
} // namespace panelspec
