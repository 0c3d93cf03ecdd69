#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>

#include "framework/io/edge_list.hpp"
#include "framework/io/labels.hpp"

namespace plexkit::io {

/// Stands in for the labels of a file that never lists its vertices. A plain number is its own id,
/// and any other label gets an id from `first_name` on.
class VertexIds {
 public:
  static constexpr Vertex first_name = 1U << 31;

  Vertex id(std::string_view label);
  bool has_name(std::string_view name) const;

  /// Turns the ids in `edges` into vertices: numbers in rising order, then names as they came.
  Labels number_vertices(EdgeList& edges) &&;

  const std::deque<std::string>& names() const { return names_; }
  /// A name that is not UTF-8, as the file has it, or nothing.
  const std::string& recoded() const { return recoded_; }

 private:
  std::deque<std::string> names_;
  std::string recoded_;
  std::unordered_map<std::string_view, Vertex> ids_;
};

}  // namespace plexkit::io
