// Prints the largest 2-plex of a small network, or of the file that is given.

#include <exception>
#include <iostream>
#include <stop_token>

#include <plexkit/plexkit.hpp>

int main(int argc, char** argv) try {
  const auto network =
      argc > 1 ? plexkit::Network::read(argv[1])
               : plexkit::Network::from_edges(5, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {3, 4}},
                                              {"Ada", "Bo", "Cy", "Di", "Eve"});
  std::stop_source stop;
  plexkit::Options options;
  options.parameters["k"] = 2;
  options.stop = stop.get_token();
  options.on_progress = [&](const plexkit::Progress& progress) {
    if (progress.objective >= 50) stop.request_stop();  // Large enough.
  };

  const plexkit::Result result = plexkit::solve(network, options);
  for (const auto& label : result.vertices) std::cout << label << ' ';
  std::cout << (result.status == plexkit::Status::optimal ? "(optimal)\n" : "(not proved)\n");
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
