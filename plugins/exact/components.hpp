#pragma once

#include <algorithm>
#include <cstdint>

#include <plexkit/sdk/plugin.hpp>

namespace plexkit::exact {

/// The model's k. Any k from the number of vertices on means the same, so it fits an int.
inline int plex_k(Workshop& workshop) {
  const std::int64_t enough = std::int64_t{workshop.graph().vertex_count()} + 1;
  return static_cast<int>(std::min(workshop.run().model_settings().integer("k"), enough));
}

void declare_branch_and_bound(Registry& registry);

void declare_unsupported(Registry& registry);
void declare_core_truss(Registry& registry);

void declare_pub(Registry& registry);
void declare_property_3(Registry& registry);
void declare_cardinality(Registry& registry);
void declare_coloring(Registry& registry);
void declare_co_kplex(Registry& registry);
void declare_alternating(Registry& registry);
void declare_lagrangian(Registry& registry);
void declare_dominance(Registry& registry);
void declare_throttle(Registry& registry);

void declare_degeneracy_order(Registry& registry);
void declare_most_conflicts(Registry& registry);

}  // namespace plexkit::exact
