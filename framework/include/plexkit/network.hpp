#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <plexkit/sdk/error.hpp>
#include <plexkit/sdk/graph.hpp>

namespace plexkit {

/// How to read a graph file. Whatever is left empty is detected.
struct ReadOptions {
  /// A format's name, as for `--format`.
  std::string format{};
  /// A table's source and target columns, by name or counted from 1: "from,to".
  std::string columns{};
  /// Whether a table's first row names its columns.
  std::optional<bool> header{};
  /// Vertex weights: a file, "mod200", "random:SEED", or "none" to ignore the graph file's own.
  std::string weights{};
  /// Search the complement of the graph in the file.
  bool complement = false;
  /// What separates a table's columns: "comma", "semicolon", "tab", "space" or the character.
  std::string delimiter{};
};

/// A graph with its owner's labels. Copies are cheap. Bad input throws `InputError`.
class PLEXKIT_EXPORT Network {
 public:
  /// Reads a file in any supported format, or standard input for "-".
  static Network read(const std::filesystem::path& file, const ReadOptions& options = {});

  /// Takes vertices 0 to `vertex_count` - 1, and drops loops and repeats. Without labels, a
  /// vertex's label is its number.
  static Network from_edges(Vertex vertex_count, std::vector<std::pair<Vertex, Vertex>> edges,
                            std::vector<std::string> labels = {}, std::vector<double> weights = {});

  const Graph& graph() const;
  std::string label(Vertex v) const;
  std::optional<Vertex> find(std::string_view label) const;

  /// Private to plexkit.
  struct Data;
  explicit Network(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  const Data& data() const { return *data_; }

 private:
  std::shared_ptr<const Data> data_;
};

}  // namespace plexkit
