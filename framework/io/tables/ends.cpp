// Finds the two columns that hold an edge's vertices.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "framework/io/tables/layout.hpp"
#include "framework/io/tables/list_cells.hpp"
#include "framework/io/text.hpp"
#include "framework/log.hpp"

namespace plexkit::io {
namespace {

using Values = std::set<std::string_view>;

Values values_in(RowSpan rows, std::size_t column) {
  Values values;
  for (const Row& row : rows) {
    if (!row[column].empty()) values.insert(row[column]);
  }
  return values;
}

std::size_t shared(const Values& a, const Values& b) {
  return std::ranges::count_if(a, [&](std::string_view value) { return b.contains(value); });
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
bool times_the_rows(RowSpan rows, const std::vector<std::size_t>& columns) {
  if (!holds_times(rows, columns[0])) return false;
  const Values times = values_in(rows, columns[0]);
  Values vertices = values_in(rows, columns[1]);
  Values thirds = values_in(rows, columns[2]);
  const std::size_t common = shared(vertices, thirds);
  // Ratings and counts take far fewer values than the vertices beside them.
  if (2 * thirds.size() < vertices.size()) return false;
  vertices.merge(thirds);
  return common >= 2 && 10 * common >= vertices.size() &&
         4 * shared(times, vertices) < times.size();
}

/// Why the first two columns may not be the vertices, or nothing.
std::string objection(const Layout& layout, const std::vector<std::size_t>& columns) {
  const RowSpan rows = layout.body.subspan(layout.doubt == Layout::Doubt::none ? 0 : 1);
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
  const Values thirds = values_in(rows, columns[2]);
  if (rows.size() < 5 || thirds.size() < 3 || names_attribute(layout.header[columns[2]])) return "";
  const bool apart = !linked && shared(sources, thirds) == 0 && 2 * sources.size() > rows.size();
  if ((2 * shared(thirds, targets) >= thirds.size() &&
       (numbers_the_rows(rows, layout.ends) || apart)) ||
      (numbers && !names_vertices(layout.header[source]) && times_the_rows(rows, columns))) {
    return "its first column may number or date the rows";
  }
  return "";
}

/// Rows of uneven width whose further cells are vertices, as in "1 2 3" above "2 3".
bool may_list_neighbors(const Layout& layout) {
  const RowSpan rows = layout.body.subspan(layout.doubt == Layout::Doubt::none ? 0 : 1);
  if (layout.header.width() > 0 || rows.empty()) return false;
  const auto [least, most] = std::ranges::minmax_element(rows, {}, &Row::width);
  if (least->width() == most->width() || least->width() > 2 || most->width() < 3) return false;
  Values vertices = values_in(rows, 0);
  vertices.merge(values_in(rows, 1));
  const Values thirds = values_in(rows, 2);
  return shared(thirds, vertices) == thirds.size() ||
         (most->width() > 3 && std::ranges::all_of(most->cells, is_count));
}

/// Rows such as "ann -> bob".
bool draws_arrows(const Layout& layout) {
  return layout.header.width() == 0 && std::ranges::all_of(layout.body, [](const Row& row) {
           return is_one_of(row[1], "- -- -> --> <->") && row.width() >= 3;
         });
}

/// Leaves out columns such as "time" in front, if the next two share vertices.
void drop_leading_attributes(const Layout& layout, std::vector<std::size_t>& columns) {
  const auto first = std::ranges::find_if_not(
      columns, [&](std::size_t column) { return names_attribute(layout.header[column]); });
  if (columns.end() - first >= 2 &&
      shared(values_in(layout.body, first[0]), values_in(layout.body, first[1])) > 0) {
    columns.erase(columns.begin(), first);
  }
}

/// Columns such as "u" and "v", first or after one other.
std::optional<Ends> lettered_ends(const Cells& names) {
  const auto found = std::ranges::adjacent_find(names, are_letters_for_ends);
  if (found == names.end() || found - names.begin() > 1) return std::nullopt;
  const auto source = static_cast<std::size_t>(found - names.begin());
  return Ends{source, source + 1};
}

/// Why the shape of the whole table is not that of a list of edges, or nothing.
std::string objection_to_shape(const Layout& layout) {
  const RowSpan rows = layout.body;
  if (may_list_neighbors(layout)) {
    return "its rows differ in length, like lists of neighbours (--format adjacency-list)";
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

std::size_t resolve(const Table& table, const Layout& layout, const std::string& request) {
  const auto number = parse_count(request);
  const std::size_t width = std::max(layout.width, layout.body[0].width());
  if (number > 0U && number <= width) return *number - 1;
  if (const auto named = find_column(layout.header.cells, request)) return *named;
  std::string known;
  for (const std::string& name : layout.header.cells) known += ", " + quote(name);
  table.lines.fail_file("--columns: there is no column " + quote(request) + "; there are 1 to " +
                        std::to_string(width) + known);
}

}  // namespace

Cells requested_columns(const ReadOptions& options) {
  Cells cells;
  split_cells(options.columns, ',', cells);
  if (options.columns.empty() || (cells.size() == 2 && !cells[0].empty())) return cells;
  throw InputError("--columns " + options.columns + ": expected two columns, as in from,to or 2,3");
}

void find_ends(const Table& table, const ReadOptions& options, Layout& layout) {
  const auto refuse = [&](const std::string& cause) {
    table.fail(layout.body[0], cause + "; name the source and target columns, as in --columns 1,2");
  };
  const Cells& names = layout.header.cells;
  const Cells requested = requested_columns(options);
  if (may_start_with_row_numbers(names, layout.body) &&
      (requested.empty() || !is_count(requested[0]))) {
    table.fail(layout.body[0],
               "its rows have a column more than its header; pass --columns 2,3 if the first "
               "numbers the rows, or else --columns 1,2");
  }
  if (!requested.empty()) {
    layout.ends = {resolve(table, layout, requested[0]), resolve(table, layout, requested[1])};
    if (layout.ends.source != layout.ends.target) return;
    throw InputError("--columns " + options.columns + ": source and target must differ");
  }
  if (const std::string cause = objection_to_shape(layout); !cause.empty()) refuse(cause);
  // Leaves out the empty columns of a spreadsheet, and the nameless one that numbers its rows.
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < std::min<std::size_t>(layout.width, 100); ++column) {
    const bool nameless = !names.empty() && (names[column].empty() || names[column] == "#");
    if (!nameless && !values_in(layout.body, column).empty()) columns.push_back(column);
  }
  drop_leading_attributes(layout, columns);
  if (draws_arrows(layout)) columns = {0, 2};
  const auto twins = twin_ends(names) ? twin_ends(names) : lettered_ends(names);
  if (const auto named = conventional_ends(names)) {
    layout.ends = *named;
  } else if (twins && twins->source < 2) {
    layout.ends = *twins;
    // As in "name,friend1,friend2".
    if (twins->source == 1 && !holds_numbers(layout.body, 0) &&
        shared(values_in(layout.body, 0), values_in(layout.body, 1)) > 0) {
      refuse(
          "column 1 holds vertices too, as in lists of neighbours (--format adjacency-list "
          "--header)");
    }
  } else if (columns.size() >= 2) {
    layout.ends = {columns[0], columns[1]};
    const std::string cause = objection(layout, columns);
    if (!cause.empty() && !twins) refuse(cause);
    if (!cause.empty()) layout.ends = *twins;
  }
  const auto [source, target] = layout.ends;
  if (std::max(source, target) > 1 && !names.empty()) {
    log::info(table.lines.name() + ": took the edges from the columns " +
              quote(layout.header[source]) + " and " + quote(layout.header[target]));
  }
}

}  // namespace plexkit::io
