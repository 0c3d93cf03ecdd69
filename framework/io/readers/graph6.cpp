// graph6 (McKay): the vertex count, then the matrix's upper triangle by columns, at six bits a
// character.
#include <algorithm>

#include "framework/io/readers/readers.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

constexpr std::string_view banner = ">>graph6<<";

bool is_graph6(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return c >= '?' && c <= '~'; });
}

std::uint64_t take_vertex_count(std::string_view& text) {
  const std::size_t marks = text.starts_with("~~") ? 2 : text.starts_with('~') ? 1 : 0;
  const std::string_view field = text.substr(0, marks == 0 ? 1 : 4 * marks);
  std::uint64_t count = 0;
  for (const char c : field.substr(marks)) count = count << 6 | static_cast<unsigned>(c - '?');
  text.remove_prefix(field.size());
  return count;
}

std::uint64_t characters_for(std::uint64_t n) { return (n * (n - 1) / 2 + 5) / 6; }

}  // namespace

bool looks_like_graph6(std::string_view text) {
  if (text.starts_with(banner)) return true;
  std::string_view line = trim(take_line(text));
  if (line.empty() || !is_graph6(line) || !is_graph6(trim(take_line(text)))) return false;
  const std::uint64_t n = take_vertex_count(line);
  return line.size() == characters_for(n) || line.size() > 100;
}

GraphFile read_graph6(Lines& lines) {
  std::string_view line;
  lines.next_content(line, "");
  if (line.starts_with(banner)) line.remove_prefix(banner.size());
  if (line.empty()) lines.next_content(line, "");
  if (line.empty() || !is_graph6(line)) lines.fail("expected graph6, but found " + quote(line));
  const std::uint64_t n = take_vertex_count(line);
  check_graph_size(n, 0, lines.where() + ": it declares");
  if (line.size() != characters_for(n)) {
    lines.fail(std::string(line.size() < characters_for(n) ? "the file is truncated: " : "") +
               std::to_string(n) + " vertices take " + counted(characters_for(n), "character") +
               " in graph6, but there are " + std::to_string(line.size()));
  }
  EdgeList edges;
  std::uint64_t bit = 0;
  for (Vertex v = 1; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u, ++bit) {
      if (((line[bit / 6] - '?') >> (5 - bit % 6) & 1) != 0) edges.add(u, v);
    }
  }
  if (lines.next_content(line, "")) lines.fail("a second graph; a file holds one");
  return {Labels(0, static_cast<Vertex>(n)), std::move(edges)};
}

}  // namespace plexkit::io
