find_package(doctest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(PANELSPEC_REFERENCE_DIR "" CACHE PATH
    "A folder of real EDIDs, dumps and datasheets; the tests that read it are skipped without it")

add_library(test_support STATIC support/main.cpp)
target_link_libraries(test_support PUBLIC panelspec::panelspec doctest::doctest)
target_include_directories(test_support PUBLIC .)

file(GLOB_RECURSE unit_sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(unit_tests ${unit_sources})
target_link_libraries(unit_tests PRIVATE test_support)
target_precompile_headers(unit_tests PRIVATE support/common.hpp)
foreach(layer core timing edid board targets panels)
  add_test(NAME unit.${layer} COMMAND unit_tests --source-file=*/tests/${layer}/*)
  set_tests_properties(unit.${layer} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()
