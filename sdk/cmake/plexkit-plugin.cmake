# plexkit_add_plugin(NAME SOURCE... [RECIPES FILE...])
#
# Builds NAME.so, which exports only its entry point. The recipes are copied beside it, where
# plexkit finds them by name.
function(plexkit_add_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 plugin "" "" RECIPES)
  add_library(${name} MODULE ${plugin_UNPARSED_ARGUMENTS})
  target_link_libraries(${name} PRIVATE plexkit::sdk)
  set_target_properties(${name} PROPERTIES
    PREFIX "" CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  foreach(recipe ${plugin_RECIPES})
    get_filename_component(file ${recipe} NAME)
    configure_file(${recipe} ${CMAKE_CURRENT_BINARY_DIR}/${file} COPYONLY)
  endforeach()
endfunction()
