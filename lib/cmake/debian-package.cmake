# The .deb that scripts/package builds: all that `cmake --install` gives, under /usr.
set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_CONTACT hrss-seal CACHE STRING "The package's Maintainer: whoever distributes it, as NAME <ADDRESS>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "toolkit for China's electronic seals (GB/T 38540)")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Makes seals, stamps documents and other files, verifies seals and signatures,
shows their ASN.1, and checks certificates against the templates of the human
resources and social security (HRSS) standards.

A shared library with a C interface is included, and a static C++ library for
verifying. The suggested -dev packages are needed only to link the latter.")
set(CPACK_DEBIAN_PACKAGE_SECTION utils)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/tidy-package.cmake)

set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# This also has ldconfig run when the package is installed or removed.
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# dpkg-shlibdeps sees no library that is loaded at run time, no program and no data.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcurl4 (>= 7.85), libfreetype6, libfontconfig1, ca-certificates, mupdf-tools")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-arphic-uming | fonts-noto-cjk")
set(suggested bash-completion pkgconf libssl-dev libpng-dev libjpeg-dev
              libpugixml-dev libzip-dev libqpdf-dev zlib1g-dev)
list(JOIN suggested ", " CPACK_DEBIAN_PACKAGE_SUGGESTS)

include(CPack)
