find_package(Boost 1.74 REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(spdlog REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(ZLIB REQUIRED)

# The host with its private headers, for the tools and the tests.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(plexkit_host STATIC ${sources})
target_include_directories(plexkit_host PUBLIC include ${PROJECT_SOURCE_DIR})
target_compile_definitions(plexkit_host PRIVATE
  BOOST_DLL_USE_STD_FS PLEXKIT_VERSION="${PROJECT_VERSION}" PLEXKIT_HOME="${PLEXKIT_HOME}")
target_link_libraries(plexkit_host
  PUBLIC plexkit::sdk nlohmann_json::nlohmann_json spdlog::spdlog TBB::tbb Threads::Threads
         tomlplusplus::tomlplusplus
  PRIVATE Boost::headers hwy::hwy LibArchive::LibArchive pugixml::pugixml ZLIB::ZLIB ${CMAKE_DL_LIBS})
