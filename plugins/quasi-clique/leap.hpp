#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>

#include <plexkit/sdk.hpp>

#include "plugins/quasi-clique/bounds.hpp"

namespace plexkit::quasi_clique {

/// Required vertices may fit into a large quasi-clique and into no smaller one, which a search
/// that grows through feasible sets would never find. So half of the rounds leap: S may grow,
/// feasible or not, to a random size and beyond that while its other members are a quasi-clique.
/// The size then sinks as members drop.
class Leap {
 public:
  Leap(const Problem& problem, const Gamma& gamma)
      : required_(problem.required),
        gamma_(gamma),
        size_limit_(required_.empty() ? 0 : size_limit(degrees(problem.graph), gamma)) {}

  /// S has room while it is smaller than this.
  Vertex size() const { return size_; }

  void restart(Random& random) {
    size_ = 0;
    largest_rest_ = 0;
    active_ = size_limit_ > required_.size() && random.chance(0.5);
    if (!active_) return;
    const auto spare = static_cast<double>(size_limit_ - required_.size());
    size_ = static_cast<Vertex>(required_.size()) +
            static_cast<Vertex>(std::pow(spare + 1, random.real()));
    drops_per_size_ = 4U << random.below(6);
    drops_ = 0;
  }

  /// Follows each add, with the size and the edges of S, and d_S.
  template <class Degrees>
  void added(Vertex size, std::uint64_t edges, const Degrees& inner_degrees) {
    if (!active_ || size < required_.size()) return;
    const auto rest = static_cast<Vertex>(size - required_.size());
    if (rest == 0) required_edges_ = edges;
    if (rest <= largest_rest_) return;
    std::uint64_t rest_edges = edges + required_edges_;
    for (const Vertex v : required_) rest_edges -= inner_degrees[v];
    if (rest_edges < gamma_.edges_needed(rest)) return;
    largest_rest_ = rest;
    size_ = std::max(size_, size + 1);
  }

  void dropped() {
    if (size_ > 0 && ++drops_ % drops_per_size_ == 0) --size_;
  }

 private:
  std::span<const Vertex> required_;
  Gamma gamma_;
  Vertex size_limit_;
  std::uint64_t required_edges_ = 0;

  bool active_ = false;
  Vertex size_ = 0;
  /// The most other members that have been a quasi-clique in this round.
  Vertex largest_rest_ = 0;
  std::uint32_t drops_per_size_ = 1;
  std::uint32_t drops_ = 0;
};

}  // namespace plexkit::quasi_clique
