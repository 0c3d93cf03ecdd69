#include "plugins/quasi-clique/exact/tree.hpp"

#include <algorithm>
#include <tuple>

namespace plexkit::quasi_clique {

Tree::Tree(const Problem& problem)
    : problem_(problem), matrix_(problem.graph.matrix()), path_(problem.graph.vertex_count() + 1) {
  auto& candidates = path_[0].candidates;
  for (Vertex v = 0; v < problem.graph.vertex_count(); ++v) {
    if (!std::binary_search(problem.required.begin(), problem.required.end(), v)) {
      candidates.push_back({v, 0});
    }
  }
  for (const Vertex v : problem.required) {
    const auto misses = std::count_if(chosen_.begin(), chosen_.end(),
                                      [&](Vertex u) { return !problem.graph.adjacent(u, v); });
    take({v, static_cast<Vertex>(misses)});
  }
  sort(node());
}

std::uint64_t Tree::advance() {
  Subproblem& here = node();
  std::uint64_t work = 1 + here.candidates.size() / 100;
  if (here.candidates.size() <= here.bound_at) {
    work += narrow(here, chosen_);
    // One candidate less changes little among hundreds.
    here.bound_at = here.candidates.size() - here.candidates.size() / 32;
  }
  if (!here.candidates.empty()) {
    const auto next = here.candidates.back();
    here.candidates.pop_back();
    take(next);
    sort(node());
    visit(node(), chosen_);
  } else if (chosen_.size() == problem_.required.size()) {
    stage_ = Stage::complete;
  } else {
    chosen_.pop_back();
    if (chosen_.size() == problem_.required.size()) ++branches_done_;
  }
  return work;
}

// The root's open branches may each cost as much as those that are done.
double Tree::work_left() const {
  const auto open = static_cast<double>(path_[problem_.required.size()].candidates.size() + 1);
  return work_done() * open / (branches_done_ + 0.25);
}

void Tree::take(Subproblem::Candidate taken) {
  const Subproblem& parent = node();
  chosen_.push_back(taken.vertex);
  Subproblem& child = node();
  child = parent;
  child.bound_at = no_vertex;
  ++child.size;
  child.missing += taken.misses;
  child.weight.add(problem_.graph.weight(taken.vertex));
  const Word* row = matrix_.row(taken.vertex);
  for (auto& candidate : child.candidates) {
    candidate.misses += test_bit(row, candidate.vertex) ? 0 : 1;
  }
  std::erase_if(child.candidates, [&](Subproblem::Candidate candidate) {
    return child.missing + candidate.misses > child.most_missing;
  });
}

// The search branches on the last candidate, which is the likeliest to fail at once.
void Tree::sort(Subproblem& subproblem) const {
  const Graph& graph = problem_.graph;
  const auto key = [&](Subproblem::Candidate c) {
    return std::tuple(c.misses, -graph.weight(c.vertex), ~graph.degree(c.vertex), c.vertex);
  };
  std::sort(subproblem.candidates.begin(), subproblem.candidates.end(),
            [&](auto a, auto b) { return key(a) < key(b); });
}

}  // namespace plexkit::quasi_clique
