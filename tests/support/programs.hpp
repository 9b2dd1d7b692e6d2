// Runs the independent tools that tests compare with.
#pragma once

#include "common.hpp"

#include <cstdio>
#include <string>

/// All that a shell command prints.
inline std::string output_of(const std::string& command) {
    std::FILE* const pipe = popen((command + " 2>&1").c_str(), "r");
    REQUIRE(pipe != nullptr);
    std::string out;
    for (int c = 0; (c = std::fgetc(pipe)) != EOF;) {
        out += static_cast<char>(c);
    }
    pclose(pipe);
    return out;
}

template <class Range>
std::string edid_decode(const Range& edid) {
    std::string hex;
    for (const std::uint8_t one : edid) {
        hex += {"0123456789abcdef"[one >> 4], "0123456789abcdef"[one & 15], ' '};
    }
    return output_of("echo " + hex + " | edid-decode --check");
}

#define CHECK_SAYS(output, words) CHECK_MESSAGE((output).find(words) != std::string::npos, output)
