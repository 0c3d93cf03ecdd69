// Exact search for quasi-cliques, on one thread.

#include <atomic>
#include <limits>
#include <memory>

#include <plexkit/sdk.hpp>

#include "plugins/quasi-clique/exact/heaviest.hpp"
#include "plugins/quasi-clique/exact/russian_doll.hpp"

namespace plexkit::quasi_clique {
namespace {

class Exact final : public Engine {
 public:
  Exact(const Settings& settings, Workshop& workshop)
      : run_(workshop.run()),
        whole_(workshop.problem()),
        reducer_(settings.slot("reducer")),
        max_vertices_(settings.integer("max_vertices")),
        owner_(run_.shared<std::atomic<const Exact*>>(
            "quasi-exact owner", [] { return std::make_shared<std::atomic<const Exact*>>(); })) {}

 private:
  using Stage = Proof::Stage;

  static constexpr std::uint64_t round_work = 2000;
  /// Rounds to wait for another engine's incumbent to shrink the graph. There may be no other.
  static constexpr std::uint64_t patience = 100'000;

  Round round() override {
    const Exact* owner = nullptr;
    if (!owner_.compare_exchange_strong(owner, this) && owner != this) return {.finished = true};
    choose_proof();
    if (run_.stopped() || !proof_) {
      return {.work = round_work,
              .work_left = std::numeric_limits<double>::max(),
              .finished = ++rounds_waited_ > patience};
    }

    std::uint64_t work = 0;
    std::uint64_t nodes = 0;
    for (; work < round_work && proof_->stage() == Stage::open; ++nodes) work += proof_->step();
    if (proof_->stage() == Stage::complete) run_.tighten(no_solution);
    run_.count_nodes(nodes);
    return {run_.best(), work, proof_->work_left(), proof_->stage() != Stage::open};
  }

  void choose_proof() {
    // Russian doll search needs the small dense sets too, which a reduction may remove.
    if (!whole_.graph.weighted() && whole_.required.empty()) {
      if (!proof_) proof_ = std::make_unique<RussianDoll>(whole_, max_vertices_, run_, *this);
      return;
    }
    if (auto reduced = run_.reduced(reducer_); reduced != problem_) {
      proof_.reset();
      problem_ = std::move(reduced);
    }
    if (!proof_ && !run_.stopped() && problem_->graph.vertex_count() <= max_vertices_) {
      proof_ = std::make_unique<Heaviest>(*problem_, run_, *this);
    }
  }

  Run& run_;
  const Problem& whole_;
  const Settings& reducer_;
  Vertex max_vertices_;
  std::atomic<const Exact*>& owner_;
  std::shared_ptr<const Problem> problem_;
  std::unique_ptr<Proof> proof_;
  std::uint64_t rounds_waited_ = 0;
};

}  // namespace

void declare_exact(Registry& registry) {
  registry
      .add<Exact>("quasi-exact",
                  "Branch and bound for quasi-cliques, size by size where there are no weights")
      .fits("quasi-clique")
      .slot("reducer", Reducer::kind, "'core-prune'",
            "Shrinks a graph with weights or required vertices as the incumbent rises")
      .integer("max_vertices", 8192, {1, 32'768}, "The largest graph or subproblem that it tries");
}

}  // namespace plexkit::quasi_clique
