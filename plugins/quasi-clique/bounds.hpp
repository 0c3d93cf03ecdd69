#pragma once

#include <memory>
#include <vector>

#include <plexkit/sdk.hpp>

#include "plugins/quasi-clique/density.hpp"

namespace plexkit::quasi_clique {

inline Gamma gamma_of(const Run& run) { return Gamma(run.model_settings().real("gamma")); }

std::vector<Vertex> degrees(const Graph& graph);

/// Each vertex's core number, computed once for all threads. If the run stops meanwhile, some
/// are too high.
std::shared_ptr<const std::vector<Vertex>> core_numbers(Run& run, const Graph& graph);

/// No quasi-clique has more vertices. `caps` are the graph's degrees or its core numbers.
Vertex size_limit(const std::vector<Vertex>& caps, const Gamma& gamma);

/// Entry s, up to `limit`, is the weight of the heaviest s vertices that include the required
/// ones, or `no_solution` when these are more than s.
std::vector<double> weight_limits(const Problem& problem, Vertex limit);

}  // namespace plexkit::quasi_clique
