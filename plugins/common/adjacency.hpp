#pragma once

#include <string>
#include <string_view>

#include <plexkit/sdk/error.hpp>
#include <plexkit/sdk/graph.hpp>

namespace plexkit {

/// Refuses a structure that grows with n², when it would dwarf the graph that it serves.
inline void refuse_if_huge(const Graph& graph, double bytes, std::string_view what) {
  constexpr double always_allowed = 2e9;
  if (bytes <= always_allowed || bytes <= 64.0 * static_cast<double>(graph.edge_count())) return;
  throw InputError(std::string(what) + " would need " +
                   std::to_string(static_cast<long>(bytes / 1e9)) + " GB for " +
                   std::to_string(graph.vertex_count()) +
                   " vertices; choose a neighborhood for sparse graphs");
}

/// The graph's matrix, for a component that cannot do without it.
inline const BitMatrix& demand_matrix(const Graph& graph, std::string_view who) {
  const double n = graph.vertex_count();
  refuse_if_huge(graph, n * n / 8, who);
  return graph.matrix();
}

/// The graph's matrix when it is cheap, or null.
inline const BitMatrix* cheap_matrix(const Graph& graph) {
  return graph.matrix_is_cheap() ? &graph.matrix() : nullptr;
}

/// Adds d_set(v) to `totals[v]` for every vertex, up to a constant that is the same for all. On
/// a dense graph it is quicker to subtract for the non-neighbours.
template <class Totals>
void add_relative_degrees(const Graph& graph, std::span<const Vertex> set, Totals& totals) {
  if (graph.density() <= 0.75) {
    for (const Vertex member : set) {
      for (const Vertex v : graph.neighbors(member)) ++totals[v];
    }
    return;
  }
  const BitMatrix& matrix = graph.matrix();
  for (const Vertex member : set) {
    const Word* row = matrix.row(member);
    for (Vertex base = 0; base < graph.vertex_count(); base += 64) {
      Word missing = ~row[base / 64];
      if (graph.vertex_count() - base < 64) missing &= (Word{1} << (graph.vertex_count() % 64)) - 1;
      for (; missing != 0; missing &= missing - 1) --totals[base + std::countr_zero(missing)];
    }
  }
}

}  // namespace plexkit
