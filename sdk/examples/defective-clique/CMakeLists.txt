cmake_minimum_required(VERSION 3.25)
project(defective_clique LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

find_package(plexkit REQUIRED)
plexkit_add_plugin(defective defective_clique.cpp RECIPES defective-clique.toml)

enable_testing()
add_test(NAME check COMMAND plexkit::cli check $<TARGET_FILE:defective>)
