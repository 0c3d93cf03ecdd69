#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include <plexkit/sdk.hpp>

#include "plugins/quasi-clique/bounds.hpp"
#include "plugins/quasi-clique/leap.hpp"
#include "plugins/quasi-clique/weight_sum.hpp"

namespace plexkit::quasi_clique {

/// The parameter that both neighborhoods have.
inline Declaration& declare_moves(Declaration& declaration) {
  return declaration.fits("quasi-clique")
      .choice("moves", {"oscillate", "grow"},
              "oscillate: add any vertex until S outweighs the round's best, then drop; "
              "grow: add a neighbour while S is feasible, and swap while it is not");
}

/// The neighborhood `degree-buckets`, which takes a graph of any size.
std::shared_ptr<Component> make_buckets(const Settings& settings, Workshop& workshop);

/// Writes the members, less the one that is entering in a swap. That one is the last.
inline void list_leaving(const VertexSet& solution, Vertex entering, CandidateWriter out) {
  out.assign(solution.list().first(solution.size() - (entering == no_vertex ? 0 : 1)));
}

/// Which moves are legal when. S passes through infeasible sets, and `Degrees` keeps d_S.
///
/// `grow` is the search of NuQClq and LS4WQC, in which S never shrinks. `oscillate` holds S at
/// the weight to beat and lets its size follow, so it also finds heavier sets of the same size or
/// a smaller one.
template <class Degrees>
class QuasiCliqueNeighborhood : public Neighborhood {
 public:
  QuasiCliqueNeighborhood(const Settings& settings, Workshop& workshop)
      : Neighborhood(workshop.graph()),
        degrees_(settings, workshop, solution()),
        gamma_(gamma_of(workshop.run())),
        random_(workshop.random()),
        grow_(settings.choice("moves") == "grow"),
        required_(static_cast<Vertex>(workshop.problem().required.size())),
        leap_(workshop.problem(), gamma_) {}

  bool feasible() const final { return edges_ >= needed_[solution().size()]; }
  double objective() const final { return weight_.value(); }

  void restart(double /*incumbent*/) final {
    degrees_.clear();
    members().clear();
    edges_ = 0;
    weight_ = {};
    best_ = no_solution;
    entering_ = no_vertex;
    leap_.restart(random_);
  }

  void list(CandidateWriter out) final {
    switch (out.kind()) {
      case MoveKind::drop:
        if (!grow_ || entering_ != no_vertex) degrees_.list_members(out, entering_);
        return;
      case MoveKind::add:
        if (!has_room()) return;
        break;
      case MoveKind::swap:
        if (!grow_ || has_room()) return;
        break;
      case MoveKind::perturb:
        break;
    }
    degrees_.list_outside(out, grow_ && !solution().empty());
  }

  void list_conflicts(Vertex v, CandidateWriter out) final {
    if (has_room()) return;
    for (const Vertex u : solution()) {
      if (!graph().adjacent(u, v)) out.push(u);
    }
  }

  void add(Vertex v) final {
    enter(v);
    leap_.added(solution().size(), edges_, degrees_);
    note_best();
  }

  void drop(Vertex v) final {
    edges_ -= degrees_[v];
    weight_.add(-graph().weight(v));
    members().erase(v);
    degrees_.remove(v);
    leap_.dropped();
    note_best();
  }

  void begin_swap(Vertex in) final {
    enter(in);
    entering_ = in;
  }

  void end_swap(Vertex /*in*/, Vertex out) final {
    entering_ = no_vertex;
    drop(out);
  }

  std::span<const Vertex> inner_degrees(std::span<const Vertex> vertices) const final {
    if (answer_.size() < vertices.size()) answer_.resize(vertices.size());
    for (std::size_t i = 0; i < vertices.size(); ++i) answer_[i] = degrees_[vertices[i]];
    return {answer_.data(), vertices.size()};
  }

  void keep_best_inner_degree(Candidates& candidates) const final {
    degrees_.keep_best(candidates);
  }

  void accumulate_inner_degrees(AlignedVector<std::uint32_t>& totals) const final {
    degrees_.accumulate(totals.data());
  }

 protected:
  const Degrees& counters() const { return degrees_; }

 private:
  bool has_room() const {
    return feasible() || (!grow_ && objective() <= best_) || solution().size() < leap_.size();
  }

  void enter(Vertex v) {
    edges_ += degrees_[v];
    weight_.add(graph().weight(v));
    members().insert(v);
    degrees_.insert(v);
    if (needed_.size() == solution().size()) needed_.push_back(gamma_.edges_needed(needed_.size()));
  }

  void note_best() {
    if (feasible() && objective() > best_ && solution().size() >= required_) best_ = objective();
  }

  Degrees degrees_;
  Gamma gamma_;
  Random& random_;
  bool grow_;
  Vertex required_;
  Leap leap_;

  /// `Gamma::edges_needed` for each size so far.
  std::vector<std::uint64_t> needed_{0};
  std::uint64_t edges_ = 0;
  WeightSum weight_;
  /// The heaviest feasible set of this round.
  double best_ = no_solution;
  Vertex entering_ = no_vertex;
  mutable std::vector<Vertex> answer_;
};

}  // namespace plexkit::quasi_clique
