#include "framework/io/vertex_ids.hpp"

#include <algorithm>
#include <atomic>
#include <iterator>
#include <vector>

#include "framework/io/parallel.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

constexpr Vertex first_name = VertexIds::first_name;

/// Calls `visit(id)` on both ends of every edge.
template <class Visit>
void for_each_end(EdgeList& edges, std::size_t threads, Visit visit) {
  run_tasks(edges.block_count(), threads, [&](std::size_t block, std::size_t /*worker*/) {
    for (Edge& edge : edges.block(block)) {
      visit(edge.u);
      visit(edge.v);
    }
  });
}

Vertex largest_number(const EdgeList& edges) {
  // As signed numbers, the ids of names are negative.
  std::int32_t largest = 0;
  for (std::size_t block = 0; block < edges.block_count(); ++block) {
    for (const auto [u, v] : edges.block(block)) {
      largest = std::max({largest, static_cast<std::int32_t>(u), static_cast<std::int32_t>(v)});
    }
  }
  return static_cast<Vertex>(largest);
}

// Where the instruction may be missing, std::popcount is a call into the compiler's library.
Vertex count_bits(std::uint32_t bits) {
  bits -= bits >> 1 & 0x55555555;
  bits = (bits & 0x33333333) + (bits >> 2 & 0x33333333);
  return ((bits + (bits >> 4)) & 0x0F0F0F0F) * 0x01010101 >> 24;
}

/// A number's vertex is its rank in a bit set, which stays in the cache where a table would not.
std::vector<Vertex> rank_by_bits(EdgeList& edges, Vertex largest, bool has_names) {
  struct Group {
    std::uint32_t used = 0;
    Vertex rank = 0;
  };
  std::vector<Group> all_groups(largest / 32 + 1);
  Group* const groups = all_groups.data();
  const std::size_t threads = threads_for(edges.size());
  for_each_end(edges, threads, [groups](Vertex id) {
    if (id >= first_name) return;
    const std::atomic_ref used(groups[id / 32].used);
    const std::uint32_t bit = 1U << id % 32;
    if ((used.load(std::memory_order_relaxed) & bit) == 0) used.fetch_or(bit);
  });
  std::vector<Vertex> numbers;
  for (Vertex i = 0; i < all_groups.size(); ++i) {
    groups[i].rank = static_cast<Vertex>(numbers.size());
    for (std::uint32_t bits = groups[i].used; bits != 0; bits &= bits - 1) {
      numbers.push_back(32 * i + std::countr_zero(bits));
    }
  }
  const auto count = static_cast<Vertex>(numbers.size());
  if (count == largest + 1 && !has_names) return numbers;
  for_each_end(edges, threads, [groups, count](Vertex& id) {
    id = id >= first_name
             ? id - first_name + count
             : groups[id / 32].rank + count_bits(groups[id / 32].used & ((1U << id % 32) - 1));
  });
  return numbers;
}

/// For a few numbers that are spread widely.
std::vector<Vertex> rank_by_sorting(EdgeList& edges) {
  std::vector<Vertex> numbers;
  for_each_end(edges, 1, [&](Vertex id) {
    if (id < first_name) numbers.push_back(id);
  });
  std::ranges::sort(numbers);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  numbers.shrink_to_fit();
  for_each_end(edges, threads_for(edges.size()), [&](Vertex& id) {
    const auto rank = static_cast<Vertex>(std::ranges::lower_bound(numbers, id) - numbers.begin());
    id = rank + (id < first_name ? 0 : id - first_name);
  });
  return numbers;
}

}  // namespace

Vertex VertexIds::id(std::string_view label) {
  if (const auto number = plain_number(label)) return *number;
  if (const auto found = ids_.find(label); found != ids_.end()) return found->second;
  if (!is_utf8(label)) return id(to_utf8(label));
  const Vertex next = first_name + static_cast<Vertex>(names_.size());
  if (names_.size() % (1 << 20) == 0) check_memory(128.0 * (next - first_name), "more names");
  return ids_[names_.emplace_back(label)] = next;
}

bool VertexIds::has_name(std::string_view name) const { return ids_.contains(to_utf8(name)); }

Labels VertexIds::number_vertices(EdgeList& edges) && {
  ids_ = {};
  const Vertex largest = largest_number(edges);
  return {largest / 32 <= edges.size() ? rank_by_bits(edges, largest, !names_.empty())
                                       : rank_by_sorting(edges),
          {std::make_move_iterator(names_.begin()), std::make_move_iterator(names_.end())}};
}

}  // namespace plexkit::io
