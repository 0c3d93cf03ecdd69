#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include <plexkit/sdk/run.hpp>

#include "plugins/quasi-clique/density.hpp"
#include "plugins/quasi-clique/exact/doll.hpp"

namespace plexkit::quasi_clique {

/// Russian doll search, for a problem without weights or required vertices. A set loses no density
/// with its worst member, so the first size that has no quasi-clique ends the proof. It finds the
/// fewest edges that a set of each size lacks, and the smaller sizes bound the search for the next.
class RussianDoll final : public Proof {
 public:
  /// It gives up on a subproblem of more than `max_vertices`.
  RussianDoll(const Problem& problem, Vertex max_vertices, Run& run, const Component& author);

  Stage stage() const override;
  double work_left() const override;

 private:
  std::uint64_t advance() override;
  std::uint64_t step_doll();
  std::uint64_t open_next_anchor();
  std::uint64_t peel_incumbent();
  /// Lists the vertices that may share an answer with `anchor`, and returns how many it visited.
  std::uint64_t gather(Vertex anchor, std::vector<Vertex>& kept);
  bool is_deep_enough(Vertex v) const;
  void next_size();
  void ask(std::uint64_t budget);

  const Problem& problem_;
  const Graph& graph_;
  Vertex max_vertices_;
  Run& run_;
  const Component& author_;
  Gamma gamma_;
  std::shared_ptr<const std::vector<Vertex>> cores_;

  Question question_;
  /// The work done before this question.
  double asked_at_ = 0;
  /// Entry s is what s of the incumbent's vertices lack, which answers many questions.
  std::vector<std::uint64_t> witnessed_;
  double peeled_ = 0;
  /// An answer's *anchor* is its member that is furthest from the graph's dense end.
  Vertex anchor_ = 0;
  Problem part_;
  std::optional<Doll> doll_;
  bool abandoned_ = false;
  /// Zero between uses.
  std::vector<Vertex> common_;
};

}  // namespace plexkit::quasi_clique
