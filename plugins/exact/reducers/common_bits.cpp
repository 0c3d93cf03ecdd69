#include "plugins/exact/reducers/common_bits.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plugins/exact/reducers/common_bits.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "plugins/common/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace plexkit::exact::HWY_NAMESPACE {

std::int64_t common_bits(const Word* a, const Word* b, const Word* c, std::size_t words) {
  namespace hn = hwy::HWY_NAMESPACE;
  const hn::CappedTag<Word, block_words> tag;
  auto sum = hn::Zero(tag);
  for (std::size_t i = 0; i < words; i += hn::Lanes(tag)) {
    const auto both = hn::And(hn::Load(tag, a + i), hn::Load(tag, b + i));
    sum = hn::Add(sum, hn::PopulationCount(hn::And(both, hn::Load(tag, c + i))));
  }
  return static_cast<std::int64_t>(hn::GetLane(hn::SumOfLanes(tag, sum)));
}

}  // namespace plexkit::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace plexkit::exact {

HWY_EXPORT(common_bits);

CommonBits choose_common_bits(Simd simd) { return PLEXKIT_DISPATCH(simd, common_bits); }

}  // namespace plexkit::exact
#endif
