#include "plugins/quasi-clique/exact/doll.hpp"

#include <algorithm>
#include <bit>

namespace plexkit::quasi_clique {
namespace {

Vertex count_in(const Word* row, std::span<const Word> set) {
  Vertex count = 0;
  for (std::size_t i = 0; i < set.size(); ++i) count += std::popcount(row[i] & set[i]);
  return count;
}

}  // namespace

Doll::Doll(const Problem& problem, const Question& question)
    : Tree(problem),
      question_(question),
      coloring_(problem.graph),
      members_((problem.graph.vertex_count() + 63) / 64),
      pool_(members_.size()) {}

std::uint64_t Doll::narrow(Subproblem& node, std::span<const Vertex> set) {
  const std::uint64_t work = (node.candidates.size() + set.size()) * (8 + pool_.size()) / 40;
  const auto is_open = [&] { return node.candidates.size() >= wanted(node); };
  if (is_open()) narrow_by_misses(node);
  if (is_open()) narrow_by_degree(node, set);
  if (is_open()) narrow_by_misses(node);
  if (is_open()) narrow_by_color(node);
  if (!is_open()) node.candidates.clear();
  return work;
}

void Doll::visit(const Subproblem& node, std::span<const Vertex> set) {
  if (wanted(node) == 0 && node.missing <= question_.budget) answer_.assign(set.begin(), set.end());
}

// No member misses more than one member's allowance, so an answer is a k-plex.
void Doll::narrow_by_degree(Subproblem& node, std::span<const Vertex> set) {
  const std::uint64_t allowance = question_.allowance(1);
  const Vertex more = wanted(node);
  std::ranges::fill(members_, 0);
  std::ranges::fill(pool_, 0);
  for (const Vertex v : set) set_bit(members_.data(), v);
  for (const auto candidate : node.candidates) set_bit(pool_.data(), candidate.vertex);
  for (const Vertex v : set) {
    const Word* row = matrix().row(v);
    const Vertex misses = node.size - 1 - count_in(row, members_);
    if (misses > allowance || misses + more > allowance + count_in(row, pool_)) {
      return node.candidates.clear();
    }
    if (misses == allowance)
      std::transform(row, row + pool_.size(), pool_.begin(), pool_.begin(), std::bit_and());
  }
  const auto falls_short = [&](Subproblem::Candidate c) {
    const bool stays = test_bit(pool_.data(), c.vertex) && c.misses <= allowance &&
                       c.misses + more - 1 <= allowance + count_in(matrix().row(c.vertex), pool_);
    if (!stays) clear_bit(pool_.data(), c.vertex);
    return !stays;
  };
  while (std::erase_if(node.candidates, falls_short) > 0 && node.candidates.size() >= more) {
  }
}

void Doll::narrow_by_misses(Subproblem& node) const {
  std::uint64_t used = node.missing;
  for (const auto other : std::span(node.candidates).first(wanted(node) - 1)) used += other.misses;
  const std::uint64_t allowance = question_.allowance(node.size);
  node.drop_from(used > allowance ? 0 : allowance - used + 1);
}

void Doll::narrow_by_color(Subproblem& node) {
  coloring_.color(node);
  const bool fits = node.missing + coloring_.cost(wanted(node)) <= question_.budget;
  node.drop_from(fits ? question_.budget - node.missing - coloring_.cost(wanted(node) - 1) + 1 : 0);
}

}  // namespace plexkit::quasi_clique
