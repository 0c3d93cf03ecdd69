// Edge lists: plain, SNAP, KONECT, CSV and TSV.
#include <algorithm>
#include <utility>

#include "framework/io/pairs.hpp"
#include "framework/io/readers/readers.hpp"
#include "framework/io/tables/column_values.hpp"
#include "framework/io/tables/layout.hpp"
#include "framework/io/tables/preamble.hpp"
#include "framework/io/tables/signs.hpp"
#include "framework/io/text.hpp"
#include "framework/io/vertex_ids.hpp"

namespace plexkit::io {
namespace {

class EdgeTable {
 public:
  EdgeTable(Lines& lines, const ReadOptions& options)
      : table_(lines, choose_delimiter(lines, options.delimiter)),
        options_(options),
        preamble_(table_.comments) {
    if (!table_.sample.empty()) find_header(table_, options, layout_);
    if (layout_.body.empty()) {
      while (table_.next() && table_.row.line <= layout_.header.line) {
      }
      lines.fail_file(lines.block().empty() ? "it holds no edges"
                                            : "it has no edge in its first megabyte");
    }
    if (!preamble_.konect || !options.columns.empty()) find_ends(table_, options, layout_);
  }

  GraphFile read() && {
    const bool doubtful = layout_.doubt != Layout::Doubt::none;
    const Row& first = layout_.body[0];
    table_.skip_rows(table_.sample.size() - layout_.body.size() + (doubtful ? 1 : 0));
    read_rows();

    std::optional<Labels> labels;
    if (layout_.doubt == Layout::Doubt::header && !names_a_vertex(first)) refuse_to_guess(first);
    if (layout_.header_is_guess && names_a_vertex(layout_.header)) refuse_to_guess(layout_.header);
    if (layout_.doubt == Layout::Doubt::counts && ids_.names().empty()) {
      labels = apply_counts(table_, first, options_.header.has_value(), edges_);
    }
    const bool first_is_edge = !labels && !options_.header;
    if (doubtful && first_is_edge) add(first);
    if (!labels && ids_.names().empty()) labels = preamble_.declared_vertices(table_.lines, edges_);
    table_.lines.warn_of_code_page(ids_.recoded());
    if (!labels) labels = std::move(ids_).number_vertices(edges_);
    preamble_.check_complete(table_.lines, labels->size(), edges_.size());
    const bool guessed_ends = options_.columns.empty() && !preamble_.bipartite;
    if (!preamble_.bipartite) warn_of_odd_names(table_, *labels);
    if (guessed_ends && !preamble_.konect && !header_names_ends()) {
      warn_of_odd_columns(table_, labels->size(), edges_);
    }

    const std::uint64_t rows = edges_.size();
    GraphFile file(std::move(*labels), std::move(edges_));
    if (first_is_edge && layout_.header.width() == 0) {
      check_is_not_counts(table_, first, rows, file);
      check_is_not_pandas_header(table_, first, file);
    }
    if (guessed_ends && options_.header != false) check_has_no_second_header(table_, file);
    if (table_.commented_rows > 0) {
      table_.lines.warn("took " + counted(table_.commented_rows, "row") +
                        " for comments; quote a name that starts with # or %");
    }
    file.dropped.directed_edges = preamble_.directed || says_directed() ? rows : 0;
    file.dropped.edge_weights = has_weights() ? wide_rows_ : 0;
    return file;
  }

 private:
  void read_rows() {
    const auto take = [&](std::string_view line) {
      // Joined files repeat the header.
      if (!table_.take(line) || table_.row.text == layout_.header.text) return;
      if (footer_) add(*std::exchange(footer_, std::nullopt));
      if (is_footer(table_.row)) {
        footer_ = table_.row;
      } else {
        add(table_.row);
      }
    };
    const auto is_pair = [](const Row& row) {
      return plain_number(row[0]) && plain_number(row[1]) && row.text.find('"') == row.text.npos;
    };
    if (layout_.ends.source + layout_.ends.target == 1 && !preamble_.bipartite &&
        std::ranges::all_of(layout_.body, is_pair)) {
      const PairSyntax syntax{.delimiter = table_.delimiter, .count = VertexIds::first_name};
      const std::uint64_t wide = read_pairs(table_.lines, syntax, edges_, take);
      wide_rows_ += wide;
    } else {
      for (std::string_view line; table_.lines.next(line);) take(line);
    }
    table_.finish();
    if (footer_) table_.note(*footer_, "footer");
  }

