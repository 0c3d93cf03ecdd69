#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "framework/io/tables/layout.hpp"

/// Reasons not to guess where a table's edges stand. Each is a part of a message, or empty.
namespace plexkit::io {

/// Why the table as a whole may be no list of edges.
std::string objection_to_shape(const Layout& layout);

/// Why the first two of `columns` may not hold the vertices.
std::string objection_to_ends(const Layout& layout, const std::vector<std::size_t>& columns);

}  // namespace plexkit::io
