// R's write.table starts each row with its number, and leaves that column out of the header.
#include <algorithm>
#include <set>

#include "framework/io/tables/layout.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {

bool may_start_with_row_numbers(const Cells& names, RowSpan rows) {
  std::set<std::string_view> seen;
  return !names.empty() && rows.size() > 1 && std::ranges::all_of(rows, [&](const Row& row) {
    return row.width() == names.size() + 1 && is_count(row[0]) && seen.insert(row[0]).second;
  });
}

bool starts_with_row_numbers(const Cells& names, RowSpan rows) {
  if (!may_start_with_row_numbers(names, rows)) return false;
  if (rows[0].text.starts_with('"')) return true;
  // Unquoted, they may be a path or a tree whose weights have no name.
  const auto are_words = [](const Row& row) { return !is_number(row[1]) && !is_number(row[2]); };
  return names.size() > 1 && std::ranges::all_of(rows, are_words);
}

}  // namespace plexkit::io
