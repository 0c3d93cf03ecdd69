cmake_minimum_required(VERSION 3.25)
project(largest_group LANGUAGES CXX)

find_package(plexkit REQUIRED)
add_executable(largest_group largest_group.cpp)
target_link_libraries(largest_group PRIVATE plexkit::plexkit)
