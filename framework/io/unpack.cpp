#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <exception>
#include <new>

#include "framework/io/format.hpp"
#include "framework/io/memory.hpp"
#include "framework/io/source.hpp"
#include "framework/io/text.hpp"
#include "framework/log.hpp"

namespace plexkit::io {
namespace {

using namespace std::string_view_literals;

constexpr int most_layers = 4;
constexpr std::uint64_t most_expansion = 200;
constexpr std::uint64_t any_expansion_below = 256 << 20;

/// What the unpackers share: the packed bytes, and a guard against bombs.
class Unpacker : public Source {
 protected:
  explicit Unpacker(SourcePtr packed) : Source(packed->name()), packed_(std::move(packed)) {}

  std::size_t refill() { return packed_->read(input_.data(), input_.size()); }

  void check_expansion() const {
    if (bytes_read() < std::max(any_expansion_below, most_expansion * packed_->bytes_read()))
      return;
    fail("it unpacks to over " + std::to_string(most_expansion) +
         " times its size and could exhaust the memory; if it is a graph, unpack it first");
  }

  [[noreturn]] void fail_damaged(const char* detail) const {
    fail("the archive is truncated or damaged" +
         (detail != nullptr ? " (" + to_utf8(detail) + ")" : ""));
  }

  std::array<char, 1 << 16> input_;

