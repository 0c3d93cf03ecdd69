// DINU's counters for sparse graphs. It counts neighbours where DINU counts non-neighbours, so a
// move touches only the lists of the vertices that change, and memory is linear in the edges.

#include <algorithm>
#include <vector>

#include <plexkit/sdk.hpp>

#include "plugins/common/kplex.hpp"

namespace plexkit::kplex {
namespace {

class AdjacencyLists {
 public:
  AdjacencyLists(Workshop& workshop, Vertex k, const VertexSet& solution)
      : graph_(workshop.graph()),
        solution_(solution),
        k_(k),
        neighbors_in_(graph_.vertex_count()),
        seen_(row_words(graph_.vertex_count())) {}

  void clear() {
    for (const Vertex member : solution_) {
      for (const Vertex v : graph_.neighbors(member)) neighbors_in_[v] = {};
    }
    saturated_ = 0;
  }

  void apply(const Change& change) {
    if (change.in != no_vertex) count(change.in, &Counts::solution, 1);
    if (change.out != no_vertex) count(change.out, &Counts::solution, -1);
    for (const Vertex v : change.saturated) count(v, &Counts::saturated, 1);
    for (const Vertex v : change.unsaturated) count(v, &Counts::saturated, -1);
    saturated_ += static_cast<Vertex>(change.saturated.size() - change.unsaturated.size());
  }

  std::size_t missing(Vertex v, Vertex* out) {
    if (graph_.degree(v) > 8 * solution_.size()) {
      return write_missing(solution_, v, out, [&](Vertex u) { return graph_.adjacent(u, v); });
    }
    for (const Vertex u : graph_.neighbors(v)) set_bit(seen_.data(), u);
    const auto count =
        write_missing(solution_, v, out, [&](Vertex u) { return test_bit(seen_.data(), u); });
    for (const Vertex u : graph_.neighbors(v)) seen_[u / 64] = 0;
    return count;
  }

  void list(CandidateWriter out, bool attached) {
    const auto fits = [&](Vertex v) {
      const Vertex nnc = saturated_ - neighbors_in_[v].saturated;
      return classify(nns(v), nnc, k_) == out.kind() && !solution_.contains(v);
    };
    const bool few = solution_.size() > k_ && out.kind() != MoveKind::perturb;
    if (!attached && !few) {
      for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
        if (fits(v)) out.push(v);
      }
      return;
    }
    for (const Vertex member : few ? shortest_lists(out.kind()) : solution_.list()) {
      for (const Vertex v : graph_.neighbors(member)) {
        if (!fits(v) || test_bit(seen_.data(), v)) continue;
        set_bit(seen_.data(), v);
        out.push(v);
      }
    }
    for (const Vertex v : out.written().list()) seen_[v / 64] = 0;
  }

  Vertex nns(Vertex v) const { return solution_.size() - neighbors_in_[v].solution; }

 private:
  struct Counts {
    Vertex solution = 0;
    Vertex saturated = 0;
  };

  void count(Vertex v, Vertex Counts::* counter, int change) {
    for (const Vertex u : graph_.neighbors(v)) neighbors_in_[u].*counter += change;
  }

  // What can be added is adjacent to one of any k members, and what can be swapped to one of any
  // k + 1, so the members of lowest degree are enough.
  std::span<const Vertex> shortest_lists(MoveKind kind) {
    const Vertex enough = kind == MoveKind::add ? k_ : k_ + 1;
    by_degree_.assign(solution_.begin(), solution_.end());
    std::nth_element(by_degree_.begin(), by_degree_.begin() + enough - 1, by_degree_.end(),
                     [&](Vertex a, Vertex b) { return graph_.degree(a) < graph_.degree(b); });
    return {by_degree_.data(), enough};
  }

  const Graph& graph_;
  const VertexSet& solution_;
  Vertex k_;
  Vertex saturated_ = 0;
  std::vector<Counts> neighbors_in_;
  std::vector<Word> seen_;
  std::vector<Vertex> by_degree_;
};

}  // namespace

void declare_adjacency_lists(Registry& registry) {
  registry
      .add<KPlexNeighborhood<AdjacencyLists>>(
          "adjacency-lists", "Add, swap and drop on adjacency lists, for sparse graphs")
      .fits("kplex");
}

}  // namespace plexkit::kplex
