#include <numeric>

#include <doctest/doctest.h>

#include "tests/plugins/quasi-clique/cases.hpp"

namespace plexkit::test {
namespace {

/// One neighborhood, with the state that scorers need.
struct Rig {
  Rig(const Graph& graph, const std::string& name, const std::string& moves, Simd level)
      : bench(graph, quasi_model(0.7), level),
        hood(bench.make<Neighborhood>("{ use = '" + name + "', moves = '" + moves + "' }")),
        candidates(graph.vertex_count()),
        state{graph, hood, bench.workshop().random(), {}} {}

  Candidates& list(MoveKind kind) {
    hood.list({candidates, kind});
    return candidates;
  }

  /// Makes one of the moves that are legal, at random. Its `out` stands until the next.
  std::optional<Move> random_move() {
    if (!list(MoveKind::add).empty()) {
      const Vertex in = candidates.any(state.random);
      hood.add(in);
      return Move{MoveKind::add, in, {}};
    }
    if (!list(MoveKind::swap).empty()) {
      const Vertex in = candidates.any(state.random);
      hood.begin_swap(in);
      CHECK(list(MoveKind::drop).list().size() + 1 == hood.solution().size());
      out = list(MoveKind::drop).any(state.random);
      CHECK(out != in);
      hood.end_swap(in, out);
      return Move{MoveKind::swap, in, {&out, 1}};
    }
    if (list(MoveKind::drop).empty()) return std::nullopt;
    out = candidates.any(state.random);
    hood.drop(out);
    return Move{MoveKind::drop, no_vertex, {&out, 1}};
  }

  Vertex ds(Vertex v) const { return degree_in(state.graph, hood.solution().list(), v); }

