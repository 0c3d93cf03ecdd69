#include <array>
#include <string>

#include "framework/io/source.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

using namespace std::string_view_literals;

/// UTF-16 or UTF-32, as UTF-8.
class WideSource : public Source {
 public:
  WideSource(SourcePtr inner, std::size_t width, bool big_endian)
      : Source(inner->name()), inner_(std::move(inner)), width_(width), big_endian_(big_endian) {}

 private:
  std::size_t read_some(char* to, std::size_t size) override {
    while (text_.empty() && decode_more()) {
    }
    const std::size_t count = text_.copy(to, size);
    text_.erase(0, count);
    return count;
  }

  bool decode_more() {
    std::array<char, 1 << 14> bytes;
    const std::size_t size = inner_->read(bytes.data(), bytes.size());
    if (size % width_ != 0 || (size == 0 && high_surrogate_ != 0)) {
      fail("it is truncated: the text ends in the middle of a character");
    }
    for (std::size_t start = 0; start < size; start += width_) {
      char32_t unit = 0;
      for (std::size_t i = 0; i < width_; ++i) {
        const char byte = bytes[start + (big_endian_ ? i : width_ - 1 - i)];
        unit = unit << 8 | static_cast<unsigned char>(byte);
      }
      append(unit);
    }
    return size > 0;
  }

  void append(char32_t unit) {
    const bool is_low = unit >> 10 == 0xDC00 >> 10;
    if (is_low != (high_surrogate_ != 0) || unit > 0x10FFFF) fail("it is not valid Unicode text");
    if (unit >> 10 == 0xD800 >> 10) {
      high_surrogate_ = unit;
      return;
    }
    if (is_low) unit = 0x10000 + ((high_surrogate_ & 0x3FF) << 10 | (unit & 0x3FF));
    high_surrogate_ = 0;
    append_utf8(text_, unit);
  }

  SourcePtr inner_;
  std::size_t width_;
  bool big_endian_;
  char32_t high_surrogate_ = 0;
  std::string text_;
};

}  // namespace

SourcePtr decode(SourcePtr source) {
  const std::string start(source->peek(4));
  const auto widen = [&](std::size_t width, bool big_endian) {
    source = std::make_unique<WideSource>(std::move(source), width, big_endian);
  };
  // Without a mark, UTF-16 shows in the zero halves of its first two characters.
  const auto zeros_at = [&](std::size_t i) {
    return start.size() == 4 && start[i] == 0 && start[i + 2] == 0 && start[1 - i] != 0;
  };
  if (start == "\xFF\xFE\0\0"sv || start == "\0\0\xFE\xFF"sv) {
    widen(4, start[0] == 0);
  } else if (start.starts_with("\xFF\xFE") || zeros_at(1)) {
    widen(2, false);
  } else if (start.starts_with("\xFE\xFF") || zeros_at(0)) {
    widen(2, true);
  }
  for (std::array<char, 3> mark{}; source->peek(mark.size()) == "\xEF\xBB\xBF";) {
    source->read(mark.data(), mark.size());
  }
  return source;
}

}  // namespace plexkit::io
