#pragma once

#include <string>

#include <plexkit/network.hpp>
#include <plexkit/result.hpp>

#include "framework/recipe/recipe.hpp"

namespace plexkit::report {

/// The page for `solve --report`.
std::string solve_report(const Network& network, const host::Recipe& recipe, const Result& result);

}  // namespace plexkit::report