  /// A spreadsheet's "Total,,42" or a database's "(42 rows)".
  bool is_footer(const Row& row) const {
    if (row.text.starts_with('(') && row.text.ends_with(" rows)")) return true;
    return (row[1].empty() || parse_count(row[1]) == edges_.size()) && names_total(row[0]) &&
           !ids_.has_name(row[0]);
  }

  void add(const Row& row) {
    const std::string_view source = row[layout_.ends.source];
    const std::string_view target = row[layout_.ends.target];
    if (source.empty() || target.empty()) {
      table_.fail(row, "expected two vertices, but found " + quote(row.text) +
                           (row.line > layout_.body[0].line
                                ? "; complete the row, or start it with # to skip it (lists of "
                                  "neighbours need --format adjacency-list)"
                                : "; --format or --delimiter says how to read the file"));
    }
    if ((target == "{}" || target.starts_with("{'")) && row.text.find('"') == row.text.npos) {
      table_.fail(row,
                  "it looks like a multiline adjacency list of NetworkX, which is not supported; "
                  "write an edge list");
    }
    if (row.width() > 2) check_further_cells(row);
    wide_rows_ += row.width() > 2 ? 1 : 0;
    // KONECT numbers each side of a bipartite graph from 1.
    const Vertex u = preamble_.bipartite ? ids_.id('L' + std::string(source)) : ids_.id(source);
    const Vertex v = preamble_.bipartite ? ids_.id('R' + std::string(target)) : ids_.id(target);
    edges_.add(u, v);
  }

  /// Refuses a row in which a name may have been cut in two.
  void check_further_cells(const Row& row) const {
    if (!options_.columns.empty() || (parse_real(row[0]) && parse_real(row[1]))) return;
    if (layout_.header.width() > 0) {
      if (row.width() <= layout_.width) return;
    } else {
      const std::size_t after = layout_.ends.target + 1;
      const std::size_t further = table_.delimiter == ' ' ? after : std::max(layout_.width, after);
      const bool numbers =
          row[after].find_first_of("0123456789+-.") == 0 && (after == 2 || row[after] != row[1]);
      if (row.width() <= further || numbers) return;
    }
    table_.fail(row, quote(row.text) + " has " + counted(row.width(), "column") +
                         "; quote a name that holds " +
                         (table_.delimiter == ' ' ? "a space" : "the delimiter") +
                         ", or name the source and target columns, as in --columns 1,2");
  }

  bool header_names_ends() const {
    const Row& header = layout_.header;
    return conventional_ends(header.cells) ||
           head_vertices(header[layout_.ends.source], header[layout_.ends.target]);
  }

  bool names_a_vertex(const Row& row) const {
    return ids_.has_name(row[layout_.ends.source]) || ids_.has_name(row[layout_.ends.target]);
  }

  [[noreturn]] void refuse_to_guess(const Row& row) const {
    table_.fail(row, quote(row.text) +
                         " may be a header or an edge; say which with --header or --no-header");
  }

  bool has_weights() const {
    const std::size_t first = std::max(layout_.ends.source, layout_.ends.target) + 1;
    for (std::size_t column = first; column <= std::max(layout_.width, first); ++column) {
      if (holds_numbers(layout_.body, column)) return true;
    }
    return find_column(layout_.header.cells, "weight").has_value();
  }

  /// Gephi's tables have a column for it.
  bool says_directed() const {
    const auto type = find_column(layout_.header.cells, "type");
    return type && lower(layout_.body[0][*type]) == "directed";
  }

  Table table_;
  const ReadOptions& options_;
  Preamble preamble_;
  Layout layout_;
  VertexIds ids_;
  EdgeList edges_;
  /// Held back until it proves to be the last row.
  std::optional<Row> footer_;
  std::uint64_t wide_rows_ = 0;
};

}  // namespace

GraphFile read_edge_table(Lines& lines, const ReadOptions& options) {
  return EdgeTable(lines, options).read();
}

}  // namespace plexkit::io
