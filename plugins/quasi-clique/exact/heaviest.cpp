#include "plugins/quasi-clique/exact/heaviest.hpp"

#include <algorithm>
#include <functional>

#include "plugins/quasi-clique/bounds.hpp"

namespace plexkit::quasi_clique {

Heaviest::Heaviest(const Problem& problem, Run& run, const Component& author)
    : Tree(problem), run_(run), author_(author), coloring_(problem.graph) {
  const Gamma gamma = gamma_of(run);
  for (Vertex size = 0; size <= problem.graph.vertex_count(); ++size) {
    spared_.push_back(gamma.edges_spared(size));
  }
}

std::uint64_t Heaviest::narrow(Subproblem& node, std::span<const Vertex> /*set*/) {
  const std::uint64_t work = node.candidates.size() / 5;
  coloring_.color(node);
  node.drop_from(too_many_misses(node));
  return work;
}

void Heaviest::visit(const Subproblem& node, std::span<const Vertex> set) {
  if (node.weight.value() > run_.best() && node.missing <= spared_[node.size]) {
    run_.offer(problem(), set, author_);
  }
}

std::uint64_t Heaviest::too_many_misses(Subproblem& node) {
  const auto fits = [&](std::size_t t) {
    return node.missing + coloring_.cost(t) <= spared_[node.size + t];
  };
  std::size_t most = node.candidates.size();
  while (most > 0 && !fits(most)) --most;
  if (most == 0) return 0;
  node.most_missing = spared_[node.size + most];
  collect_gains(node.most_missing - node.missing);

  const double incumbent = run_.best();
  std::uint64_t too_many = 0;
  WeightSum weight = node.weight;
  for (std::size_t t = 1; t <= std::min(most, gains_.size()); ++t) {
    weight.add(gains_[t - 1]);
    if (weight.value() <= incumbent || !fits(t)) continue;
    too_many =
        std::max(too_many, spared_[node.size + t] - node.missing - coloring_.cost(t - 1) + 1);
  }
  return too_many;
}

// Each class gives its heaviest vertices, as many as the whole budget would pay for.
void Heaviest::collect_gains(std::uint64_t budget) {
  const Graph& graph = problem().graph;
  gains_.clear();
  for (const Coloring::Class& members : coloring_.classes()) {
    const std::size_t first = gains_.size();
    std::size_t affordable = 0;
    std::uint64_t cost = 0;
    for (const auto candidate : members) {
      cost += candidate.misses + (gains_.size() - first);
      affordable += cost <= budget ? 1 : 0;
      gains_.push_back(graph.weight(candidate.vertex));
    }
    if (graph.weighted()) {
      std::sort(gains_.begin() + static_cast<std::ptrdiff_t>(first), gains_.end(), std::greater());
    }
    gains_.resize(first + affordable);
  }
  if (graph.weighted()) std::sort(gains_.begin(), gains_.end(), std::greater());
}

}  // namespace plexkit::quasi_clique
