// Finds the smallest case on which a trial fails.

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <csignal>
#include <cstring>
#include <iostream>
#include <system_error>

#include "framework/log.hpp"
#include "framework/recipe/node.hpp"
#include "tools/check/trial.hpp"

namespace plexkit::check {
namespace {

constexpr Vertex largest_graph = 12;
constexpr unsigned seconds_per_trial = 10;
constexpr std::string_view hang = "it did not return within 10 seconds";

// Numbers come from the tuning range; a wide whole-number range is tried at its low end.
std::string random_model(const host::ComponentInfo& model, Random& random) {
  std::string table = "{ use = '" + model.name + "'";
  for (const host::Parameter& parameter : model.parameters) {
    const auto [low, high] = parameter.tuning_range.value_or(parameter.range);
    double value = 0;
    if (parameter.type == host::Parameter::Type::integer) {
      value = low + random.below(static_cast<std::size_t>(std::min(high - low, 4.0)) + 1);
    } else if (parameter.type == host::Parameter::Type::real) {
      value = std::clamp(std::ceil((low + (high - low) * random.real()) * 20) / 20, low, high);
    } else {
      continue;
    }
    table += ", " + parameter.name + " = " + host::to_text(value);
  }
  return table + " }";
}

Case random_case(const Subject& subject, Vertex vertices, std::uint64_t seed) {
  Random random(seed);
  Case made{.vertices = vertices, .model = random_model(*subject.model, random), .seed = seed};
  made.require_first = seed % 3 == 2;
  const double density = random.real();
  for (Vertex v = 0; v < vertices; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (random.chance(density)) made.edges.emplace_back(u, v);
    }
    if (seed % 2 == 0) made.weights.push_back(1 + random.below(9));
  }
  return made;
}

[[noreturn]] void try_and_exit(const Subject& subject, const Case& graph, int report) {
  alarm(seconds_per_trial);
  log::set_level(log::Level::error);
  try {
    run_trial(subject, graph);
  } catch (const std::exception& error) {
    _exit(write(report, error.what(), std::strlen(error.what())) > 0 ? 1 : 2);
  }
  _exit(0);
}

// What went wrong, or nothing.
std::string try_apart(const Subject& subject, const Case& graph) {
  std::array<int, 2> ends{};
  std::cout.flush();
  const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start a trial");
  if (child == 0) try_and_exit(subject, graph, ends[1]);
  close(ends[1]);
  std::string message;
  std::array<char, 512> buffer{};
  for (ssize_t size = 0; (size = read(ends[0], buffer.data(), buffer.size())) > 0;) {
    message.append(buffer.data(), size);
  }
  close(ends[0]);
  int status = 0;
  waitpid(child, &status, 0);
  if (WIFSIGNALED(status)) {
    return WTERMSIG(status) == SIGALRM ? std::string(hang)
                                       : std::string("it crashed: ") + strsignal(WTERMSIG(status));
  }
  return status != 0 && message.empty() ? "it ended the process" : message;
}

Case without_vertex(Case graph, Vertex gone) {
  std::erase_if(graph.edges, [&](const auto& e) { return e.first == gone || e.second == gone; });
  for (auto& [u, v] : graph.edges) {
    u -= u > gone ? 1 : 0;
    v -= v > gone ? 1 : 0;
  }
  if (!graph.weights.empty()) graph.weights.erase(graph.weights.begin() + gone);
  --graph.vertices;
  return graph;
}

void shrink(const Subject& subject, Failure& failure) {
  const auto keep_if_failing = [&](Case smaller) {
    std::string message = try_apart(subject, smaller);
    if (!message.empty()) failure = {std::move(smaller), std::move(message)};
  };
  Case unweighted = failure.smallest;
  unweighted.weights.clear();
  keep_if_failing(std::move(unweighted));
  for (Vertex v = failure.smallest.vertices; v-- > 0 && failure.smallest.vertices > 1;) {
    keep_if_failing(without_vertex(failure.smallest, v));
  }
  for (auto edge = std::ssize(failure.smallest.edges); edge-- > 0;) {
    Case smaller = failure.smallest;
    smaller.edges.erase(smaller.edges.begin() + edge);
    keep_if_failing(std::move(smaller));
  }
}

}  // namespace

std::optional<Failure> find_failure(const Subject& subject, unsigned cases) {
  for (std::uint64_t seed = 0; seed < cases; ++seed) {
    const auto vertices =
        static_cast<Vertex>(1 + std::sqrt(static_cast<double>(seed) / cases) * largest_graph);
    Failure failure{random_case(subject, vertices, seed), {}};
    failure.message = try_apart(subject, failure.smallest);
    if (failure.message.empty()) continue;
    if (failure.message != hang) shrink(subject, failure);  // Each further hang would be a wait.
    return failure;
  }
  return std::nullopt;
}

}  // namespace plexkit::check
