// Branch and bound for quasi-cliques. It takes a vertex or leaves it out, and assumes neither
// that a solution is connected nor that its subsets are feasible. It runs on one thread.

#include <algorithm>
#include <atomic>
#include <limits>
#include <memory>
#include <optional>
#include <tuple>
#include <vector>

#include <plexkit/sdk.hpp>

#include "plugins/quasi-clique/bounds.hpp"
#include "plugins/quasi-clique/coloring_bound.hpp"

namespace plexkit::quasi_clique {
namespace {

/// A depth-first search that can pause after any node.
class Tree {
 public:
  Tree(const Problem& problem, Run& run, const Component& author)
      : problem_(problem),
        run_(run),
        author_(author),
        gamma_(gamma_of(run)),
        bound_(problem.graph, gamma_),
        path_(problem.graph.vertex_count() + 1) {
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
    offer();
  }

  bool finished() const { return finished_; }

  /// Visits one node, and returns its work.
  std::uint64_t step() {
    Subproblem& here = node();
    std::uint64_t work = 1 + here.candidates.size() / 100;
    if (here.candidates.size() <= here.bound_at) {
      work += here.candidates.size() / 5;
      bound_.narrow(here, run_.best());
      // One candidate less changes little among hundreds.
      here.bound_at = here.candidates.size() - here.candidates.size() / 32;
    }
    if (!here.candidates.empty()) {
      const auto next = here.candidates.back();
      here.candidates.pop_back();
      take(next);
      sort(node());
      offer();
    } else if (chosen_.size() == problem_.required.size()) {
      finished_ = true;
    } else {
      chosen_.pop_back();
      if (chosen_.size() == problem_.required.size()) ++branches_done_;
    }
    return work;
  }

  /// The root's open branches for each that is done.
  double left_per_done() const {
    const auto open = static_cast<double>(path_[problem_.required.size()].candidates.size() + 1);
    return open / (branches_done_ + 0.25);
  }

 private:
  Subproblem& node() { return path_[chosen_.size()]; }

  void take(Subproblem::Candidate taken) {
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
  void sort(Subproblem& subproblem) const {
    const Graph& graph = problem_.graph;
    const auto key = [&](Subproblem::Candidate c) {
      return std::tuple(c.misses, -graph.weight(c.vertex), ~graph.degree(c.vertex), c.vertex);
    };
    std::sort(subproblem.candidates.begin(), subproblem.candidates.end(),
              [&](auto a, auto b) { return key(a) < key(b); });
  }

  void offer() {
    if (node().weight.value() > run_.best() && node().missing <= gamma_.edges_spared(node().size)) {
      run_.offer(problem_, chosen_, author_);
    }
  }

  const Problem& problem_;
  const BitMatrix& matrix_ = problem_.graph.matrix();
  Run& run_;
  const Component& author_;
  Gamma gamma_;
  ColoringBound bound_;
  /// The subproblem of each prefix of `chosen_`.
  std::vector<Subproblem> path_;
  std::vector<Vertex> chosen_;
  double branches_done_ = 0;
  bool finished_ = false;
};

class Exact final : public Engine {
 public:
  Exact(const Settings& settings, Workshop& workshop)
      : run_(workshop.run()),
        reducer_(settings.slot("reducer")),
        max_vertices_(settings.integer("max_vertices")),
        owner_(run_.shared<std::atomic<const Exact*>>(
            "quasi-exact owner", [] { return std::make_shared<std::atomic<const Exact*>>(); })) {}

 private:
  static constexpr std::uint64_t round_work = 2000;
  /// Rounds to wait for another engine's incumbent to shrink the graph. There may be no other.
  static constexpr std::uint64_t patience = 100'000;

  Round round() override {
    const Exact* owner = nullptr;
    if (!owner_.compare_exchange_strong(owner, this) && owner != this) return {.finished = true};
    if (auto reduced = run_.reduced(reducer_); reduced != problem_) {
      tree_.reset();
      problem_ = std::move(reduced);
      work_ = 0;
    }
    if (run_.stopped() || problem_->graph.vertex_count() > max_vertices_) {
      return {.work = round_work,
              .work_left = std::numeric_limits<double>::max(),
              .finished = ++rounds_waited_ > patience};
    }
    if (!tree_) tree_.emplace(*problem_, run_, *this);

    std::uint64_t work = 0;
    std::uint64_t nodes = 0;
    for (; work < round_work && !tree_->finished(); ++nodes) work += tree_->step();
    work_ += static_cast<double>(work);
    if (tree_->finished()) run_.tighten(no_solution);
    run_.count_nodes(nodes);
    return {run_.best(), work, work_ * tree_->left_per_done(), tree_->finished()};
  }

  Run& run_;
  const Settings& reducer_;
  std::int64_t max_vertices_;
  std::atomic<const Exact*>& owner_;
  std::shared_ptr<const Problem> problem_;
  std::optional<Tree> tree_;
  double work_ = 0;
  std::uint64_t rounds_waited_ = 0;
};

}  // namespace

void declare_exact(Registry& registry) {
  registry.add<Exact>("quasi-exact", "Branch and bound for quasi-cliques, with a colouring bound")
      .fits("quasi-clique")
      .slot("reducer", Reducer::kind, "'core-prune'", "Shrinks the graph as the incumbent rises")
      .integer("max_vertices", 8192, {1, 32'768}, "It waits until the graph is this small");
}

}  // namespace plexkit::quasi_clique
