#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <plexkit/sdk.hpp>

namespace plexkit::test {

/// The size of the largest k-plex made of `members` and some of `candidates`, by enumerating
/// k-plexes. Unlike `max_kplex` it suits a large graph with few of them, or few candidates.
inline int largest_extension(const Graph& graph, int k, std::vector<Vertex> members,
                             const std::vector<Vertex>& candidates) {
  const BitMatrix& matrix = graph.matrix();
  std::vector<int> misses(graph.vertex_count());
  const auto count = [&](Vertex v, int step) {
    for (const Vertex u : members) {
      if (test_bit(matrix.row(v), u)) continue;
      misses[u] += step;
      misses[v] += step;
    }
  };
  const auto fits = [&](Vertex v) {
    int missed = 0;
    for (const Vertex u : members) {
      if (!test_bit(matrix.row(v), u) && (++missed >= k || misses[u] + 1 >= k)) return false;
    }
    return true;
  };
  for (const Vertex v : std::exchange(members, {})) {
    if (!fits(v)) return -1;
    count(v, 1);
    members.push_back(v);
  }

  std::size_t best = 0;
  const auto extend = [&](const auto& self, const std::vector<Vertex>& offered) -> void {
    best = std::max(best, members.size());
    std::vector<Vertex> open;
    for (const Vertex v : offered) {
      if (fits(v)) open.push_back(v);
    }
    while (members.size() + open.size() > best) {
      const Vertex v = open.back();
      open.pop_back();
      count(v, 1);
      members.push_back(v);
      self(self, open);
      members.pop_back();
      count(v, -1);
    }
  };
  extend(extend, candidates);
  return static_cast<int>(best);
}

inline int largest_kplex(const Graph& graph, int k, const std::vector<Vertex>& required = {}) {
  std::vector<Vertex> others;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (std::find(required.begin(), required.end(), v) == required.end()) others.push_back(v);
  }
  return largest_extension(graph, k, required, others);
}

}  // namespace plexkit::test
