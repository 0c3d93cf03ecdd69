#include <cstdint>
#include <vector>

#include <plexkit/sdk.hpp>

using namespace plexkit;

/// Prefers the vertex that has gone longest without a move.
class Oldest final : public Scorer {
 public:
  Oldest(const Settings& settings, Workshop& workshop)
      : noise_(settings.real("noise")), moved_at_(workshop.graph().vertex_count()) {}

 private:
  void moved(const State& state, const Move& move) override {
    if (move.in != no_vertex) moved_at_[move.in] = state.step;
    for (const Vertex v : move.out) moved_at_[v] = state.step;
  }

  void prefer(const State& state, Candidates& candidates) override {
    if (state.random.chance(noise_)) return;  // Whatever is left is picked at random.
    candidates.keep_lowest([&](Vertex v) { return moved_at_[v]; });
  }

  double noise_;
  std::vector<std::uint64_t> moved_at_;
};

PLEXKIT_PLUGIN(registry) {
  registry.add<Oldest>("my_oldest", "The candidate that has gone longest without a move")
      .real("noise", 0.1, {0, 1}, "The probability of a random pick");
}
