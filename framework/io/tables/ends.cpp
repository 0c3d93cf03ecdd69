// Finds the two columns that hold an edge's vertices.
#include <algorithm>

#include "framework/io/tables/column_values.hpp"
#include "framework/io/tables/layout.hpp"
#include "framework/io/tables/objections.hpp"
#include "framework/io/text.hpp"
#include "framework/log.hpp"

namespace plexkit::io {
namespace {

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

/// Whether twins after the first column are rather its neighbours, as in "name,friend1,friend2".
bool may_nominate(const Layout& layout) {
  return have_third(layout.header.cells, layout.ends) ||
         (!holds_numbers(layout.body, 0) &&
          shared(values_in(layout.body, 0), values_in(layout.body, 1)) > 0);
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
    if (twins->source == 1 && may_nominate(layout)) {
      refuse(
          "column 1 may hold vertices too, as in lists of neighbours (--format adjacency-list "
          "--header)");
    }
  } else if (columns.size() >= 2) {
    layout.ends = {columns[0], columns[1]};
    const std::string cause = objection_to_ends(layout, columns);
    if (!cause.empty() && (!twins || have_third(names, *twins))) refuse(cause);
    if (!cause.empty()) layout.ends = *twins;
  }
  const auto [source, target] = layout.ends;
  if (std::max(source, target) > 1 && !names.empty()) {
    log::info(table.lines.name() + ": took the edges from the columns " +
              quote(layout.header[source]) + " and " + quote(layout.header[target]));
  }
}

}  // namespace plexkit::io
