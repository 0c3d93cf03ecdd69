#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "framework/io/graph_file.hpp"
#include "framework/io/lines.hpp"

namespace plexkit::io {

/// The whole text as UTF-8, with `lines.number` back at its first line.
std::string read_document(Lines& lines);

/// A document of nodes and of edges that refer to their ids, in any order: GML or GraphML. The
/// views that it takes must outlive it, and `lines.number` must be the line being read.
class NodeLink {
 public:
  static constexpr std::size_t deepest_nesting = 200;

  explicit NodeLink(Lines& lines) : lines_(lines) {}

  /// An empty `name` is none.
  void add_node(std::string_view id, std::string name, std::optional<std::string_view> weight);
  void add_edge(std::string_view source, std::string_view target, bool directed, bool weighted);
  void check_depth(std::size_t depth) const;

  GraphFile finish() &&;

 private:
  struct Link {
    std::string_view source;
    std::string_view target;
    std::uint64_t line;
  };

  Vertex vertex(std::string_view id) const;

  Lines& lines_;
  std::unordered_map<std::string_view, Vertex> vertices_;
  std::vector<std::string> ids_;
  std::vector<std::string> names_;
  std::vector<Link> links_;
  StatedWeights weights_;
  Dropped dropped_;
};

}  // namespace plexkit::io
