add_library(plexkit_sdk INTERFACE)
add_library(plexkit::sdk ALIAS plexkit_sdk)
target_compile_features(plexkit_sdk INTERFACE cxx_std_20)
target_include_directories(plexkit_sdk INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)

include(cmake/plexkit-plugin.cmake)
