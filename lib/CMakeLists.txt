find_package(OpenSSL 3.0 REQUIRED COMPONENTS Crypto)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(CURL 7.85 REQUIRED)
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(Freetype REQUIRED)
find_package(Fontconfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
# Debian's CMake config for libzip fails unless its command-line tools are installed too.
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip>=1.7)
pkg_check_modules(libqpdf REQUIRED IMPORTED_TARGET libqpdf>=11)
find_package(Threads REQUIRED)
find_path(HRSS_SEAL_STB stb_image.h PATH_SUFFIXES stb REQUIRED DOC "The folder of stb_image.h (Debian's libstb-dev)")

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "/lib/capi/")
add_library(hrss_seal STATIC ${sources})
target_include_directories(hrss_seal PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                            $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api>)
target_precompile_headers(hrss_seal PRIVATE ${common_headers})
# A shared object that links the library must not export its insides.
set_target_properties(hrss_seal PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_link_libraries(
  hrss_seal
  PRIVATE OpenSSL::Crypto PNG::PNG JPEG::JPEG
          pugixml::pugixml PkgConfig::libzip PkgConfig::libqpdf ZLIB::ZLIB Threads::Threads
          ${CMAKE_DL_LIBS})
# What is linked above is found again in cmake/hrss-seal-config.cmake. Users of the library do not need mere headers.
target_link_libraries(hrss_seal PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# These are loaded on first use: see net/curl.hpp and picture/font.cpp.
foreach(library Freetype::Freetype Fontconfig::Fontconfig CURL::libcurl)
  target_include_directories(hrss_seal SYSTEM PRIVATE $<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>)
endforeach()
# qpdf 11 warns of its old smart pointer unless told that it is not used.
target_compile_definitions(hrss_seal PRIVATE POINTERHOLDER_TRANSITION=4)

# As C++20, clang and clang-tidy reject qpdf 11.3's JSON.hh: a defaulted destructor needs a type that is incomplete
# there. Files that use qpdf get a copy in which it has a body.
file(READ ${libqpdf_INCLUDEDIR}/qpdf/JSON.hh header)
string(REPLACE "~JSON_array() = default;" "~JSON_array() {}" header "${header}")
file(GENERATE OUTPUT mended/qpdf/JSON.hh CONTENT "${header}")
file(GLOB qpdf_users pdf/*.cpp demo/sample_pdf.cpp)
set_source_files_properties(${qpdf_users} PROPERTIES COMPILE_OPTIONS "-isystem${CMAKE_CURRENT_BINARY_DIR}/mended")

set_source_files_properties(picture/decode_gif_bmp.cpp PROPERTIES COMPILE_FLAGS "-isystem \"${HRSS_SEAL_STB}\"")

include(cmake/unicode-forms.cmake)
write_unicode_forms(unicode/forms.inc)
set_source_files_properties(placement/plain_form.cpp PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR}/unicode)

add_subdirectory(capi)
