#include "framework/io/tables/objections.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "framework/io/tables/column_values.hpp"
#include "framework/io/tables/list_cells.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

RowSpan sure_edges(const Layout& layout) {
  return layout.body.subspan(layout.doubt == Layout::Doubt::none ? 0 : 1);
}

bool holds_fractions(RowSpan rows, std::size_t column) {
  return holds_numbers(rows, column) && std::ranges::any_of(rows, [&](const Row& row) {
           const double value = parse_real(row[column]).value_or(0);
           return value != std::floor(value);
         });
}

/// Whether the source column counts the rows, other than along a path.
bool numbers_the_rows(RowSpan rows, Ends ends) {
  bool path = true;
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    const auto number = parse_count(rows[i][ends.source]);
    if (!number || parse_count(rows[i + 1][ends.source]) != *number + 1) return false;
    path = path && parse_count(rows[i][ends.target]) == *number + 1;
  }
  return !path;
}

/// Whether a column rises as a clock does: in Unix times, or in multiples of a sensor's period.
bool holds_times(RowSpan rows, std::size_t column) {
  const auto time = [&](const Row& row) { return parse_count(row[column]).value_or(0); };
  if (!std::ranges::is_sorted(rows, {}, time)) return false;
  std::uint64_t period = 0;
  for (const Row& row : rows) period = std::gcd(period, time(row) - time(rows[0]));
  return time(rows[0]) > 500'000'000 || (period >= 5 && values_in(rows, column).size() >= 5);
}

/// Whether the rows are like "time i j", where the second and third columns share their values.
bool are_ends_after_times(const Values& times, Values vertices, const Values& thirds) {
  // Ratings and counts take far fewer values than the vertices beside them.
  if (2 * thirds.size() < vertices.size()) return false;
  const std::size_t common = shared(vertices, thirds);
  vertices.insert(thirds.begin(), thirds.end());
  return common >= 2 && 10 * common >= vertices.size() &&
         4 * shared(times, vertices) < times.size();
}

/// Whether each vertex has one row, and the rows name each other beyond their second cells too.
bool rows_mirror_each_other(RowSpan rows) {
  std::map<std::string_view, const Cells*> rows_by_vertex;
  for (const Row& row : rows) {
    if (!rows_by_vertex.emplace(row[0], &row.cells).second) return false;
  }
  std::size_t further = 0;
  for (const Row& row : rows) {
    for (std::size_t column = 1; column < row.width(); ++column) {
      const auto other = rows_by_vertex.find(row[column]);
      if (other == rows_by_vertex.end() || row[column] == row[0]) continue;
      if (std::ranges::count(*other->second, row[0]) == 0) return false;
      further += column > 1 ? 1 : 0;
    }
  }
  return further >= 3;
}

/// Rows whose further cells are vertices, as in "1 2 3" above "2 3".
bool may_list_neighbors(RowSpan rows) {
  if (rows_mirror_each_other(rows)) return true;
  std::set<std::size_t> widths;
  for (const Row& row : rows) widths.insert(row.width());
  if (widths.size() < 2 || *widths.rbegin() < 3) return false;
  const Cells& widest = std::ranges::max_element(rows, {}, &Row::width)->cells;
  const bool many_numbers = widest.size() > 3 && std::ranges::all_of(widest, is_count);
  Values vertices = values_in(rows, 0);
  // Edges may leave out a weight and a time, but a vertex seldom has just one.
  if (*widths.begin() > 2)
    return many_numbers && widths.size() > 2 && vertices.size() == rows.size();
  vertices.merge(values_in(rows, 1));
  const Values thirds = values_in(rows, 2);
  return many_numbers || shared(thirds, vertices) == thirds.size();
}

}  // namespace

std::string objection_to_shape(const Layout& layout) {
  const RowSpan rows = layout.body;
  if (layout.header.width() == 0 && may_list_neighbors(sure_edges(layout))) {
    return "its rows look like lists of neighbours (--format adjacency-list)";
  }
  if (list_mark(rows))
    return "its second column holds lists of neighbours (--format adjacency-list)";
  if (layout.header.width() == 0 && rows.size() <= 2 && rows[0].width() >= 8) {
    return "its edges seem to run along the rows and not down the columns";
  }
  const auto is_bit = [](std::string_view cell) { return is_one_of(cell, "0 1 0.0 1.0"); };
  if (rows.size() > 3 && std::ranges::all_of(rows, [&](const Row& row) {
        return row.width() > 3 && std::ranges::all_of(std::span(row.cells).subspan(1), is_bit);
      })) {
    return "it holds only 0 and 1, like an adjacency matrix (--format matrix)";
  }
  return "";
}

std::string objection_to_ends(const Layout& layout, const std::vector<std::size_t>& columns) {
  const RowSpan rows = sure_edges(layout);
  const auto [source, target] = layout.ends;
  const bool wide = columns.size() > 2;
  for (const std::size_t end : {source, target}) {
    if (names_attribute(layout.header[end]) || (wide && lower(layout.header[end]) == "id")) {
      return "the column " + quote(layout.header[end]) + " may not hold vertices";
    }
    if (wide && holds_fractions(rows, end))
      return "column " + std::to_string(end + 1) + " holds fractions";
  }
  // "(1, 2)", "1: 2" and "1 2;" would each give a vertex two labels.
  const auto is_dressed = [&](const Row& row) {
    const std::string_view first = row[layout.ends.source];
    const std::string_view second = row[layout.ends.target];
    return (first.find_first_of("([") == 0 && first.find_first_of(")]") == first.npos) ||
           first.ends_with(':') || second.ends_with(';') || second.ends_with(',');
  };
  if (static_cast<std::size_t>(std::ranges::count_if(rows, is_dressed)) > rows.size() / 2) {
    return "its vertices seem to carry brackets or punctuation, which would become part of their "
           "labels";
  }
  if (!wide) return "";
  const bool numbers = holds_numbers(rows, source);
  const Values sources = values_in(rows, source);
  const Values targets = values_in(rows, target);
  const bool linked = shared(sources, targets) > 0;
  if (!linked && numbers != holds_numbers(rows, target)) {
    return "of its first two columns, one holds numbers and the other text";
  }
  for (const std::size_t column : std::span(columns).subspan(2)) {
    const Values others = values_in(rows, column);
    const std::size_t common = shared(others, sources) + shared(others, targets);
    if (!numbers && !holds_numbers(rows, column) && common > 0) {
      return "column " + std::to_string(column + 1) + " holds vertices too";
    }
  }
  const auto is_arrow = [&](std::size_t column) {
    return values_in(rows, column).size() == 1 && !holds_numbers(rows, column);
  };
  const auto third = std::find_if_not(columns.begin() + 2, columns.end(), is_arrow);
  if (rows.size() < 5 || third == columns.end() || names_attribute(layout.header[*third]))
    return "";
  const Values thirds = values_in(rows, *third);
  if (thirds.size() < 3) return "";
  const bool apart = !linked && shared(sources, thirds) == 0 && 2 * sources.size() > rows.size();
  if ((2 * shared(thirds, targets) >= thirds.size() &&
       (numbers_the_rows(rows, layout.ends) || apart)) ||
      (numbers && !names_vertices(layout.header[source]) && holds_times(rows, source) &&
       are_ends_after_times(sources, targets, thirds))) {
    return "its first column may number or date the rows";
  }
  return "";
}

}  // namespace plexkit::io
