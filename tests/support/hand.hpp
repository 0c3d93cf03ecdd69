#pragma once

#include <string>
#include <vector>

#include <plexkit/sdk.hpp>

#include "tests/support/bench.hpp"
#include "tests/support/graphs.hpp"

namespace plexkit::test {

/// Plays a k-plex local search by hand: the test chooses the moves, and the components hear of
/// them as they would from the engine.
class Hand final : public Walk {
 public:
  Hand(const Network& network, Vertex k, const std::string& neighborhood = "bit-planes",
       Simd level = Simd::scalar);

  /// Builds a component that hears of all moves from now on, as do the scorers that it holds.
  template <class Kind>
  Kind& follow(const std::string& slot) {
    const Settings& settings = bench_.settings(slot, Kind::kind);
    Kind& part = bench_.workshop().make<Kind>(settings);
    watch(part);
    for (Scorer* inner : bench_.workshop().parts<Scorer>(settings)) watch(*inner);
    return part;
  }

  /// Ends the last round, whose best set was `best`, and starts one from `start`.
  void new_round(const Set& start, const Set& best = {}, double incumbent = 1e9);
  void exchange(Vertex in, Vertex out);
  /// Tells the components that S is the round's best.
  void improve();

  /// Those of `offered` that are left, both as a list and as bits, which must agree.
  Set filter(Memory& memory, MoveKind kind, const Set& offered);
  Set narrow(Scorer& scorer, MoveKind kind, const Set& offered, bool packed = false);

  Set solution() const { return sorted(state_.solution().list()); }
  Neighborhood& neighborhood() { return neighborhood_; }
  State& edit_state() { return state_; }
  std::vector<std::uint64_t>& frequency() { return frequency_; }

  const State& state() const override { return state_; }
  bool stopped() const override { return false; }
  Candidates& legal(MoveKind kind) override;
  Candidates& allowed(MoveKind kind) override { return legal(kind); }
  bool can_add(Vertex v) override { return conflicts(v).empty(); }
  void add(Vertex v) override;
  bool drop(Vertex v) override;
  bool force(Vertex v) override;
  Set conflicts(Vertex v);

 private:
  void watch(Observer& part);
  void fill(MoveKind kind, const Set& offered, bool packed);
  void report(const Move& move);

  Bench bench_;
  Neighborhood& neighborhood_;
  Candidates candidates_;
  std::vector<std::uint64_t> frequency_;
  State state_;
  std::vector<Observer*> observers_;
};

}  // namespace plexkit::test
