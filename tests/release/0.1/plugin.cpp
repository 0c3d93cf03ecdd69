// A plugin as it could be written for release 0.1, with one component of each kind. It is built
// against the copy of the SDK beside it, and calls every virtual function that the host provides.

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <vector>

#include <plexkit/sdk.hpp>

using namespace plexkit;

namespace {

void expect(bool holds) {
  if (!holds) throw std::logic_error("the host no longer behaves as in release 0.1");
}

class Clique final : public Model {
  std::optional<Violation> check(const Graph& graph, std::span<const Vertex> set) const override {
    for (const Vertex v : set) {
      for (const Vertex u : set) {
        if (u != v && !graph.adjacent(u, v)) return Violation{"misses a member", v};
      }
    }
    return std::nullopt;
  }
  double objective(const Graph& /*graph*/, std::span<const Vertex> set) const override {
    return static_cast<double>(set.size());
  }
  double upper_bound(const Problem& problem) const override { return problem.graph.vertex_count(); }
};

class CliqueMoves final : public Neighborhood {
 public:
  CliqueMoves(const Settings& /*settings*/, Workshop& workshop) : Neighborhood(workshop.graph()) {}

 private:
  Vertex degree(Vertex v) const {
    const Word* row = graph().matrix().row(v);
    return std::count_if(solution().begin(), solution().end(),
                         [&](Vertex u) { return test_bit(row, u); });
  }

  void restart(double /*incumbent*/) override { members().clear(); }
  void list(CandidateWriter out) override {
    if (out.kind() == MoveKind::drop) {
      return entering_ == no_vertex ? out.assign(solution().list())
                                    : list_conflicts(entering_, out);
    }
    for (Vertex v = 0; v < graph().vertex_count(); ++v) {
      constexpr MoveKind by_missed[] = {MoveKind::add, MoveKind::swap, MoveKind::perturb};
      const MoveKind move = by_missed[std::min(solution().size() - degree(v), 2U)];
      if (!solution().contains(v) && move == out.kind()) out.push(v);
    }
  }
  void list_conflicts(Vertex v, CandidateWriter out) override {
    out.assign(solution().list());
    out.written().keep_if([&](Vertex u) { return !graph().adjacent(u, v); });
  }
  void add(Vertex v) override { members().insert(v); }
  void drop(Vertex v) override { members().erase(v); }
  void begin_swap(Vertex in) override { entering_ = in; }
  void end_swap(Vertex in, Vertex out) override {
    entering_ = no_vertex;
    add(in);
    drop(out);
  }
  std::span<const Vertex> inner_degrees(std::span<const Vertex> vertices) const override {
    degrees_.resize(vertices.size());
    std::transform(vertices.begin(), vertices.end(), degrees_.begin(),
                   [&](Vertex v) { return degree(v); });
    return degrees_;
  }

  Vertex entering_ = no_vertex;
  mutable std::vector<Vertex> degrees_;
};

class OldScorer final : public Scorer {
 public:
  OldScorer(const Settings& settings, Workshop& workshop)
      : inner_(workshop.make<Scorer>(settings.slot("inner"))) {
    expect(settings.use() == "old_scorer" && settings.summary().starts_with("old_scorer"));
    expect(settings.integer("count") == 3 && settings.real("share") == 0.5 && settings.flag("on"));
    expect(settings.choice("word") == "first" && settings.slots("more").size() == 2);
    expect(workshop.parts<Scorer>(settings.slot("inner")).size() == 1);
  }

 private:
  void prefer(const State& state, Candidates& candidates) override {
    inner_.narrow(state, candidates);
    candidates.keep_lowest([&](Vertex v) { return state.frequency[v]; });
  }

  Scorer& inner_;
};

class OldMemory final : public Memory {
  void round_started(const State& /*state*/) override { last_ = no_vertex; }
  void improved(const State& state) override { expect(state.stagnation == 0); }
  void round_ended(const State& state, std::span<const Vertex> best) override {
    expect(best.size() <= state.graph.vertex_count());
  }
  void moved(const State& state, const Move& move) override {
    expect(move.kind == MoveKind::drop || state.solution().contains(move.in));
    if (!move.out.empty()) last_ = move.out.back();
  }
  void forbid(const State& /*state*/, Candidates& candidates) override {
    candidates.keep_if([&](Vertex v) { return v != last_; });
  }

