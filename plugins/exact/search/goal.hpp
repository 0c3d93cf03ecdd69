#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include <plexkit/sdk/run.hpp>

namespace plexkit::exact {

/// Effort is counted in units of about a nanosecond, and a round's work in 200 of those.
inline constexpr std::uint64_t effort_per_work = 200;

/// The work of one pass over a graph that looks up each edge's far end. It is several times as
/// much when the vertices do not fit in the cache.
inline std::uint64_t pass_over(const Graph& graph) {
  const std::uint64_t misses = std::min<std::uint64_t>(1 + graph.vertex_count() / 500'000, 5);
  return 1 + misses * (2 * std::uint64_t{graph.vertex_count()} + graph.edge_count()) * 10 /
                 effort_per_work;
}

inline int incumbent_size(const Run& run) { return static_cast<int>(std::max(run.best(), 0.0)); }

/// What one slice of the search looks for, and what it has spent.
struct Goal {
  Run& run;
  const Component& author;
  int k;
  /// Only k-plexes of this size or more are of interest.
  int target;
  std::uint64_t budget;
  std::uint64_t effort = 0;
  std::uint64_t nodes = 0;
  double best = no_solution;

  bool spent() const { return effort >= budget; }

  void found(const Problem& problem, std::span<const Vertex> plex) {
    run.offer(problem, plex, author);
    best = static_cast<double>(plex.size());
    target = static_cast<int>(plex.size()) + 1;
    effort += 10 * plex.size() * plex.size();
  }
};

}  // namespace plexkit::exact
