#pragma once

#include <functional>
#include <string>

#include "framework/recipe/spec.hpp"
#include "framework/runtime/search.hpp"

namespace plexkit::host {

/// Runs `engine` on the search's threads until it stops. Meanwhile the calling thread keeps the
/// `deadline` (on the search's clock) and calls `watch` about twenty times a second. Returns the
/// message of a component's fault, or nothing.
std::string run_workers(Search& search, const Spec& engine, double deadline,
                        const std::function<void()>& watch);

}  // namespace plexkit::host
