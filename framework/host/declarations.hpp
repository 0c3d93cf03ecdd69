#pragma once

#include <filesystem>
#include <vector>

#include "framework/host/catalog.hpp"

namespace plexkit::host {

/// Runs a plugin's `declare`. Throws if it does, or if a declaration makes no sense.
std::vector<ComponentInfo> collect_declarations(const std::filesystem::path& plugin,
                                                void (*declare)(Registry&));

}  // namespace plexkit::host
