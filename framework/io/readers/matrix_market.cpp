// Matrix Market. Every stored entry of a coordinate matrix is an edge, whatever its value, as in
// the graphs of the SuiteSparse collection. In an array, every entry but zero is.
#include "framework/io/pairs.hpp"
#include "framework/io/readers/declared.hpp"
#include "framework/io/readers/readers.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

struct Banner {
  bool array = false;
  bool general = false;
  bool skew = false;
};

Banner read_banner(Lines& lines) {
  std::string_view text = lines.block();
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  const std::string line = lower(take_line(text));
  if (line.find("matrixmarket") == std::string::npos) return {};
  return {is_one_of("array", line), is_one_of("general", line), is_one_of("skew-symmetric", line)};
}

std::uint64_t read_coordinates(Lines& lines, const Declared& declared, EdgeList& edges) {
  std::uint64_t values = 0;
  const auto read_entry = [&](std::string_view line) {
    const std::string_view row = take_word(line);
    if (row.empty() || row[0] == '%' || row[0] == '#') return;
    const Vertex u = declared.vertex(row);
    edges.add(u, declared.vertex(take_word(line)));
    values += trim(line).empty() ? 0 : 1;
  };
  const auto wide = read_pairs(lines, {.first = 1, .count = declared.vertices}, edges, read_entry);
  return values + wide;
}

// Column by column. A symmetric array holds only its lower triangle.
std::uint64_t read_array(Lines& lines, const Declared& declared, Banner banner, EdgeList& edges) {
  std::uint64_t entries = 0;
  std::string_view line;
  for (Vertex v = 0; v < declared.vertices; ++v) {
    const Vertex first = banner.general ? 0 : banner.skew ? v + 1 : v;
    for (Vertex u = first; u < declared.vertices; ++u, ++entries) {
      if (!lines.next_content(line, "%")) declared.fail_truncated("more entries", entries);
      bool zero = true;
      for (const std::string_view word : split_words(line)) {
        const auto value = parse_real(word);
        if (!value) lines.fail("expected a number, but found " + quote(word));
        zero = zero && *value == 0;
      }
      if (!zero) edges.add(u, v);
    }
  }
  if (lines.next_content(line, "%")) lines.fail("the array has more entries than it declares");
  return edges.size();
}

}  // namespace

GraphFile read_matrix_market(Lines& lines) {
  const Banner banner = read_banner(lines);
  LabelComments labels;
  const std::string_view line = read_size_line(lines, labels);
  const auto size = split_words(line);
  if (size.size() != (banner.array ? 2 : 3) || !parse_count(size[0]) || !parse_count(size[1])) {
    lines.fail("expected the matrix's size, as \"ROWS COLUMNS ENTRIES\", but found " + quote(line));
  }
  if (parse_count(size[0]) != parse_count(size[1])) {
    lines.fail("the matrix is not square (" + std::string(size[0]) + " by " + std::string(size[1]) +
               "), so it is no adjacency matrix");
  }
  const Declared declared(lines, size[0], banner.array ? "0" : size[2]);
  EdgeList edges;
  const std::uint64_t values = banner.array ? read_array(lines, declared, banner, edges)
                                            : read_coordinates(lines, declared, edges);
  const std::uint64_t entries = edges.size();
  // A general matrix lists each direction that it counts.
  if (banner.general && entries < declared.edges) {
    declared.fail_truncated(counted(declared.edges, "edge"), entries);
  }
  if (!banner.array) declared.check_edges(entries);
  GraphFile file(std::move(labels).labels(declared.vertices), std::move(edges));
  file.dropped.edge_weights = values;
  file.dropped.directed_edges = banner.general ? entries : 0;
  return file;
}

}  // namespace plexkit::io
