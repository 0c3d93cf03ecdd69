// A table of labels and weights. The graph's labels tell which column and which delimiter is which.
#include <algorithm>

#include <plexkit/sdk/error.hpp>

#include "framework/io/tables/layout.hpp"
#include "framework/io/text.hpp"
#include "framework/io/weights.hpp"

namespace plexkit::io {
namespace {

constexpr std::size_t most_columns = 100;

std::optional<Vertex> find(const Labels& labels, std::string_view cell) {
  return labels.find(to_utf8(cell));
}

std::ptrdiff_t count_numbers(const Cells& cells) { return std::ranges::count_if(cells, is_number); }

bool names_labels(std::string_view name) {
  return is_one_of(lower(name), "id label") || names_vertices(name);
}

/// Whether one cell is a vertex and another a number.
bool weighs_vertex(const Cells& cells, const Labels& labels) {
  const auto numbers = count_numbers(cells);
  return std::ranges::any_of(cells, [&](const std::string& cell) {
    return numbers > (parse_real(cell) ? 1 : 0) && find(labels, cell);
  });
}

char find_delimiter(Lines& lines, const Labels& labels) {
  char best = 0;
  std::size_t most = 0;
  Cells cells;
  for (const char delimiter : delimiters) {
    std::size_t count = 0;
    std::string_view text = lines.block();
    for (int i = 0; i < 200 && !text.empty(); ++i) {
      split_cells(take_line(text), delimiter, cells);
      count += weighs_vertex(cells, labels) ? 1 : 0;
    }
    if (count > most) best = delimiter;
    most = std::max(most, count);
  }
  return most > 0 ? best : choose_delimiter(lines, "");
}

/// pandas numbers the columns that have no name.
bool is_pandas_header(RowSpan rows) {
  const Row& row = rows[0];
  if (row.width() == 2 && row[1] == "0") return row[0].empty() || names_labels(row[0]);
  return rows.size() > 1 && !is_number(rows[1][0]) && counts_from(0, row.cells);
}

/// Whether the first of `rows` is a title or a header, and not a faulty weight.
bool is_heading(RowSpan rows, const Labels& labels) {
  const Row& row = rows[0];
  if (!find(labels, row[0]) && (is_pandas_header(rows) || ends_in_number_after_prose(rows)))
    return true;
  if (weighs_vertex(row.cells, labels)) return false;
  if (find(labels, row[0])) return find_column(row.cells, "weight").has_value();
  const bool above_header =
      rows.size() > 1 && count_numbers(rows[1].cells) == 0 && !find(labels, rows[1][0]);
  return count_numbers(row.cells) == 0 || row.width() != rows.back().width() || above_header;
}

struct Columns {
  std::size_t label = 0;
  std::size_t weight = 1;
  std::size_t width = 2;
};

Columns find_columns(const Table& table, const Cells& names, RowSpan body, const Labels& labels) {
  Columns columns;
  columns.width = std::max({columns.width, names.size(), names.empty() ? body[0].width() : 0});
  const std::size_t width = std::min(columns.width, most_columns);
  std::optional<std::size_t> named;
  for (std::size_t column = std::min(width, names.size()); column-- > 0;) {
    if (lower(names[column]).find("weight") != std::string::npos) named = column;
  }
  if (const auto exact = find_column(names, "weight")) named = exact;

  // Numbers in another column may be vertices by chance, so a name counts for more.
  std::pair<bool, std::ptrdiff_t> best{false, 0};
  for (std::size_t column = 0; column < width; ++column) {
    const std::string name = column < names.size() ? lower(names[column]) : "?";
    const auto found =
        std::ranges::count_if(body, [&](const Row& row) { return !!find(labels, row[column]); });
    const bool likely = names_labels(name) || (column == 0 && width == 2);
    // Among more columns, one without a name numbers the rows.
    const bool possible = name.empty() ? width == 2 : !is_one_of(name, "w score value");
    if (const std::pair score{likely && 2 * found >= std::ssize(body), found};
        column != named && possible && score > best) {
      best = score;
      columns.label = column;
    }
  }
  std::vector<std::size_t> numeric;
  for (std::size_t column = 0; column < width; ++column) {
    const bool nameless = column < names.size() && names[column].empty();
    const auto has_number = [&](const Row& row) { return is_number(row[column]); };
    if (column != columns.label && !nameless && std::ranges::any_of(body, has_number)) {
      numeric.push_back(column);
    }
  }
  if (!named && numeric.size() > 1) {
    table.fail(body[0], "several columns could hold the weight in " + quote(body[0].text) +
                            "; call one \"weight\" in a header, and quote a decimal comma");
  }
  columns.weight = named.value_or(numeric.empty() ? columns.label + 1 : numeric[0]);
  return columns;
}

/// "1,234" is a thousand times more in English than in German. Other weights may tell which it is.
class DecimalMarks {
 public:
  void see(const Row& row, std::string_view weight) {
    const std::size_t mark = weight.find_first_of(".,");
    has_hundreds_ = has_hundreds_ || parse_count(weight) >= 100U;
    if (mark == std::string_view::npos || !parse_real(weight)) return;
    const bool may_group = mark >= 1 && mark <= 3 && weight[0] != '0' && weight.size() == mark + 4;
    Use& use = weight[mark] == ',' ? comma_ : point_;
    if (may_group && !use.doubtful) use.doubtful = row;
    use.decimal = use.decimal || !may_group;
  }

