// What the user names on the command line: a panel of the catalogue, a dump, or a text with
// timings.
#pragma once

#include "input/dump.hpp"
#include "input/stated_panel.hpp"

#include <panelspec/core/finding.hpp>
#include <panelspec/core/result.hpp>
#include <panelspec/edid/advertised.hpp>
#include <panelspec/edid/description.hpp>
#include <panelspec/edid/factory_layout.hpp>
#include <panelspec/search.hpp>
#include <panelspec/spec/panel.hpp>

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tool {

namespace ps = panelspec;

using decoded_edid = ps::edid::basic_description<255>;

/// Those that `panelspec_add_tool` was given, and then the library's.
std::span<const ps::catalogue_entry> catalogue();

class dumped_panel;

struct input {
    /// Null for a dump, and for a text with timings until one is picked.
    const ps::catalogue_entry* listed = nullptr;
    /// Empty for a panel that has no EDID.
    bytes edid;
    /// As in `dump`.
    bytes surplus{};
    std::string shortfall{};
    /// Those of a text that holds no EDID.
    std::vector<stated_timing> timings{};
    /// What `listed` and `panel_of` refer to.
    std::shared_ptr<stated_panel> stated{};
    std::shared_ptr<dumped_panel> dumped{};
};

/// Prints the reader's remarks to standard error. `pick` is as for `read_dump`.
input open_input(const std::string& name, std::size_t pick);

/// Throws if the header or a block's checksum is wrong, or a block is missing.
void insist_intact(const input& source);

/// The panel of any input. With a `number`, from 1 in the order of `show`, that timing is its
/// native one.
ps::panel panel_of(input& source, std::size_t number, const ps::maybe<ps::leeway>& assumed);

/// Every timing of an EDID, in the order of `show`.
std::vector<ps::edid::advertised_mode> modes_of(const bytes& edid);

/// A finding and its advice, as one line.
std::string explained(const ps::finding& found);

/// The same for one of `edid::conformance`, with its block and offset.
std::string explained_in_edid(const ps::finding& found);

/// The offset of the byte that such a finding is about, if it is about one.
std::optional<std::size_t> offset_of(const ps::finding& found);

/// All that can be read of whole blocks, damaged or not.
std::unique_ptr<decoded_edid> decode(const bytes& edid);

/// The panel that an EDID describes, with what its members refer to. Its factory EDID is the dump.
class dumped_panel {
public:
    /// With a `native` of the EDID's modes, it is a panel of that size, and has no factory EDID.
    explicit dumped_panel(const bytes& edid, const std::optional<ps::timing>& native = {});
    dumped_panel(const dumped_panel&) = delete;
    dumped_panel& operator=(const dumped_panel&) = delete;
    ~dumped_panel() = default;

    [[nodiscard]] const ps::panel& panel() const { return panel_; }

private:
    void take_modes(const bytes& edid);
    void take_range(const bytes& edid);
    void take_link(const bytes& edid);
    void take_layout(const bytes& edid);

    std::unique_ptr<decoded_edid> decoded_;
    std::vector<ps::edid::extension_bytes> extensions_;
    std::string model_;
    std::vector<ps::timing> modes_;
    std::vector<std::string_view> notes_;
    ps::edid::factory_layout layout_;
    ps::panel panel_;
};

} // namespace tool
