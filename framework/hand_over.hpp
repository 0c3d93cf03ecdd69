#pragma once

#include <atomic>

namespace plexkit {

/// Call it on both sides of a fork or join in oneTBB. The library orders them itself, but in code
/// that ThreadSanitizer does not see.
inline void show_hand_over() {
  static std::atomic<unsigned> count = 0;
  count.fetch_add(1, std::memory_order_acq_rel);
}

}  // namespace plexkit
