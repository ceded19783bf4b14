# A project of its own, which scripts/sanitize builds with clang: the library and some folders of tests.
cmake_minimum_required(VERSION 3.22)
project(hrss-seal-sanitized LANGUAGES CXX)

set(SANITIZERS address,undefined CACHE STRING "The value of -fsanitize")
set(SUITES unit verify lint property CACHE STRING "Folders of tests/")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_BUILD_TYPE None)
add_compile_options(-O0 -gline-tables-only -fsanitize=${SANITIZERS} -fno-sanitize-recover=all)
add_link_options(-fsanitize=${SANITIZERS})
add_subdirectory(../.. toolkit EXCLUDE_FROM_ALL)

find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)
enable_testing()

cmake_path(GET PROJECT_SOURCE_DIR PARENT_PATH tests)
list(TRANSFORM SUITES REPLACE ".+" "../\\0/*.cpp" OUTPUT_VARIABLE patterns)
file(GLOB sources CONFIGURE_DEPENDS ${patterns} ../support/*.cpp)
file(GLOB harnesses CONFIGURE_DEPENDS ../fuzz/*.cpp ../fuzz/harness/*.cpp)
add_executable(hrss-seal-tests ${sources})
target_include_directories(hrss-seal-tests PRIVATE ${tests})
target_compile_definitions(hrss-seal-tests PRIVATE _GLIBCXX_ASSERTIONS HRSS_SEAL_SOURCE="${tests}/.."
                                                   HRSS_SEAL_PROGRAM="$<TARGET_FILE:hrss-seal>")
if("batch" IN_LIST SUITES)
  add_dependencies(hrss-seal-tests hrss-seal)
  target_link_libraries(hrss-seal-tests PRIVATE hrss_seal_shared)
else()
  target_sources(hrss-seal-tests PRIVATE ${harnesses})
endif()
target_link_libraries(hrss-seal-tests PRIVATE hrss_seal GTest::gmock GTest::gtest_main nlohmann_json::nlohmann_json)
gtest_discover_tests(hrss-seal-tests NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)

include(../../lib/cmake/common-headers.cmake)
target_precompile_headers(hrss-seal-tests PRIVATE ${common_headers} <gmock/gmock.h> <gtest/gtest.h>)

# Loops over pixels would take minutes without optimisation.
file(GLOB pixel_loops ${tests}/../lib/picture/*.cpp ${tests}/unit/artwork_test.cpp)
set_source_files_properties(${pixel_loops} TARGET_DIRECTORY hrss_seal hrss-seal-tests PROPERTIES COMPILE_OPTIONS -O1
                                                                                      SKIP_PRECOMPILE_HEADERS ON)
