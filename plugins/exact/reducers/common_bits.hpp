#pragma once

#include <cstdint>

#include <plexkit/sdk/bits.hpp>
#include <plexkit/sdk/run.hpp>

namespace plexkit::exact {

/// Counts the bits that are set in all of three aligned rows of whole blocks.
using CommonBits = std::int64_t (*)(const Word*, const Word*, const Word*, std::size_t words);
CommonBits choose_common_bits(Simd simd);

}  // namespace plexkit::exact
