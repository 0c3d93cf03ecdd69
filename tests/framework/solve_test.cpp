#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "framework/runtime/groups.hpp"
#include "tests/support/bench.hpp"
#include "tests/support/graphs.hpp"

using namespace plexkit;
using namespace plexkit::test;

namespace {

Options endless() {
  return {.parameters = {{"k", 3}}, .recipe = "nukplex", .time_limit = 1e9, .threads = 2};
}

}  // namespace

TEST_CASE("--require matches brute force, and says when nothing meets it") {
  int infeasible = 0;
  for (const char* recipe : {"auto", "nukplex", "bdcc"}) {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
      Random random(seed);
      const Network network = random_network(12, random.real(), seed);
      const Vertex k = 1 + random.below(3);
      Options options = steps(recipe, {{"k", k}}, 20'000);
      Set required;
      for (Vertex i = 0; i <= seed % 4; ++i) {
        options.require.push_back(std::to_string(required.emplace_back(random.below(12))));
      }
      INFO(recipe, ", seed ", seed);
      const Result result = run(network, options);
      const int optimum = max_kplex(network.graph(), k, required);
      REQUIRE((result.status == Status::infeasible) == (optimum < 0));
      REQUIRE(result.objective == std::max(optimum, 0));
      infeasible += optimum < 0 ? 1 : 0;
      for (const Vertex v : optimum < 0 ? Set{} : required) {
        REQUIRE(std::binary_search(result.indices.begin(), result.indices.end(), v));
      }
    }
  }
  CHECK(infeasible > 10);
}

TEST_CASE("--top gives disjoint groups, each the best in what is left") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Network network = random_network(14, Random(seed).real(), seed);
    const Vertex k = 1 + seed % 3;
    Options options = steps("auto", {{"k", k}}, 100'000);
    options.top = 4;
    const Result result = run(network, options);
    Set left(14);
    std::iota(left.begin(), left.end(), 0);
    for (const Group& group : result.groups) {
      REQUIRE(group.objective == max_kplex(network.graph().induced(left), k));
      REQUIRE(std::includes(left.begin(), left.end(), group.indices.begin(), group.indices.end()));
      std::erase_if(left, [&](Vertex v) {
        return std::count(group.indices.begin(), group.indices.end(), v) > 0;
      });
    }
    REQUIRE((result.groups.size() == 4 || left.empty()));
    REQUIRE(result.vertices == result.groups.front().vertices);
  }
}

TEST_CASE("a later group that is better moves up, under the bound of its new place") {
  const auto group = [](double objective, double bound) {
    Group made;
    made.objective = objective;
    made.upper_bound = bound;
    made.status = objective == bound ? Status::optimal : Status::feasible;
    return made;
  };
  std::vector<Group> groups{group(9, 9), group(5, 8), group(6, 6)};
  host::rank_groups(groups, false);
  CHECK(groups[0].status == Status::optimal);
  CHECK(groups[1].objective == 6);
  CHECK(groups[1].upper_bound == 8);
  CHECK(groups[1].status == Status::feasible);
}

TEST_CASE("each limit ends the run under its own name") {
  const Network network = random_network(200, 0.9, 1);
  Options timed = endless();
  timed.time_limit = 0.02;
  CHECK(run(network, timed).stop_reason == "time_limit");
  Options aimed = endless();
  aimed.target = 30;
  const Result reached = run(network, aimed);
  CHECK(reached.stop_reason == "target");
  CHECK(reached.objective >= 30);
  const Result counted = run(network, steps("nukplex", {{"k", 3}}, 1234));
  CHECK(counted.stop_reason == "max_steps");
  CHECK(counted.steps == 1234);
}

TEST_CASE("the progress callback can cancel, and what it throws passes on") {
  const Network network = random_network(200, 0.9, 1);
  std::stop_source stop;
  Options options = endless();
  options.stop = stop.get_token();
  options.on_progress = [&](const Progress& progress) {
    if (progress.objective > 20) stop.request_stop();
  };
  const Result result = solve(network, options);
  CHECK(result.stop_reason == "interrupted");
  CHECK(result.objective > 20);

  options = endless();
  options.on_progress = [](const Progress& /*progress*/) { throw std::domain_error("enough"); };
  CHECK_THROWS_AS(solve(network, options), std::domain_error);
}

TEST_CASE("a start is kept when nothing beats it, and refused when it is no solution") {
  const Network network = random_network(200, 0.9, 1);
  Options options = steps("nukplex", {{"k", 3}}, 0);
  options.start = run(network, steps("nukplex", {{"k", 3}}, 50'000)).vertices;
  CHECK(run(network, options).vertices == options.start);
  options.parameters["k"] = 1;
  CHECK_THROWS_AS(run(network, options), InputError);
  options.start = {"nobody"};
  CHECK_THROWS_WITH(run(network, options), "--start: the graph has no vertex 'nobody'");
}

TEST_CASE("a group whose share of the time is too short is still found") {
  Options options = endless();
  options.time_limit = 1;
  options.top = 1'000'000;
  CHECK(run(random_network(3000, 0.01, 1), options).groups.size() > 1);
}

TEST_CASE("a solution above the bound is a fault, not a proof") {
  const Graph graph = complete_without(4, {{0, 1}}).graph();
  Bench bench(graph, kplex_model(1));
  bench.search().tighten(2);
  CHECK_THROWS_AS(bench.search().accept({1, 2, 3}), Fault);
  CHECK(bench.search().standing().objective == 3);
  CHECK(bench.search().standing().bound > 3);
}
