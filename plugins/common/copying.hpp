#pragma once

#include <cstdint>

#include <plexkit/sdk/graph.hpp>

namespace plexkit {

/// From so many edges on, a copy of a graph weighs on the peak memory.
inline constexpr std::uint64_t many_edges = 1 << 22;

/// A reducer copies what is left of a large graph only when that is less than half of it.
inline bool copy_is_cheap(const Graph& graph, std::uint64_t edges_left) {
  return edges_left < many_edges || 2 * edges_left < graph.edge_count();
}

}  // namespace plexkit
