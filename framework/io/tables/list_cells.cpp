#include "framework/io/tables/list_cells.hpp"

#include <algorithm>
#include <set>

#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

bool is_wrapped(std::string_view text, char open, char close) {
  return text.size() >= 2 && text.front() == open && text.back() == close;
}

using Names = std::set<std::string_view>;

bool separates_vertices(RowSpan rows, char mark, const Names& owners, const Names& names) {
  const auto has_mark = [mark](std::string_view cell) { return cell.find(mark) != cell.npos; };
  if (std::ranges::any_of(owners, has_mark)) return false;
  std::size_t lists = 0;
  std::ptrdiff_t most_known = 0;
  for (const Row& row : rows) {
    if (!has_mark(row[1])) continue;
    ++lists;
    const Cells entries = split_list(row[1], mark);
    const auto known = std::ranges::count_if(
        entries, [&](const std::string& entry) { return names.contains(entry); });
    if (mark != ' ' && known >= 2 && known == std::ssize(entries)) return true;
    most_known = std::max(most_known, known);
  }
  // The first rows of a large file name few of its vertices. One word in common may be chance, as
  // in "Ann" and "Ann Lee".
  return owners.size() == rows.size() && 2 * lists >= rows.size() &&
         most_known >= (mark == ' ' ? 2 : 1);
}

}  // namespace

std::optional<char> list_mark(RowSpan rows) {
  Names owners;
  Names names;
  for (const Row& row : rows) {
    if (row.width() > 2) return std::nullopt;
    owners.insert(row[0]);
    names.insert({row[0], row[1]});
  }
  for (const char mark : delimiters) {
    if (separates_vertices(rows, mark, owners, names)) return mark;
  }
  return std::nullopt;
}

Cells split_list(std::string_view cell, char mark) {
  const auto unwrap = [](std::string_view text) { return text.substr(1, text.size() - 2); };
  const bool python = is_wrapped(cell, '[', ']') || is_wrapped(cell, '{', '}');
  Cells entries;
  split_cells(python ? unwrap(cell) : cell, mark, entries);
  for (std::string& entry : entries) {
    if (python && is_wrapped(entry, '\'', '\'')) entry = std::string(unwrap(entry));
  }
  return entries;
}

}  // namespace plexkit::io
