#pragma once

#include "framework/io/graph_file.hpp"
#include "framework/io/lines.hpp"

/// One reader per family of formats. Each takes its input unread.
namespace plexkit::io {

GraphFile read_dimacs(Lines& lines);
GraphFile read_matrix_market(Lines& lines);
GraphFile read_edge_table(Lines& lines, const ReadOptions& options);

bool is_dimacs_binary(Source& source);
GraphFile read_dimacs_binary(Source& source);

}  // namespace plexkit::io
