#include "framework/io/tables/column_values.hpp"

#include <algorithm>

#include "framework/io/text.hpp"

namespace plexkit::io {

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

bool holds_numbers(RowSpan rows, std::size_t column) {
  const auto is_empty = [&](const Row& row) { return row[column].empty(); };
  const auto fits = [&](const Row& row) { return is_empty(row) || is_number(row[column]); };
  return std::ranges::all_of(rows, fits) && !std::ranges::all_of(rows, is_empty);
}

}  // namespace plexkit::io
