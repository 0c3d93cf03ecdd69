// The vertices in buckets by d_S, for sparse graphs. A move shifts each neighbour by one bucket,
// and the candidates are read from the top. No step and no restart looks at the rest of the graph.

#include <algorithm>
#include <memory>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

#include <plexkit/sdk.hpp>

#include "plugins/quasi-clique/neighborhood.hpp"

namespace plexkit::quasi_clique {
namespace {

class DegreeBuckets {
 public:
  DegreeBuckets(const Settings& settings, Workshop& workshop, const VertexSet& solution)
      : graph_(workshop.graph()),
        solution_(solution),
        random_(workshop.random()),
        entries_(graph_.vertex_count()),
        order_(graph_.vertex_count()),
        attached_row_(settings.choice("moves") == "grow" ? row_words(graph_.vertex_count()) : 0) {
    std::iota(order_.begin(), order_.end(), 0);
    for (const Vertex v : order_) entries_[v].position = v;
    by_weight_ = order_;
  }

  Vertex operator[](Vertex v) const { return entries_[v].degree; }

  void clear() {
    for (const Vertex v : attached()) entries_[v].degree = 0;
    flip_attached(0, above_[0]);
    above_.assign(1, 0);
  }

  void insert(Vertex v) {
    if (above_.size() <= solution_.size()) above_.push_back(0);
    const Vertex before = above_[0];
    for (const Vertex u : graph_.neighbors(v)) place(u, above_[entries_[u].degree++]++);
    flip_attached(before, above_[0]);
  }

  void remove(Vertex v) {
    const Vertex before = above_[0];
    for (const Vertex u : graph_.neighbors(v)) place(u, --above_[--entries_[u].degree]);
    flip_attached(above_[0], before);
  }

  // The papers choose from all of N(S). Our own search wants only the best attached vertices,
  // and the heaviest ones wherever they are.
  void list_outside(CandidateWriter out, bool all_attached) {
    if (!all_attached) return list_heaviest(out, list_best_attached(out));
    if (above_[0] > attached_row_.size()) {  // Copying the row is then the shorter pass.
      const std::span<Word> row = out.pack();
      std::ranges::copy(attached_row_, row.begin());
      for (const Vertex v : solution_) clear_bit(row.data(), v);
      return;
    }
    for (const Vertex v : attached()) {
      if (!solution_.contains(v)) out.push(v);
    }
  }

  void list_members(CandidateWriter out, Vertex entering) const {
    list_leaving(solution_, entering, out);
  }

  void keep_best(Candidates& candidates) const {
    candidates.keep_best([&](Vertex v) { return entries_[v].degree; });
  }

  void accumulate(std::uint32_t* totals) const {
    for (const Vertex v : attached()) totals[v] += entries_[v].degree;
  }

 private:
  /// How many attached vertices are listed, at least; and how many heavy ones.
  static constexpr Vertex breadth = 128;
  static constexpr Vertex heavy = 16;

  struct Entry {
    Vertex degree = 0;
    Vertex position = 0;
  };

  std::span<const Vertex> attached() const { return {order_.data(), above_[0]}; }

  void place(Vertex v, Vertex position) {
    const Vertex other = std::exchange(order_[position], v);
    const Vertex vacated = std::exchange(entries_[v].position, position);
    order_[vacated] = other;
    entries_[other].position = vacated;
  }

  // Those that a move attaches or detaches end up between the old and the new end of N(S).
  void flip_attached(Vertex from, Vertex to) {
    if (attached_row_.empty()) return;
    for (Vertex i = from; i < to; ++i) attached_row_[order_[i] / 64] ^= Word{1} << order_[i] % 64;
  }

  // Whole buckets, and a stretch of the first that does not fit. Returns the lowest d_S listed.
  Vertex list_best_attached(CandidateWriter out) {
    const Vertex wanted = std::min(above_[0], solution_.size() + breadth);
    if (wanted == 0) return 1;
    const Vertex level = entries_[order_[wanted - 1]].degree;
    const Vertex whole = above_[level];
    const Vertex skipped = random_.below(above_[level - 1] - wanted + 1);
    for (Vertex i = 0; i < wanted; ++i) {
      const Vertex v = order_[i < whole ? i : i + skipped];
      if (!solution_.contains(v)) out.push(v);
    }
    return level;
  }

  void list_heaviest(CandidateWriter out, Vertex below_level) {
    for (Vertex i = 0, listed = 0; i < by_weight_.size() && listed < heavy; ++i) {
      if (i == sorted_) sort_further();
      const Vertex v = by_weight_[i];
      if (entries_[v].degree >= below_level || solution_.contains(v)) continue;
      out.push(v);
      ++listed;
    }
  }

  // Only the head of this order is ever read, so the rest is left unsorted.
  void sort_further() {
    const auto key = [&](Vertex v) { return std::tuple(graph_.weight(v), graph_.degree(v), v); };
    const auto from = by_weight_.begin() + static_cast<std::ptrdiff_t>(sorted_);
    sorted_ = std::min(by_weight_.size(), 4 * sorted_ + 1024);
    std::partial_sort(from, by_weight_.begin() + static_cast<std::ptrdiff_t>(sorted_),
                      by_weight_.end(), [&](Vertex a, Vertex b) { return key(a) > key(b); });
  }

  const Graph& graph_;
  const VertexSet& solution_;
  Random& random_;
  std::vector<Entry> entries_;
  /// By falling d_S. Its first `above_[k]` vertices have d_S > k.
  std::vector<Vertex> order_;
  std::vector<Vertex> above_{0};
  /// N(S) as bits, for the moves that list all of it.
  std::vector<Word> attached_row_;
  std::vector<Vertex> by_weight_;
  std::size_t sorted_ = 0;
};

}  // namespace

std::shared_ptr<Component> make_buckets(const Settings& settings, Workshop& workshop) {
  return std::make_shared<QuasiCliqueNeighborhood<DegreeBuckets>>(settings, workshop);
}

void declare_degree_buckets(Registry& registry) {
  declare_moves(registry.add(Neighborhood::kind, "degree-buckets",
                             "The neighbours of S in buckets by d_S, for sparse graphs",
                             make_buckets));
}

}  // namespace plexkit::quasi_clique
