#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "framework/io/tables/table.hpp"

/// What people call the columns of a table of edges.
namespace plexkit::io {

/// The two columns that hold an edge's vertices, counted from 0.
struct Ends {
  std::size_t source = 0;
  std::size_t target = 1;
};

/// Names that leave no doubt, such as "Source" and "Target", or "FromNodeId" and "ToNodeId".
std::optional<Ends> conventional_ends(const Cells& names);
/// Twins such as "gene1" and "gene2", or "Person A" and "Person B".
std::optional<Ends> twin_ends(const Cells& names);
/// Whether twins such as "friend1" and "friend2" only start a series.
bool have_third(const Cells& names, Ends twins);
/// Whether two columns are called "u" and "v", or the like.
bool are_letters_for_ends(std::string_view first, std::string_view second);
/// Whether two names are typical above vertices: any of those, "srcIp" and "dstIp", or "parent" and
/// "child".
bool head_vertices(std::string_view first, std::string_view second);
/// Whether the cells count up from `first`, as those of pandas do where columns have no names.
bool counts_from(std::size_t first, const Cells& cells);

/// A word such as "person", which is far likelier to name a column of vertices than a vertex.
bool names_vertices(std::string_view name);
/// A word such as "weight" or "date".
bool names_attribute(std::string_view name);
/// A word such as "Total".
bool names_total(std::string_view name);

/// The column called `name`, in any case if none matches exactly.
std::optional<std::size_t> find_column(const Cells& names, std::string_view name);

}  // namespace plexkit::io
