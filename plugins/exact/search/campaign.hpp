#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <mutex>

#include <plexkit/sdk/run.hpp>

#include "plugins/exact/search/proof.hpp"

namespace plexkit::exact {

/// What all threads of one branch-and-bound share: the proof, the probe, and the accounts from
/// which it says what a round should do. All methods lock.
///
/// A *probe* is a proof with a floor above the incumbent. It is exponentially cheaper, and brings
/// the upper bound down to its floor while the proof itself is out of reach.
class Campaign {
 public:
  enum class Job { start, heuristic, charge, reduce, prove, probe, wait };

  struct Shares {
    /// The heuristics' work before the first reduction.
    std::uint64_t warm_up;
    /// The heuristics' and the probes' work for each unit of other work.
    double heuristic;
    double probe;
    /// Probes run when the whole proof looks like more work than this.
    double probe_from;
  };

  struct Plan {
    Job job;
    std::shared_ptr<Proof> proof = nullptr;
  };

  Campaign(Run& run, Shares shares) : run_(run), shares_(shares) {}

  /// Only one thread at a time is told to start, to charge for a reduction or to reduce.
  Plan plan(bool has_heuristic);
  /// Follows each job.
  void account(Job job, std::uint64_t work);
  /// The part of the next reduction's price that this round is charged.
  std::uint64_t instalment(std::uint64_t price);

  void tighten(int bound);
  std::shared_ptr<const Ordering> ordering();
  void adopt(std::shared_ptr<const Ordering> ordering);

  struct Outlook {
    bool finished;
    double work_left;
  };
  /// Also publishes what the proof and the probe have shown so far.
  Outlook review(int k);

 private:
  bool reduction_pays(int best) const;
  bool probe_pays(int best);
  void publish(int bound);

  Run& run_;
  const Shares shares_;
  std::mutex mutex_;
  bool started_ = false;
  bool preparing_ = false;
  /// The next reduction's price, and what has been charged of it.
  std::uint64_t price_ = 0;
  std::uint64_t charged_ = 0;
  int upper_bound_ = std::numeric_limits<int>::max();
  /// The incumbent at the last reduction, or else after the start.
  int reduced_under_ = 0;
  std::shared_ptr<const Ordering> ordering_;
  std::shared_ptr<Proof> proof_;
  std::shared_ptr<Proof> probe_;

  std::uint64_t work_ = 0;
  std::uint64_t heuristic_work_ = 0;
  std::uint64_t probe_work_ = 0;
  /// The `work_` from which the search has paid for the last reduction.
  std::uint64_t paid_off_ = 0;
  double work_left_ = 0;
};

}  // namespace plexkit::exact
