// Prints the nanoseconds that `peek` takes, and those of a bare checksum loop.
#include <panelspec/edid.hpp>
#include <panelspec/edid/peek.hpp>
#include <panelspec/panels/auo_b154ew09_v3.hpp>

#include <algorithm>
#include <chrono>
#include <cstdio>

namespace {

/// Makes the compiler produce all of `value`, and forget what it knew of memory.
template <class T>
void keep(const T& value) {
    asm volatile("" : : "r"(&value) : "memory");
}

template <class Work>
double nanoseconds_for(Work work) {
    constexpr int repeats = 200'000;
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < repeats; ++i) {
        keep(work());
    }
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
               .count() /
           repeats;
}

} // namespace

int main() {
    auto bytes = panelspec::edid::factory<panelspec::panels::auo_b154ew09_v3>();
    keep(bytes);
    double peek = 1e9;
    double checksum = 1e9;
    for (int round = 0; round < 50; ++round) {
        peek = std::min(peek, nanoseconds_for([&] { return panelspec::edid::peek(bytes); }));
        checksum = std::min(checksum, nanoseconds_for([&] {
                                std::uint8_t sum = 0;
                                for (const std::uint8_t one : bytes) {
                                    sum = static_cast<std::uint8_t>(sum + one);
                                }
                                return sum;
                            }));
    }
    std::printf("%f %f\n", peek, checksum);
}
