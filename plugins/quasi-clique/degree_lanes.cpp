// d_S in 16-bit vector lanes, for dense graphs. A move adds one row of the adjacency matrix to
// the lanes, and candidates stay a row of bits until two passes have found the best of them.

#include <algorithm>
#include <memory>
#include <vector>

#include <plexkit/sdk.hpp>

#include "plugins/quasi-clique/lane_kernels.hpp"
#include "plugins/quasi-clique/neighborhood.hpp"

namespace plexkit::quasi_clique {
namespace {

class DegreeLanes {
 public:
  DegreeLanes(const Settings& /*settings*/, Workshop& workshop, const VertexSet& solution)
      : matrix_(workshop.graph().matrix()),
        solution_(solution),
        kernels_(lane_kernels(workshop.run().simd())),
        words_((workshop.graph().vertex_count() + 63) / 64),
        lanes_(words_ * 64),
        inside_(matrix_.words()),
        outside_(matrix_.words()),
        best_(workshop.graph().vertex_count()) {
    const Graph& graph = workshop.graph();
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      set_bit(outside_.data(), v);
      most_missed_ = std::max(most_missed_, graph.vertex_count() - graph.degree(v));
    }
  }

  Vertex operator[](Vertex v) const { return lanes_[v]; }

  void clear() {
    for (const Vertex v : solution_) flip(v);
    std::fill(lanes_.begin(), lanes_.end(), 0);
  }

  void insert(Vertex v) { move(v, 1); }
  void remove(Vertex v) { move(v, static_cast<Lane>(-1)); }

  void list_outside(CandidateWriter out, bool attached) const {
    const auto bits = out.pack();
    if (attached && solution_.size() < most_missed_) {
      for (std::size_t i = bits.size() - block_words; i < bits.size(); ++i) bits[i] = 0;
      kernels_.positive(lanes_.data(), words_, outside_.data(), bits.data());
    } else {
      std::copy(outside_.begin(), outside_.end(), bits.begin());
    }
  }

  // A short list is quicker to rank than a long row.
  void list_members(CandidateWriter out, Vertex entering) const {
    if (solution_.size() <= words_) return list_leaving(solution_, entering, out);
    std::copy(inside_.begin(), inside_.end(), out.pack().begin());
    if (entering != no_vertex) out.written().erase_packed(entering);
  }

  void keep_best(Candidates& candidates) const {
    if (candidates.packed()) return keep_best_packed(candidates, nullptr);
    candidates.keep_best([&](Vertex v) { return lanes_[v]; });
  }

  void keep_best_packed(Candidates& candidates, const Blend* blend) const {
    const std::size_t count = kernels_.best(lanes_.data(), words_, candidates.bits().data(),
                                            candidates.leaving(), blend, best_.data());
    candidates.keep_packed({best_.data(), count});
  }

  void accumulate(std::uint32_t* totals) const {
    kernels_.accumulate(lanes_.data(), words_, totals);
  }

 private:
  void move(Vertex v, Lane delta) {
    flip(v);
    kernels_.shift(lanes_.data(), words_, matrix_.row(v), delta);
  }

  void flip(Vertex v) {
    inside_[v / 64] ^= Word{1} << v % 64;
    outside_[v / 64] ^= Word{1} << v % 64;
  }

  const BitMatrix& matrix_;
  const VertexSet& solution_;
  const LaneKernels& kernels_;
  std::size_t words_;
  AlignedVector<Lane> lanes_;
  AlignedVector<Word> inside_;
  AlignedVector<Word> outside_;
  /// The most non-neighbours of any vertex, itself included. A larger S touches every vertex.
  Vertex most_missed_ = 0;
  mutable std::vector<Vertex> best_;
};

class LaneNeighborhood final : public QuasiCliqueNeighborhood<DegreeLanes>, public Blending {
 public:
  using QuasiCliqueNeighborhood::QuasiCliqueNeighborhood;

  void keep_best_blend(Candidates& packed, const Blend& blend) const override {
    counters().keep_best_packed(packed, &blend);
  }
};

std::shared_ptr<Component> make_lanes(const Settings& settings, Workshop& workshop) {
  if (workshop.graph().vertex_count() > max_lanes) return make_buckets(settings, workshop);
  return std::make_shared<LaneNeighborhood>(settings, workshop);
}

}  // namespace

void declare_degree_lanes(Registry& registry) {
  declare_moves(registry.add(
      Neighborhood::kind, "degree-lanes",
      "d_S in vector lanes, for dense graphs; beyond 32768 vertices it is degree-buckets",
      make_lanes));
}

}  // namespace plexkit::quasi_clique
