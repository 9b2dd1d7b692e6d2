// Tables whose rows have an address and fewer bytes than the header: spreadsheets, case statements
// and assignments. The addresses show which lines are rows, and the header which column is meant.
#include "escape.hpp"
#include "input/dump.hpp"
#include "input/dump_numbers.hpp"
#include "input/tokens.hpp"

#include <panelspec/edid/detail/layout.hpp>

#include <algorithm>

namespace tool {
namespace {

/// A page's head or a long remark may stand between two rows.
constexpr std::size_t most_lines_between = 20;
/// How many places are tried as the start of a table, which keeps the time linear.
constexpr int most_trials = 100;

/// The words of a line that are numbers in some base, among those of all lines.
struct line_of_numbers {
    std::size_t first;
    std::size_t count;
    std::size_t line;
};

struct columns {
    std::size_t address;
    /// Counted from the address if positive, and from the end if negative; 0 is all that follow.
    int value;
    notation written;
};

class table_reader {
public:
    explicit table_reader(std::string_view text) {
        for (const token& one : tokens_of(text)) {
            const std::string_view word = text.substr(one.start, one.size);
            if (number(without_affixes(word), 16)) {
                if (lines_.empty() || lines_.back().line != one.line) {
                    lines_.push_back({words_.size(), 0, one.line});
                }
                words_.push_back(word);
                ++lines_.back().count;
            }
        }
    }

    std::vector<run> read_all() const {
        std::vector<run> out;
        int trials = 0;
        for (std::size_t at = 0; at + 1 < lines_.size() && trials < most_trials; ++at) {
            for (const std::size_t address : {0U, 1U}) {
                const std::size_t step = address_of(at + 1, address, 16).value_or(0);
                if (address_of(at, address, 16) == 0 && (step == 1 || step == 2 || step == 4)) {
                    ++trials;
                    if (add_best(out, at, address)) {
                        break;
                    }
                }
            }
        }
        return out;
    }

private:
    [[nodiscard]] std::optional<std::size_t> address_of(std::size_t at, std::size_t column,
                                                        int base) const {
        if (lines_[at].count < 2) {
            return std::nullopt;
        }
        const std::string_view word = words_[lines_[at].first + column];
        return number(base == 16 ? without_affixes(word) : word, base);
    }

    bool take_row(bytes& out, const line_of_numbers& row, const columns& used) const {
        const std::size_t first = row.first + used.address + 1;
        const std::size_t end = row.first + row.count;
        if (first == end) { // The address is the second of two columns.
            return append(out, words_[row.first], used.written);
        }
        if (used.value == 0) {
            return std::all_of(&words_[first], words_.data() + end, [&](std::string_view word) {
                return append(out, word, used.written);
            });
        }
        const auto away = static_cast<std::size_t>(used.value < 0 ? -used.value : used.value);
        return away <= end - first &&
               append(out, words_[used.value < 0 ? end - away : first + away - 1], used.written);
    }

    [[nodiscard]] run read(std::size_t at, const columns& used, int address_base) const {
        run out;
        std::size_t rows = 0;
        std::size_t last = at;
        for (; at < lines_.size() && at <= last + most_lines_between && out.data.size() < 256 * 128;
             ++at) {
            const std::optional<std::size_t> address = address_of(at, used.address, address_base);
            if (address != rows && address != out.data.size()) {
                continue;
            }
            const std::size_t before = out.data.size();
            if (!take_row(out.data, lines_[at], used) ||
                (before >= 128 && !starts_edid(out.data))) {
                out.data.resize(before);
                break;
            }
            ++rows;
            last = at;
        }
        out.end = " (after line " + std::to_string(lines_[last].line) + ": the row for address 0x" +
                  hex_digits(out.data.size(), out.data.size() < 256 ? 2 : 4) +
                  " is missing or unreadable)";
        return out;
    }

    /// The readings that go furthest, and of those any whose checksum is right. Several are left
    /// only where columns disagree.
    bool add_best(std::vector<run>& out, std::size_t at, std::size_t address) const {
        std::vector<run> best;
        std::pair<std::size_t, bool> best_rank;
        for (const int value : {0, 1, -1, 2, -2, 3, -3}) {
            for (const notation written :
                 {notation{16, false}, notation{16, true}, notation{10, false}}) {
                for (const int address_base : {16, 10}) {
                    const run found = read(at, {address, value, written}, address_base);
                    const std::size_t size = std::min(found.data.size(), declared_size(found.data));
                    const std::pair rank{size,
                                         panelspec::detail::sum_of(found.data.data(), size) == 0};
                    if (starts_edid(found.data) && rank >= best_rank) {
                        best.resize(rank > best_rank ? 0 : best.size());
                        best.push_back(found);
                        best_rank = rank;
                    }
                }
            }
        }
        out.insert(out.end(), best.begin(), best.end());
        return !best.empty();
    }

    std::vector<std::string_view> words_;
    std::vector<line_of_numbers> lines_;
};

} // namespace

std::vector<run> read_table(std::string_view text) { return table_reader{text}.read_all(); }

} // namespace tool
