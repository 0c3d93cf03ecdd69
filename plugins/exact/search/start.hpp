#pragma once

#include <plexkit/sdk/engine.hpp>
#include <plexkit/sdk/run.hpp>

namespace plexkit::exact {

struct Start {
  Round round;
  int upper_bound;
};

/// Offers the k-plex at the dense end of the degeneracy order, S0 in KpLeX.
Start degeneracy_start(const Problem& problem, int k, Run& run, const Component& author);

}  // namespace plexkit::exact
