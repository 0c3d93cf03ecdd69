file(GLOB recipes CONFIGURE_DEPENDS *.toml)
set(folder ${PROJECT_BINARY_DIR}/${PLEXKIT_HOME}/recipes)

# Rewritten when the list changes, so that a deleted recipe leaves the build tree too.
file(CONFIGURE OUTPUT recipes.txt CONTENT "${recipes}")
add_custom_command(OUTPUT recipes.stamp
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${folder}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
  COMMAND ${CMAKE_COMMAND} -E copy ${recipes} ${folder}
  COMMAND ${CMAKE_COMMAND} -E touch recipes.stamp
  DEPENDS ${recipes} ${CMAKE_CURRENT_BINARY_DIR}/recipes.txt
  COMMENT "Copying recipes" VERBATIM)
add_custom_target(plexkit_recipes ALL DEPENDS recipes.stamp)
