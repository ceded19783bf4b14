file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(hrss_seal_shared SHARED ${sources})
target_link_libraries(hrss_seal_shared PRIVATE hrss_seal OpenSSL::Crypto)
target_include_directories(hrss_seal_shared INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/../api>)
target_precompile_headers(hrss_seal_shared PRIVATE ${common_headers})
set_source_files_properties(result.cpp PROPERTIES COMPILE_DEFINITIONS HRSS_SEAL_VERSION="${PROJECT_VERSION}")

# The soname changes only if a function of hrss_seal.h goes or changes, which no release may do.
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(
  hrss_seal_shared
  PROPERTIES OUTPUT_NAME hrss-seal SOVERSION 1 VERSION 1.${PROJECT_VERSION_MINOR}.${PROJECT_VERSION_PATCH}
             LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON
             LINK_DEPENDS ${exports})
# It is never unloaded: its caches and its OpenSSL context last to the end of the process.
target_link_options(hrss_seal_shared PRIVATE LINKER:--version-script=${exports} LINKER:-z,nodelete)
