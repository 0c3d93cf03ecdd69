#pragma once

#include "framework/io/graph_file.hpp"
#include "framework/io/lines.hpp"

/// One reader per family of formats. Each takes its input unread, and the tests of what a file
/// looks like leave it so.
namespace plexkit::io {

GraphFile read_dimacs(Lines& lines);
GraphFile read_matrix_market(Lines& lines);
GraphFile read_metis(Lines& lines);
GraphFile read_gml(Lines& lines);
GraphFile read_graphml(Lines& lines);

bool looks_like_pajek(std::string_view text);
GraphFile read_pajek(Lines& lines);

bool looks_like_graph6(std::string_view text);
GraphFile read_graph6(Lines& lines);

bool is_dimacs_binary(Source& source);
GraphFile read_dimacs_binary(Source& source);

GraphFile read_edge_table(Lines& lines, const ReadOptions& options);
GraphFile read_adjacency_list(Lines& lines, const ReadOptions& options);
GraphFile read_sif(Lines& lines, const ReadOptions& options);
bool looks_like_matrix(Lines& lines, const ReadOptions& options);
GraphFile read_matrix(Lines& lines, const ReadOptions& options);

}  // namespace plexkit::io
