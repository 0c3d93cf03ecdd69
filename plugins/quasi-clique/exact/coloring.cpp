#include "plugins/quasi-clique/exact/coloring.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace plexkit::quasi_clique {

Coloring::Coloring(const Graph& graph)
    : matrix_(graph.matrix()), classes_(graph.vertex_count()), blocked_(graph.vertex_count()) {}

void Coloring::color(const Subproblem& node) {
  const std::size_t words = (classes_.size() + 63) / 64;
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

}  // namespace plexkit::quasi_clique
