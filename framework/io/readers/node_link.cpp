#include "framework/io/readers/node_link.hpp"

#include "framework/io/readers/vertex_names.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {

std::string read_document(Lines& lines) {
  std::string text = lines.take_rest();
  lines.number = 1;
  if (is_utf8(text)) return text;
  lines.warn_of_code_page(text);
  return to_utf8(text);
}

void NodeLink::add_node(std::string_view id, std::string name,
                        std::optional<std::string_view> weight) {
  if (id.empty()) lines_.fail("a node has no id");
  if (!is_utf8(id)) lines_.fail("the id " + quote(id) + " is not valid Unicode text");
  const auto v = static_cast<Vertex>(ids_.size());
  if (!vertices_.emplace(id, v).second) lines_.fail("two nodes have the id " + quote(id));
  ids_.emplace_back(id);
  names_.push_back(std::move(name));
  if (weight) weights_.set(v, trim(*weight), lines_.where());
}

void NodeLink::add_edge(std::string_view source, std::string_view target, bool directed,
                        bool weighted) {
  if (source.empty() || target.empty()) lines_.fail("an edge lacks its source or its target");
  links_.push_back({source, target, lines_.number});
  dropped_.directed_edges += directed ? 1 : 0;
  dropped_.edge_weights += weighted ? 1 : 0;
}

void NodeLink::check_depth(std::size_t depth) const {
  if (depth <= deepest_nesting) return;
  lines_.fail("the nesting is deeper than the limit of " + counted(deepest_nesting, "level"));
}

Vertex NodeLink::vertex(std::string_view id) const {
  const auto found = vertices_.find(id);
  if (found == vertices_.end())
    lines_.fail("an edge names " + quote(id) + ", which is no node's id");
  return found->second;
}

GraphFile NodeLink::finish() && {
  EdgeList edges;
  for (const auto& [source, target, line] : links_) {
    lines_.number = line;
    const Vertex u = vertex(source);
    edges.add(u, vertex(target));
  }
  auto named = label_by_names(lines_, std::move(names_), [&](Vertex v) { return ids_[v]; });
  GraphFile file(named ? std::move(*named) : Labels({}, std::move(ids_)), std::move(edges));
  file.weights = std::move(weights_);
  file.dropped.directed_edges = dropped_.directed_edges;
  file.dropped.edge_weights = dropped_.edge_weights;
  return file;
}

}  // namespace plexkit::io
