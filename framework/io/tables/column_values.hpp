#pragma once

#include <cstddef>
#include <set>
#include <string_view>

#include "framework/io/tables/table.hpp"

/// What the columns of a table's first rows hold.
namespace plexkit::io {

using Values = std::set<std::string_view>;

/// The distinct cells that are not empty.
Values values_in(RowSpan rows, std::size_t column);
std::size_t shared(const Values& a, const Values& b);

/// Whether a column holds numbers, and nothing else but empty cells.
bool holds_numbers(RowSpan rows, std::size_t column);

}  // namespace plexkit::io
