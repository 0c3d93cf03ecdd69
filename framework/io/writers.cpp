#include "framework/io/writers.hpp"

#include "framework/io/output_file.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {

void write_graph(const Graph& graph, const Labels& labels, const std::filesystem::path& file,
                 const std::string& format) {
  const bool list = format == "edges" || is_one_of(file.extension().string(), ".txt .edges");
  OutputFile out(file);
  if (!list) out << "p edge " << graph.vertex_count() << " " << graph.edge_count() << "\n";
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    if (!list && graph.weighted())
      out << "n " << u + 1 << " " << format_real(graph.weight(u)) << "\n";
  }
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbors(u)) {
      if (u < v && list) out << labels[u] << " " << labels[v] << "\n";
      if (u < v && !list) out << "e " << u + 1 << " " << v + 1 << "\n";
    }
  }
  out.commit();
}

}  // namespace plexkit::io
