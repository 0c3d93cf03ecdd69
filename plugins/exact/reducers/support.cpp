// Sweeps over the edges until little changes. There is no counter per edge: a sweep counts afresh,
// and keeps one bit for each end of an edge, so the memory stays far below the graph's own.
#include "plugins/exact/reducers/support.hpp"

#include <algorithm>
#include <vector>

#include "plugins/exact/reducers/common_bits.hpp"

namespace plexkit::exact {
namespace {

/// Up to this many vertices, common neighbours are counted on a matrix of at most 8 MiB.
constexpr Vertex matrix_limit = 8192;
/// A graph of more edges is copied only when the copy is at most half its size.
constexpr std::uint64_t cheap_copy = std::uint64_t{1} << 22;

/// A graph from which vertices and edges are being removed.
class Remainder {
 public:
  Remainder(const Problem& problem, SupportRule rule, const Run& run)
      : problem_(problem),
        graph_(problem.graph),
        rule_(rule),
        run_(run),
        degrees_(graph_.vertex_count()),
        alive_(graph_.vertex_count(), 1),
        unsupported_(graph_.edge_count() / 32 + 1),
        vertices_(graph_.vertex_count()) {
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) degrees_[v] = graph_.degree(v);
    for (Vertex v = 0; v < graph_.vertex_count() && !run_.stopped(); ++v) check(v);
  }

  Vertex vertices() const { return vertices_; }
  std::uint64_t edges() const {
    std::uint64_t ends = 0;
    for (Vertex v = 0; v < graph_.vertex_count() && !run_.stopped(); ++v) {
      if (alive_[v] == 0) continue;
      if (rule_.removes_edges) {
        ends += degrees_[v];
      } else {
        for (const Vertex u : graph_.neighbors(v)) ends += alive_[u];
      }
    }
    return ends / 2;
  }
  bool hopeless() const {
    return vertices_ < rule_.target || std::any_of(
                                           problem_.required.begin(), problem_.required.end(),
                                           [&](Vertex v) { return alive_[v] == 0; });
  }

  /// Removes the vertices with too few neighbours in common with a required one (Property 3).
  void keep_near(Vertex center) {
    std::vector<Vertex> common(graph_.vertex_count());
    for (const Vertex u : graph_.neighbors(center)) {
      if (alive_[u] == 0 || run_.stopped()) continue;
      common[u] += 2;
      for (const Vertex w : graph_.neighbors(u)) ++common[w];
    }
    for (Vertex v = 0; v < graph_.vertex_count() && !run_.stopped(); ++v) {
      if (alive_[v] != 0 && v != center && common[v] < least_common() + 2) remove(v);
    }
  }

  void sweep() {
    if (least_common() > 0) vertices_ <= matrix_limit ? sweep_matrix() : sweep_lists();
  }

  /// Nothing when the run stops first.
  std::optional<Problem> copy() const {
    std::vector<Vertex> kept;
    const std::vector<Vertex> renamed = rename(kept);
    std::vector<std::uint64_t> offsets{0};
    std::vector<Vertex> adjacency;
    std::vector<Vertex> row;
    offsets.reserve(kept.size() + 1);
    adjacency.reserve(2 * edges());
    for (const Vertex v : kept) {
      if (run_.stopped()) return std::nullopt;
      row.resize(std::max<std::size_t>(row.size(), graph_.degree(v)));
      Vertex count = 0;
      for (const Vertex& u : graph_.neighbors(v)) {
        row[count] = renamed[u];
        count += alive_[u] & present(u);
      }
      adjacency.insert(adjacency.end(), row.begin(), row.begin() + count);
      offsets.push_back(adjacency.size());
    }
    return problem_.restricted(kept, Graph(std::move(offsets), std::move(adjacency)));
  }

 private:
  std::int64_t least_common() const { return rule_.target - 2 * std::int64_t{rule_.k}; }

  // An entry of an adjacency list stands, by its address, for one end of an edge.
  std::size_t index(const Vertex& end) const { return &end - first_end_; }
  Vertex supported(const Vertex& end) const {
    return ~unsupported_[index(end) / 64] >> index(end) % 64 & 1;
  }
  Vertex present(const Vertex& end) const { return rule_.removes_edges ? supported(end) : 1; }

  std::vector<Vertex> rename(std::vector<Vertex>& kept) const {
    std::vector<Vertex> renamed(graph_.vertex_count());
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      renamed[v] = static_cast<Vertex>(kept.size());
      if (alive_[v] != 0) kept.push_back(v);
    }
    return renamed;
  }

  void check(Vertex v) {
    if (alive_[v] != 0 && degrees_[v] < rule_.target - rule_.k) remove(v);
  }

  void remove(Vertex first) {
    const std::int64_t least = rule_.target - rule_.k;
    alive_[first] = 0;
    for (doomed_.push_back(first); !doomed_.empty() && !run_.stopped(); --vertices_) {
      const Vertex v = doomed_.back();
      doomed_.pop_back();
      if (!renamed_.empty()) clear_bit(columns_.data(), renamed_[v]);
      for (const Vertex& u : graph_.neighbors(v)) {
        degrees_[u] -= supported(u);
        if ((degrees_[u] < least) & (alive_[u] != 0)) {
          alive_[u] = 0;
          doomed_.push_back(u);
        }
      }
    }
  }

