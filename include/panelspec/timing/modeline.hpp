// Reads an X11 modeline as people paste it.
#pragma once

#include <panelspec/core/compare.hpp>
#include <panelspec/core/literals.hpp>
#include <panelspec/core/result.hpp>
#include <panelspec/spec/timing.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace panelspec {

// `at` is the offset in the text, from 0.
PANELSPEC_RULE(modeline_numbers_missing, count,
               "a modeline has nine numbers: the clock in MHz, then display, sync start, sync end "
               "and total, across and down")
PANELSPEC_RULE(modeline_numbers_extra, count,
               "a modeline has nine numbers; put a name that is a number in quotes")
PANELSPEC_RULE(modeline_number_invalid, count,
               "the clock is in MHz, above zero, up to 100000 and with at most six decimals; the "
               "other eight are whole numbers from 1 to 65535")
PANELSPEC_RULE(modeline_horizontal_disordered, px,
               "display, sync start, sync end and total must not decrease")
PANELSPEC_RULE(modeline_vertical_disordered, lines,
               "display, sync start, sync end and total must not decrease")
PANELSPEC_RULE(modeline_interlaced, count,
               "a panel cannot show an interlaced or double-scanned mode")
PANELSPEC_RULE(modeline_flag_unsupported, count,
               "only one of +HSync and -HSync and one of +VSync and -VSync may follow the numbers")
PANELSPEC_RULE(modeline_quote_unclosed, count, "close the quotes around the name")
PANELSPEC_RULE(modeline_repeated, count, "the text holds more than one modeline: keep one")

namespace detail {

constexpr bool same_word(std::string_view word, std::string_view lower_case) {
    bool same = word.size() == lower_case.size();
    for (std::size_t i = 0; same && i < word.size(); ++i) {
        same = (word[i] >= 'A' && word[i] <= 'Z' ? word[i] + 32 : word[i]) == lower_case[i];
    }
    return same;
}

/// Splits a text into words. Comments are skipped, and a quoted name is one word.
class modeline_words {
public:
    constexpr explicit modeline_words(std::string_view source) : text_(source) { next(); }

    std::string_view word;
    std::int32_t at = 0;
    bool unclosed = false;

    constexpr void next() {
        skip();
        const std::size_t start = end_;
        const bool quoted = end_ < text_.size() && (text_[end_] == '"' || text_[end_] == '\'');
        if (quoted) {
            for (++end_;
                 end_ < text_.size() && text_[end_] != text_[start] && text_[end_] != '\n';) {
                ++end_;
            }
            unclosed = unclosed || end_ == text_.size() || text_[end_] == '\n';
        }
        while (end_ < text_.size() && blank() == 0 && text_[end_] != '#') {
            ++end_;
        }
        word = {text_.data() + start, end_ - start};
        at = static_cast<std::int32_t>(start < INT32_MAX ? start : INT32_MAX);
    }

    /// Passes the keyword, if there is one, and what precedes it: a log's prefix or a command.
    constexpr void skip_to_keyword() {
        modeline_words ahead = *this;
        for (; !ahead.word.empty() && ahead.word[0] != '"'; ahead.next()) {
            if (ahead.is_keyword()) {
                ahead.next();
                *this = ahead;
                return;
            }
        }
    }

    [[nodiscard]] constexpr bool is_keyword() const {
        return same_word(word, "modeline") || same_word(word, "--newmode");
    }

    /// Whether the word is meant as a number, well formed or not.
    [[nodiscard]] constexpr bool is_number() const {
        bool digits = false;
        for (const char c : word) {
            if (digit_value(c) > 9 && c != '.' && c != ',' && c != '-' && c != '+') {
                return false;
            }
            digits = digits || digit_value(c) <= 9;
        }
        return digits;
    }

