#include "tests/support/hand.hpp"

#include <algorithm>
#include <stdexcept>

namespace plexkit::test {

Hand::Hand(const Network& network, Vertex k, const std::string& neighborhood, Simd level)
    : bench_(network.graph(), kplex_model(k), level),
      neighborhood_(bench_.make<Neighborhood>(neighborhood)),
      candidates_(network.graph().vertex_count()),
      frequency_(network.graph().vertex_count()),
      state_{bench_.workshop().graph(), neighborhood_, bench_.workshop().random(), frequency_} {}

void Hand::watch(Observer& part) {
  if (std::find(observers_.begin(), observers_.end(), &part) == observers_.end()) {
    observers_.push_back(&part);
  }
}

void Hand::new_round(const Set& start, const Set& best, double incumbent) {
  for (Observer* part : observers_) part->round_ended(state_, best);
  neighborhood_.restart(incumbent);
  for (const Vertex v : start) neighborhood_.add(v);
  for (Observer* part : observers_) part->round_started(state_);
}

void Hand::improve() {
  for (Observer* part : observers_) part->improved(state_);
}

void Hand::report(const Move& move) {
  for (Observer* part : observers_) part->tell(state_, move);
  ++state_.step;
}

void Hand::add(Vertex v) {
  if (!can_add(v)) throw std::logic_error("the test added a vertex for which there is no room");
  neighborhood_.add(v);
  report({MoveKind::add, v, {}});
}

bool Hand::drop(Vertex v) {
  neighborhood_.drop(v);
  report({MoveKind::drop, no_vertex, {&v, 1}});
  return true;
}

void Hand::exchange(Vertex in, Vertex out) {
  neighborhood_.begin_swap(in);
  neighborhood_.end_swap(in, out);
  report({MoveKind::swap, in, {&out, 1}});
}

bool Hand::force(Vertex v) {
  Set evicted;
  for (Set left = conflicts(v); !left.empty(); left = conflicts(v)) {
    neighborhood_.drop(evicted.emplace_back(left.front()));
  }
  neighborhood_.add(v);
  report({MoveKind::perturb, v, evicted});
  return true;
}

Set Hand::conflicts(Vertex v) {
  neighborhood_.list_conflicts(v, {candidates_, MoveKind::drop});
  return sorted(candidates_.list());
}

Candidates& Hand::legal(MoveKind kind) {
  neighborhood_.list({candidates_, kind});
  return candidates_;
}

void Hand::fill(MoveKind kind, const Set& offered, bool packed) {
  CandidateWriter out(candidates_, kind);
  if (!packed) return out.assign(offered);
  const auto bits = out.pack();
  std::fill(bits.begin(), bits.end(), 0);
  for (const Vertex v : offered) set_bit(bits.data(), v);
}

Set Hand::filter(Memory& memory, MoveKind kind, const Set& offered) {
  const auto left = [&](bool packed) {
    fill(kind, offered, packed);
    memory.filter(state_, candidates_);
    return sorted(candidates_.list());
  };
  if (left(false) != left(true))
    throw std::logic_error("a list and bits were filtered differently");
  return left(false);
}

Set Hand::narrow(Scorer& scorer, MoveKind kind, const Set& offered, bool packed) {
  fill(kind, offered, packed);
  scorer.narrow(state_, candidates_);
  return sorted(candidates_.list());
}

}  // namespace plexkit::test
