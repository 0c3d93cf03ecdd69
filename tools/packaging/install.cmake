# Installation and the Debian package. Every path is relative to the prefix, which can be moved.
include(CMakePackageConfigHelpers)

set(package_dir lib/cmake/plexkit)
set_target_properties(plexkit_sdk PROPERTIES EXPORT_NAME sdk)
set_target_properties(plexkit_cli PROPERTIES EXPORT_NAME cli)

# The program and the Python module both need the plugins and recipes.
install(DIRECTORY configs/ DESTINATION ${PLEXKIT_HOME}/recipes COMPONENT solvers
        FILES_MATCHING PATTERN *.toml)
get_target_property(plugins plexkit_plugins MANUALLY_ADDED_DEPENDENCIES)
install(TARGETS ${plugins} LIBRARY DESTINATION ${PLEXKIT_HOME}/plugins COMPONENT solvers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME main)
install(TARGETS plexkit_cli plexkit plexkit_sdk EXPORT plexkit-targets
        RUNTIME DESTINATION bin LIBRARY DESTINATION lib INCLUDES DESTINATION include)
install(DIRECTORY sdk/include/ framework/include/ DESTINATION include)
install(EXPORT plexkit-targets NAMESPACE plexkit:: DESTINATION ${package_dir})
write_basic_package_version_file(plexkit-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES sdk/cmake/plexkit-config.cmake sdk/cmake/plexkit-plugin.cmake
              ${PROJECT_BINARY_DIR}/plexkit-config-version.cmake DESTINATION ${package_dir})
install(DIRECTORY sdk/template sdk/examples DESTINATION share/plexkit)
install(DIRECTORY docs DESTINATION share/doc/plexkit)
install(FILES README.md LICENSE DESTINATION share/doc/plexkit)

if(PROJECT_IS_TOP_LEVEL)
  # The MPI front end stays out, so that the package does not pull in Open MPI.
  set(CPACK_COMPONENTS_ALL main solvers)
  set(CPACK_COMPONENTS_GROUPING ALL_COMPONENTS_IN_ONE)
  set(CPACK_DEB_COMPONENT_INSTALL ON)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The plexkit contributors")
  set(CPACK_PACKAGE_DESCRIPTION
      "A solver whose algorithms are plugins, with its C++ library and plugin SDK.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  include(CPack)
endif()
