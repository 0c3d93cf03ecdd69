// An adjacency matrix as a table, with or without names above and beside it.
#include <algorithm>

#include "framework/io/readers/readers.hpp"
#include "framework/io/tables/column_names.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

std::optional<double> value_of(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell[0])) return cell[0] - '0';
  return cell.empty() || cell == "-" ? 0 : parse_real(cell);
}

/// Where the cells start in the sample, and the names above them.
struct Frame {
  explicit Frame(const Table& table) : rows(table.sample) {
    while (!rows.empty() && rows[0].width() == 1 && !value_of(rows[0][0])) rows = rows.subspan(1);
    if (rows.empty()) return;
    const Row& top = rows[0];
    const auto is_text = [](std::string_view cell) { return !value_of(cell); };
    const bool corner =
        top[0].empty() && rows.size() > 1 && find_column(top.cells, rows[1][0]) > 0U;
    if (corner || std::ranges::any_of(top.cells, is_text)) {
      names = top.cells;
      rows = rows.subspan(1);
    }
    if (rows.empty()) return;
    const auto own_column = find_column(names, rows[0][0]);
    left = corner || is_text(rows[0][0]) || own_column ? 1 : 0;
    const auto names_row = [&](const Row& row) { return row[0] == names[0]; };
    if (left == 1 && !names.empty() && std::ranges::none_of(rows, names_row)) {
      names.erase(names.begin());
    }
  }

  template <class Test>
  bool all_cells(std::size_t first, Test test) const {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (std::size_t j = first; j < rows[i].width(); ++j) {
        const auto value = value_of(rows[i][j]);
        if (!value || !test(i, j - first, *value)) return false;
      }
    }
    return true;
  }

  RowSpan rows;
  Cells names;
  /// 1 if each row starts with its name.
  std::size_t left = 0;
};

}  // namespace

bool looks_like_matrix(Lines& lines, const ReadOptions& options) {
  const Table table(lines, choose_delimiter(lines, options.delimiter));
  const Frame frame(table);
  const RowSpan rows = frame.rows;
  if (rows.size() < 2 || conventional_ends(frame.names)) return false;
  const auto heads_column = [&](const Row& row) {
    return find_column(frame.names, row[0]).has_value();
  };
  if (frame.names.size() >= 2 && std::ranges::all_of(rows, heads_column)) {
    return frame.all_cells(1, [](auto, auto, double) { return true; });
  }
  const std::size_t width = std::ranges::max_element(rows, {}, &Row::width)->width();
  const std::size_t size = width - frame.left;
  if (size < 3 || rows.size() < 3) return false;
  const auto binary = [](auto, auto, double value) { return value == 0 || value == 1; };
  if (width > 3 && frame.all_cells(1, binary)) return true;
  if (table.sample_is_whole ? rows.size() != size : rows.size() > size) return false;
  const bool hollow = frame.all_cells(
      frame.left, [](std::size_t i, std::size_t j, double value) { return i != j || value == 0; });
  const bool symmetric =
      frame.all_cells(frame.left, [&](std::size_t i, std::size_t j, double value) {
        return j >= rows.size() || value_of(rows[j][i + frame.left]) == value;
      });
  return frame.all_cells(frame.left, binary) ||
         (size > 3 ? hollow || symmetric : hollow && symmetric);
}

GraphFile read_matrix(Lines& lines, const ReadOptions& options) {
  Table table(lines, choose_delimiter(lines, options.delimiter));
  Frame frame(table);
  if (frame.rows.empty()) lines.fail_file("it holds no matrix");
  table.skip_rows(table.sample.size() - frame.rows.size());
  for (std::string& name : frame.names) name = to_utf8(name);
  const Labels columns({}, frame.names);
  const bool by_name = frame.left == 1 && !frame.names.empty();

  EdgeList edges;
  Cells row_names;
  std::size_t width = frame.names.size();
  std::uint64_t weights = 0;
  Vertex height = 0;
  for (; table.next(); ++height) {
    const Row& row = table.row;
    if (frame.left == 1) row_names.push_back(to_utf8(row[0]));
    const auto u = by_name ? columns.find(row_names.back()) : height;
    if (!u) table.fail(row, "the matrix has a row " + quote(row[0]) + " but no such column");
    // Only a delimiter can mark the empty cells at a row's end.
    if (height > 0 && row.width() - frame.left < width &&
        (table.delimiter == ' ' || !trim(row.text).ends_with(table.delimiter)) &&
        frame.rows[0].width() - frame.left == width && table.delimiter != '\t') {
      table.fail(row, "the row is shorter than the first; is the file truncated?");
    }
    width = std::max(width, row.width() - frame.left);
    for (Vertex v = 0; v + frame.left < row.width(); ++v) {
      const auto value = value_of(row[v + frame.left]);
      if (!value) table.fail(row, "expected a number, but found " + quote(row[v + frame.left]));
      if (*value != 0) edges.add(*u, v);
      weights += *value != 0 && *value != 1 ? 1 : 0;
    }
  }
  if (width != height || (!frame.names.empty() && frame.names.size() != width)) {
    lines.fail("the matrix is not square: it has " + counted(height, "row") + " and " +
               counted(width, "column"));
  }
  for (const Cells* names : {&frame.names, &row_names}) {
    if (Labels({}, *names).repeated_name() || std::ranges::count(*names, "") > 0) {
      lines.fail_file("each row and column of the matrix needs a name of its own");
    }
  }
  Cells& names = frame.names.empty() ? row_names : frame.names;
  GraphFile file(names.empty() ? Labels(1, height) : Labels({}, std::move(names)),
                 std::move(edges));
  file.dropped.edge_weights = weights;
  return file;
}

}  // namespace plexkit::io
