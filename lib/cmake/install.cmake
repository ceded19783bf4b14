# All that `cmake --install` gives.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS hrss-seal)
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/man/ TYPE MAN)
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/bash-completion TYPE DATA)
install(DIRECTORY man/ TYPE DOC FILES_MATCHING PATTERN *.md PATTERN *.png PATTERN *.c PATTERN *.py PATTERN __pycache__ EXCLUDE)
install(FILES man/report.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/hrss-seal)

# The libraries, for find_package(hrss-seal) and pkg-config. Of their headers, only those of api/hrss-seal are a promise.
set_target_properties(hrss_seal PROPERTIES EXPORT_NAME hrss-seal INTERFACE_COMPILE_FEATURES cxx_std_17)
install(TARGETS hrss_seal EXPORT hrss-seal-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
set_target_properties(hrss_seal_shared PROPERTIES EXPORT_NAME shared)
install(TARGETS hrss_seal_shared EXPORT hrss-seal-shared-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY lib/api/hrss-seal TYPE INCLUDE)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/hrss-seal)
write_basic_package_version_file(lib/hrss-seal-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT hrss-seal-targets NAMESPACE hrss-seal:: DESTINATION ${config_folder})
install(EXPORT hrss-seal-shared-targets NAMESPACE hrss-seal:: DESTINATION ${config_folder})
install(FILES lib/cmake/hrss-seal-config.cmake ${PROJECT_BINARY_DIR}/lib/hrss-seal-config-version.cmake
        DESTINATION ${config_folder})

# Its paths count from its own folder, so that the tree may be moved.
file(RELATIVE_PATH headers_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(lib/cmake/hrss-seal.pc.in lib/hrss-seal.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/lib/hrss-seal.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