  void check(const Table& table) const {
    // Spreadsheets separate by semicolons just where the comma is the decimal mark.
    const bool comma_is_decimal = comma_.decimal || (table.delimiter == ';' && !point_.decimal);
    const auto& doubtful = !comma_is_decimal ? comma_.doubtful : point_.doubtful;
    const bool points_may_group = comma_.decimal || comma_.doubtful || has_hundreds_;
    if (!doubtful || (comma_is_decimal && (point_.decimal || !points_may_group))) return;
    table.fail(*doubtful,
               "the mark in " + quote(doubtful->text) +
                   " may set off decimals or thousands; write weights as 1234 or 1.2340");
  }

 private:
  struct Use {
    bool decimal = false;
    std::optional<Row> doubtful;
  };
  Use comma_;
  Use point_;
  bool has_hundreds_ = false;
};

}  // namespace

std::vector<double> read_weight_table(SourcePtr source, const Labels& labels) {
  Lines lines(std::move(source));
  Table table(lines, find_delimiter(lines, labels));
  RowSpan body = table.sample;
  Cells names;
  for (; !body.empty() && is_heading(body, labels); body = body.subspan(1)) {
    names = body[0].width() >= 2 && !ends_in_number_after_prose(body) ? body[0].cells : Cells();
  }
  if (body.empty()) lines.fail_file("expected rows of a vertex's label and its weight");
  // After commas, a further cell may be a weight's decimals.
  if (table.delimiter != ',' && may_start_with_row_numbers(names, body) &&
      std::ranges::all_of(body, [&](const Row& row) {
        return is_number(row.cells.back()) && find(labels, row[1]);
      })) {
    names.insert(names.begin(), "");
  }
  const Columns columns = find_columns(table, names, body, labels);

  StatedWeights weights;
  DecimalMarks marks;
  for (table.skip_rows(table.sample.size() - body.size()); table.next();) {
    const Row& row = table.row;
    if (row.cells == names) continue;
    const auto v = find(labels, row[columns.label]);
    if (!v && names_total(row[columns.label])) continue;
    if (!v) table.fail(row, "the graph has no vertex " + quote(row[columns.label]));
    if (row.width() > columns.width && parse_count(row[columns.weight + 1])) {
      table.fail(row, quote(row.text) + " has a column too many; quote a decimal comma");
    }
    marks.see(row, row[columns.weight]);
    weights.set(*v, row[columns.weight], lines.name() + ":" + std::to_string(row.line));
  }
  marks.check(table);
  if (auto fault = weights.fault(labels, lines.name()); !fault.empty()) throw InputError(fault);
  return std::move(weights).take();
}

}  // namespace plexkit::io
