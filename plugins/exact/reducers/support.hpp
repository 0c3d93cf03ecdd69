#pragma once

#include <cstdint>
#include <optional>

#include <plexkit/sdk/problem.hpp>
#include <plexkit/sdk/run.hpp>

namespace plexkit::exact {

/// An edge is *unsupported* when its ends have too few common neighbours to share a k-plex of the
/// target size (Property 6 of KpLeX). A vertex goes when it has too few other edges (Property 7).
struct SupportRule {
  int k;
  std::int64_t target;
  /// Unsupported edges go too, and stop making common neighbours.
  bool removes_edges;
};

/// What `Reducer::reduce` returns under this rule.
std::optional<Problem> reduce_by_support(const Problem& problem, SupportRule rule, const Run& run);

}  // namespace plexkit::exact
