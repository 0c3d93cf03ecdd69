// The two reducers that go by common neighbours. They differ in whether edges go.
#include <plexkit/sdk/reducer.hpp>

#include "plugins/exact/components.hpp"
#include "plugins/exact/reducers/support.hpp"

namespace plexkit::exact {
namespace {

template <bool RemovesEdges>
class BySupport final : public Reducer {
 public:
  BySupport(const Settings& /*settings*/, Workshop& workshop)
      : run_(workshop.run()), k_(plex_k(workshop)) {}

  std::optional<Problem> reduce(const Problem& problem, double incumbent) override {
    if (incumbent < 0) return std::nullopt;
    const auto target = static_cast<std::int64_t>(incumbent) + 1;
    return reduce_by_support(problem, {k_, target, RemovesEdges}, run_);
  }

 private:
  const Run& run_;
  const int k_;
};

}  // namespace

void declare_unsupported(Registry& registry) {
  registry
      .add<BySupport<false>>("unsupported",
                             "Removes vertices of low degree, then those with too many unsupported "
                             "neighbours (KpLeX, Properties 2, 6 and 7)")
      .fits("kplex");
}

void declare_core_truss(Registry& registry) {
  registry
      .add<BySupport<true>>("core-truss",
                            "Removes vertices by degree and edges by common neighbours, together")
      .fits("kplex");
}

}  // namespace plexkit::exact
