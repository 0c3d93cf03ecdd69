#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include <plexkit/sdk.hpp>

namespace plexkit::engines {

/// About `size` vertices of a much larger problem: the required ones and random ones, each with its
/// neighbours. A cohesive group lies almost whole among the neighbours of any of its members, and
/// a search here needs memory and time for the region only. Null when the run stops first.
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
  while (count < size) choose_around(random.below(graph.vertex_count()));

  std::vector<Vertex> kept;
  for_each_bit(chosen, [&](Vertex v) { kept.push_back(v); });
  auto region = graph.induced(kept, [&] { return run.stopped(); });
  if (!region) return nullptr;
  return std::make_shared<const Problem>(problem.restricted(kept, std::move(*region)));
}

}  // namespace plexkit::engines
