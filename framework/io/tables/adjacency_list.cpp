// Each row names a vertex and then its neighbours, as NetworkX writes them.
#include "framework/io/readers/readers.hpp"
#include "framework/io/tables/table.hpp"
#include "framework/io/vertex_ids.hpp"

namespace plexkit::io {

GraphFile read_adjacency_list(Lines& lines, const ReadOptions& options) {
  Table table(lines, choose_delimiter(lines, options.delimiter));
  table.skip_rows(options.header == true ? 1 : 0);
  VertexIds ids;
  EdgeList edges;
  std::uint64_t rows = 0;
  for (; table.next(); ++rows) {
    std::string_view name = table.row[0];
    if (name.ends_with(':')) name.remove_suffix(1);
    if (name.empty()) table.fail(table.row, "the row does not start with a vertex");
    const Vertex u = ids.id(name);
    edges.add(u, u);  // Keeps a vertex that has no neighbours.
    for (const std::string& cell : std::span(table.row.cells).subspan(1)) {
      if (!cell.empty()) edges.add(u, ids.id(cell));
    }
  }
  if (rows == 0) lines.fail_file("it holds no vertices");
  Labels labels = std::move(ids).number_vertices(edges);
  GraphFile file(std::move(labels), std::move(edges));
  file.dropped.self_loops -= rows;
  return file;
}

}  // namespace plexkit::io
