#pragma once

#include <filesystem>
#include <string>

#include <plexkit/sdk/graph.hpp>

#include "framework/io/format.hpp"
#include "framework/io/labels.hpp"

namespace plexkit::io {

/// The format that `name` gives, or else the file's extension, or else DIMACS for a file that has
/// none. Throws `InputError` if that format or that file cannot be written.
Format output_format(const std::filesystem::path& file, const std::string& name);

/// Warns of labels or weights that the format cannot hold. `comment` is one line.
void write_graph(const Graph& graph, const Labels& labels, const std::filesystem::path& file,
                 Format format, const std::string& comment = "");

}  // namespace plexkit::io
