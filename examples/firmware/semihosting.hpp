// Output and exit through the emulator or a debugger.
#pragma once

#include <cstdint>
#include <string_view>

namespace host {

inline void call(int operation, std::uintptr_t argument) {
    asm volatile("mov r0, %0\n mov r1, %1\n bkpt 0xAB"
                 :
                 : "r"(operation), "r"(argument)
                 : "r0", "r1", "memory");
}

inline void print(std::string_view words) {
    for (const char& c : words) {
        call(0x03, reinterpret_cast<std::uintptr_t>(&c));
    }
}

[[noreturn]] inline void exit(bool success) {
    call(0x18, success ? 0x20026 : 0x20023);
    __builtin_unreachable();
}

} // namespace host
