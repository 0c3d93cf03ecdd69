#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include <plexkit/sdk.hpp>

namespace plexkit::engines {

/// A random vertex, likelier the higher its degree, if two random neighbours of it are adjacent.
/// In a large sparse graph few but the members of a cohesive group pass.
inline Vertex probe_for_triangle(const Graph& graph, Random& random) {
  const auto start = graph.neighbors(random.below(graph.vertex_count()));
  if (start.empty()) return no_vertex;
  const Vertex v = random.choose(start);
  const Vertex a = random.choose(graph.neighbors(v));
  const Vertex b = random.choose(graph.neighbors(v));
  return graph.adjacent(a, b) ? v : no_vertex;
}

inline constexpr std::uint64_t probes_per_vertex = 4;

/// About `size` vertices of a much larger problem: the required ones, some in triangles and some at
/// random, each with its neighbours. A cohesive group lies almost whole among the neighbours of any
/// member, and a search here needs memory for the region only. Null when the run stops first.
inline std::shared_ptr<const Problem> draw_region(const Problem& problem, Vertex size,
                                                  Random& random, const Run& run) {
  const Graph& graph = problem.graph;
  std::vector<Word> chosen(row_words(graph.vertex_count()));
  Vertex count = 0;
  const auto choose = [&](Vertex v) {
    count += test_bit(chosen.data(), v) ? 0 : 1;
    set_bit(chosen.data(), v);
  };
  const auto choose_around = [&](Vertex center) {
    choose(center);
    for (const Vertex v : graph.neighbors(center)) {
      if (count < size) choose(v);
    }
  };
  for (const Vertex v : problem.required) choose_around(v);
  for (std::uint64_t i = 0; i < probes_per_vertex * size && count < size && !run.stopped(); ++i) {
    if (const Vertex v = probe_for_triangle(graph, random); v != no_vertex) choose_around(v);
  }
  while (count < size) choose_around(random.below(graph.vertex_count()));

  std::vector<Vertex> kept;
  for_each_bit(chosen, [&](Vertex v) { kept.push_back(v); });
  auto region = graph.induced(kept, [&] { return run.stopped(); });
  if (!region) return nullptr;
  return std::make_shared<const Problem>(problem.restricted(kept, std::move(*region)));
}

}  // namespace plexkit::engines
