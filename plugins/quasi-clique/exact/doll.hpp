#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "plugins/quasi-clique/exact/coloring.hpp"
#include "plugins/quasi-clique/exact/tree.hpp"

namespace plexkit::quasi_clique {

/// Asks for a set of one vertex more than the last size in `fewest`, within a budget.
struct Question {
  /// Entry s is the fewest edges that a set of s vertices lacks.
  std::vector<std::uint64_t> fewest{0, 0};
  /// The edges that the set may lack.
  std::uint64_t budget = 0;

  Vertex size() const { return static_cast<Vertex>(fewest.size()); }
  /// The most missing edges that can touch `count` of its members, as the rest lacks some too.
  std::uint64_t allowance(Vertex count) const { return budget - fewest[size() - count]; }
};

/// Seeks one answer to a question.
class Doll final : public Tree {
 public:
  Doll(const Problem& problem, const Question& question);

  /// Empty until it has one.
  const std::vector<Vertex>& answer() const { return answer_; }

 private:
  std::uint64_t narrow(Subproblem& node, std::span<const Vertex> set) override;
  void visit(const Subproblem& node, std::span<const Vertex> set) override;
  void narrow_by_degree(Subproblem& node, std::span<const Vertex> set);
  void narrow_by_misses(Subproblem& node) const;
  void narrow_by_color(Subproblem& node);
  Vertex wanted(const Subproblem& node) const { return question_.size() - node.size; }

  const Question& question_;
  Coloring coloring_;
  std::vector<Word> members_;
  std::vector<Word> pool_;
  std::vector<Vertex> answer_;
};

}  // namespace plexkit::quasi_clique