    /// The word times ten to the `decimals`, or -1 if that is no whole number below 10^12.
    [[nodiscard]] constexpr std::int64_t number(int decimals) const {
        std::int64_t value = 0;
        bool fraction = false;
        for (const char c : word) {
            if ((c == '.' || c == ',') && !fraction && decimals > 0) {
                fraction = true;
            } else if (digit_value(c) > 9 || value > 100'000'000'000 ||
                       (fraction && decimals == 0 && c != '0')) {
                return -1;
            } else if (!fraction || decimals > 0) {
                value = value * 10 + digit_value(c);
                decimals -= fraction ? 1 : 0;
            }
        }
        for (; decimals > 0; --decimals) {
            value *= 10;
        }
        return value;
    }

private:
    /// The length of the blank here: white space, a continuation, a no-break space or a BOM.
    [[nodiscard]] constexpr std::size_t blank() const {
        const std::string_view rest{text_.data() + end_, text_.size() - end_};
        if (rest[0] == ' ' || (rest[0] >= '\t' && rest[0] <= '\r') || rest[0] == '\\') {
            return 1;
        }
        if (rest[0] == '\xC2' && rest.starts_with("\xC2\xA0")) {
            return 2;
        }
        return rest[0] == '\xEF' && rest.starts_with("\xEF\xBB\xBF") ? 3 : 0;
    }

    constexpr void skip() {
        for (bool comment = false; end_ < text_.size();) {
            comment = text_[end_] == '#' || (comment && text_[end_] != '\n' && text_[end_] != '\r');
            if (!comment && blank() == 0) {
                return;
            }
            end_ += comment ? 1 : blank();
        }
    }

    std::string_view text_;
    std::size_t end_ = 0;
};

constexpr finding read_modeline_flags(modeline_words& words, timing& out) {
    bool stated[2] = {false, false};
    for (bool remark = false; !words.word.empty(); words.next()) {
        const std::string_view word = words.word;
        const std::string_view name{word.data() + 1, word.size() - 1};
        const int which = same_word(name, "vsync") ? 1 : 0;
        polarity& level = which == 1 ? out.vsync : out.hsync;
        if (words.is_keyword()) {
            return flaw(rules::modeline_repeated, words.at);
        }
        if (same_word(word, "interlace") || same_word(word, "interlaced") ||
            same_word(word, "doublescan")) {
            return flaw(rules::modeline_interlaced, words.at);
        }
        if (remark || word[0] == '(') { // The X server's log ends with "(49.4 kHz eP)".
            remark = word.back() != ')';
        } else if ((word[0] == '+' || word[0] == '-') && (which == 1 || same_word(name, "hsync")) &&
                   (!stated[which] || level == high_if(word[0] == '+'))) {
            level = high_if(word[0] == '+');
            stated[which] = true;
        } else {
            return flaw(rules::modeline_flag_unsupported, words.at);
        }
    }
    return {};
}

} // namespace detail

/// The keyword and the name are optional, letter case and white space are free, and `#` starts a
/// comment. A polarity that is not stated is low. See `with_bus_of` for what a modeline lacks.
constexpr result<timing> parse_modeline(std::string_view source) {
    using namespace detail;
    modeline_words words{source};
    words.skip_to_keyword();
    if (words.unclosed) {
        return flaw(rules::modeline_quote_unclosed, words.at);
    }
    if (!words.is_number()) {
        words.next();
    }
    std::int64_t n[9]{};
    std::int32_t at[9]{};
    finding fault{};
    std::int64_t count = 0;
    for (;
         words.is_number() || (!words.word.empty() && count < 9 && digit_value(words.word[0]) <= 9);
         words.next(), ++count) {
        if (count < 9) {
            n[count] = words.number(count == 0 ? 6 : 0);
            at[count] = words.at;
            if (n[count] < 1 || n[count] > (count == 0 ? 100'000'000'000 : 65535)) {
                fault = graver(fault, flaw(rules::modeline_number_invalid, words.at));
            }
        }
    }
    if (count != 9) {
        return failure(count < 9 ? rules::modeline_numbers_missing : rules::modeline_numbers_extra,
                       count, bound::required, 9, words.at);
    }
    for (const int i : {2, 3, 4, 6, 7, 8}) {
        const rule& order =
            i < 5 ? rules::modeline_horizontal_disordered : rules::modeline_vertical_disordered;
        fault = graver(fault, inside(order, n[i], {n[i - 1]}, at[i]));
    }
    timing mode{frequency::from_value(n[0]),
                make_axis<pixels>(n[1], n[2] - n[1], n[3] - n[2], n[4] - n[3]),
                make_axis<lines>(n[5], n[6] - n[5], n[7] - n[6], n[8] - n[7])};
    fault = graver(fault, read_modeline_flags(words, mode));
    if (failed(fault)) {
        return fault;
    }
    return mode;
}

} // namespace panelspec
