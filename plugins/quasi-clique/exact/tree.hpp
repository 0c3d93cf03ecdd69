#pragma once

#include <span>
#include <vector>

#include <plexkit/sdk/problem.hpp>

#include "plugins/quasi-clique/exact/proof.hpp"
#include "plugins/quasi-clique/exact/subproblem.hpp"

namespace plexkit::quasi_clique {

/// A depth-first search above a problem's required vertices. It takes a vertex or leaves it out,
/// and assumes neither that a solution is connected nor that its subsets are feasible.
class Tree : public Proof {
 public:
  explicit Tree(const Problem& problem);

  Stage stage() const override { return stage_; }
  double work_left() const override;

 protected:
  /// Removes the candidates that are in no set that is sought, perhaps all. Returns its work.
  virtual std::uint64_t narrow(Subproblem& node, std::span<const Vertex> set) = 0;
  /// Sees each set that the search reaches.
  virtual void visit(const Subproblem& node, std::span<const Vertex> set) = 0;

  const Problem& problem() const { return problem_; }
  const BitMatrix& matrix() const { return matrix_; }

 private:
  /// Visits one node.
  std::uint64_t advance() override;
  Subproblem& node() { return path_[chosen_.size()]; }
  void take(Subproblem::Candidate taken);
  void sort(Subproblem& subproblem) const;

  const Problem& problem_;
  const BitMatrix& matrix_;
  /// The subproblem of each prefix of `chosen_`.
  std::vector<Subproblem> path_;
  std::vector<Vertex> chosen_;
  double branches_done_ = 0;
  Stage stage_ = Stage::open;
};

}  // namespace plexkit::quasi_clique
