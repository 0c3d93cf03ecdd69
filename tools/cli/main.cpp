#include "tools/cli/commands.hpp"

int main(int argc, char** argv) {
  using namespace plexkit::cli;
  return run(argc, argv, [](Command& top) {
    add_solve(top);
    add_verify(top);
    add_list(top);
    add_info(top);
    add_convert(top);
    add_generate(top);
  });
}
