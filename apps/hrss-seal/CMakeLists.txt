find_package(CLI11 2.1 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
# Shared with apps/help-files, which describes the same commands.
add_library(hrss-seal-commands OBJECT ${sources})
target_include_directories(hrss-seal-commands INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(hrss-seal-commands PUBLIC hrss_seal PRIVATE CLI11::CLI11)
target_precompile_headers(hrss-seal-commands PRIVATE ${common_headers})
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_DEFINITIONS HRSS_SEAL_VERSION="${PROJECT_VERSION}")

add_executable(hrss-seal main.cpp)
target_link_libraries(hrss-seal PRIVATE hrss-seal-commands)
set_target_properties(hrss-seal PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
