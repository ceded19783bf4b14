find_package(CLI11 2.1 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(hrss-seal ${sources})
target_link_libraries(hrss-seal PRIVATE hrss_seal CLI11::CLI11)
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_DEFINITIONS HRSS_SEAL_VERSION="${PROJECT_VERSION}")
set_target_properties(hrss-seal PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
