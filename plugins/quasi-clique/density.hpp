#pragma once

#include <array>
#include <charconv>
#include <cstdint>
#include <string>

namespace plexkit::quasi_clique {

constexpr std::uint64_t pairs(std::uint64_t size) { return size * (size - 1) / 2; }

/// The least density, read as its shortest decimal. The double 0.9 lies a little above 9/10, yet
/// 9 edges on 5 vertices must meet it.
class Gamma {
 public:
  explicit Gamma(double value) : value_(value) {
    const std::string written = write(std::chars_format::scientific);
    const std::size_t e = written.find('e');
    int places = -std::stoi(written.substr(e + 1)) - 1;
    for (const char digit : written.substr(0, e)) {
      if (digit == '.') continue;
      numerator_ = numerator_ * 10 + static_cast<unsigned>(digit - '0');
      ++places;
    }
    // From 38 places on, one edge is enough for any set.
    for (int i = 0; i < places && i < 38; ++i) denominator_ *= 10;
  }

  double value() const { return value_; }
  std::string text() const { return write(std::chars_format::general); }

  /// The fewest edges that a quasi-clique of `size` vertices has.
  std::uint64_t edges_needed(std::uint64_t size) const {
    return static_cast<std::uint64_t>((numerator_ * pairs(size) + denominator_ - 1) / denominator_);
  }
  /// The most that it may lack. This never falls as the size rises.
  std::uint64_t edges_spared(std::uint64_t size) const { return pairs(size) - edges_needed(size); }

 private:
  using Wide = __uint128_t;

  std::string write(std::chars_format format) const {
    std::array<char, 32> buffer{};
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value_, format).ptr};
  }

  double value_;
  Wide numerator_ = 0;
  Wide denominator_ = 1;
};

}  // namespace plexkit::quasi_clique
