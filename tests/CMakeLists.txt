find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
include(GoogleTest)

add_library(test-usb-key MODULE usb_key/usb_key.cpp)
target_link_libraries(test-usb-key PRIVATE OpenSSL::Crypto)

add_library(test-faulty-disk MODULE faulty_disk/faulty_disk.cpp)
# It defines functions that the fortified headers would define too.
target_compile_options(test-faulty-disk PRIVATE -U_FORTIFY_SOURCE)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp unit/*.cpp verify/*.cpp lint/*.cpp cli/*.cpp batch/*.cpp property/*.cpp
     capi/*.cpp fuzz/*.cpp fuzz/harness/*.cpp)
add_executable(hrss-seal-tests ${sources})
target_include_directories(hrss-seal-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(hrss-seal-tests PRIVATE hrss_seal hrss_seal_shared GTest::gmock GTest::gtest_main nlohmann_json::nlohmann_json
                                              OpenSSL::Crypto PNG::PNG JPEG::JPEG)
target_precompile_headers(hrss-seal-tests PRIVATE ${common_headers} <gmock/gmock.h> <gtest/gtest.h>)
# Optimising the tests themselves would triple the time that they take to build.
target_compile_options(hrss-seal-tests PRIVATE -O0 -U_FORTIFY_SOURCE)
set_source_files_properties(
  support/program.cpp PROPERTIES COMPILE_DEFINITIONS
                                 "HRSS_SEAL_PROGRAM=\"$<TARGET_FILE:hrss-seal>\";HRSS_SEAL_SOURCE=\"${PROJECT_SOURCE_DIR}\"")
set_source_files_properties(cli/faults_test.cpp cli/interrupted_test.cpp
                            PROPERTIES COMPILE_DEFINITIONS "HRSS_SEAL_FAULTY_DISK=\"$<TARGET_FILE:test-faulty-disk>\"")
set_source_files_properties(cli/keys_test.cpp PROPERTIES COMPILE_DEFINITIONS "HRSS_SEAL_USB_KEY=\"$<TARGET_FILE:test-usb-key>\"")
add_dependencies(hrss-seal-tests hrss-seal test-usb-key test-faulty-disk)
gtest_discover_tests(hrss-seal-tests NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
add_dependencies(hrss-seal-tests help-files)

# Compiled here too, so that scripts/lint knows how to read them.
add_library(entry-points OBJECT consumer/main.cpp fuzz/engine/main.cpp)
target_include_directories(entry-points PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(entry-points PRIVATE hrss_seal)
