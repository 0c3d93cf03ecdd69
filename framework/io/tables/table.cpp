#include "framework/io/tables/table.hpp"

#include <algorithm>

#include <plexkit/sdk/error.hpp>

#include "framework/io/text.hpp"
#include "framework/log.hpp"

namespace plexkit::io {
namespace {

constexpr std::size_t sample_rows = 200;
constexpr std::uint64_t most_lines_in_a_row = 1000;
constexpr auto npos = std::string_view::npos;
/// Joined files may each bring one.
constexpr std::string_view byte_order_mark = "\uFEFF";

// Text pasted from the web brings no-break and zero-width spaces.
std::string_view trim_invisible(std::string_view cell) {
  cell = trim(cell);
  if (cell.empty() || ((cell.front() | cell.back()) & 0x80) == 0) return cell;
  for (const std::string_view space : {"\u00A0", "\u200B", "\uFEFF"}) {
    while (cell.starts_with(space)) cell = trim(cell.substr(space.size()));
    while (cell.ends_with(space)) cell = trim(cell.substr(0, cell.size() - space.size()));
  }
  return cell;
}

/// The line below a header in Markdown and in tables that databases print.
bool is_rule(std::string_view line) {
  return line.find_first_not_of("-=+|: \t") == npos &&
         (line.find("---") != npos || line.find("===") != npos);
}

/// Takes a cell that starts with a quote, unless text follows its closing quote.
Quotes take_quoted(std::string_view& row, char delimiter, std::string& cell) {
  for (std::string_view rest = row.substr(1);; rest.remove_prefix(1)) {
    const std::size_t end = rest.find('"');
    if (end == npos) return Quotes::open;
    cell += rest.substr(0, end);
    rest.remove_prefix(end + 1);
    if (rest.starts_with('"')) {
      cell += '"';
      continue;
    }
    if (delimiter != ' ') rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
    const bool ends = rest.empty() || rest[0] == delimiter || (delimiter == ' ' && rest[0] == '\t');
    if (ends) row = rest;
    return ends ? Quotes::balanced : Quotes::stray;
  }
}

}  // namespace

Quotes split_cells(std::string_view row, char delimiter, Cells& cells) {
  const auto ends_cell = [=](char c) { return c == delimiter || (delimiter == ' ' && c == '\t'); };
  Quotes quotes = Quotes::balanced;
  cells.clear();
  for (; !row.empty(); row.remove_prefix(row.empty() ? 0 : 1)) {
    while (!row.empty() && (row[0] == ' ' || (row[0] == '\t' && delimiter != '\t'))) {
      row.remove_prefix(1);
    }
    // A comment at the end, or the attributes that NetworkX writes.
    if (delimiter == ' ' && cells.size() >= 2 && row.find_first_of("#%{") == 0) break;
    std::string& cell = cells.emplace_back();
    if (row.starts_with('"')) {
      const Quotes found = take_quoted(row, delimiter, cell);
      if (found == Quotes::balanced) continue;
      if (found == Quotes::open) return found;
      quotes = found;
    }
    const std::string_view plain(row.begin(), std::ranges::find_if(row, ends_cell));
    if (std::ranges::count(plain, '"') % 2 != 0) quotes = Quotes::stray;
    cell = trim_invisible(plain);
    row.remove_prefix(plain.size());
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return quotes;
}

Table::Table(Lines& text, char separator) : lines(text), delimiter(separator) {
  std::string_view rest = lines.block();
  find_marks_in_names(rest);
  for (std::uint64_t number = lines.number + 1; !rest.empty() && sample.size() < sample_rows;) {
    const std::string_view line = take_line(rest);
    if (sample.empty() && open_at_ == 0 && is_comment(line)) {
      comments.emplace_back(trim(trim(line).substr(1)));
    }
    if (take(line, number++)) sample.push_back(row);
  }
  sample_is_whole = rest.empty() && lines.block_is_last();
  open_at_ = 0;
}

// A network of hashtags has rows such as "#cats,#dogs". Its second column gives it away.
void Table::find_marks_in_names(std::string_view text) {
  for (std::size_t i = 0; i < sample_rows && !text.empty(); ++i) {
    split_cells(take_line(text), delimiter, row.cells);
    const auto is_tag = [](std::string_view cell) {
      return cell.size() > 1 && cell.find_first_of("#%") == 0 && cell.find_first_of("#% ", 1) != 1;
    };
    if (is_tag(row[1]) && (is_tag(row[0]) || row[0].find_first_of("#%") != 0)) {
      marks_in_names_ += row[1][0];
    }
  }
}

bool Table::is_comment(std::string_view line) const {
  line = trim(line);
  // A spreadsheet's column of row numbers is often called "#".
  if (line.size() > 1 && line[0] == '#' && line[1] == delimiter && !is_blank(delimiter))
    return false;
  if (line.empty() || (line[0] != '#' && line[0] != '%')) return false;
  return marks_in_names_.find(line[0]) == npos || line.size() == 1 || is_blank(line[1]);
}

bool Table::take(std::string_view line) {
  if (open_at_ == 0 && is_comment(line) && line.size() > 1 && !is_blank(line[1]) &&
      !sample.empty() && lines.number > sample[0].line) {
    split_cells(line, delimiter, row.cells);
    commented_rows += row.width() == sample[0].width() ? 1 : 0;
  }
  return take(line, lines.number);
}

bool Table::take(std::string_view line, std::uint64_t number) {
  if (open_at_ == 0) {
    if (line.starts_with(byte_order_mark)) line.remove_prefix(byte_order_mark.size());
    if (is_comment(line) || is_rule(line)) return false;
    row.text = line;
    row.line = number;
  } else {
    if (number != open_at_ + 1 || number - row.line > most_lines_in_a_row) finish();
    (row.text += '\n') += line;
    open_at_ = number;
    if (line.find('"') == npos) return false;
  }
  const Quotes quotes = split_cells(row.text, delimiter, row.cells);
  // One lost quote must not swallow the rows up to the next.
  if (quotes == Quotes::stray) finish();
  open_at_ = quotes == Quotes::open ? number : 0;
  // Lists of numbers mix tabs and spaces freely.
  if (delimiter == '\t' && row.width() == 1 && line.find_first_not_of("0123456789 ") == npos) {
    split_cells(row.text, ' ', row.cells);
  }
  return open_at_ == 0 && row.width() > 0;
}

bool Table::next() {
  for (std::string_view line; lines.next(line);) {
    if (take(line)) return true;
  }
  finish();
  return false;
}

void Table::finish() const {
  if (open_at_ != 0) fail(row, "a quote is not closed in " + quote(row.text));
}

void Table::skip_rows(std::size_t count) {
  while (count-- > 0) next();
}

void Table::note(const Row& at, const std::string& role) const {
  log::info(lines.name() + ":" + std::to_string(at.line) + ": took " + quote(at.text) + " for a " +
            role);
}

void Table::fail(const Row& at, const std::string& cause) const {
  throw InputError(lines.name() + ":" + std::to_string(at.line) + ": " + cause);
}

}  // namespace plexkit::io
