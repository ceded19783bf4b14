# Read by find_package(hrss-seal). The C interface, hrss-seal::shared, needs no other development files.
include("${CMAKE_CURRENT_LIST_DIR}/hrss-seal-shared-targets.cmake")
if(NOT CMAKE_CXX_COMPILER_LOADED OR "${hrss-seal_FIND_COMPONENTS}" STREQUAL "shared")
  return()
endif()

# The C++ library is static, so whoever links it links what lib/CMakeLists.txt does.
include(CMakeFindDependencyMacro)
find_dependency(OpenSSL 3.0 COMPONENTS Crypto)
find_dependency(PNG)
find_dependency(JPEG)
find_dependency(pugixml)
find_dependency(ZLIB)
find_dependency(Threads)
find_dependency(PkgConfig)
pkg_check_modules(libzip QUIET IMPORTED_TARGET libzip>=1.7)
pkg_check_modules(libqpdf QUIET IMPORTED_TARGET libqpdf>=11)
if(NOT libzip_FOUND OR NOT libqpdf_FOUND)
  set(hrss-seal_FOUND FALSE)
  set(hrss-seal_NOT_FOUND_MESSAGE "hrss-seal needs the development files of libzip 1.7 and libqpdf 11, or later.")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/hrss-seal-targets.cmake")
