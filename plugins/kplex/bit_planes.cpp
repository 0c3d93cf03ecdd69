// DINU's counters as bit planes, for dense graphs. Adding a vertex is a ripple-carry addition of
// its complement row into the planes of NNS, and a vertex that becomes saturated adds its row into
// NNC. The add and swap sets then take a few logic operations per 512 vertices.

#include <algorithm>
#include <bit>
#include <vector>

#include <plexkit/sdk.hpp>

#include "plugins/common/adjacency.hpp"
#include "plugins/common/kplex.hpp"
#include "plugins/kplex/plane_kernels.hpp"

namespace plexkit::kplex {
namespace {

class BitPlanes {
 public:
  BitPlanes(Workshop& workshop, Vertex k, const VertexSet& solution)
      : matrix_(demand_matrix(workshop.graph(), "the neighborhood 'bit-planes'")),
        solution_(solution),
        kernels_(plane_kernels(workshop.run().simd())),
        k_(k),
        words_(matrix_.words()),
        ones_(words_, ~Word{0}),
        pairs_(k + 2),
        queue_(2 * (words_ + std::max<std::size_t>(workshop.graph().vertex_count(), long_list) +
                    block_words)) {
    const Graph& graph = workshop.graph();
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      set_bit(everyone_.data(), v);
      most_missed_ = std::max(most_missed_, graph.vertex_count() - graph.degree(v));
    }
    clear();
  }

  void clear() {
    outside_ = add_set_ = everyone_;
    std::fill(inside_.begin(), inside_.end(), 0);
    std::fill(swap_set_.begin(), swap_set_.end(), 0);
    can_add_ = true;
    width_ = 0;
    widen(1);
    for (std::size_t word = 0; word < words_; ++word) {
      for (std::size_t i = 0; i < width_; ++i) planes_[at(word, i)] = spread(-k_, i);
    }
  }

  void apply(const Change& change) {
    if (solution_.size() > capacity_) widen(solution_.size());
    if (change.in != no_vertex) flip(change.in);
    if (change.out != no_vertex) flip(change.out);
    const std::size_t rising = change.saturated.size();
    const std::size_t falling = change.unsaturated.size();
    for (std::size_t i = 0; i < std::max(rising, falling); ++i) {
      pairs_[i] = {row(i < rising ? change.saturated[i] : no_vertex),
                   row(i < falling ? change.unsaturated[i] : no_vertex)};
    }
    can_add_ = update_({planes_.data(), words_, outside_.data(), add_set_.data(), swap_set_.data()},
                       {row(change.in), row(change.out)}, pairs_.data(), std::max(rising, falling));
  }

  std::size_t missing(Vertex v, Vertex* out) {
    // A member misses itself in the matrix. It is taken out again here.
    std::size_t count =
        kernels_.list(inside_.data(), matrix_.row(v), words_, solution_.size(), queue_.data(), out);
    if (!solution_.contains(v)) return count;
    --count;
    for (std::size_t i = 0; i < count; ++i) out[i] = out[i] == v ? out[count] : out[i];
    return count;
  }

  void list(CandidateWriter out, bool attached) {
    const MoveKind kind = out.kind();
    if (kind == MoveKind::add && !can_add_) return;
    const auto& set = kind == MoveKind::add ? add_set_ : swap_set_;
    if (kind != MoveKind::perturb && !attached) {
      out.set_size(kernels_.list(set.data(), inside_.data(), words_, long_list, queue_.data(),
                                 out.buffer()));
      if (out.written().list().size() < long_list) return;
    }
    const auto bits = out.pack();
    if (kind == MoveKind::perturb) {
      for (std::size_t i = 0; i < words_; ++i) bits[i] = outside_[i] ^ add_set_[i] ^ swap_set_[i];
    } else {
      std::copy(set.begin(), set.end(), bits.begin());
    }
    if (attached && solution_.size() < most_missed_) keep_attached(bits);
  }

