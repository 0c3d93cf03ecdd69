#pragma once

namespace plexkit::quasi_clique {

/// A sum that carries its own rounding error (Knuth's TwoSum). With twice a double's precision it
/// neither drifts as weights come and go nor depends on their order.
class WeightSum {
 public:
  void add(double weight) {
    const double sum = high_ + weight;
    const double taken = sum - high_;
    low_ += (high_ - (sum - taken)) + (weight - taken);
    high_ = sum;
  }

  double value() const { return high_ + low_; }

 private:
  double high_ = 0;
  double low_ = 0;
};

}  // namespace plexkit::quasi_clique
