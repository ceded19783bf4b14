# A project in C alone, which scripts/prove-install builds against an installed shared library.
cmake_minimum_required(VERSION 3.22)
project(c-consumer LANGUAGES C)

find_package(hrss-seal 0.3 REQUIRED COMPONENTS shared)
add_executable(stamp ${EXAMPLES}/stamp.c)
target_link_libraries(stamp PRIVATE hrss-seal::shared)