  Vertex nns(Vertex v) const {
    const Word* plane = &planes_[at(v / 64, 0)];
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < width_; ++i) value |= (plane[i * block_words] >> v % 64 & 1) << i;
    return static_cast<Vertex>((value + k_) & ((std::uint64_t{1} << width_) - 1));
  }

 private:
  /// A longer list is handed over as bits.
  static constexpr std::size_t long_list = 96;

  static Word spread(Vertex value, std::size_t bit) { return -Word{value >> bit & 1}; }

  std::size_t at(std::size_t word, std::size_t plane) const { return at(word, plane, width_); }
  static std::size_t at(std::size_t word, std::size_t plane, std::size_t width) {
    return (word / block_words * 2 * width + plane) * block_words + word % block_words;
  }

  const Word* row(Vertex v) const { return v == no_vertex ? ones_.data() : matrix_.row(v); }

  void flip(Vertex v) {
    inside_[v / 64] ^= Word{1} << v % 64;
    outside_[v / 64] ^= Word{1} << v % 64;
  }

  // Makes room for a solution of `size` vertices, so that no counter can overflow. NNS is at most
  // |S|, and at most the largest number of non-neighbours that any vertex has.
  void widen(Vertex size) {
    const auto most = [&](std::size_t width) { return (std::uint64_t{1} << (width - 1)) - 1 + k_; };
    std::size_t index = 0;
    while (std::uint64_t{1} << (plane_widths[index] - 1) < k_ ||
           most(plane_widths[index]) < std::min(size, most_missed_)) {
      ++index;
    }
    const std::size_t width = plane_widths[index];
    spare_.assign(2 * width * words_, 0);
    for (std::size_t word = 0; width_ > 0 && word < words_; ++word) {
      for (std::size_t i = 0; i < width; ++i) {
        spare_[at(word, i, width)] = planes_[at(word, std::min(i, width_ - 1))];  // Keeps the sign.
        if (i < width_) spare_[at(word, width + i, width)] = planes_[at(word, width_ + i)];
      }
    }
    planes_.swap(spare_);
    width_ = width;
    update_ = kernels_.update[index];
    capacity_ = most(width) >= most_missed_ ? no_vertex : most(width);
  }

  // Outside N(S), NNS is |S|.
  void keep_attached(std::span<Word> bits) const {
    const Vertex unattached = solution_.size() - k_;
    for (std::size_t block = 0; block < words_; block += block_words) {
      std::array<Word, block_words> differs{};
      for (std::size_t i = 0; i < width_; ++i) {
        const Word* plane = &planes_[at(block, i)];
        for (std::size_t j = 0; j < block_words; ++j)
          differs[j] |= plane[j] ^ spread(unattached, i);
      }
      for (std::size_t j = 0; j < block_words; ++j) bits[block + j] &= differs[j];
    }
  }

  using Row = AlignedVector<Word>;

  const BitMatrix& matrix_;
  const VertexSet& solution_;
  const PlaneKernels& kernels_;
  Vertex k_;
  std::size_t words_;
  Row ones_;
  Row everyone_ = Row(words_);
  Row inside_ = Row(words_);
  Row outside_;
  Row add_set_;
  Row swap_set_ = Row(words_);
  bool can_add_ = true;

  Row planes_;
  Row spare_;
  std::size_t width_ = 0;
  PlaneKernels::Update update_ = nullptr;
  /// The largest solution that the planes are wide enough for.
  std::uint64_t capacity_ = 0;
  /// The most non-neighbours of any vertex, itself included.
  Vertex most_missed_ = 0;

  std::vector<RowPair> pairs_;
  std::vector<Word> queue_;
};

}  // namespace

void declare_bit_planes(Registry& registry) {
  registry
      .add<KPlexNeighborhood<BitPlanes>>(
          "bit-planes", "Add, swap and drop on vectorised bit planes, for dense graphs")
      .fits("kplex");
}

}  // namespace plexkit::kplex
