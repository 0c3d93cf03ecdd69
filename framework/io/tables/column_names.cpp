#include "framework/io/tables/column_names.hpp"

#include <algorithm>
#include <array>
#include <functional>

#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

struct Convention {
  std::string_view sources;
  std::string_view targets;
};

constexpr std::array<Convention, 4> conventions{
    {{"source src", "target tgt trg dst dest destination"},
     {"sender", "receiver recipient"},
     {"origin", "dest destination"},
     {"from", "to"}}};

std::string squeezed(std::string_view name) {
  std::string word = lower(name);
  std::erase_if(word,
                [](char c) { return std::string_view(" _-.:#()").find(c) != std::string::npos; });
  return word;
}

/// "FromNodeId" and "user_from" both become "from".
std::string role(std::string_view name) {
  std::string word = squeezed(name);
  for (const std::string_view filler : {"id", "name", "label", "node", "vertex", "user"}) {
    if (word.size() > filler.size() && word.ends_with(filler)) {
      word.resize(word.size() - filler.size());
    }
    if (word.size() > filler.size() && word.starts_with(filler)) word.erase(0, filler.size());
  }
  return word;
}

/// Whether `a` and `b` are like "srcaccount" and "dstaccount".
bool are_directed_twins(std::string_view a, std::string_view b) {
  const auto match = [&](std::string_view source, std::string_view target) {
    return a.starts_with(source) && b.starts_with(target) &&
           a.substr(source.size()) == b.substr(target.size());
  };
  return std::ranges::any_of(conventions, [&](const Convention& words) {
    return std::ranges::any_of(split_words(words.sources), [&](std::string_view source) {
      return std::ranges::any_of(split_words(words.targets), std::bind_front(match, source));
    });
  });
}

bool are_twins(std::string_view first, std::string_view second) {
  const std::string a = squeezed(first);
  const std::string b = squeezed(second);
  if (a.size() != b.size() || a.size() < 2 || parse_real(first)) return false;
  const auto [in_a, in_b] = std::ranges::mismatch(a, b);
  if (in_a == a.end() || in_a == a.begin() || !std::equal(in_a + 1, a.end(), in_b + 1))
    return false;
  return is_one_of(std::string{*in_a, *in_b}, "12 ab") && !is_digit(in_a[-1]);
}

}  // namespace

std::optional<Ends> conventional_ends(const Cells& names) {
  std::vector<std::string> roles;
  for (const std::string& name : names) roles.push_back(role(name));
  const auto find = [&](std::string_view words) {
    const auto matches = [&](const std::string& word) { return is_one_of(word, words); };
    return static_cast<std::size_t>(std::ranges::find_if(roles, matches) - roles.begin());
  };
  for (const auto& [sources, targets] : conventions) {
    const Ends ends{find(sources), find(targets)};
    if (std::max(ends.source, ends.target) == names.size()) continue;
    // After two columns of vertices, "from" and "to" are dates.
    const bool late = std::min(ends.source, ends.target) >= 2;
    if (late && (are_twins(names[0], names[1]) ||
                 (sources == "from" && names_vertices(names[0]) && names_vertices(names[1])))) {
      return Ends{};
    }
    return ends;
  }
  return std::nullopt;
}

std::optional<Ends> twin_ends(const Cells& names) {
  // Each vertex may have its attributes beside it, as in "name1,age1,name2,age2".
  for (std::size_t i = 1; i < names.size(); ++i) {
    if (are_twins(names[0], names[i])) return Ends{0, i};
  }
  for (std::size_t i = 1; i + 1 < names.size(); ++i) {
    if (are_twins(names[i], names[i + 1])) return Ends{i, i + 1};
  }
  return std::nullopt;
}

bool have_third(const Cells& names, Ends twins) {
  std::string third = names[twins.target];
  std::ranges::replace(third, '2', '3');
  return third != names[twins.target] && find_column(names, third).has_value();
}

bool are_letters_for_ends(std::string_view first, std::string_view second) {
  return first.size() == 1 && is_one_of(lower(first) + lower(second), "uv ij ab");
}

bool head_vertices(std::string_view first, std::string_view second) {
  const std::string a = squeezed(first);
  const std::string b = squeezed(second);
  return are_twins(first, second) || are_letters_for_ends(first, second) ||
         are_directed_twins(a, b) || are_directed_twins(b, a) ||
         (names_vertices(first) && names_vertices(second));
}

bool counts_from(std::size_t first, const Cells& cells) {
  return std::ranges::all_of(
      cells, [&](const std::string& cell) { return cell == std::to_string(first++); });
}

bool names_vertices(std::string_view name) {
  return is_one_of(role(name),
                   "node vertex name user person friend contact member partner neighbor neighbour "
                   "author coauthor actor character gene protein follower followee followed parent "
                   "child head tail start end first second left right ego alter caller callee "
                   "citing cited source target sink");
}

bool names_attribute(std::string_view name) {
  return is_one_of(
      squeezed(name),
      "index idx row no nr edge edgeid key weight score value count strength type kind "
      "relation interaction date time timestamp year layer unnamed0 unnamed01 suid");
}

bool names_total(std::string_view name) {
  return is_one_of(squeezed(name), "total totals grandtotal sum summe gesamt");
}

std::optional<std::size_t> find_column(const Cells& names, std::string_view name) {
  auto found = std::ranges::find(names, name, to_utf8);
  if (found == names.end()) found = std::ranges::find(names, lower(name), lower);
  if (found == names.end()) return std::nullopt;
  return found - names.begin();
}

}  // namespace plexkit::io
