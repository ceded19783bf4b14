# Debian's usual hardening, in every build, so that the tests run the code that is shipped.
include(CheckPIESupported)
check_pie_supported()
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_compile_options(-fstack-protector-strong -fstack-clash-protection -Wformat -Werror=format-security)
add_link_options(LINKER:-z,relro,-z,now)

# Fortified calls need the optimiser, and hide the plain ones from the sanitizers.
if(CMAKE_BUILD_TYPE MATCHES "Rel" AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
  # Some compilers define it themselves. One group, so that a target can still add a -U of its own.
  add_compile_options("SHELL:-U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2")
endif()
