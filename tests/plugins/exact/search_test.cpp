#include <doctest/doctest.h>

#include "tests/plugins/exact/oracle.hpp"
#include "tests/support/bench.hpp"
#include "tests/support/graphs.hpp"

namespace plexkit::test {
namespace {

using Overrides = std::vector<std::string>;
constexpr std::uint64_t unlimited = 1'000'000'000;

/// Sparse or dense, and for a third of the seeds in several pieces.
Network small_network(Random& random, Vertex largest) {
  const Vertex n = 1 + random.below(largest);
  Edges edges = random_edges(n, random.real(), random.next());
  const Vertex pieces = random.chance(0.33) ? 2 + random.below(3) : 1;
  std::erase_if(edges, [&](auto edge) { return edge.first % pieces != edge.second % pieces; });
  return Network::from_edges(n, edges);
}

Result prove(const Network& network, const std::string& recipe, int k, Overrides overrides = {},
             unsigned threads = 1, const Set& required = {}) {
  Options options = steps(recipe, {{"k", k}}, unlimited, std::move(overrides));
  options.threads = threads;
  for (const Vertex v : required) options.require.push_back(std::to_string(v));
  return run(network, options);
}

void check_optimal(const Result& result, const Graph& graph, int k, int optimum) {
  REQUIRE(result.status == Status::optimal);
  REQUIRE(result.objective == optimum);
  REQUIRE(result.upper_bound == optimum);
  REQUIRE(is_kplex(graph, result.indices, k));
}

/// Without a heuristic the tree search has to find the optimum itself. Short slices make it pause
/// and split, and a low width sends it through the adjacency lists.
Overrides random_settings(Random& random) {
  Overrides overrides;
  if (random.chance(0.8)) overrides.emplace_back("search.heuristics=[]");
  if (random.chance(0.5)) overrides.emplace_back("search.slice=1");
  if (random.chance(0.4)) overrides.push_back("search.widest=" + std::to_string(random.below(12)));
  if (random.chance(0.3)) overrides.emplace_back("search.reducer=none");
  return overrides;
}

TEST_CASE("every exact recipe matches brute force on small graphs, on one thread and on two") {
  for (const std::string recipe : {"exact", "kplex", "kplex-no-pub", "kplex-no-property-3",
                                   "kplex-coloring", "kplex-co-kplex"}) {
    const std::uint64_t graphs = recipe == "exact" || recipe == "kplex" ? 2000 : 150;
    for (std::uint64_t seed = 0; seed < graphs; ++seed) {
      INFO(recipe, " with seed ", seed);
      Random random(seed);
      const Network network = small_network(random, 18);
      const Graph& graph = network.graph();
      const int k =
          1 + static_cast<int>(random.below(seed % 4 == 0 ? graph.vertex_count() + 2 : 5));
      const int optimum = largest_kplex(graph, k);
      if (graph.vertex_count() <= 8) REQUIRE(optimum == max_kplex(graph, k));
      const auto threads = static_cast<unsigned>(1 + seed % 3 / 2);
      check_optimal(prove(network, recipe, k, random_settings(random), threads), graph, k, optimum);
    }
  }
}

TEST_CASE("a solution holds the required vertices, and is the largest that does") {
  for (std::uint64_t seed = 0; seed < 800; ++seed) {
    INFO("seed ", seed);
    Random random(seed);
    const Network network = small_network(random, 20);
    const Graph& graph = network.graph();
    const int k = 1 + static_cast<int>(random.below(6));
    Set required;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (random.chance(0.15)) required.push_back(v);
    }
    const Result result =
        prove(network, seed % 3 == 0 ? "kplex" : "exact", k, random_settings(random), 1, required);
    if (const int optimum = largest_kplex(graph, k, required); optimum < 0) {
      REQUIRE(result.status == Status::infeasible);
    } else {
      check_optimal(result, graph, k, optimum);
      const Set found = sorted(result.indices);
      REQUIRE(std::includes(found.begin(), found.end(), required.begin(), required.end()));
    }
  }
}

TEST_CASE("rows of several words, and their compaction, give the optimum") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    INFO("seed ", seed);
    const int k = 1 + static_cast<int>(seed % 2);
    const auto n = static_cast<Vertex>(k == 1 ? 130 + 25 * seed : 66 + 7 * seed);
    const Network network = random_network(n, 0.3, seed);
    const int optimum = largest_kplex(network.graph(), k);
    for (const std::string recipe : {"exact", "kplex"}) {
      const Overrides wide{"search.heuristics=[]", "search.anchor_pruning=none", "search.slice=20"};
      check_optimal(prove(network, recipe, k, wide, 1 + seed / 2 % 2), network.graph(), k, optimum);
    }
  }
}

