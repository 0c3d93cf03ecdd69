#pragma once

#include <cstddef>
#include <cstdint>

#include <plexkit/sdk/run.hpp>

#include "plugins/quasi-clique/blend.hpp"

namespace plexkit::quasi_clique {

/// d_S of one vertex.
using Lane = std::uint16_t;

/// Passes over aligned arrays of `words` * 64 lanes, each beside a row of `words` words.
struct LaneKernels {
  /// Adds `delta`, which may wrap, to the lanes of the row.
  void (*shift)(Lane* lanes, std::size_t words, const Word* row, Lane delta);
  /// Writes the part of the row whose lanes are not zero.
  void (*positive)(const Lane* lanes, std::size_t words, const Word* row, Word* out);
  void (*accumulate)(const Lane* lanes, std::size_t words, std::uint32_t* totals);
  /// Lists the vertices of the row with the highest lane, or with `lowest` the lowest, and counts
  /// them. With a blend it ranks by that.
  std::size_t (*best)(const Lane* lanes, std::size_t words, const Word* row, bool lowest,
                      const Blend* blend, Vertex* out);
};

/// The most vertices that the kernels take.
inline constexpr Vertex max_lanes = 1 << 15;

const LaneKernels& lane_kernels(Simd level);

}  // namespace plexkit::quasi_clique
