cmake_minimum_required(VERSION 3.25)
project(oldest LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

find_package(plexkit REQUIRED)
plexkit_add_plugin(oldest oldest.cpp RECIPES my_recipe.toml)

enable_testing()
add_test(NAME check COMMAND plexkit::cli check $<TARGET_FILE:oldest>)
add_test(NAME recipe
         COMMAND plexkit::cli solve ${PROJECT_SOURCE_DIR}/example.csv -k 2 --recipe my_recipe
                 --plugin-dir $<TARGET_FILE_DIR:oldest> --max-steps 1000)
set_tests_properties(recipe PROPERTIES PASS_REGULAR_EXPRESSION "size: +4\n")
