#include <doctest/doctest.h>

#include <cmath>
#include <functional>

#include "tests/support/bench.hpp"

using namespace plexkit;
using namespace plexkit::test;

namespace {

// The share of the work that each arm gets.
std::vector<double> shares(const std::string& slot, std::size_t arms,
                           const std::function<Round(std::size_t)>& play) {
  Bench bench(Graph(), kplex_model(2));
  auto& selector = bench.make<Selector>(slot);
  std::vector<double> work(arms);
  double total = 0;
  for (int i = 0; i < 20'000; ++i) {
    const std::size_t arm = selector.select(arms);
    const Round round = play(arm);
    selector.credit(arm, round);
    work.at(arm) += static_cast<double>(round.work);
    total += static_cast<double>(round.work);
  }
  for (double& share : work) share /= total;
  return work;
}

Round higher_by_arm(std::size_t arm) { return {3000.0 + static_cast<double>(arm), 1}; }

}  // namespace

TEST_CASE("Boltzmann weighs each heuristic by exp(best / T)") {
  const auto share = shares("{ use = 'boltzmann', temperature = 3000, cooling = 1 }", 2,
                            [](std::size_t arm) { return Round{arm == 0 ? 1.0 : 3001.0, 1}; });
  CHECK(share[1] == doctest::Approx(std::exp(1) / (1 + std::exp(1))).epsilon(0.01));
}

TEST_CASE("Boltzmann cools to the best heuristic, with no overflow") {
  const auto share = shares("{ use = 'boltzmann', temperature = 1e5 }", 3, higher_by_arm);
  CHECK(share[0] > 0.01);
  CHECK(share[2] > 0.95);
}

TEST_CASE("the progress selector favours the best arm and keeps exploring the others") {
  const auto share = shares("{ use = 'progress', explore = 0.3 }", 3, higher_by_arm);
  CHECK(share[2] > 0.7);
  CHECK(share[0] >= 0.099);
  CHECK(share[1] >= 0.099);
}

TEST_CASE("the progress selector credits per unit of work, not per round") {
  Random random(1);
  const auto share = shares("progress", 2, [&](std::size_t arm) {
    // A round of arm 0 succeeds three times as often, and costs thirty times as much.
    const bool success = random.chance(arm == 0 ? 0.03 : 0.01);
    return Round{success ? 11.0 : 10.0, arm == 0 ? 3000U : 100U};
  });
  CHECK(share[1] > 0.75);
}
