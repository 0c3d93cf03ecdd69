// Each row names a vertex and then its neighbours, as NetworkX writes them. Cytoscape's SIF has
// the kind of interaction between them.
#include <algorithm>

#include "framework/io/readers/readers.hpp"
#include "framework/io/tables/column_names.hpp"
#include "framework/io/tables/list_cells.hpp"
#include "framework/io/tables/signs.hpp"
#include "framework/io/tables/table.hpp"
#include "framework/io/text.hpp"
#include "framework/io/vertex_ids.hpp"

namespace plexkit::io {
namespace {

/// As "name,friends".
bool starts_with_header(const Table& table) {
  if (table.sample.empty() || table.sample[0].width() != 2) return false;
  const Row& row = table.sample[0];
  const std::string_view plural = row[1];
  return (lower(row[0]) == "id" || names_vertices(row[0])) && plural.ends_with('s') &&
         names_vertices(plural.substr(0, plural.size() - 1));
}

GraphFile read_lists(Lines& lines, const ReadOptions& options, char delimiter,
                     std::size_t first_neighbor) {
  Table table(lines, delimiter);
  table.skip_rows(options.header.value_or(starts_with_header(table)) ? 1 : 0);
  const auto mark = first_neighbor == 1 ? list_mark(table.sample) : std::nullopt;
  VertexIds ids;
  EdgeList edges;
  std::uint64_t rows = 0;
  for (; table.next(); ++rows) {
    std::string_view name = table.row[0];
    if (name.ends_with(':')) name.remove_suffix(1);
    if (name.empty()) table.fail(table.row, "the row does not start with a vertex");
    const Vertex u = ids.id(name);
    edges.add(u, u);  // Keeps a vertex that has no neighbours.
    if (first_neighbor == 2 && table.row.width() == 2) {
      table.fail(table.row, "expected a vertex, an interaction and its targets");
    }
    const auto link = [&](std::string_view neighbor) {
      if (!neighbor.empty()) edges.add(u, ids.id(neighbor));
    };
    for (std::size_t i = first_neighbor; i < table.row.width(); ++i) {
      if (mark) {
        std::ranges::for_each(split_list(table.row[i], *mark), link);
      } else {
        link(table.row[i]);
      }
    }
  }
  if (rows == 0) lines.fail_file("it holds no vertices");
  lines.warn_of_code_page(ids.recoded());
  Labels labels = std::move(ids).number_vertices(edges);
  warn_of_odd_names(table, labels);
  GraphFile file(std::move(labels), std::move(edges));
  file.dropped.self_loops -= rows;
  return file;
}

}  // namespace

GraphFile read_adjacency_list(Lines& lines, const ReadOptions& options) {
  return read_lists(lines, options, choose_delimiter(lines, options.delimiter), 1);
}

GraphFile read_sif(Lines& lines, const ReadOptions& options) {
  if (!options.delimiter.empty()) {
    return read_lists(lines, options, choose_delimiter(lines, options.delimiter), 2);
  }
  // A file with tabs may have spaces in its names.
  const bool tabs = lines.block().find('\t') != std::string_view::npos;
  return read_lists(lines, options, tabs ? '\t' : ' ', 2);
}

}  // namespace plexkit::io
