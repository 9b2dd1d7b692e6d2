# cmake -S examples/firmware -B build/firmware --toolchain arm-none-eabi.cmake
# cmake --build build/firmware --target run
cmake_minimum_required(VERSION 3.21)
project(firmware CXX)

add_subdirectory(../.. panelspec)

add_executable(firmware main.cpp startup.cpp)
target_link_libraries(firmware PRIVATE panelspec::panelspec)
target_compile_options(firmware PRIVATE -Wall -Wextra -Wconversion -Werror)
target_link_options(firmware PRIVATE -nostartfiles --specs=nano.specs -Wl,--gc-sections
                                     -T${PROJECT_SOURCE_DIR}/mps2.ld)

panelspec_add_edid(eeprom HEADER display.hpp EDID display::edid)

# Counting instructions makes the emulated time independent of the host's load.
add_custom_target(run COMMAND qemu-system-arm -M mps2-an385 -nic none -nographic -semihosting
                              -icount shift=8 -device i2c-ddc,bus=i2c,address=0x50
                              -kernel $<TARGET_FILE:firmware>)
