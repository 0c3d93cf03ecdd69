// Tells a table's title and header from its first edge.
#include <algorithm>
#include <map>

#include "framework/io/tables/column_values.hpp"
#include "framework/io/tables/layout.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

constexpr std::size_t most_title_rows = 20;

std::size_t filled(const Row& row) { return row.width() - std::ranges::count(row.cells, ""); }

std::size_t usual_width(RowSpan rows) {
  std::map<std::size_t, std::size_t> counts;
  std::size_t usual = 2;
  for (const Row& row : rows) {
    if (++counts[row.width()] >= counts[usual]) usual = row.width();
  }
  return usual;
}

/// Whether one of the row's first two cells comes again below. Vertices do, and headings do not.
bool recurs(const Row& row, RowSpan below) {
  return std::ranges::any_of(below, [&](const Row& other) {
    const auto holds = [&](std::string_view cell) {
      return !cell.empty() && (cell == other[0] || cell == other[1]);
    };
    return other.text != row.text && (holds(row[0]) || holds(row[1]));
  });
}

/// A name without its digits, or "?" for a lone character: "v1" and "v7" are alike, as are x and y.
std::string shape(std::string_view cell) {
  std::string letters(cell);
  std::erase_if(letters, is_digit);
  return cell.size() == 1 && !letters.empty() ? "?" : letters;
}

bool resembles(const Row& row, RowSpan below) {
  const auto occurs = [&](std::string_view cell) {
    return std::ranges::any_of(below, [&, own = shape(cell)](const Row& other) {
      return shape(other[0]) == own || shape(other[1]) == own;
    });
  };
  return occurs(row[0]) && occurs(row[1]);
}

bool names_the_ends(const Cells& cells, const Cells& requested) {
  if (!requested.empty() && !parse_count(requested[0])) {
    return find_column(cells, requested[0]).has_value();
  }
  return conventional_ends(cells).has_value();
}

enum class FirstRow { edge, header, unclear };

FirstRow classify(const Row& row, RowSpan below) {
  if (below.empty()) {
    return twin_ends(row.cells) && row[0].size() > 2 ? FirstRow::header : FirstRow::edge;
  }
  // The corner above a column of row numbers.
  if (row[0].empty() && !below[0][0].empty()) return FirstRow::header;
  std::size_t text_over_numbers = 0;
  std::size_t numbers_over_numbers = 0;
  for (std::size_t column = 0; column < row.width(); ++column) {
    // Beyond the vertices, dates and amounts count as numbers.
    const auto numeric = [column](const Row& other) {
      return is_number(other[column]) ||
             (column >= 2 && other[column].find_first_of("0123456789") == 0);
    };
    if (row[column].empty() || is_one_of(lower(row[column]), "na n/a nan null none -")) continue;
    if (!holds_numbers(below, column) && !std::ranges::all_of(below, numeric)) continue;
    ++(numeric(row) ? numbers_over_numbers : text_over_numbers);
  }
  if (is_number(row[0]) && is_number(row[1])) {
    const bool above_names = std::ranges::none_of(
        below, [](const Row& other) { return is_number(other[0]) || is_number(other[1]); });
    return above_names && counts_from(0, row.cells) ? FirstRow::header : FirstRow::edge;
  }
  const bool again = recurs(row, below);
  if (text_over_numbers > 0) {
    if (numbers_over_numbers == 0 && !again) return FirstRow::header;
    return FirstRow::unclear;
  }
  if (again || numbers_over_numbers > 0 || resembles(row, below)) return FirstRow::edge;
  const bool typical = twin_ends(row.cells) || head_vertices(row[0], row[1]);
  return typical ? FirstRow::header : FirstRow::unclear;
}

/// Whether the first of `rows` is a line of prose above the table.
bool is_title(RowSpan rows) {
  const Row& row = rows.front();
  const RowSpan below = rows.subspan(1);
  if (below.empty()) return false;
  if (filled(row) < 2) return !recurs(row, below) || parse_count(row[0]);
  if ((is_number(row[0]) && is_number(row[1])) || recurs(row, below)) return false;
  if (ends_in_number_after_prose(rows)) return true;
  // Only a header below it, or more text above numbers, shows that it is neither edge nor header.
  const RowSpan rest = below.subspan(below.size() / 2);
  const bool numeric = holds_numbers(rest, 0) && holds_numbers(rest, 1);
  if (numeric && !is_number(below[0][0]) && !is_number(below[0][1]) &&
      rest.data() != below.data()) {
    return true;
  }
  return below.size() > 1 && classify(below[0], below.subspan(1)) == FirstRow::header;
}

