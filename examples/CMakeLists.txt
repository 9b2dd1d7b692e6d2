find_package(CLI11 REQUIRED)

file(GLOB tool_sources CONFIGURE_DEPENDS tool/*.cpp)
add_executable(panelspec_tool ${tool_sources})
target_link_libraries(panelspec_tool PRIVATE panelspec::panelspec CLI11::CLI11)
set_target_properties(panelspec_tool PROPERTIES OUTPUT_NAME panelspec
                                                RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT CMAKE_BUILD_TYPE)
  # Unoptimised, the dump reader takes many seconds over its largest input.
  set_source_files_properties(tool/dump.cpp tool/dump_appendix.cpp tool/dump_records.cpp
                              tool/dump_rows.cpp tool/tokens.cpp PROPERTIES COMPILE_OPTIONS -O2)
endif()

add_library(panelspec_examples OBJECT checked_timing.cpp stm32h7.cpp)
target_link_libraries(panelspec_examples PRIVATE panelspec::panelspec)

panelspec_add_edid(checked_timing HEADER checked_timing.cpp EDID rom)
panelspec_add_edid(hdmi_board HEADER hdmi_board.hpp EDID hdmi_board_edid)
