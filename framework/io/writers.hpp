#pragma once

#include <filesystem>
#include <string>

#include <plexkit/sdk/graph.hpp>
#include "framework/io/labels.hpp"

namespace plexkit::io {

/// Writes DIMACS, or an edge list if `format` is "edges" or the file ends in .txt or .edges.
void write_graph(const Graph& graph, const Labels& labels, const std::filesystem::path& file,
                 const std::string& format);

}  // namespace plexkit::io
