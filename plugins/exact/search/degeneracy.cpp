// The bucket algorithm of Batagelj and Zaversnik, with degrees kept exact: the start needs a
// vertex of least degree at each step, which the order of core numbers does not give.
#include "plugins/exact/search/degeneracy.hpp"

#include <algorithm>
#include <numeric>

namespace plexkit::exact {

std::optional<Degeneracy> degeneracy(const Graph& graph, int k, const Run& run) {
  struct Entry {
    Vertex degree;
    Vertex place;
  };
  const Vertex n = graph.vertex_count();
  std::vector<Entry> entries;
  entries.reserve(n);
  // Vertices stand by falling degree, and those of degree d or more end at `ends[d]`.
  std::vector<Vertex> ends(1);
  for (Vertex v = 0; v < n; ++v) {
    if (v % 4096 == 0 && run.stopped()) return std::nullopt;
    const Vertex degree = graph.degree(v);
    if (degree + 1 >= ends.size()) ends.resize(degree + 2);
    entries.push_back({degree, ends[degree]++});
  }
  std::partial_sum(ends.rbegin(), ends.rend(), ends.rbegin());
  Degeneracy result{std::vector<Vertex>(n)};
  std::vector<Vertex>& order = result.order;
  for (Vertex v = 0; v < n; ++v) {
    if (v % 4096 == 0 && run.stopped()) return std::nullopt;
    entries[v].place += ends[entries[v].degree + 1];
    order[entries[v].place] = v;
  }

  for (Vertex left = n; left > 0; --left) {
    if (run.stopped()) return std::nullopt;
    const Vertex v = order[left - 1];
    const std::uint64_t reach = std::uint64_t{entries[v].degree} + static_cast<Vertex>(k);
    if (result.start == 0 && reach >= left) result.start = left;
    if (result.start == 0)
      result.core_around_start = std::max(result.core_around_start, entries[v].degree);
    result.upper_bound =
        std::max(result.upper_bound, static_cast<Vertex>(std::min<std::uint64_t>(reach, left)));
    if (left > 4) __builtin_prefetch(graph.neighbors(order[left - 4]).data());
    for (const Vertex u : graph.neighbors(v)) __builtin_prefetch(&entries[u]);
    for (const Vertex u : graph.neighbors(v)) {
      Entry& entry = entries[u];
      if (entry.place >= left) continue;
      Vertex& end = ends[entry.degree--];
      end = std::min(end, left - 1) - 1;
      const Vertex other = order[end];
      std::swap(order[entry.place], order[end]);
      entries[other].place = entry.place;
      entry.place = end;
    }
  }
  return result;
}

}  // namespace plexkit::exact
