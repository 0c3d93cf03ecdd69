// An adjacency matrix as a table, with or without names above and beside it.
#include <algorithm>

#include "framework/io/readers/readers.hpp"
#include "framework/io/tables/column_names.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

std::optional<double> value_of(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell[0])) return cell[0] - '0';
  if (const auto number = parse_real(cell)) return number;
  if (cell.empty() || is_one_of(cell, "- NA NaN nan False FALSE false")) return 0;
  return is_one_of(cell, "True TRUE true") ? std::optional(1.0) : std::nullopt;
}

bool is_cross(std::string_view cell) { return is_one_of(cell, "x X \u2713"); }

/// People also tick cells off. Unlike a value, such a mark could be a vertex's name.
std::optional<double> entry_of(std::string_view cell) {
  if (const auto value = value_of(cell)) return value;
  if (is_cross(cell) || lower(cell) == "yes") return 1;
  return lower(cell) == "no" ? std::optional(0.0) : std::nullopt;
}

bool is_entry(std::string_view cell) { return entry_of(cell).has_value(); }

/// Whether the first of `rows` is prose above a wider row of names.
bool is_matrix_title(RowSpan rows) {
  if (value_of(rows[0][0])) return false;
  if (rows[0].width() == 1) return true;
  return rows.size() > 1 && rows[0].width() + 1 < rows[1].width() &&
         (rows[1][0].empty() || !value_of(rows[1].cells.back()));
}

/// Whether the first of `rows` numbers the columns of a square below it.
bool numbers_the_columns(RowSpan rows, bool whole) {
  const std::size_t width = rows[0].width();
  return width > 3 && (whole ? rows.size() == width + 1 : rows.size() <= width + 1) &&
         (counts_from(0, rows[0].cells) || counts_from(1, rows[0].cells));
}

bool ends_in_empty_cell(const Row& row, char delimiter) {
  return trim(row.text).ends_with(delimiter) || trim(row.text).ends_with("\"\"");
}

/// Where the cells start in the sample, and the names above them.
struct Frame {
  explicit Frame(const Table& table) : rows(table.sample) {
    while (!rows.empty() && is_matrix_title(rows)) rows = rows.subspan(1);
    if (rows.empty()) return;
    const Row& top = rows[0];
    const auto is_text = [](std::string_view cell) { return !value_of(cell); };
    corner = top[0].empty() && rows.size() > 1 && find_column(top.cells, rows[1][0]) > 0U;
    const bool numbered = numbers_the_columns(rows, table.sample_is_whole);
    if (corner || numbered || std::ranges::any_of(top.cells, is_text)) {
      names = top.cells;
      rows = rows.subspan(1);
    }
    if (rows.empty()) return;
    // R's write.table leaves out the corner.
    if (!names.empty() && !names[0].empty() && rows[0].width() == names.size() + 1) {
      left = 1;
      return;
    }
    if (numbered) return;
    const bool blank_corner = !names.empty() && names[0].empty();
    left = blank_corner || is_text(rows[0][0]) || find_column(names, rows[0][0]) ? 1 : 0;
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
  /// Whether an empty cell stands above the names of the rows.
  bool corner = false;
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
    if (frame.all_cells(1, [](auto, auto, double) { return true; })) return true;
    const auto holds_entries = [](const Row& row) {
      return std::ranges::all_of(std::span(row.cells).subspan(1), is_entry);
    };
    const bool square = rows.size() == frame.names.size();
    if (frame.corner) return square || std::ranges::all_of(rows, holds_entries);
    return square && rows.size() > 2 && std::ranges::all_of(rows, holds_entries);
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
  for (std::string& name : frame.names) {
    lines.warn_of_code_page(name);
    name = to_utf8(name);
  }
  const Labels columns({}, frame.names);
  // R and pandas number the rows of a matrix that has names only for its columns.
  const std::string_view top_left = frame.rows[0][0];
  const bool counted_rows = is_one_of(top_left, "0 1") && !columns.find(top_left);
  const bool by_name = frame.left == 1 && !frame.names.empty() && !counted_rows;

  EdgeList edges;
  Cells row_names;
  std::size_t width = frame.names.size();
  std::uint64_t weights = 0;
  bool crosses = false;
  bool numbers = false;
  Vertex height = 0;
  for (; table.next(); ++height) {
    const Row& row = table.row;
    if (frame.left == 1) row_names.push_back(to_utf8(row[0]));
    const auto u = by_name ? columns.find(row_names.back()) : height;
    if (frame.left == 1 && !frame.names.empty() && counted_rows &&
        parse_count(row[0]) != height + *parse_count(top_left)) {
      table.fail(row, "the matrix's rows are neither named as its columns nor numbered in order");
    }
    if (!u) table.fail(row, "the matrix has a row " + quote(row[0]) + " but no such column");
    // Only a delimiter can mark the empty cells at a row's end.
    if (height > 0 && row.width() - frame.left < width &&
        (table.delimiter == ' ' || !ends_in_empty_cell(row, table.delimiter)) &&
        frame.rows[0].width() - frame.left == width && table.delimiter != '\t') {
      table.fail(row, "the row is shorter than the first; is the file truncated?");
    }
    width = std::max(width, row.width() - frame.left);
    for (Vertex v = 0; v + frame.left < row.width(); ++v) {
      const std::string_view cell = row[v + frame.left];
      const auto value = entry_of(cell);
      if (!value) table.fail(row, "expected a number, but found " + quote(cell));
      if (*value == 0) continue;
      const bool cross = is_cross(cell);
      if (cross && *u == v) continue;
      (cross ? crosses : numbers) = true;
      if (crosses && numbers) {
        table.fail(row,
                   "among numbers, a cross may mean an edge or none; write 1 or 0 in its place");
      }
      edges.add(*u, v);
      weights += *value != 1 ? 1 : 0;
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
