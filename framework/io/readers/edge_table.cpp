#include "framework/io/pairs.hpp"
#include "framework/io/readers/readers.hpp"
#include "framework/io/text.hpp"
#include "framework/io/vertex_ids.hpp"

namespace plexkit::io {

GraphFile read_edge_table(Lines& lines, const ReadOptions& /*options*/) {
  VertexIds ids;
  EdgeList edges;
  read_pairs(lines, {.count = VertexIds::first_name}, edges, [&](std::string_view line) {
    const auto words = split_words(line);
    if (words.empty() || words[0][0] == '#' || words[0][0] == '%') return;
    if (words.size() < 2) lines.fail("expected two vertices, but found " + quote(line));
    const Vertex u = ids.id(words[0]);
    edges.add(u, ids.id(words[1]));
  });
  Labels labels = std::move(ids).number_vertices(edges);
  return {std::move(labels), std::move(edges)};
}

std::vector<double> read_weight_table(SourcePtr source, const Labels& labels) {
  Lines lines(std::move(source));
  StatedWeights weights;
  for (std::string_view line; lines.next_content(line, "#");) {
    const std::size_t comma = line.find(',');
    const auto v = labels.find(line.substr(0, comma));
    if (!v) lines.fail("the graph has no vertex " + quote(line.substr(0, comma)));
    weights.set(*v, line.substr(comma + 1), lines.where());
  }
  if (const auto fault = weights.fault(labels, lines.name()); !fault.empty())
    throw InputError(fault);
  return std::move(weights).take();
}

}  // namespace plexkit::io
