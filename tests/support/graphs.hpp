#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include <plexkit/network.hpp>

/// Small graphs, and answers by brute force that share no code with the solvers.
namespace plexkit::test {

using Edges = std::vector<std::pair<Vertex, Vertex>>;
using Set = std::vector<Vertex>;

/// The edges of G(n, p). Labels of a network made from them are "0", "1", ...
Edges random_edges(Vertex n, double p, std::uint64_t seed);
Network random_network(Vertex n, double p, std::uint64_t seed);
/// The complete graph less some edges.
Network complete_without(Vertex n, const Edges& missing);

Vertex degree_in(const Graph& graph, std::span<const Vertex> set, Vertex v);
bool is_kplex(const Graph& graph, std::span<const Vertex> set, Vertex k);

/// The weight of the heaviest set that `feasible` accepts, or -1. For at most 20 vertices.
double brute_force(const Graph& graph, const std::function<bool(const Set&)>& feasible);
/// The size of the largest k-plex that holds `required`, or -1. For at most 20 vertices.
int max_kplex(const Graph& graph, Vertex k, const Set& required = {});

Set sorted(std::span<const Vertex> vertices);

}  // namespace plexkit::test
