#pragma once

#include <string>

#include <plexkit/network.hpp>

#include "framework/io/graph_file.hpp"

namespace plexkit {

struct Network::Data {
  Graph graph;
  /// Where it came from, so that a result can say how to read it again.
  std::string file;
  ReadOptions options;
  double read_seconds = 0;
  io::Labels labels;
  /// The format that was detected.
  std::string format;
  io::Dropped dropped;
};

}  // namespace plexkit
