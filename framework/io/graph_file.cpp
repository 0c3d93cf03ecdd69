#include "framework/io/graph_file.hpp"

#include "framework/io/csr.hpp"
#include "framework/io/readers/readers.hpp"
#include "framework/io/text.hpp"
#include "framework/log.hpp"

namespace plexkit::io {
namespace {

GraphFile parse(SourcePtr source, const ReadOptions& options) {
  if (is_dimacs_binary(*source)) {
    GraphFile file = read_dimacs_binary(*source);
    file.format = "dimacs-binary";
    return file;
  }
  Lines lines(std::move(source));
  std::string_view head = lines.block();
  if (head.starts_with("c") || head.starts_with("p ")) return read_dimacs(lines);
  const auto words = split_words(take_line(head));
  if (words.size() > 2 && (words[0].ends_with("MatrixMarket") || words[0] == words[1])) {
    return read_matrix_market(lines);
  }
  return read_edge_table(lines, options);
}

void log_dropped(const std::string& name, const Dropped& dropped) {
  const auto note = [&](const char* verb, std::uint64_t count, const char* noun) {
    if (count > 0) log::info(name + ": " + verb + " " + counted(count, noun));
  };
  note("dropped", dropped.self_loops, "self-loop");
  note("dropped", dropped.repeated_edges, "repeated edge");
  note("ignored the direction of", dropped.directed_edges, "edge");
  note("ignored", dropped.edge_weights, "edge weight");
}

std::vector<double> choose_weights(GraphFile& file, const std::string& name,
                                   const std::string& option) {
  if (option == "none") return {};
  if (!option.empty()) return make_weights(option, file.labels);
  if (file.weights.empty()) return {};
  const std::string fault = file.weights.fault(file.labels, name);
  if (fault.empty()) return std::move(file.weights).take();
  // Elsewhere a vertex's weight may well be zero or absent, and mean something else.
  if (file.format.starts_with("dimacs")) {
    throw InputError(fault + "; --weights none ignores the file's weights");
  }
  log::warning(fault + "; ignoring all vertex weights");
  return {};
}

}  // namespace

GraphFile::GraphFile(Labels vertex_labels, EdgeList edges) : labels(std::move(vertex_labels)) {
  const std::uint64_t listed = edges.size();
  graph = build_graph(labels.size(), std::move(edges), dropped.self_loops);
  dropped.repeated_edges = listed - dropped.self_loops - graph.edge_count();
}

GraphFile read_graph(SourcePtr source, const ReadOptions& options) {
  source = unpack(std::move(source));
  const std::string name = source->name();
  GraphFile file = parse(std::move(source), options);
  log_dropped(name, file.dropped);
  std::vector<double> weights = choose_weights(file, name, options.weights);
  if (options.complement) file.graph = complement(file.graph);
  if (!weights.empty()) file.graph = file.graph.with_weights(std::move(weights));
  return file;
}

}  // namespace plexkit::io