  Vertex last_ = no_vertex;
};

class OldPerturbation final : public Perturbation {
  bool due(const State& state, bool stuck) override { return stuck || state.stagnation > 10; }
  bool perturb(Walk& walk) override {
    Random& random = walk.state().random;
    if (Candidates& far = walk.allowed(MoveKind::perturb); !far.empty())
      walk.force(far.any(random));
    if (Candidates& in = walk.legal(MoveKind::drop); !in.empty()) walk.drop(in.any(random));
    return !walk.stopped();
  }
};

class OldConstructor final : public Constructor {
  void construct(Walk& walk) override {
    const Vertex v = walk.state().random.below(walk.state().graph.vertex_count());
    if (walk.can_add(v)) walk.add(v);
  }
};

class OldReducer final : public Reducer {
  std::optional<Problem> reduce(const Problem& problem, double incumbent) override {
    if (problem.graph.vertex_count() <= incumbent) return Problem{};
    return std::nullopt;
  }
};

class OldSelector final : public Selector {
  std::size_t select(std::size_t arms) override { return turn_ % arms; }
  void credit(std::size_t /*arm*/, const Round& round) override { turn_ += round.finished ? 0 : 1; }

  std::size_t turn_ = 0;
};

class OldBound final : public Bound {
  int bound(Node& node) override {
    expect(node.k >= 1 && node.need >= 1 && node.words > 0);
    return node.count(node.candidates);
  }
};

class OldBranching final : public Branching {
  Vertex choose(const Node& node) override {
    Vertex last = no_vertex;
    for_each_bit({node.branching, node.words}, [&](Vertex v) { last = v; });
    return last;
  }
};

class OldEngine final : public Engine {
 public:
  OldEngine(const Settings& settings, Workshop& workshop)
      : settings_(settings), workshop_(workshop) {}

 private:
  Round round() override {
    Run& run = workshop_.run();
    expect(run.threads() >= 1 && run.simd() <= Simd::avx512 && !run.model_settings().use().empty());
    const auto seven = [] { return std::make_shared<int>(7); };
    expect(run.shared<int>("seven", seven) + workshop_.shared<int>("seven", seven) == 14);
    const auto shop = workshop_.open(run.reduced(settings_.slot("reducer")));
    if (run.stopped()) return {};
    run.return_steps(run.claim_steps(2) / 2);
    run.count_nodes(1);
    std::vector<Vertex> set = shop->problem().required;
    if (set.empty()) set.push_back(shop->random().below(shop->graph().vertex_count()));
    run.offer(shop->problem(), set, *this);
    run.tighten(run.model().upper_bound(shop->problem()));
    expect(run.best() <= run.upper_bound() && !run.incumbent(shop->problem()).empty());
    run.credit_strategy("old", 1, 0, run.best());
    return {.best = run.best(), .work = 1, .finished = true};
  }

  const Settings& settings_;
  Workshop& workshop_;
};

}  // namespace

PLEXKIT_PLUGIN(registry) {
  registry.add<Clique>("old_clique", "")
      .chosen_by("old", "hyper")
      .defaults("local-search.neighborhood = 'old_moves'");
  registry.add<CliqueMoves>("old_moves", "").fits("old_clique");
  registry.add<OldScorer>("old_scorer", "")
      .integer("count", 3, {1, 9}, "")
      .tune({2, 4})
      .real("share", 0.5, {0, 1}, "")
      .flag("on", true, "")
      .choice("word", {"first", "second"}, "")
      .slot("inner", Scorer::kind, "'ds'", "")
      .slots("more", Scorer::kind, "['random', 'ds']", "");
  registry.add<OldMemory>("old_memory", "");
  registry.add<OldPerturbation>("old_perturbation", "");
  registry.add<OldConstructor>("old_constructor", "");
  registry.add<OldReducer>("old_reducer", "").fits("kplex");
  registry.add<OldSelector>("old_selector", "");
  registry.add<OldBound>("old_bound", "").fits("kplex");
  registry.add<OldBranching>("old_branching", "").fits("kplex");
  registry.add<OldEngine>("old_engine", "").slot("reducer", Reducer::kind, "'none'", "");
}
