#include "input/input.hpp"

#include "error.hpp"
#include "escape.hpp"

#include <panelspec/core/to_text.hpp>
#include <panelspec/edid/conformance_rules.hpp>
#include <panelspec/edid/decode.hpp>
#include <panelspec/edid/factory.hpp>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <iostream>

namespace tool {
namespace {

constexpr std::size_t largest_input = std::size_t{16} << 20U;

std::string read_file(const std::string& name) {
    const std::string too_large = "the input is larger than 16 MiB";
    std::error_code no_size;
    const std::uintmax_t size = name == "-" ? 0 : std::filesystem::file_size(name, no_size);
    if (!no_size && size > largest_input) {
        unreadable(too_large);
    }
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened{
        name == "-" ? nullptr : std::fopen(name.c_str(), "rb"), &std::fclose};
    std::FILE* const file = name == "-" ? stdin : opened.get();
    if (file == nullptr) {
        unreadable(errno == ENOENT ? "neither a file nor a name that `panelspec list` shows"
                                   : std::generic_category().message(errno));
    }
    std::string out;
    std::string chunk(65536, '\0');
    while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file)) {
        out.append(chunk, 0, count);
        if (out.size() > largest_input) {
            unreadable(too_large);
        }
    }
    if (std::ferror(file) != 0) {
        unreadable(std::generic_category().message(errno));
    }
    return out;
}

/// A file that holds both, such as the output of xrandr, counts as its EDID.
input read_input(const std::string& file, std::size_t pick, const std::string& source) {
    try {
        const dump found = read_dump(file, pick);
        for (const std::string& remark : found.remarks) {
            std::cerr << "panelspec: note: " << remark << '\n';
        }
        return {nullptr, found.edid, found.surplus,
                found.shortfall.empty() ? "" : source + found.shortfall};
    } catch (const no_edid& cause) {
        input out;
        out.timings = read_timings(plain_text(file));
        if (out.timings.empty()) {
            unreadable(cause.what() + std::string{"; nor is there a timing in a known notation"});
        }
        return out;
    }
}

ps::timing numbered_mode(const std::vector<ps::edid::advertised_mode>& modes, std::size_t number) {
    const std::string flag = "--mode " + std::to_string(number) + ": ";
    if (number > modes.size()) {
        cannot(flag + "the input has " + std::to_string(modes.size()) +
               (modes.size() == 1 ? " timing" : " timings"));
    }
    constexpr const char* causes[] = {
        "", "it is interlaced, and a panel's timing is progressive",
        "the EDID gives only its size and rate, and leaves the rest to a formula",
        "it is stored in a form that is not read here"};
    const ps::edid::advertised_mode& one = modes[number - 1];
    if (one.kind != ps::edid::mode_kind::progressive) {
        cannot(flag + causes[static_cast<int>(one.kind)]);
    }
    return one.mode;
}

std::vector<ps::edid::advertised_mode> known_modes(const ps::timing_limits& table) {
    std::vector<ps::edid::advertised_mode> out;
    if (table.native) {
        out.push_back({ps::edid::mode_kind::progressive, *table.native});
    }
    for (const ps::timing& mode : table.modes) {
        out.push_back({ps::edid::mode_kind::progressive, mode});
    }
    return out;
}

} // namespace

input open_input(const std::string& name, std::size_t pick) {
    for (const ps::catalogue_entry& entry : catalogue()) {
        if (entry.name != name) {
            continue;
        }
        if (pick > 1) {
            cannot("--edid: a panel of the catalogue has one EDID at most");
        }
        std::error_code ignored;
        if (std::filesystem::is_regular_file(name, ignored)) {
            std::cerr << "panelspec: note: this is the catalogue's " << name
                      << "; for the file, write ./" << name << '\n';
        }
        input out{&entry, bytes(ps::edid::factory_size(*entry.panel))};
        out.edid.resize(ps::edid::write_factory(*entry.panel, out.edid).value_or(0));
        return out;
    }
    const std::string source = (name == "-" ? "standard input" : for_terminal(name)) + ": ";
    try {
        return read_input(read_file(name), pick, source);
    } catch (const error& cause) {
        throw error{cause.code, source + cause.what()};
    }
}

