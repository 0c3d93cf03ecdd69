#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "plugins/quasi-clique/exact/subproblem.hpp"

namespace plexkit::quasi_clique {

/// Splits a subproblem's candidates into independent sets. Taking a (j + 1)-th vertex from one
/// costs j missing edges beyond its own misses.
class Coloring {
 public:
  using Class = std::vector<Subproblem::Candidate>;

  explicit Coloring(const Graph& graph);

  void color(const Subproblem& node);

  /// Each by rising misses.
  std::span<const Class> classes() const { return {classes_.data(), colors_}; }
  /// The fewest missing edges that `count` of the candidates bring.
  std::uint64_t cost(std::size_t count) const { return costs_[count]; }

 private:
  const BitMatrix& matrix_;
  std::size_t colors_ = 0;
  std::vector<Class> classes_;
  /// For each colour, the neighbours of its vertices.
  BitMatrix blocked_;
  std::vector<std::uint64_t> costs_;
};

}  // namespace plexkit::quasi_clique
