#include <plexkit/sdk.hpp>

namespace plexkit::quasi_clique {
void declare_model(Registry& registry);
void declare_degree_lanes(Registry& registry);
void declare_degree_buckets(Registry& registry);
void declare_trade_off(Registry& registry);
void declare_promising_start(Registry& registry);
void declare_core_prune(Registry& registry);
void declare_exact(Registry& registry);
}  // namespace plexkit::quasi_clique

PLEXKIT_PLUGIN(registry) {
  using namespace plexkit::quasi_clique;
  declare_model(registry);
  declare_degree_lanes(registry);
  declare_degree_buckets(registry);
  declare_trade_off(registry);
  declare_promising_start(registry);
  declare_core_prune(registry);
  declare_exact(registry);
}