  void unsupport(Vertex v, const Vertex& u) {
    const auto back = graph_.neighbors(u);
    for (const std::size_t end :
         {index(u), index(*std::lower_bound(back.begin(), back.end(), v))}) {
      unsupported_[end / 64] |= Word{1} << end % 64;
    }
    --degrees_[v];
    --degrees_[u];
    check(v);
    check(u);
  }

  void sweep_matrix() {
    std::vector<Vertex> kept;
    renamed_ = rename(kept);
    BitMatrix matrix(kept.size());
    columns_.assign(matrix.words(), 0);
    for (Vertex i = 0; i < kept.size() && !run_.stopped(); ++i) {
      set_bit(columns_.data(), i);
      for (const Vertex& u : graph_.neighbors(kept[i])) {
        if ((alive_[u] & present(u)) != 0) set_bit(matrix.row(i), renamed_[u]);
      }
    }
    const CommonBits common_bits = choose_common_bits(run_.simd());
    // Weak vertices go first: when one falls, its other edges need no count.
    std::stable_sort(kept.begin(), kept.end(),
                     [&](Vertex u, Vertex v) { return degrees_[u] < degrees_[v]; });
    std::vector<std::uint8_t> waiting = alive_;
    for (const Vertex v : kept) {
      waiting[v] = 0;
      if (run_.stopped()) break;
      Word* row = matrix.row(renamed_[v]);
      for (const Vertex& u : graph_.neighbors(v)) {
        if (alive_[v] == 0) break;
        if ((waiting[u] & alive_[u] & supported(u)) == 0) continue;
        Word* other = matrix.row(renamed_[u]);
        if (common_bits(row, other, columns_.data(), matrix.words()) >= least_common()) continue;
        unsupport(v, u);
        if (!rule_.removes_edges) continue;
        clear_bit(row, renamed_[u]);
        clear_bit(other, renamed_[v]);
      }
    }
    renamed_.clear();
  }

  /// Each edge is counted along the shorter of its two lists.
  void sweep_lists() {
    std::vector<std::uint8_t> marked(graph_.vertex_count());
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      if (alive_[v] == 0) continue;
      for (const Vertex& u : graph_.neighbors(v)) marked[u] = alive_[u] & present(u);
      for (const Vertex& u : graph_.neighbors(v)) {
        if (alive_[v] == 0) break;
        if ((alive_[u] & supported(u)) == 0) continue;
        if (std::pair(graph_.degree(u), u) > std::pair(graph_.degree(v), v)) continue;
        if (run_.stopped()) return;
        std::int64_t missing = least_common();
        for (const Vertex& w : graph_.neighbors(u)) {
          missing -= marked[w] & present(w);
          if (missing == 0) break;
        }
        if (missing == 0) continue;
        unsupport(v, u);
        marked[u] = alive_[u] & present(u);
      }
      for (const Vertex u : graph_.neighbors(v)) marked[u] = 0;
    }
  }

  const Problem& problem_;
  const Graph& graph_;
  const Vertex* first_end_ = graph_.vertex_count() == 0 ? nullptr : graph_.neighbors(0).data();
  const SupportRule rule_;
  const Run& run_;
  /// Supported edges to living vertices.
  std::vector<Vertex> degrees_;
  std::vector<std::uint8_t> alive_;
  std::vector<Word> unsupported_;
  Vertex vertices_;
  std::vector<Vertex> doomed_;
  /// During a sweep on the matrix: each vertex's column, and the living columns.
  std::vector<Vertex> renamed_;
  AlignedVector<Word> columns_;
};

}  // namespace

std::optional<Problem> reduce_by_support(const Problem& problem, SupportRule rule, const Run& run) {
  std::optional<Problem> smaller;
  std::optional<Remainder> remainder(std::in_place, problem, rule, run);
  // The first few required vertices remove about as much as all would.
  for (std::size_t i = 0; i < problem.required.size() && i < 4; ++i) {
    remainder->keep_near(problem.required[i]);
  }
  for (bool settled = false; !run.stopped();) {
    if (remainder->hopeless()) return Problem{};
    const Graph& graph = smaller ? smaller->graph : problem.graph;
    const Vertex vertices = remainder->vertices();
    const std::uint64_t edges = remainder->edges();
    const bool shrunk = vertices < graph.vertex_count() || edges < graph.edge_count();
    if (shrunk && (2 * edges < graph.edge_count() || (settled && edges < cheap_copy))) {
      std::optional<Problem> copy = remainder->copy();
      if (!copy) break;
      smaller = std::move(copy);
      if (!settled) remainder.emplace(*smaller, rule, run);
    }
    if (settled) break;
    remainder->sweep();
    // The search repeats the edge rule around each anchor, so the last few edges can stay.
    settled = rule.removes_edges ? remainder->edges() >= edges - edges / 4
                                 : remainder->vertices() == vertices;
  }
  return smaller;
}

}  // namespace plexkit::exact
