#pragma once

#include <optional>

#include "framework/io/tables/table.hpp"

namespace plexkit::io {

/// The mark between the neighbours in rows such as "ann,bob;cy", where the second cell is a list.
std::optional<char> list_mark(RowSpan rows);

/// The entries of such a cell, without the brackets and quotes of a Python list.
Cells split_list(std::string_view cell, char mark);

}  // namespace plexkit::io
