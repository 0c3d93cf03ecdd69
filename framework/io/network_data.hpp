#pragma once

#include <string>

#include <plexkit/network.hpp>

namespace plexkit {

struct Network::Data {
  Graph graph;
  /// Where it came from, so that a result can say how to read it again.
  std::string file;
  ReadOptions options;
  double read_seconds = 0;
};

}  // namespace plexkit
