cmake_minimum_required(VERSION 3.22)
project(hrss-seal VERSION 0.3.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

option(HRSS_SEAL_TESTS "Build the tests" OFF)
option(HRSS_SEAL_WERROR "Treat warnings as errors, as scripts/test does" OFF)

# Designated initialisers leave the other members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-missing-field-initializers)
if(HRSS_SEAL_WERROR)
  add_compile_options(-Werror)
endif()
# GCC 12 reports an overlap inside std::string's operator+ that cannot happen (GCC bug 105329).
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
# The parsers read strangers' files: an index out of range must stop the program, not read on.
add_compile_definitions(_GLIBCXX_ASSERTIONS)
include(lib/cmake/hardening.cmake)
include(lib/cmake/common-headers.cmake)

add_subdirectory(lib)
add_subdirectory(apps/hrss-seal)
add_subdirectory(apps/bench-inputs)
add_subdirectory(apps/help-files)
include(lib/cmake/install.cmake)
include(lib/cmake/debian-package.cmake)

if(HRSS_SEAL_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