void insist_intact(const input& source) {
    const ps::finding fault = ps::detail::check_blocks(source.edid.data(), source.edid.size());
    if (!source.shortfall.empty()) {
        unreadable(source.shortfall);
    }
    if (!source.edid.empty() && ps::detail::failed(fault)) {
        unreadable(explained(fault) + "; `panelspec repair` mends that");
    }
}

std::vector<ps::edid::advertised_mode> modes_of(const bytes& edid) {
    std::vector<ps::edid::advertised_mode> out;
    ps::detail::walk_modes(edid.data(), edid.size(),
                           [&](const ps::edid::advertised_mode& one) { out.push_back(one); });
    return out;
}

ps::panel panel_of(input& source, std::size_t number, const ps::maybe<ps::leeway>& assumed) {
    insist_intact(source);
    if (!source.timings.empty()) {
        source.stated = std::make_shared<stated_panel>(pick_timing(source.timings, number));
        source.listed = &source.stated->entry();
    }
    if (source.listed == nullptr) {
        source.dumped = number == 0
                            ? std::make_shared<dumped_panel>(source.edid)
                            : std::make_shared<dumped_panel>(
                                  source.edid, numbered_mode(modes_of(source.edid), number));
    }
    ps::panel out = source.listed != nullptr ? *source.listed->panel : source.dumped->panel();
    if (number != 0 && source.listed != nullptr && source.timings.empty()) {
        out.timing.native = numbered_mode(known_modes(out.timing), number);
        if (number > 1) { // Its factory EDID has the other one.
            out.edid.layout = {};
        }
    }
    out.timing.assumed = assumed ? assumed : out.timing.assumed;
    return out;
}

std::string explained(const ps::finding& found) {
    std::string out{ps::to_text(found).view()};
    if (found.is(ps::rules::edid_checksum_wrong)) {
        return "edid_checksum_wrong: block " + std::to_string(found.at) + " ends in 0x" +
               hex_digits(static_cast<std::uint64_t>(found.value), 2) +
               ", but its other bytes need the checksum 0x" +
               hex_digits(static_cast<std::uint64_t>(found.limit), 2);
    }
    const bool has_advice =
        found.verdict == ps::verdict::fail || found.bound == ps::bound::value_only;
    return has_advice ? out + " (" + ps::advice_for(found).c_str() + ")" : out;
}

std::optional<std::size_t> offset_of(const ps::finding& found) {
    namespace rules = ps::rules;
    const auto at = static_cast<std::size_t>(found.at);
    if (found.at < 0 || found.is(rules::edid_timing_outside_range_limits)) {
        return std::nullopt;
    }
    if (found.is(rules::edid_checksum_wrong)) {
        return at * ps::edid::block_size + ps::detail::checksum_offset;
    }
    if (found.is(rules::edid_unused_slot_wrong)) {
        return 0x26 + 2 * at;
    }
    const bool descriptor = at < 4 && !found.is(rules::edid_header_wrong);
    return descriptor ? ps::detail::descriptors_offset + at * ps::edid::descriptor_size : at;
}

std::string explained_in_edid(const ps::finding& found) {
    std::string out = explained(found);
    if (const std::optional<std::size_t> offset = offset_of(found)) {
        const std::string place = " (block " + std::to_string(*offset / ps::edid::block_size) +
                                  ", offset 0x" + hex_digits(*offset % ps::edid::block_size, 2) +
                                  ")";
        out.insert(std::min(out.find(':'), out.find(" (")), place);
    }
    return out;
}

std::unique_ptr<decoded_edid> decode(const bytes& edid) {
    auto out = std::make_unique<decoded_edid>(); // With room for every extension, too large for
                                                 // some stacks.
    ps::detail::read_edid(*out, edid.data(), edid.size() / ps::edid::block_size - 1);
    return out;
}

} // namespace tool
