#include <algorithm>

#include "framework/io/entities.hpp"
#include "framework/io/text.hpp"
#include "framework/io/writers/writers.hpp"
#include "framework/log.hpp"

namespace plexkit::io {
namespace {

/// Quotes whatever a reader could take for a delimiter, a comment or the header.
std::string cell(const std::string& label) {
  const auto is_plain = [](char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
           c == '-' || c == '.';
  };
  if (std::ranges::all_of(label, is_plain) &&
      !is_one_of(lower(label), "source src from sender origin")) {
    return label;
  }
  std::string quoted = "\"";
  for (const char c : label) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

template <class Escape>
std::vector<std::string> escaped_labels(const Writing& job, Escape escape) {
  std::vector<std::string> texts(job.graph.vertex_count());
  for (Vertex v = 0; v < texts.size(); ++v) texts[v] = escape(job.labels[v]);
  return texts;
}

}  // namespace

void write_edge_table(const Writing& job) {
  const Graph& graph = job.graph;
  std::vector<Vertex> isolated;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) == 0) isolated.push_back(v);
  }
  if (!isolated.empty()) {
    log::info("wrote " + counted(isolated.size(), "self-loop") + " to keep isolated vertices");
  }
  const char* delimiter = job.format == Format::csv ? "," : job.format == Format::tsv ? "\t" : " ";
  if (job.format == Format::edges) {
    job.out << "# Nodes: " << graph.vertex_count()
            << " Edges: " << graph.edge_count() + isolated.size() << "\n# ";
  }
  job.out << "source" << delimiter << "target\n";
  const auto cells = escaped_labels(job, cell);
  const auto write = [&](Vertex u, Vertex v) {
    job.out << cells[u] << delimiter << cells[v] << "\n";
  };
  job.for_each_edge(write);
  for (const Vertex v : isolated) write(v, v);
}

void write_pajek(const Writing& job) {
  job.out << "*Vertices " << job.graph.vertex_count() << "\n";
  for (Vertex v = 0; v < job.graph.vertex_count(); ++v) {
    job.out << v + 1 << " \"" << escape_entities(job.labels[v]) << "\"\n";
  }
  job.out << "*Edges\n";
  job.for_each_edge([&](Vertex u, Vertex v) { job.out << u + 1 << " " << v + 1 << "\n"; });
}

void write_gml(const Writing& job) {
  job.out << "graph [\n  directed 0\n";
  for (Vertex v = 0; v < job.graph.vertex_count(); ++v) {
    job.out << "  node [ id " << v << " label \"" << escape_entities(job.labels[v], true) << "\"";
    if (job.weighted) {
      // A real number needs its point in GML.
      std::string weight = format_real(job.graph.weight(v));
      if (weight.find('.') == weight.npos && weight.find('e') != weight.npos) {
        weight.insert(weight.find('e'), ".0");
      }
      job.out << " weight " << weight;
    }
    job.out << " ]\n";
  }
  job.for_each_edge(
      [&](Vertex u, Vertex v) { job.out << "  edge [ source " << u << " target " << v << " ]\n"; });
  job.out << "]\n";
}

void write_graphml(const Writing& job) {
  job.out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
             "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  if (job.weighted) {
    job.out << "  <key id=\"weight\" for=\"node\" attr.name=\"weight\" attr.type=\"double\"/>\n";
  }
  job.out << "  <graph edgedefault=\"undirected\">\n";
  const auto ids = escaped_labels(job, [](const auto& label) { return escape_entities(label); });
  for (Vertex v = 0; v < ids.size(); ++v) {
    job.out << "    <node id=\"" << ids[v] << "\"";
    if (job.weighted) {
      job.out << "><data key=\"weight\">" << format_real(job.graph.weight(v)) << "</data></node>\n";
    } else {
      job.out << "/>\n";
    }
  }
  job.for_each_edge([&](Vertex u, Vertex v) {
    job.out << "    <edge source=\"" << ids[u] << "\" target=\"" << ids[v] << "\"/>\n";
  });
  job.out << "  </graph>\n</graphml>\n";
}

}  // namespace plexkit::io
