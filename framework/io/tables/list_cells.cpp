#include "framework/io/tables/list_cells.hpp"

#include <algorithm>
#include <set>

#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

bool is_wrapped(std::string_view text, char open, char close) {
  return text.size() >= 2 && text.front() == open && text.back() == close;
}

bool separates_vertices(RowSpan rows, char mark, const std::set<std::string_view>& owners) {
  const auto has_mark = [mark](std::string_view cell) { return cell.find(mark) != cell.npos; };
  if (std::ranges::any_of(owners, has_mark)) return false;
  std::size_t lists = 0;
  bool linked = false;
  for (const Row& row : rows) {
    if (!has_mark(row[1])) continue;
    ++lists;
    const Cells entries = split_list(row[1], mark);
    // One word in common is chance, as in "Ann" and "Ann Lee".
    const auto known = std::ranges::count_if(
        entries, [&](const std::string& entry) { return owners.contains(entry); });
    linked = linked || known >= (mark == ' ' ? 2 : 1);
  }
  return linked && 4 * lists >= rows.size();
}

}  // namespace

std::optional<char> list_mark(RowSpan rows) {
  std::set<std::string_view> owners;
  for (const Row& row : rows) {
    if (row.width() > 2 || !owners.insert(row[0]).second) return std::nullopt;
  }
  for (const char mark : delimiters) {
    if (separates_vertices(rows, mark, owners)) return mark;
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
