// The maximum k-defective clique: the largest set of vertices with at most k edges missing.

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include <plexkit/sdk.hpp>

using namespace plexkit;

namespace {

class DefectiveClique final : public Model {
 public:
  explicit DefectiveClique(const Settings& settings) : k_(settings.integer("k")) {}

  std::optional<Violation> check(const Graph& graph, std::span<const Vertex> set) const override {
    std::int64_t missing = 0;
    for (std::size_t i = 0; i < set.size() && missing <= k_; ++i) {
      for (const Vertex u : set.first(i)) missing += graph.adjacent(u, set[i]) ? 0 : 1;
    }
    if (missing <= k_) return std::nullopt;
    return Violation{"more than " + std::to_string(k_) + " edges are missing"};
  }

  double objective(const Graph& /*graph*/, std::span<const Vertex> set) const override {
    return static_cast<double>(set.size());
  }

  // A member misses at most k others.
  double upper_bound(const Problem& problem) const override {
    const Graph& graph = problem.graph;
    if (check(graph, problem.required)) return no_solution;
    Vertex degree = 0;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) degree = std::max(degree, graph.degree(v));
    return static_cast<double>(std::min<std::int64_t>(graph.vertex_count(), degree + 1 + k_));
  }

 private:
  std::int64_t k_;
};

/// Keeps d_S for every vertex and the number of missing edges, and scans all vertices for moves.
class MissingEdges final : public Neighborhood {
 public:
  MissingEdges(const Settings& /*settings*/, Workshop& workshop)
      : Neighborhood(workshop.graph()),
        k_(workshop.run().model_settings().integer("k")),
        degree_(graph().vertex_count()) {}

  void restart(double /*incumbent*/) override {
    while (!solution().empty()) drop(solution().list().back());
  }

  void list(CandidateWriter out) override {
    if (out.kind() == MoveKind::drop) {
      for (const Vertex u : solution()) {
        if (entering_ == no_vertex || can_replace(entering_, u)) out.push(u);
      }
      return;
    }
    std::int64_t most_relief = 0;
    for (const Vertex u : solution()) most_relief = std::max(most_relief, misses(u) + 1);
    for (Vertex v = 0; v < graph().vertex_count(); ++v) {
      if (!solution().contains(v) && move_for(v, most_relief) == out.kind()) out.push(v);
    }
  }

  void list_conflicts(Vertex v, CandidateWriter out) override {
    if (excess(v) <= 0) return;
    for (const Vertex u : solution()) {
      if (misses(u) > 0 || !graph().adjacent(u, v)) out.push(u);
    }
  }

  void add(Vertex v) override {
    missing_ += misses(v);
    members().insert(v);
    for (const Vertex u : graph().neighbors(v)) ++degree_[u];
  }

  void drop(Vertex v) override {
    missing_ -= misses(v);
    members().erase(v);
    for (const Vertex u : graph().neighbors(v)) --degree_[u];
  }

  void begin_swap(Vertex in) override { entering_ = in; }

  void end_swap(Vertex in, Vertex out) override {
    entering_ = no_vertex;
    if (in == out) return;
    drop(out);
    add(in);
  }

  std::span<const Vertex> inner_degrees(std::span<const Vertex> vertices) const override {
    answer_.clear();
    for (const Vertex v : vertices) answer_.push_back(degree_[v]);
    return answer_;
  }

 private:
  /// The other members that `v` is not adjacent to.
  std::int64_t misses(Vertex v) const {
    return solution().size() - degree_[v] - (solution().contains(v) ? 1 : 0);
  }

  /// How many edges too many would be missing with `v` added.
  std::int64_t excess(Vertex v) const { return missing_ + misses(v) - k_; }

  bool can_replace(Vertex in, Vertex out) const {
    return misses(out) + (graph().adjacent(in, out) ? 0 : 1) >= excess(in);
  }

  MoveKind move_for(Vertex v, std::int64_t most_relief) const {
    if (excess(v) <= 0) return MoveKind::add;
    const auto replaceable = [&](Vertex u) { return can_replace(v, u); };
    const bool swappable =
        excess(v) <= most_relief && std::any_of(solution().begin(), solution().end(), replaceable);
    return swappable ? MoveKind::swap : MoveKind::perturb;
  }

  std::int64_t k_;
  std::int64_t missing_ = 0;
  std::vector<Vertex> degree_;
  Vertex entering_ = no_vertex;
  mutable std::vector<Vertex> answer_;
};

}  // namespace

PLEXKIT_PLUGIN(registry) {
  registry.add<DefectiveClique>("defective-clique", "The largest set with at most k edges missing")
      .integer("k", 1, {0, 1'000'000'000}, "0 asks for a clique")
      .tune({0, 5})
      .defaults(R"(
        local-search.neighborhood = "missing-edges"
        hyperheuristic.arms = [{ extends = "defective-clique", vary = { memory = "*", pick.swap = "*" } }]
      )");
  registry.add<MissingEdges>("missing-edges", "Add, swap and drop within the missing edges")
      .fits("defective-clique");
}
