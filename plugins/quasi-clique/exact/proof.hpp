#pragma once

#include <cstdint>

namespace plexkit::quasi_clique {

/// A search that can pause after any step.
class Proof {
 public:
  /// Once it is `complete`, it has seen all that it seeks.
  enum class Stage { open, complete, abandoned };

  virtual ~Proof() = default;

  /// Takes one short step, and returns its work.
  std::uint64_t step() {
    const std::uint64_t work = advance();
    work_ += static_cast<double>(work);
    return work;
  }
  virtual Stage stage() const = 0;
  /// A guess.
  virtual double work_left() const = 0;

 protected:
  virtual std::uint64_t advance() = 0;
  double work_done() const { return work_; }

 private:
  double work_ = 0;
};

}  // namespace plexkit::quasi_clique
