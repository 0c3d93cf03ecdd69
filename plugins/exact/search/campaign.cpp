#include "plugins/exact/search/campaign.hpp"

#include <algorithm>
#include <utility>

#include "plugins/exact/search/goal.hpp"

namespace plexkit::exact {

Campaign::Plan Campaign::plan(bool has_heuristic) {
  const std::scoped_lock lock(mutex_);
  if (!started_) return {std::exchange(preparing_, true) ? Job::wait : Job::start};

  const double allowance =
      static_cast<double>(shares_.warm_up) + shares_.heuristic * static_cast<double>(work_);
  if (has_heuristic && static_cast<double>(heuristic_work_) < allowance) return {Job::heuristic};

  const int best = incumbent_size(run_);
  if (!preparing_ && reduction_pays(best)) {
    preparing_ = true;
    // Under a far better incumbent the reduction costs much less than its price.
    if (charged_ == 0 || (charged_ < price_ && 2 * best < 3 * reduced_under_)) return {Job::charge};
    reduced_under_ = best;
    return {Job::reduce};
  }
  if (!proof_) return {has_heuristic ? Job::heuristic : Job::wait};
  return probe_pays(best) ? Plan{Job::probe, probe_} : Plan{Job::prove, proof_};
}

void Campaign::account(Job job, std::uint64_t work) {
  if (job == Job::wait) return;
  const std::scoped_lock lock(mutex_);
  (job == Job::heuristic ? heuristic_work_ : job == Job::probe ? probe_work_ : work_) += work;
  if (job == Job::start) {
    started_ = true;
    reduced_under_ = incumbent_size(run_);
  }
  if (job == Job::charge) charged_ += work;
  if (job == Job::reduce) paid_off_ = work_ + 2 * (work + std::exchange(charged_, 0));
  if (job == Job::start || job == Job::charge || job == Job::reduce) preparing_ = false;
}

std::uint64_t Campaign::instalment(std::uint64_t price) {
  constexpr std::uint64_t largest = 250'000;
  const std::scoped_lock lock(mutex_);
  price_ = price;
  // Where another thread can reduce meanwhile, nothing should hold it up.
  return run_.threads() > 1 ? price : std::min(price - charged_, largest);
}

bool Campaign::reduction_pays(int best) const {
  return !proof_ || (best > reduced_under_ && work_ >= paid_off_);
}

bool Campaign::probe_pays(int best) {
  // A proof that looks nearly done, or that looks short, will need no probe.
  const auto work = static_cast<double>(work_);
  if (8 * work_left_ < work || work + work_left_ < shares_.probe_from) return false;
  if (static_cast<double>(probe_work_) >= shares_.probe * work) return false;
  if (!probe_ || probe_->floor() <= best || probe_->floor() >= upper_bound_) {
    if (upper_bound_ < best + 2) return false;
    const int floor = upper_bound_ - std::max(1, (upper_bound_ - best) / 8);
    probe_ = std::make_shared<Proof>(ordering_, floor, run_.threads());
  }
  return true;
}

void Campaign::tighten(int bound) {
  const std::scoped_lock lock(mutex_);
  publish(bound);
}

void Campaign::publish(int bound) {
  if (bound >= upper_bound_) return;
  upper_bound_ = bound;
  run_.tighten(bound);
}

std::shared_ptr<const Ordering> Campaign::ordering() {
  const std::scoped_lock lock(mutex_);
  return ordering_;
}

void Campaign::adopt(std::shared_ptr<const Ordering> ordering) {
  const std::scoped_lock lock(mutex_);
  ordering_ = std::move(ordering);
  if (proof_) return proof_->adopt(ordering_);
  proof_ = std::make_shared<Proof>(ordering_, 0, run_.threads());
}

Campaign::Outlook Campaign::review(int k) {
  const std::scoped_lock lock(mutex_);
  if (!proof_) return {false, 0};
  if (probe_ && probe_->progress().finished) publish(probe_->floor());

  const Proof::Progress progress = proof_->progress();
  // Read after the progress, so that it covers all that the finished anchors found.
  const std::int64_t best = incumbent_size(run_);
  const std::int64_t by_degree = std::max(best, std::int64_t{progress.degeneracy} + k);
  publish(static_cast<int>(std::min(best + progress.open_anchors, by_degree)));
  work_left_ = progress.effort_left / effort_per_work;
  return {progress.finished, work_left_};
}

}  // namespace plexkit::exact
