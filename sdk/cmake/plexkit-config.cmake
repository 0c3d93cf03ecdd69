# Gives plexkit::sdk (headers, for plugins), plexkit::plexkit (the library), plexkit::cli (the
# program) and plexkit_add_plugin().
include(${CMAKE_CURRENT_LIST_DIR}/plexkit-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/plexkit-plugin.cmake)
