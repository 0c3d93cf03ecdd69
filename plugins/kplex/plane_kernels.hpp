#pragma once

#include <array>
#include <cstddef>

#include <plexkit/sdk/bits.hpp>
#include <plexkit/sdk/run.hpp>

/// The vector code behind the bit planes.
namespace plexkit::kplex {

/// Counters for all vertices, one bit of each in every plane. For each block of 512 vertices come
/// `width` planes of NNS - k in two's complement, then `width` planes of NNC, lowest bit first.
struct Planes {
  Word* bits;
  std::size_t words;
  /// The vertices outside S, and the move sets that fall out of the counters.
  const Word* outside;
  Word* add_set;
  Word* swap_set;
};

/// The counters rise for the non-neighbours of one vertex and fall for those of another, given by
/// their adjacency rows. A row of ones stands for no vertex.
struct RowPair {
  const Word* up;
  const Word* down;
};

/// The widths that have code; a counter takes the first that is enough.
inline constexpr std::array<std::size_t, 8> plane_widths{4, 6, 7, 8, 9, 12, 16, 32};

struct PlaneKernels {
  /// Applies one pair to NNS and `nnc_count` pairs to NNC, and writes the move sets. Returns
  /// whether anything can be added. There is one for each of `plane_widths`.
  using Update = bool (*)(const Planes& planes, RowPair nns, const RowPair* nnc,
                          std::size_t nnc_count);
  std::array<Update, plane_widths.size()> update;

  /// Lists the bits of `row & ~except`, in an order that is the same at every vector level, and
  /// returns their number. It gives up at `limit`. `queue` holds `2 * (words + limit + 8)` words.
  std::size_t (*list)(const Word* row, const Word* except, std::size_t words, std::size_t limit,
                      Word* queue, Vertex* out);
};

const PlaneKernels& plane_kernels(Simd level);

}  // namespace plexkit::kplex
