#include "plugins/quasi-clique/lane_kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plugins/quasi-clique/lane_kernels.cpp"
#include <hwy/foreach_target.h>  // Must come before highway.h.

#include <hwy/highway.h>

#include "plugins/common/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace plexkit::quasi_clique::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<Lane, 32> d;
using Vector = hn::Vec<decltype(d)>;

// The row's bits for the vector that starts at vertex `first`.
HWY_INLINE auto mask_at(const Word* row, std::size_t first) {
  if (hn::Lanes(d) >= 8) {
    return hn::LoadMaskBits(d, reinterpret_cast<const std::uint8_t*>(row) + first / 8);
  }
  const Word bits = row[first / 64] >> first % 64;
  return hn::LoadMaskBits(d, reinterpret_cast<const std::uint8_t*>(&bits));
}

// One word of a row, from `test(first)` for each of its vectors.
template <class Test>
HWY_INLINE Word word_where(std::size_t word, Test test) {
  Word all = 0;
  for (std::size_t i = 0; i < 64; i += hn::Lanes(d)) {
    Word bits = 0;
    hn::StoreMaskBits(d, test(word * 64 + i), reinterpret_cast<std::uint8_t*>(&bits));
    all |= bits << i;
  }
  return all;
}

void shift(Lane* lanes, std::size_t words, const Word* row, Lane delta) {
  const Vector step = hn::Set(d, delta);
  for (std::size_t word = 0; word < words; ++word, lanes += 64) {
    for (std::size_t i = 0; i < 64; i += hn::Lanes(d)) {
      const Vector old = hn::Load(d, lanes + i);
      hn::Store(hn::IfThenElse(mask_at(row + word, i), hn::Add(old, step), old), d, lanes + i);
    }
  }
}

void positive(const Lane* lanes, std::size_t words, const Word* row, Word* out) {
  const auto is_zero = [&](std::size_t i)
                           HWY_ATTR { return hn::Eq(hn::Load(d, lanes + i), hn::Zero(d)); };
  for (std::size_t word = 0; word < words; ++word) {
    out[word] = row[word] & ~word_where(word, is_zero);
  }
}

void accumulate(const Lane* lanes, std::size_t words, std::uint32_t* totals) {
  constexpr hn::CappedTag<std::uint32_t, 16> wide;
  constexpr hn::Rebind<Lane, decltype(wide)> narrow;
  for (std::size_t word = 0; word < words; ++word, lanes += 64, totals += 64) {
    for (std::size_t i = 0; i < 64; i += hn::Lanes(wide)) {
      const auto more = hn::PromoteTo(wide, hn::Load(narrow, lanes + i));
      hn::Store(hn::Add(hn::Load(wide, totals + i), more), wide, totals + i);
    }
  }
}

// One pass finds the highest key and a second the vertices that have it. Few words hold one, so
// they are gathered without a branch and unpacked afterwards.
template <class Key>
HWY_INLINE std::size_t list_highest(std::size_t words, const Word* row, Vertex* out, Key key) {
  Vector top = hn::Zero(d);
  for (std::size_t word = 0; word < words; ++word) {
    Vector here = hn::Zero(d);
    for (std::size_t i = 0; i < 64; i += hn::Lanes(d)) {
      here = hn::Max(here, hn::IfThenElseZero(mask_at(row + word, i), key(word * 64 + i)));
    }
    top = hn::Max(top, here);
  }
  top = hn::MaxOfLanes(d, top);

  Word hits[max_lanes / 64 + 1];
  Vertex bases[max_lanes / 64 + 1];
  std::size_t found = 0;
  const auto is_top = [&](std::size_t i) HWY_ATTR { return hn::Eq(key(i), top); };
  for (std::size_t word = 0; word < words; ++word) {
    const Word bits = row[word] & word_where(word, is_top);
    hits[found] = bits;
    bases[found] = static_cast<Vertex>(word * 64);
    found += bits != 0 ? 1 : 0;
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < found; ++count) {
    const Word bits = hits[i];
    out[count] = bases[i] + static_cast<Vertex>(hwy::Num0BitsBelowLS1Bit_Nonzero64(bits));
    hits[i] = bits & (bits - 1);
    i += hits[i] == 0 ? 1 : 0;
  }
  return count;
}

std::size_t best(const Lane* lanes, std::size_t words, const Word* row, bool lowest,
                 const Blend* blend, Vertex* out) {
  const Vector flip = hn::Set(d, lowest ? 0xffff : 0);
  if (blend == nullptr) {
    return list_highest(words, row, out, [&](std::size_t i) HWY_ATTR {
      return hn::Xor(hn::Load(d, lanes + i), flip);
    });
  }
  const Lane* weights = blend->weights;
  const Vector per_edge = hn::Set(d, blend->per_edge);
  const Vector for_heaviest = hn::Set(d, blend->for_heaviest);
  return list_highest(words, row, out, [&](std::size_t i) HWY_ATTR {
    const Vector bonus = hn::MulHigh(hn::Load(d, weights + i), for_heaviest);
    return hn::Xor(hn::Add(hn::Mul(hn::Load(d, lanes + i), per_edge), bonus), flip);
  });
}

}  // namespace

const LaneKernels* kernels() {
  static constexpr LaneKernels all{&shift, &positive, &accumulate, &best};
  return &all;
}

}  // namespace plexkit::quasi_clique::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace plexkit::quasi_clique {

HWY_EXPORT(kernels);

const LaneKernels& lane_kernels(Simd level) { return *PLEXKIT_DISPATCH(level, kernels)(); }

}  // namespace plexkit::quasi_clique
#endif
