# A project of its own, which scripts/prove-install builds against an installed library.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

find_package(hrss-seal 0.2 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE hrss-seal::hrss-seal)

# This links only if the library is position-independent.
add_library(consumer-module MODULE main.cpp)
target_link_libraries(consumer-module PRIVATE hrss-seal::hrss-seal)
