#pragma once

#include <cstdint>

#include <plexkit/sdk/candidates.hpp>

namespace plexkit::quasi_clique {

/// A score of d_S and weight in fixed point, so that every vector level ranks alike. Whoever
/// chooses the factors keeps it below 2¹⁶ on graphs that fit in lanes.
struct Blend {
  /// Each vertex's weight, with the heaviest as 2¹⁶ - 1. Aligned, and as long as a row of bits.
  const std::uint16_t* weights;
  std::uint16_t per_edge;
  std::uint16_t for_heaviest;

  std::uint32_t operator()(Vertex v, Vertex inner_degree) const {
    return inner_degree * per_edge + (std::uint32_t{weights[v]} * for_heaviest >> 16);
  }
};

/// A neighborhood that can rank packed candidates by a blend without unpacking them.
class Blending {
 public:
  virtual void keep_best_blend(Candidates& packed, const Blend& blend) const = 0;

 protected:
  ~Blending() = default;
};

}  // namespace plexkit::quasi_clique
