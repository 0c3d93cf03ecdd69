#pragma once

#include <string>
#include <vector>

#include <plexkit/network.hpp>

#include "framework/host/catalog.hpp"
#include "framework/runtime/result_file.hpp"

namespace plexkit::host {

/// What is wrong with a stored result, checked from scratch; nothing when it holds. A proof is
/// not repeated.
std::vector<std::string> verify(const Network& network, const StoredResult& stored,
                                const Catalog& catalog);

}  // namespace plexkit::host