 private:
  SourcePtr packed_;
};

/// Through zlib, because libarchive does not check gzip's checksum.
class GzipSource : public Unpacker {
 public:
  explicit GzipSource(SourcePtr packed) : Unpacker(std::move(packed)) {
    if (inflateInit2(&stream_, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  }
  ~GzipSource() override { inflateEnd(&stream_); }

 private:
  std::size_t read_some(char* to, std::size_t size) override {
    check_expansion();
    const auto room = static_cast<uInt>(std::min<std::size_t>(size, 1 << 30));
    stream_.next_out = reinterpret_cast<Bytef*>(to);
    stream_.avail_out = room;
    while (stream_.avail_out == room) {
      if (stream_.avail_in == 0) {
        stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
        stream_.avail_in = static_cast<uInt>(refill());
      }
      if (between_members_ && (stream_.avail_in == 0 || *stream_.next_in == 0)) break;
      const int status = inflate(&stream_, Z_NO_FLUSH);
      if (status != Z_OK && status != Z_STREAM_END) fail_damaged(stream_.msg);
      between_members_ = status == Z_STREAM_END;
      if (between_members_) inflateReset(&stream_);
    }
    return room - stream_.avail_out;
  }

  z_stream stream_{};
  bool between_members_ = false;
};

/// As "nodes.csv" or "book1-nodes.csv", but not "random_100_nodes.csv".
bool is_table_of_vertices(const std::filesystem::path& member) {
  std::string stem = lower(member.stem().string());
  std::ranges::replace_if(stem, [](char c) { return c == '_' || c == '-' || c == '.'; }, ' ');
  const auto words = split_words(stem);
  return lower(member.extension().string()) == ".csv" && !words.empty() &&
         is_one_of(words.back(), "nodes nodelist vertices gprops") &&
         (words.size() == 1 || !is_count(words[words.size() - 2]));
}

/// Readmes, pictures and the tables of attributes that collections ship beside a graph.
bool accompanies_graph(const std::filesystem::path& member) {
  const std::string name = lower(member.filename().string());
  const auto starts = [&](std::string_view start) { return name.starts_with(start); };
  const bool konect_attributes = std::ranges::any_of(std::array{"meta.", "ent.", "rel."}, starts) &&
                                 (member.extension() == ".txt" || !format_by_extension(member));
  return starts(".") || starts("readme") || starts("read.me") || konect_attributes ||
         is_one_of(name.substr(0, name.find_first_of(".-_")),
                   "license licence licenses licences") ||
         is_one_of(
             lower(member.extension().string()),
             ".html .htm .md .pdf .png .jpg .svg .eps .bib .nodes .types .node_labels "
             ".node_attrs .link_labels .link_attrs .graph_idx .graph_labels .clu .vec .nam .per");
}

/// A compressed stream, or the one graph in a zip or tar archive.
class ArchiveSource : public Unpacker {
 public:
  ArchiveSource(SourcePtr packed, bool has_members) : Unpacker(std::move(packed)) {
    if (has_members) {
      archive_read_support_format_zip_streamable(archive_.get());
      archive_read_support_format_tar(archive_.get());
    } else {
      archive_read_support_filter_bzip2(archive_.get());
      archive_read_support_filter_xz(archive_.get());
      archive_read_support_filter_zstd(archive_.get());
      archive_read_support_format_raw(archive_.get());
    }
    check(archive_read_open(archive_.get(), this, nullptr, supply, nullptr));
    member_ = next_member();
    if (member_.empty())
      fail("the archive holds no graph, at most readmes and tables of attributes");
    if (archive_entry_is_encrypted(entry_) != 0) fail("the archive is encrypted; unpack it first");
    if (member_ == "[Content_Types].xml" || member_ == "mimetype" || member_.starts_with("xl/") ||
        member_.starts_with("docProps/")) {
      fail("it is a spreadsheet or a document; save the table of edges as CSV");
    }
    if (has_members) rename(name() + "/" + member_);
    check_memory(static_cast<double>(archive_entry_size(entry_)), name() + ": unpacking it");
  }

 private:
  // Exceptions must not cross libarchive's frames.
  static la_ssize_t supply(archive* /*reader*/, void* context, const void** bytes) {
    auto& self = *static_cast<ArchiveSource*>(context);
    try {
      *bytes = self.input_.data();
      return static_cast<la_ssize_t>(self.refill());
    } catch (...) {
      self.failure_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }

  void check(la_ssize_t status) const {
    if (failure_) std::rethrow_exception(failure_);
    if (status < 0) fail_damaged(archive_error_string(archive_.get()));
  }

  std::string next_member() {
    while (true) {
      const int status = archive_read_next_header(archive_.get(), &entry_);
      if (status == ARCHIVE_EOF) return "";
      // A name that the locale cannot spell is only a warning.
      if (status != ARCHIVE_WARN) check(status);
      const char* path = archive_entry_pathname(entry_);
      const std::string member = path != nullptr && *path != 0 ? to_utf8(path) : "?";
      if (archive_entry_filetype(entry_) != AE_IFREG) continue;
      if (is_table_of_vertices(member)) {
        log::info(name() + ": took " + member + " for a table of vertices, and skipped it");
      } else if (!accompanies_graph(member)) {
        return member;
      }
    }
  }

  std::size_t read_some(char* to, std::size_t size) override {
    check_expansion();
    const la_ssize_t count = archive_read_data(archive_.get(), to, size);
    check(count);
    if (const std::string other = count == 0 ? next_member() : ""; !other.empty()) {
      fail("the archive also holds " + other + "; unpack it and name the graph that you mean");
    }
    return static_cast<std::size_t>(count);
  }

  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
  archive_entry* entry_ = nullptr;
  std::string member_;
  std::exception_ptr failure_;
};

}  // namespace

SourcePtr unpack(SourcePtr source) {
  for (int layer = 0; layer <= most_layers; ++layer) {
    const std::string_view start = source->peek(263);
    const bool tar = start.size() == 263 && start.substr(257, 5) == "ustar" && start[99] == 0;
    const bool bzip2 = start.starts_with("BZh") && start.find("1AY&SY") == 4;
    if (start.starts_with("\x1F\x8B")) {
      source = std::make_unique<GzipSource>(std::move(source));
    } else if (tar || start.starts_with("PK\3\4")) {
      source = std::make_unique<ArchiveSource>(std::move(source), true);
    } else if (bzip2 || start.starts_with("\3757zXZ\0"sv) ||
               start.starts_with("\x28\xB5\x2F\xFD") || start.starts_with("\x50\x2A\x4D\x18")) {
      source = std::make_unique<ArchiveSource>(std::move(source), false);
    } else {
      return source;
    }
  }
  source->fail("it is packed more than " + std::to_string(most_layers) + " layers deep");
}

}  // namespace plexkit::io
