#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>

#include "tests/support/hand.hpp"

using namespace plexkit;
using namespace plexkit::test;

namespace {

/// With S = {0, 1}: d_S is 2, 2, 1, 0 for vertices 2 to 5, whose degrees are 2, 3, 4, 1.
struct Scene {
  Scene()
      : hand(Network::from_edges(
                 8,
                 {{0, 1}, {2, 0}, {2, 1}, {3, 0}, {3, 1}, {3, 4}, {4, 0}, {4, 6}, {4, 7}, {5, 6}}),
             4) {
    hand.new_round({0, 1});
  }

  Set best(Scorer& scorer, const Set& offered = {2, 3, 4, 5}) {
    Set kept = hand.narrow(scorer, MoveKind::swap, offered);
    REQUIRE(hand.narrow(scorer, MoveKind::swap, offered, true) == kept);
    return kept;
  }
  Set best(const std::string& slot) { return best(hand.follow<Scorer>(slot)); }

  double share(Scorer& scorer, const Set& outcome) {
    int hits = 0;
    for (int i = 0; i < 4000; ++i) {
      hits += hand.narrow(scorer, MoveKind::swap, {2, 3, 4, 5}) == outcome ? 1 : 0;
    }
    return hits / 4000.0;
  }

  Hand hand;
};

doctest::Approx about(double share) { return doctest::Approx(share).epsilon(0.03); }

}  // namespace

TEST_CASE_FIXTURE(Scene, "ds lets the most neighbours in S enter and the fewest leave") {
  CHECK(best("ds") == Set{2, 3});
  hand.add(4);
  CHECK(hand.narrow(hand.follow<Scorer>("ds"), MoveKind::drop, {0, 1, 4}) == Set{1, 4});
}

TEST_CASE_FIXTURE(Scene, "csi breaks d_S's ties by the degree outside S") {
  CHECK(best("csi") == Set{3});  // 2 (1 + 0.2 / 8) against 2, and 1 (1 + 0.6 / 8).
  CHECK(best("{ use = 'csi', rho = 0 }") == Set{2, 3});
}

TEST_CASE_FIXTURE(Scene, "least-frequent and random need no structure") {
  hand.frequency() = {0, 0, 5, 2, 2, 9, 0, 0};
  CHECK(best("least-frequent") == Set{3, 4});
  CHECK(best("random") == Set{2, 3, 4, 5});
}

TEST_CASE_FIXTURE(Scene, "lbs adds up the neighbours in each round's best set") {
  auto& lbs = hand.follow<Scorer>("{ use = 'lbs', second_best = 0 }");
  auto& wavering = hand.follow<Scorer>("{ use = 'lbs', second_best = 0.3 }");
  CHECK(best(lbs) == Set{2, 3, 4, 5});
  hand.new_round({0}, {0, 1});
  CHECK(best(lbs) == Set{2, 3});
  hand.new_round({0}, {6, 7});  // Now 2, 2, 3, 1.
  CHECK(best(lbs) == Set{4});
  CHECK(share(wavering, {2, 3}) == about(0.3));
  CHECK(share(wavering, {4}) == about(0.7));
}

TEST_CASE("NQ equals the entries less the exits of a vertex's neighbours, over all rounds") {
  for (const double p : {0.3, 0.9}) {
    const Network network = random_network(70, p, 4);
    Hand hand(network, 70);
    auto& scorer = hand.follow<Scorer>("nq");
    std::vector<int> nq(70);
    Random random(1);
    for (int move = 0; move < 400; ++move) {
      if (move % 50 == 0) hand.new_round({});
      const Vertex v = random.below(60);
      const bool member = hand.state().solution().contains(v);
      member ? static_cast<void>(hand.drop(v)) : hand.add(v);
      for (const Vertex u : network.graph().neighbors(v)) nq[u] += member ? -1 : 1;
      Set expected(10);
      std::iota(expected.begin(), expected.end(), 60);
      const Set kept = hand.narrow(scorer, MoveKind::add, expected);
      std::erase_if(expected,
                    [&](Vertex u) { return nq[u] < *std::max_element(nq.begin() + 60, nq.end()); });
      REQUIRE(kept == expected);
    }
  }
}

TEST_CASE_FIXTURE(Scene, "an episode's Perturb actions share its reward, averaged by recency") {
  auto& q = hand.follow<Scorer>("q");
  const auto episode = [&](const Set& forced) {
    for (const Vertex v : forced) {
      hand.force(v);
      hand.drop(v);
    }
    hand.improve();
  };
  CHECK(best(q) == Set{2, 3, 4, 5});
  episode({2, 3});  // 0.5 * 1/2 each.
  CHECK(best(q) == Set{2, 3});
  episode({4});  // 0.5 * 1.
  CHECK(best(q) == Set{4});
  episode({4, 6, 7, 5});  // Vertex 4 falls to 0.375, and 5 has 0.125.
  episode({3, 6});        // Vertex 3 rises to 0.375.
  CHECK(best(q) == Set{3, 4});

  hand.force(5);  // A round that ends takes its open episode with it, but not Q.
  hand.new_round({0, 1});
  hand.improve();
  CHECK(best(q) == Set{3, 4});
}

TEST_CASE_FIXTURE(Scene, "the combinators break ties, draw lots and look at the density") {
  hand.frequency() = {0, 0, 1, 2, 0, 3, 0, 0};
  CHECK(best("{ use = 'tie-break', first = 'ds', then = 'least-frequent' }") == Set{2});
  auto& chance = hand.follow<Scorer>(
      "{ use = 'chance', p = 0.6, first = 'ds', otherwise = 'least-frequent' }");
  CHECK(share(chance, {2, 3}) == about(0.6));
  CHECK(share(chance, {4}) == about(0.4));
  CHECK(share(hand.follow<Scorer>("{ use = 'epsilon-greedy', greedy = 'ds' }"), {2, 3}) ==
        about(0.8));

  const std::string rule =
      "{ use = 'by-density', dense = 'ds', sparse = 'least-frequent', above = ";
  CHECK(best(rule + "0.35 }") == Set{2, 3});  // The density is 10 / 28 = 0.357.
  CHECK(best(rule + "0.36 }") == Set{4});
}
