#include <archive.h>
#include <archive_entry.h>

#include "tests/framework/io/reading.hpp"

namespace plexkit::io::test {
namespace {

using Members = std::vector<std::pair<std::string, std::string>>;

std::string pack(const char* format, const char* filter, const Members& members) {
  std::string packed(1 << 20, 0);
  std::size_t size = 0;
  archive* writer = archive_write_new();
  REQUIRE(archive_write_set_format_by_name(writer, format) == ARCHIVE_OK);
  if (filter != nullptr) REQUIRE(archive_write_add_filter_by_name(writer, filter) == ARCHIVE_OK);
  archive_write_open_memory(writer, packed.data(), packed.size(), &size);
  for (const auto& [name, content] : members) {
    archive_entry* entry = archive_entry_new();
    archive_entry_set_pathname(entry, name.c_str());
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, std::ssize(content));
    archive_write_header(writer, entry);
    archive_write_data(writer, content.data(), content.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
  return packed.substr(0, size);
}

}  // namespace

TEST_CASE("a compressed graph is read whole, or refused if it is cut short or damaged") {
  std::string text;
  for (int i = 0; i < 300; ++i) text += std::to_string(i) + ' ' + std::to_string(i * i % 97) + '\n';
  const Members members{{"graph", text}};
  for (std::string packed : {pack("raw", "gzip", members), pack("raw", "bzip2", members),
                             pack("raw", "xz", members), pack("raw", "zstd", members)}) {
    INFO(packed.substr(0, 3));
    CHECK(outcome(packed) == outcome(text));
    CHECK(outcome(packed + packed) == outcome(text));
    for (std::size_t size = 16; size < packed.size(); size += size + 30 < packed.size() ? 17 : 1) {
      check_refused(std::string_view(packed).substr(0, size), "truncated");
    }
  }
  std::string gzip = pack("raw", "gzip", members);
  gzip[gzip.size() - 6] ^= 1;
  check_refused(gzip, "damaged");
  const std::string zip = pack("zip", nullptr, members);
  check_refused(zip.substr(0, zip.size() / 2), "truncated");
}

TEST_CASE("the graph in an archive is found beside its readme, but never among several") {
  const Members members{{"readme.html", "<p>a b</p>"},
                        {"__MACOSX/._g.edges", "x y"},
                        {"g/g.edges", "1 2\n"},
                        {"g/meta.g", "name: g"},
                        {"g/meta.txt", "a b"}};
  check_all_give("1-2", {pack("zip", nullptr, members), pack("ustar", "bzip2", members)});
  check_refused(pack("zip", nullptr, {{"a.txt", "1 2\n"}, {"b.txt", "2 3\n"}}), "also holds b.txt");
  check_all_give("1-2",
                 {pack("zip", nullptr, {{"LICENSE.txt", "a b\n"}, {"licensees.csv", "1,2\n"}}),
                  pack("zip", nullptr, {{"rel.csv", "1,2\n"}})});
  check_all_give("1-2",
                 {pack("zip", nullptr, {{"nodes.csv", "id,age\n1,20\n"}, {"edges.csv", "1,2\n"}}),
                  pack("zip", nullptr, {{"g.net", "*Vertices 2\n*Edges\n1 2\n"}, {"g.clu", "1\n"}}),
                  pack("zip", nullptr, {{"drug_target.csv", "1,2\n"}})});
  check_refused(pack("zip", nullptr, {{"a.csv", "1,2\n"}, {"b_9_nodes.csv", "2,3\n"}}),
                "also holds");
  check_refused(pack("zip", nullptr, {{"README", "a b\n"}}), "no graph");
  check_refused(pack("zip", nullptr, {{"[Content_Types].xml", "<a/>"}}), "CSV");
}

TEST_CASE("archives nested without end are refused") {
  std::string packed = "1 2\n";
  for (int layer = 0; layer < 5; ++layer) packed = pack("raw", "gzip", {{"graph", packed}});
  check_refused(packed, "layers");
}

}  // namespace plexkit::io::test
