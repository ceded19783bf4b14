find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_executable(hrss-seal-tests ${sources})
target_include_directories(hrss-seal-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(hrss-seal-tests PRIVATE hrss_seal GTest::gmock GTest::gtest_main nlohmann_json::nlohmann_json
                                              OpenSSL::Crypto)
# Optimising the tests themselves would triple the time that they take to build.
target_compile_options(hrss-seal-tests PRIVATE -O0)
set_source_files_properties(
  support/program.cpp PROPERTIES COMPILE_DEFINITIONS
                                 "HRSS_SEAL_PROGRAM=\"$<TARGET_FILE:hrss-seal>\";HRSS_SEAL_SOURCE=\"${PROJECT_SOURCE_DIR}\"")
add_dependencies(hrss-seal-tests hrss-seal)
gtest_discover_tests(hrss-seal-tests NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
