// A vertex is satisfied when all candidates together cannot use up more than its slack. A satisfied
// candidate with at most one unsatisfied conflict is in some largest solution: it can be added to
// any other, at worst in place of one vertex.
#include "plugins/exact/components.hpp"
#include "plugins/exact/view-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace plexkit::exact::HWY_NAMESPACE {
namespace {

struct Dominance {
  template <std::size_t W>
  HWY_INLINE int apply(Node& node) const {
    const View<W> view(node);
    const Set<W> candidates = view.candidates();
    const Set<W> unsatisfied =
        (candidates | view.members()) & (view.conflicts_in(candidates) - view.slack() > 0);
    node.effort += view.pass_effort();
    if (const Set<W> satisfied = candidates - unsatisfied; satisfied.any()) {
      const Counts<W> rivals = view.conflicts_in(unsatisfied);
      const Set<W> free = satisfied & (rivals == 0);
      const Set<W> safe = satisfied & (rivals == 1);
      // Two exchanges could undo each other, so only those that cost nothing go in together.
      (free.any() || !safe.any() ? free : view.only(safe.first())).store(node.forced);
    }
    return candidates.count();
  }
};

}  // namespace

std::shared_ptr<Component> make_dominance(const Settings& /*settings*/) {
  return make_bound(Dominance());
}

}  // namespace plexkit::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace plexkit::exact {

HWY_EXPORT(make_dominance);

void declare_dominance(Registry& registry) {
  const auto factory = [](const Settings& settings, Workshop& workshop) {
    return PLEXKIT_DISPATCH(workshop.run().simd(), make_dominance)(settings);
  };
  registry
      .add(Bound::kind, "dominance", "Forces candidates that some largest solution holds", factory)
      .fits("kplex");
}

}  // namespace plexkit::exact
#endif
