#include "plugins/quasi-clique/exact/russian_doll.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <tuple>
#include <utility>

#include "plugins/quasi-clique/bounds.hpp"

namespace plexkit::quasi_clique {

/// A denser subproblem is hopeless, and merely building it would hold up the thread.
constexpr std::uint64_t most_edge_ends = 4'000'000;

RussianDoll::RussianDoll(const Problem& problem, Vertex max_vertices, Run& run,
                         const Component& author)
    : problem_(problem),
      graph_(problem.graph),
      max_vertices_(max_vertices),
      run_(run),
      author_(author),
      gamma_(gamma_of(run)),
      cores_(core_numbers(run, graph_)),
      common_(graph_.vertex_count()) {
  // The questions start at two vertices.
  if (graph_.vertex_count() > 0) run.offer(problem, std::array<Vertex, 1>{}, author);
}

Proof::Stage RussianDoll::stage() const {
  if (abandoned_) return Stage::abandoned;
  const Vertex size = question_.size();
  const bool open = size <= graph_.vertex_count() && question_.budget <= gamma_.edges_spared(size);
  return open ? Stage::open : Stage::complete;
}

double RussianDoll::work_left() const {
  constexpr double growth_per_size = 1.3;
  const double anchors_left = graph_.vertex_count() - anchor_ + 1;
  const double question = (work_done() - asked_at_) * anchors_left / (anchor_ + 1);
  const double sizes_left = std::clamp(run_.best() + 1 - question_.size(), 0.0, 100.0);
  return (work_done() + question) * std::pow(growth_per_size, sizes_left) - work_done();
}

std::uint64_t RussianDoll::advance() {
  if (run_.best() > peeled_) return peel_incumbent();
  if (question_.size() < witnessed_.size() && witnessed_[question_.size()] <= question_.budget) {
    next_size();
    return 1;
  }
  if (doll_) return step_doll();
  if (anchor_ < graph_.vertex_count()) return open_next_anchor();
  ask(question_.budget + 1);
  return 1;
}

std::uint64_t RussianDoll::step_doll() {
  const std::uint64_t work = doll_->step();
  if (!doll_->answer().empty()) {
    if (question_.size() > run_.best()) run_.offer(part_, doll_->answer(), author_);
    next_size();
  } else if (doll_->stage() == Stage::complete) {
    doll_.reset();
  }
  return work;
}

// Budgets rise one by one, so an answer uses all of its own. No larger set is denser than that.
void RussianDoll::next_size() {
  const std::uint64_t size = question_.size();
  question_.fewest.push_back(question_.budget);
  ask((question_.budget * (size + 1) + size - 2) / (size - 1));
}

void RussianDoll::ask(std::uint64_t budget) {
  question_.budget = budget;
  asked_at_ = work_done();
  anchor_ = 0;
  doll_.reset();
}

std::uint64_t RussianDoll::peel_incumbent() {
  peeled_ = run_.best();
  const std::vector<Vertex> members = run_.incumbent(problem_);
  abandoned_ = members.size() > max_vertices_;
  if (abandoned_) return 1;
  const auto inside = graph_.induced(members, [&] { return run_.stopped(); });
  if (!inside || run_.stopped()) return 1;
  std::vector<Vertex> left = degrees(*inside);
  std::uint64_t edges = inside->edge_count();
  witnessed_.assign(members.size() + 1, 0);
  for (std::size_t size = members.size(); size > 0; --size) {
    witnessed_[size] = pairs(size) - edges;
    const auto worst = std::ranges::min_element(left);
    edges -= std::exchange(*worst, no_vertex);
    for (const Vertex v : inside->neighbors(static_cast<Vertex>(worst - left.begin()))) --left[v];
  }
  return 1 + pairs(members.size()) / 10;
}

bool RussianDoll::is_deep_enough(Vertex v) const {
  return (*cores_)[v] + question_.allowance(1) + 1 >= question_.size();
}

std::uint64_t RussianDoll::open_next_anchor() {
  const Vertex first = anchor_;
  const Vertex last = std::min(graph_.vertex_count(), first + 4096) - 1;
  while (anchor_ < last && !is_deep_enough(anchor_)) ++anchor_;
  const Vertex anchor = anchor_++;
  std::uint64_t visits = anchor_ - first;
  std::vector<Vertex> kept;
  if (is_deep_enough(anchor)) visits += gather(anchor, kept);
  std::uint64_t ends = 0;
  for (const Vertex v : kept) ends += std::min<std::uint64_t>(graph_.degree(v), kept.size());
  // A stop leaves `kept` incomplete.
  abandoned_ = kept.size() > max_vertices_ || ends > most_edge_ends || run_.stopped();
  if (kept.size() >= question_.size() && !abandoned_) {
    std::ranges::sort(kept);
    part_ = problem_.restricted(kept);
    part_.required = {static_cast<Vertex>(std::ranges::lower_bound(kept, anchor) - kept.begin())};
    doll_.emplace(part_, question_);
    for (const Vertex v : kept) visits += 20 + graph_.degree(v);
  }
  return 1 + visits / 25;
}

// Two members have all others as common neighbours, but for the pair's allowance.
std::uint64_t RussianDoll::gather(Vertex anchor, std::vector<Vertex>& kept) {
  const auto rank = [&](Vertex v) { return std::tuple((*cores_)[v], graph_.degree(v), v); };
  const auto is_deeper = [&, own = rank(anchor)](Vertex v) { return rank(v) > own; };
  std::vector<Vertex> near;
  std::ranges::copy_if(graph_.neighbors(anchor), std::back_inserter(near), is_deeper);
  std::uint64_t visits = graph_.degree(anchor);
  if (near.size() + question_.allowance(1) + 1 < question_.size()) return visits;

  std::vector<Vertex> reached;
  for (const Vertex v : near) {
    if (run_.stopped()) break;
    visits += graph_.degree(v);
    for (const Vertex u : graph_.neighbors(v)) {
      if (common_[u]++ == 0) reached.push_back(u);
    }
  }
  const std::uint64_t allowance = std::min(question_.allowance(2), 2 * question_.allowance(1));
  const auto shares_enough = [&](Vertex v, Vertex apart) {
    return common_[v] + allowance + 2 >= question_.size() + apart;
  };
  const auto consider_stranger = [&](Vertex v) {
    if (shares_enough(v, 1) && is_deeper(v) && !graph_.adjacent(anchor, v)) kept.push_back(v);
  };
  kept.push_back(anchor);
  for (const Vertex v : near) {
    if (shares_enough(v, 0)) kept.push_back(v);
  }
  if (question_.allowance(1) > 0 && allowance + 1 >= question_.size()) {
    for (Vertex v = 0; v < graph_.vertex_count() && kept.size() <= max_vertices_; ++v, ++visits)
      consider_stranger(v);
  } else if (question_.allowance(1) > 0) {
    std::ranges::for_each(reached, consider_stranger);
  }
  for (const Vertex v : reached) common_[v] = 0;
  return visits + reached.size();
}

}  // namespace plexkit::quasi_clique
