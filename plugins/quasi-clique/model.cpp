// A quasi-clique is a set in which at least a share gamma of the pairs are edges. It need not be
// connected, and its subsets need not be quasi-cliques.

#include <cmath>
#include <limits>
#include <string>
#include <vector>

#include <plexkit/sdk.hpp>

#include "plugins/quasi-clique/bounds.hpp"
#include "plugins/quasi-clique/weight_sum.hpp"

namespace plexkit::quasi_clique {
namespace {

class QuasiClique final : public Model {
 public:
  explicit QuasiClique(const Settings& settings) : gamma_(settings.real("gamma")) {}

  std::optional<Violation> check(const Graph& graph, std::span<const Vertex> set) const override {
    const std::uint64_t edges = edges_within(graph, set);
    const std::uint64_t needed = gamma_.edges_needed(set.size());
    if (edges >= needed) return std::nullopt;
    return Violation{"its " + std::to_string(set.size()) + " vertices have " +
                     std::to_string(edges) + " edges, and gamma = " + gamma_.text() + " needs " +
                     std::to_string(needed)};
  }

  double objective(const Graph& graph, std::span<const Vertex> set) const override {
    WeightSum sum;
    for (const Vertex v : set) sum.add(graph.weight(v));
    return sum.value();
  }

  double upper_bound(const Problem& problem) const override {
    return weight_limits(problem, size_limit(degrees(problem.graph), gamma_)).back();
  }

  bool uses_weights() const override { return true; }

 private:
  static std::uint64_t edges_within(const Graph& graph, std::span<const Vertex> set) {
    if (set.size() == graph.vertex_count()) return graph.edge_count();
    std::vector<Word> members(row_words(graph.vertex_count()));
    for (const Vertex v : set) set_bit(members.data(), v);
    std::uint64_t ends = 0;
    for (const Vertex v : set) {
      for (const Vertex u : graph.neighbors(v)) ends += test_bit(members.data(), u) ? 1 : 0;
    }
    return ends / 2;
  }

  Gamma gamma_;
};

}  // namespace

void declare_model(Registry& registry) {
  registry.add<QuasiClique>("quasi-clique", "The heaviest set whose edge density is at least gamma")
      .real("gamma", 0.9, {std::numeric_limits<double>::min(), 1},
            "The least share of pairs that are edges; 1 asks for a clique")
      .chosen_by("gamma", "quasi-clique")
      .defaults(R"(
        local-search.neighborhood = { use = "by-density", above = 0.004, dense = "degree-lanes", sparse = "degree-buckets" }
        scc.count_swaps = true
        dcc.count_swaps = true
        rbcc.count_swaps = true
        bounded-cc.count_swaps = true
        local-search.waive_memory = true
        hyperheuristic.arms = [
          { extends = "quasi-clique-tabu", vary = { constructor = "*", memory = "*", perturbation = "*", pick.add = "*", pick.drop = "*", depth = [100, 30000] } },
          { extends = "ls4wqc", reducer = "core-prune" },
        ]
      )");
}

}  // namespace plexkit::quasi_clique
