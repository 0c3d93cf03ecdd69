#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>

#include "tests/support/hand.hpp"

using namespace plexkit;
using namespace plexkit::test;

namespace {

/// Watches vertex 0 of a graph in which only vertex 9 is no neighbour of it.
struct Watch {
  explicit Watch(const std::string& slot, Vertex k = 10)
      : hand(complete_without(10, {{0, 9}}), k), memory(hand.follow<Memory>(slot)) {
    hand.new_round({0, 1});
  }

  bool allows(MoveKind kind = MoveKind::swap) { return !hand.filter(memory, kind, {0}).empty(); }

  /// Drops it, counts the neighbours that must be added before it may return, and adds it again.
  int wait() {
    hand.drop(0);
    int adds = 0;
    for (; !allows(); ++adds) {
      hand.add(2 + adds);
      hand.drop(2 + adds);
    }
    hand.add(0);
    return adds;
  }

  std::vector<int> waits(int count) {
    std::vector<int> all(count);
    for (int& each : all) each = wait();
    return all;
  }

  Hand hand;
  Memory& memory;
};

}  // namespace

TEST_CASE("CC lets a vertex return when any neighbour enters or leaves") {
  Watch watch("cc");
  watch.hand.drop(0);
  watch.hand.add(9);
  CHECK_FALSE(watch.allows());
  watch.hand.drop(1);
  CHECK(watch.allows());
}

TEST_CASE("SCC lets a vertex return only when a neighbour is added") {
  Watch watch("scc");
  watch.hand.drop(0);
  watch.hand.add(9);
  watch.hand.drop(1);
  CHECK_FALSE(watch.allows());
  watch.hand.add(2);
  CHECK(watch.allows());
  CHECK(Watch("scc").waits(3) == std::vector{1, 1, 1});
}

TEST_CASE("DCC's add rule raises the threshold, and its initial rule resets it") {
  Watch watch("dcc");
  CHECK(watch.waits(5) == std::vector{1, 2, 3, 4, 5});
  watch.hand.drop(0);
  watch.hand.new_round({1});
  CHECK(watch.allows());
  watch.hand.new_round({0, 1});
  CHECK(watch.wait() == 1);
}

TEST_CASE("the swap rule forbids the vertex that left, and counts no add") {
  for (const std::string name : {"scc", "dcc", "bounded-cc", "rbcc"}) {
    Watch watch(name);
    watch.hand.exchange(2, 0);
    watch.hand.exchange(3, 2);
    CHECK_FALSE(watch.allows());

    Watch counting("{ use = '" + name + "', count_swaps = true }");
    counting.hand.exchange(2, 0);
    CHECK_FALSE(counting.allows());
    counting.hand.exchange(3, 2);
    CHECK(counting.allows());
  }
}

TEST_CASE("DTCC's perturb rule forbids those forced out, and counts the one forced in as added") {
  Watch watch("dcc", 1);
  watch.hand.drop(1);
  watch.hand.force(9);
  CHECK(watch.hand.filter(watch.memory, MoveKind::perturb, {0, 1}) == Set{1});
  watch.hand.force(0);
  CHECK(watch.wait() == 2);
}

TEST_CASE("BoundedCC's threshold returns to 1 at its bound") {
  CHECK(Watch("{ use = 'bounded-cc', max_threshold = 4 }").waits(7) ==
        std::vector{1, 2, 3, 1, 2, 3, 1});
}

TEST_CASE("RBCC's threshold returns to 0 for a seldom moved vertex, and to 1 for a frequent one") {
  const std::string slot = "{ use = 'rbcc', samples = 2000 }";
  Watch rare(slot);
  std::iota(rare.hand.frequency().begin(), rare.hand.frequency().end(), 0);
  rare.hand.frequency()[0] = 7;  // Six of the ten are rarer.
  CHECK(rare.waits(6) == std::vector{1, 2, 0, 1, 2, 0});

  Watch frequent(slot);
  frequent.hand.frequency()[0] = 100;
  CHECK(frequent.waits(6) == std::vector{1, 2, 1, 2, 1, 2});

  Watch printed("{ use = 'rbcc', samples = 2000, quantile = 0.2 }");
  printed.hand.frequency() = rare.hand.frequency();
  CHECK(printed.waits(3) == std::vector{1, 2, 1});
}

TEST_CASE("RBCC lets a vertex older than the tenure be added, but not swapped") {
  Watch watch("{ use = 'rbcc', tenure = 4 }");
  watch.hand.drop(0);
  for (int age = 1; age <= 4; ++age, ++watch.hand.edit_state().step) {
    CHECK_FALSE(watch.allows(MoveKind::add));
  }
  CHECK(watch.allows(MoveKind::add));
  CHECK_FALSE(watch.allows(MoveKind::swap));
}

TEST_CASE("tabu holds a vertex out for its tenure and in for its stay") {
  Watch watch("{ use = 'tabu', tenure = 3, spread = 0, stay = 1 }");
  watch.hand.exchange(2, 0);
  CHECK(watch.hand.filter(watch.memory, MoveKind::drop, {1, 2}) == Set{1});
  for (int age = 1; age <= 3; ++age, ++watch.hand.edit_state().step) CHECK_FALSE(watch.allows());
  CHECK(watch.allows());
  CHECK(watch.hand.filter(watch.memory, MoveKind::drop, {1, 2}) == Set{1, 2});
}

TEST_CASE("lazy DCC equals the paper's counters, and implies SCC (Lemma 1)") {
  // The last graph is too sparse for a matrix, so the lists are used.
  for (const auto& [n, p] : {std::pair{12U, 0.3}, {30U, 0.8}, {2100U, 0.003}}) {
    const Network network = random_network(n, p, n);
    Hand hand(network, n, "adjacency-lists");
    auto& dcc = hand.follow<Memory>("dcc");
    auto& scc = hand.follow<Memory>("scc");
    hand.new_round({});
    std::vector<int> changes(n, 1);
    std::vector<int> threshold(n, 1);
    Random random(n);
    bool stricter = false;
    for (int move = 0; move < 1000; ++move) {
      const Vertex v = random.below(std::min(n, 300U));
      changes[v] = 0;
      if (hand.state().solution().contains(v)) {
        hand.drop(v);
      } else {
        hand.add(v);
        ++threshold[v];
        for (const Vertex u : network.graph().neighbors(v)) ++changes[u];
      }
      Set outside;
      Set expected;
      for (Vertex u = 0; u < std::min(n, 300U); ++u) {
        if (hand.state().solution().contains(u)) continue;
        outside.push_back(u);
        if (changes[u] >= threshold[u]) expected.push_back(u);
      }
      const Set by_scc = hand.filter(scc, MoveKind::add, outside);
      REQUIRE(hand.filter(dcc, MoveKind::add, outside) == expected);
      REQUIRE(std::includes(by_scc.begin(), by_scc.end(), expected.begin(), expected.end()));
      stricter = stricter || by_scc != expected;
    }
    CHECK(stricter);
  }
}
