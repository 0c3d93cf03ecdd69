#pragma once

#include <cstddef>
#include <string_view>

#include <plexkit/network.hpp>

#include "framework/io/tables/column_names.hpp"
#include "framework/io/tables/table.hpp"

namespace plexkit::io {

/// Where the edges stand in a table, as far as its first rows tell.
struct Layout {
  /// What the first row of the body may be instead of an edge. Only the whole file can tell.
  enum class Doubt { none, header, counts };

  /// Empty without a header.
  Row header;
  /// Whether only its look, and no known name or flag, made it the header.
  bool header_is_guess = false;
  /// The rows of the sample below any title and header.
  RowSpan body;
  Doubt doubt = Doubt::none;
  Ends ends;
  /// How many cells a row should have.
  std::size_t width = 2;
};

/// Sets all but `ends`.
void find_header(const Table& table, const ReadOptions& options, Layout& layout);
/// Sets `ends`, or refuses to guess.
void find_ends(const Table& table, const ReadOptions& options, Layout& layout);

/// The two names or numbers that `--columns` gives, or none.
Cells requested_columns(const ReadOptions& options);

/// Whether the rows have a cell more than `names`, and their first are distinct whole numbers.
bool may_start_with_row_numbers(const Cells& names, RowSpan rows);
/// Whether they surely are the row numbers above which R's `write.table` puts no name.
bool starts_with_row_numbers(const Cells& names, RowSpan rows);

/// Whether the first of `rows` is like "Friends, 2024", above rows with no space after a comma.
bool ends_in_number_after_prose(RowSpan rows);

}  // namespace plexkit::io