  Bench bench;
  Neighborhood& hood;
  Candidates candidates;
  State state;
  Vertex out = no_vertex;
};

template <class Test>
void for_each_rig(Test test) {
  for (const std::string name : {"degree-lanes", "degree-buckets"}) {
    for (const Simd level : name == "degree-lanes" ? simd_levels() : std::vector{Simd::scalar}) {
      for (const std::string moves : {"oscillate", "grow"}) {
        for (const auto& [n, p] : {std::pair{9U, 0.4}, {64U, 0.65}, {530U, 0.01}, {530U, 0.55}}) {
          INFO(name, " ", moves, " n = ", n, " level ", static_cast<int>(level));
          const Network network = weighted_network(n, p, 2);
          Rig rig(network.graph(), name, moves, level);
          test(rig, moves == "grow");
        }
      }
    }
  }
}

/// Those of `offered` that `keep_best` should keep.
template <class Score>
Set best_of(Set offered, MoveKind kind, Score score) {
  const auto key = [&](Vertex v) { return (kind == MoveKind::drop ? -1.0 : 1.0) * score(v); };
  const double top = key(std::ranges::max(offered, {}, key));
  std::erase_if(offered, [&](Vertex v) { return key(v) != top; });
  return offered;
}

void check_against_recomputation(Rig& rig, bool grow) {
  const Graph& graph = rig.state.graph;
  const Set set = sorted(rig.hood.solution().list());
  CHECK(rig.hood.feasible() == is_quasi_clique(graph, set, 70));
  CHECK(rig.hood.objective() == rig.bench.search().model().objective(graph, set));

  Set all(graph.vertex_count());
  std::iota(all.begin(), all.end(), 0);
  Set degrees;
  for (const Vertex v : all) degrees.push_back(rig.ds(v));
  CHECK(std::ranges::equal(rig.hood.inner_degrees(all), degrees));
  AlignedVector<std::uint32_t> totals(row_words(all.size()) * 64, 5);
  rig.hood.accumulate_inner_degrees(totals);
  CHECK(std::ranges::all_of(all, [&](Vertex v) { return totals[v] == 5 + degrees[v]; }));

  const auto by_degree = [&](Vertex v) { return degrees[v]; };
  for (const MoveKind kind : {MoveKind::add, MoveKind::swap, MoveKind::drop}) {
    const Set listed = sorted(rig.list(kind).list());
    if (listed.empty()) continue;
    Set wanted = all;
    std::erase_if(wanted, [&](Vertex v) {
      if (kind == MoveKind::drop) return !rig.hood.solution().contains(v);
      return rig.hood.solution().contains(v) || (grow && !set.empty() && degrees[v] == 0);
    });
    if (grow && set.empty()) continue;
    if (grow || kind == MoveKind::drop) CHECK(listed == wanted);
    if (grow) CHECK(rig.hood.feasible() == (kind == MoveKind::add));
    CHECK(std::ranges::includes(wanted, listed));
    CHECK(by_degree(best_of(listed, kind, by_degree)[0]) ==
          by_degree(best_of(wanted, kind, by_degree)[0]));

    Candidates copy = rig.list(kind);
    rig.hood.keep_best_inner_degree(rig.candidates);
    CHECK(sorted(rig.candidates.list()) == best_of(sorted(copy.list()), kind, by_degree));
  }
}

TEST_CASE("the incremental state equals recomputation after every move and restart") {
  for_each_rig([](Rig& rig, bool grow) {
    for (int round = 0; round < 3; ++round) {
      rig.hood.restart(0);
      do {
        check_against_recomputation(rig, grow);
      } while (!rig.state.random.chance(0.02) && rig.random_move());
    }
  });
}

TEST_CASE("the weight of S does not drift") {
  const Network network = weighted_network(60, 0.5, 3);
  Rig rig(network.graph(), "degree-lanes", "oscillate", simd_levels().back());
  rig.hood.restart(0);
  for (int i = 0; i < 200'000; ++i) rig.random_move();
  const Set set = sorted(rig.hood.solution().list());
  CHECK(rig.hood.objective() == rig.bench.search().model().objective(network.graph(), set));
}

TEST_CASE("the cumulative measure equals NuQClq's, kept for every vertex at every swap") {
  for_each_rig([](Rig& rig, bool /*grow*/) {
    const Graph& graph = rig.state.graph;
    double delta = 0;
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
      delta = std::max(delta, 1.0 * graph.degree(v));
    auto& scorer = rig.bench.make<Scorer>("cumulative");
    for (int round = 0; round < 4; ++round) {
      rig.hood.restart(0);
      rig.random_move();
      scorer.round_started(rig.state);
      std::vector<double> measure(graph.vertex_count());
      for (int step = 0; step < 5 + 15 * round; ++step) {
        const auto move = rig.random_move();
        if (!move) break;
        scorer.tell(rig.state, *move);
        if (move->in != no_vertex) measure[move->in] = 0;
        for (const Vertex v : move->out) measure[v] = 0;
        for (Vertex v = 0; v < graph.vertex_count() && !move->out.empty(); ++v) {
          const bool member = rig.hood.solution().contains(v);
          measure[v] += member ? -(delta - (graph.degree(v) - rig.ds(v))) : rig.ds(v);
        }
        for (const MoveKind kind : {MoveKind::perturb, MoveKind::drop}) {
          const Set offered = sorted(rig.list(kind).list());
          if (offered.empty()) continue;
          scorer.narrow(rig.state, rig.candidates);
          CHECK(sorted(rig.candidates.list()) ==
                best_of(offered, kind, [&](Vertex v) { return measure[v]; }));
        }
      }
    }
  });
}

TEST_CASE("the scorers narrow a row of bits as they do a list, each by its own rule") {
  for_each_rig([](Rig& rig, bool /*grow*/) {
    const Graph& graph = rig.state.graph;
    auto& trade_off = rig.bench.make<Scorer>("trade-off");
    auto& weight = rig.bench.make<Scorer>("weight");
    auto& around = rig.bench.make<Scorer>("{ use = 'around-member', then = 'random' }");
    auto& half = rig.bench.make<Scorer>("random-half");
    rig.hood.restart(0);
    for (int step = 0; step < 40 && rig.random_move(); ++step) {
      for (const MoveKind kind : {MoveKind::perturb, MoveKind::drop}) {
        const Candidates offer = rig.list(kind);
        const Set offered = sorted(rig.candidates.list());
        if (offered.empty()) continue;
        const auto kept_by = [&](Scorer& scorer) {
          Candidates as_given = offer;
          Candidates as_list = offer;
          as_list.list();
          const Random before = rig.state.random;
          scorer.narrow(rig.state, as_given);
          rig.state.random = before;
          scorer.narrow(rig.state, as_list);
          CHECK(sorted(as_given.list()) == sorted(as_list.list()));
          return sorted(as_list.list());
        };
        CHECK(kept_by(weight) == best_of(offered, kind, [&](Vertex v) { return graph.weight(v); }));
        if (offered.size() > 200)
          CHECK(std::abs(2.0 * kept_by(half).size() / offered.size() - 1) < 0.3);

        // No other candidate is better in d_S and as good in weight.
        const Vertex pick = kept_by(trade_off)[0];
        const double sign = kind == MoveKind::drop ? -1 : 1;
        CHECK(std::ranges::none_of(offered, [&](Vertex v) {
          return sign * rig.ds(v) > sign * rig.ds(pick) &&
                 sign * graph.weight(v) >= sign * graph.weight(pick);
        }));

        if (kind == MoveKind::drop || offered.size() < 2) continue;
        const Set near = kept_by(around);
        const bool attached = std::ranges::any_of(offered, [&](Vertex v) { return rig.ds(v) > 0; });
        CHECK(attached == std::ranges::any_of(rig.hood.solution(), [&](Vertex u) {
                Set neighbors = offered;
                std::erase_if(neighbors, [&](Vertex v) { return !graph.adjacent(u, v); });
                return neighbors == near;
              }));
      }
    }
  });
}

TEST_CASE("around-member narrows a row of bits in a graph too large for a matrix") {
  constexpr Vertex n = 40'000;
  Edges edges;
  for (Vertex v = 2; v < 2000; ++v) edges.emplace_back(v % 2, v);
  const Network network = Network::from_edges(n, edges);
  REQUIRE_FALSE(network.graph().matrix_is_cheap());
  Rig rig(network.graph(), "degree-buckets", "grow", Simd::scalar);
  rig.hood.restart(0);
  for (const Vertex v : {0, 1, 5000}) rig.hood.add(v);
  auto& around = rig.bench.make<Scorer>("{ use = 'around-member', then = 'random' }");
  for (int draw = 0; draw < 10; ++draw) {
    REQUIRE(rig.list(MoveKind::swap).packed());
    around.narrow(rig.state, rig.candidates);
    const Set near = sorted(rig.candidates.list());
    CHECK(std::ranges::equal(near, network.graph().neighbors(near[0] % 2)));
  }
}

}  // namespace
}  // namespace plexkit::test
