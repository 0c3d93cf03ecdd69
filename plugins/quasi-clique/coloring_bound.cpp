#include "plugins/quasi-clique/coloring_bound.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace plexkit::quasi_clique {

ColoringBound::ColoringBound(const Graph& graph, const Gamma& gamma)
    : graph_(graph),
      matrix_(graph.matrix()),
      classes_(graph.vertex_count()),
      blocked_(graph.vertex_count()) {
  for (Vertex size = 0; size <= graph.vertex_count(); ++size) {
    spared_.push_back(gamma.edges_spared(size));
  }
}

void ColoringBound::narrow(Subproblem& node, double incumbent) {
  color(node);
  const auto fits = [&](std::size_t t) {
    return node.missing + costs_[t] <= spared_[node.size + t];
  };
  std::size_t most = node.candidates.size();
  while (most > 0 && !fits(most)) --most;
  if (most == 0) return node.candidates.clear();
  node.most_missing = spared_[node.size + most];
  collect_gains(node.most_missing - node.missing);

  // One more than the misses that a candidate can afford, at any size that could win.
  std::uint64_t too_many = 0;
  WeightSum weight = node.weight;
  for (std::size_t t = 1; t <= std::min(most, gains_.size()); ++t) {
    weight.add(gains_[t - 1]);
    if (weight.value() <= incumbent || !fits(t)) continue;
    too_many = std::max(too_many, spared_[node.size + t] - node.missing - costs_[t - 1] + 1);
  }
  while (!node.candidates.empty() && node.candidates.back().misses >= too_many) {
    node.candidates.pop_back();
  }
}

void ColoringBound::color(const Subproblem& node) {
  const std::size_t words = (graph_.vertex_count() + 63) / 64;
  colors_ = 0;
  costs_.assign(1, 0);
  for (const auto candidate : node.candidates) {
    Vertex color = 0;
    while (color < colors_ && test_bit(blocked_.row(color), candidate.vertex)) ++color;
    Word* blocked = blocked_.row(color);
    if (color == colors_) {
      classes_[colors_++].clear();
      std::fill_n(blocked, words, 0);
    }
    std::transform(blocked, blocked + words, matrix_.row(candidate.vertex), blocked, std::bit_or());
    costs_.push_back(candidate.misses + classes_[color].size());
    classes_[color].push_back(candidate);
  }
  std::sort(costs_.begin(), costs_.end());
  std::partial_sum(costs_.begin(), costs_.end(), costs_.begin());
}

// Each class gives its heaviest vertices, as many as the whole budget would pay for.
void ColoringBound::collect_gains(std::uint64_t budget) {
  gains_.clear();
  for (std::size_t color = 0; color < colors_; ++color) {
    const std::size_t first = gains_.size();
    std::size_t affordable = 0;
    std::uint64_t cost = 0;
    for (const auto candidate : classes_[color]) {
      cost += candidate.misses + (gains_.size() - first);
      affordable += cost <= budget ? 1 : 0;
      gains_.push_back(graph_.weight(candidate.vertex));
    }
    if (graph_.weighted()) {
      std::sort(gains_.begin() + static_cast<std::ptrdiff_t>(first), gains_.end(), std::greater());
    }
    gains_.resize(first + affordable);
  }
  if (graph_.weighted()) std::sort(gains_.begin(), gains_.end(), std::greater());
}

}  // namespace plexkit::quasi_clique
