# The manual pages and the completion are written from the commands themselves, so that they cannot fall behind.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(write-help-files ${sources})
target_link_libraries(write-help-files PRIVATE hrss-seal-commands)
set_source_files_properties(manual_pages.cpp PROPERTIES COMPILE_DEFINITIONS HRSS_SEAL_VERSION="${PROJECT_VERSION}")

set(share ${PROJECT_BINARY_DIR}/share)
add_custom_command(
  OUTPUT ${share}/man/zh_CN/man1/hrss-seal.1
  # A command that is gone must not leave its page behind.
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${share}/man
  COMMAND write-help-files ${PROJECT_SOURCE_DIR} ${share}
  DEPENDS write-help-files completion.bash
  COMMENT "Writing the manual pages, the Bash completion and the page of codes"
  VERBATIM)
add_custom_target(help-files ALL DEPENDS ${share}/man/zh_CN/man1/hrss-seal.1)