TEST_CASE("the recipes agree where brute force is too slow, for small and large k") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    INFO("seed ", seed);
    Random random(seed);
    const int k = 2 + static_cast<int>(random.below(9));
    const Network network = random_network(24 + random.below(10), 0.1 + 0.8 * random.real(), seed);
    const auto optimum = static_cast<int>(prove(network, "kplex", k).objective);
    for (const char* bounds : {"['alternating']", "['lagrangian', 'dominance', 'alternating']"}) {
      const Overrides overrides{"search.heuristics=[]", std::string("search.bounds=") + bounds};
      check_optimal(prove(network, "exact", k, overrides), network.graph(), k, optimum);
    }
  }
}

TEST_CASE("an optimum below 2k - 1 is found when it is disconnected") {
  // A ring of 900 vertices, on which two far-apart squares get both diagonals.
  Edges edges;
  for (Vertex v = 0; v < 900; ++v) edges.emplace_back(v, (v + 1) % 900);
  for (const Vertex v : {100U, 700U})
    edges.insert(edges.end(), {{v, v + 2}, {v, v + 3}, {v + 1, v + 3}});
  const Network network = Network::from_edges(900, edges);
  for (const std::string recipe : {"exact", "kplex"}) {
    const Result result = prove(network, recipe, 5, {"search.heuristics=[]"});
    check_optimal(result, network.graph(), 5, 8);
    CHECK_FALSE(result.connected);
  }
}

TEST_CASE("a run that is stopped at any point reports a bound no lower than the optimum") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const Network network = random_network(36, 0.3 + 0.02 * static_cast<double>(seed), seed);
    const int k = 2 + static_cast<int>(seed % 3);
    const std::string recipe = seed % 2 == 0 ? "exact" : "kplex";
    const double optimum = prove(network, "exact", k).objective;
    for (std::uint64_t limit = 1;; limit += 1 + limit / 2) {
      INFO("seed ", seed, " and limit ", limit);
      Options options = steps(recipe, {{"k", k}}, limit,
                              {"search.heuristics=[]", "search.slice=1", "search.probe_share=1.0",
                               "search.probe_from=0"});
      options.threads = 1 + seed % 4 / 3;
      const Result result = run(network, options);
      REQUIRE(result.upper_bound >= optimum);
      for (const Progress& point : result.trace)
        REQUIRE(point.upper_bound.value_or(1e9) >= optimum);
      if (result.status == Status::optimal) break;
      REQUIRE(result.stop_reason == "max_steps");
    }
  }
}

TEST_CASE("probes bring the upper bound down while the proof is out of reach") {
  const Network network = random_network(150, 0.7, 1);
  const auto bound = [&](const std::string& share) {
    const Overrides overrides{"search.probe_share=" + share, "search.probe_from=0",
                              "search.slice=200"};
    return run(network, steps("exact", {{"k", 3}}, 60'000, overrides)).upper_bound.value();
  };
  CHECK(bound("1.0") < bound("0.0") - 10);
}

TEST_CASE("one thread repeats its tree at every vector level") {
  const Network network = random_network(140, 0.6, 3);
  for (const std::string recipe : {"exact", "kplex"}) {
    std::vector<Result> results;
    for (const char* level : {"scalar", "avx2", "avx512"}) {
      const ScopedVariable variable("PLEXKIT_SIMD", level);
      results.push_back(run(network, steps(recipe, {{"k", 4}}, 20'000)));
      CHECK(results.back().nodes == results.front().nodes);
      CHECK(results.back().indices == results.front().indices);
      CHECK(results.back().upper_bound == results.front().upper_bound);
    }
  }
}

TEST_CASE("one engine finishes the proof that another left half done") {
  const Network network = random_network(60, 0.6, 5);
  Bench bench(network.graph(), kplex_model(3));
  const Settings& settings =
      bench.settings("{ use = 'branch-and-bound', slice = 3 }", Engine::kind);
  const auto other = bench.search().workshop(1);
  for (int round = 0; round < 100; ++round)
    REQUIRE(!other->make<Engine>(settings).run_round().finished);
  auto& engine = bench.workshop().make<Engine>(settings);
  while (!bench.search().stopped()) engine.run_round();
  CHECK(bench.search().standing().stop_reason == "proved");
  CHECK(bench.search().best() == prove(network, "kplex", 3).objective);
}

TEST_CASE("each ablation of KpLeX searches a larger tree") {
  const Network network = random_network(120, 0.25, 2);
  const std::uint64_t nodes = prove(network, "kplex", 3).nodes;
  CHECK(prove(network, "kplex-no-pub", 3).nodes > nodes);
  CHECK(prove(network, "kplex-no-property-3", 3).nodes > nodes);
}

}  // namespace
}  // namespace plexkit::test
