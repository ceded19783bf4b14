# A project of its own, which scripts/fuzz builds with clang: the whole library has to be instrumented.
cmake_minimum_required(VERSION 3.22)
project(hrss-seal-fuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_BUILD_TYPE None)
add_compile_options(-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_subdirectory(../../.. toolkit EXCLUDE_FROM_ALL)

file(GLOB targets CONFIGURE_DEPENDS ../*.cpp ../harness/*.cpp)
add_executable(hrss-seal-fuzz main.cpp ${targets} ../../support/ofd_files.cpp ../../support/pdf_files.cpp
                              ../../support/samples.cpp ../../support/signed_answers.cpp ../../support/world.cpp)
target_include_directories(hrss-seal-fuzz PRIVATE ../..)
target_compile_definitions(hrss-seal-fuzz PRIVATE _GLIBCXX_ASSERTIONS)
# Coverage is wanted of the library, not of the code that feeds it.
target_compile_options(hrss-seal-fuzz PRIVATE -fno-sanitize=fuzzer-no-link)
target_link_libraries(hrss-seal-fuzz PRIVATE hrss_seal)
target_link_options(hrss-seal-fuzz PRIVATE -fsanitize=fuzzer,address,undefined)

include(../../../lib/cmake/common-headers.cmake)
target_precompile_headers(hrss-seal-fuzz PRIVATE ${common_headers})
