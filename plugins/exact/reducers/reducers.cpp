// The two reducers that go by common neighbours. They differ in whether edges go.
#include <algorithm>

#include <plexkit/sdk/reducer.hpp>

#include "plugins/common/kplex.hpp"
#include "plugins/exact/components.hpp"
#include "plugins/exact/reducers/support.hpp"

namespace plexkit::exact {
namespace {

// Two vertices share at least the sum of their degrees less n, which spares a dense graph the
// count.
bool all_supported(const Graph& graph, SupportRule rule) {
  const std::int64_t n = graph.vertex_count();
  std::int64_t degree = n;
  for (Vertex v = 0; v < n; ++v) degree = std::min<std::int64_t>(degree, graph.degree(v));
  return n >= rule.target && degree >= rule.least_degree() && 2 * degree - n >= rule.least_common();
}

template <bool RemovesEdges>
class BySupport final : public Reducer {
 public:
  BySupport(const Settings& /*settings*/, Workshop& workshop)
      : run_(workshop.run()), k_(static_cast<int>(kplex::k_for(workshop))) {}

  std::optional<Problem> reduce(const Problem& problem, double incumbent) override {
    if (incumbent < 0) return std::nullopt;
    const auto target = static_cast<std::int64_t>(incumbent) + 1;
    const SupportRule rule{k_, target, RemovesEdges};
    if (all_supported(problem.graph, rule)) return std::nullopt;
    return reduce_by_support(problem, rule, run_);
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
