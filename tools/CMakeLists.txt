find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(plexkit_cli ${sources})
set_target_properties(plexkit_cli PROPERTIES OUTPUT_NAME plexkit)
target_link_libraries(plexkit_cli PRIVATE plexkit_host CLI11::CLI11)
add_dependencies(plexkit_cli plexkit_plugins plexkit_recipes)
