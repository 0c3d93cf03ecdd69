#pragma once

#include <cstdint>
#include <vector>

#include <plexkit/sdk/run.hpp>

#include "plugins/quasi-clique/exact/coloring.hpp"
#include "plugins/quasi-clique/exact/tree.hpp"

namespace plexkit::quasi_clique {

/// Seeks a set of any size that outweighs the incumbent. A colouring limits how many vertices can
/// join, and so how much weight.
class Heaviest final : public Tree {
 public:
  Heaviest(const Problem& problem, Run& run, const Component& author);

 private:
  std::uint64_t narrow(Subproblem& node, std::span<const Vertex> set) override;
  void visit(const Subproblem& node, std::span<const Vertex> set) override;
  /// One more than the misses that a candidate can afford, at any size that could win.
  std::uint64_t too_many_misses(Subproblem& node);
  void collect_gains(std::uint64_t budget);

  Run& run_;
  const Component& author_;
  /// `Gamma::edges_spared` for each size.
  std::vector<std::uint64_t> spared_;
  Coloring coloring_;
  /// Falling; t more vertices weigh at most the first t of these.
  std::vector<double> gains_;
};

}  // namespace plexkit::quasi_clique