/// Without a delimiter, the words of a title look like cells, though there are too many.
bool is_wordy_title(RowSpan rows) {
  const RowSpan below = rows.subspan(1);
  const Row& row = rows[0];
  if (below.empty() || row.width() <= usual_width(below) || is_number(row[0])) return false;
  if (holds_numbers(below, 0) && holds_numbers(below, 1))
    return !is_number(row[1]) || (row.width() > 3 && !is_number(row[2]));
  const auto is_vertex = [&](const std::string& word) { return recurs({{word}, row.text}, below); };
  // An edge may be the only one with a weight, but hardly above many.
  const bool may_be_weighted =
      is_number(row[2]) && (below.size() < 4 || std::ranges::any_of(below, [](const Row& other) {
                              return other.width() > 2;
                            }));
  return !may_be_weighted && std::ranges::none_of(row.cells, is_vertex);
}

/// "n m" above a list of pairs, if no vertex in the sample is over n.
bool may_be_counts(const Table& table, RowSpan rows) {
  if (!is_blank(table.delimiter) || rows[0].width() != 2) return false;
  const auto n = parse_count(rows[0][0]);
  const auto fits = [&](const Row& row) {
    return parse_count(row[0]).value_or(~0ULL) <= *n && parse_count(row[1]).value_or(~0ULL) <= *n;
  };
  return n && *n > 0 && parse_count(rows[0][1]) && std::ranges::all_of(rows.subspan(1), fits);
}

/// SNAP and STRING put the header in the last comment.
bool take_commented_header(const Table& table, const Cells& requested, Layout& layout) {
  if (table.comments.empty()) return false;
  const Row& first = table.sample[0];
  Cells names;
  split_cells(table.comments.back(), table.delimiter, names);
  if (names.size() != first.width() || (!names_the_ends(names, requested) && !twin_ends(names))) {
    return false;
  }
  if (names_the_ends(first.cells, requested) && first.text.find('"') == std::string::npos) {
    return false;
  }
  layout.header = {names, "", first.line};
  return true;
}

/// How many rows of title stand above a header with known names, if there is one.
std::optional<std::size_t> find_named_header(RowSpan rows, const Cells& requested) {
  for (std::size_t i = 0; i < std::min(rows.size(), most_title_rows); ++i) {
    const RowSpan below = rows.subspan(i + 1);
    // A title may hold the same words, as in "Mail from Ann to Bob".
    const bool fits =
        below.empty() || rows[i].width() <= usual_width(below) ||
        std::ranges::none_of(below.first(std::min(below.size(), most_title_rows)),
                             [&](const Row& row) { return names_the_ends(row.cells, requested); });
    if (fits && names_the_ends(rows[i].cells, requested)) return i;
    if (rows[i].width() == usual_width(below) && filled(rows[i]) >= 2 && recurs(rows[i], below))
      break;
    if (is_number(rows[i][0]) && is_number(rows[i][1])) break;
  }
  return std::nullopt;
}

}  // namespace

bool ends_in_number_after_prose(RowSpan rows) {
  const auto is_spaced = [](const Row& row) { return row.text.find(", ") != std::string::npos; };
  const Row& row = rows[0];
  return rows.size() > 2 && row.width() == 2 && !is_number(row[0]) && is_count(row[1]) &&
         row.text.ends_with(", " + row.cells[1]) &&
         std::ranges::none_of(rows.subspan(1), is_spaced);
}

void find_header(const Table& table, const ReadOptions& options, Layout& layout) {
  const Cells requested = requested_columns(options);
  RowSpan& body = layout.body = table.sample;
  const auto skip_title = [&](std::size_t rows) {
    for (const Row& row : body.first(rows)) table.note(row, "title");
    body = body.subspan(rows);
  };
  const auto take_header = [&] {
    layout.header = body[0];
    body = body.subspan(1);
  };

  if (options.header == false) {
    while (body.size() > 1 && filled(body[0]) < 2 && is_title(body)) skip_title(1);
  } else if (take_commented_header(table, requested, layout)) {
    // The rows are all edges.
  } else if (const auto title = find_named_header(body, requested)) {
    skip_title(*title);
    take_header();
  } else {
    for (std::size_t i = 0; i < most_title_rows; ++i) {
      if (is_title(body) || (table.delimiter == ' ' && is_wordy_title(body))) skip_title(1);
    }
    const FirstRow first = classify(body[0], body.subspan(1));
    if (may_be_counts(table, body)) {
      layout.doubt = Layout::Doubt::counts;
    } else if (options.header == true || first == FirstRow::header) {
      take_header();
      layout.header_is_guess = !options.header;
      if (layout.header_is_guess) table.note(layout.header, "header");
    } else if (first == FirstRow::unclear) {
      layout.doubt = Layout::Doubt::header;
    }
  }

  layout.width = usual_width(body);
  if (layout.header.width() == 0) return;
  if (starts_with_row_numbers(layout.header.cells, body)) {
    layout.header.cells.insert(layout.header.cells.begin(), "");
  }
  layout.width = layout.header.width();
}

}  // namespace plexkit::io
