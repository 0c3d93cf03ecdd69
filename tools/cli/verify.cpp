#include "framework/runtime/verify.hpp"

#include <filesystem>
#include <iostream>
#include <memory>

#include "framework/json.hpp"
#include "tools/cli/commands.hpp"

namespace plexkit::cli {
namespace {

struct VerifyArguments {
  std::string graph;
  ReadOptions read;
  std::string result;
  std::vector<std::string> plugin_dirs;
  bool json = false;
};

// The graph is read as the run read it, unless the command line says otherwise. The result's
// format and columns describe the run's file, and may not suit a converted copy.
ReadOptions read_options(const VerifyArguments& arguments, const host::StoredResult& stored) {
  ReadOptions options = arguments.read;
  const ReadOptions& then = stored.read_options;
  if (options.weights.empty()) options.weights = then.weights;
  options.complement = options.complement || then.complement;
  using Path = std::filesystem::path;
  if (stored.file != "-" && Path(stored.file).filename() != Path(arguments.graph).filename()) {
    return options;
  }
  if (options.format.empty()) options.format = then.format;
  if (options.columns.empty()) options.columns = then.columns;
  if (options.delimiter.empty()) options.delimiter = then.delimiter;
  if (!options.header) options.header = then.header;
  return options;
}

int verify(const VerifyArguments& arguments) {
  const auto stored = host::read_result(arguments.result);
  const auto catalog =
      host::Catalog::load({arguments.plugin_dirs.begin(), arguments.plugin_dirs.end()});
  const Network network = Network::read(arguments.graph, read_options(arguments, stored));
  const auto findings = host::verify(network, stored, catalog);
  if (arguments.json) {
    std::cout << dump({{"valid", findings.empty()}, {"findings", findings}}) << '\n';
  } else if (findings.empty()) {
    std::cout << "valid: " << stored.best.vertices.size() << " vertices\n";
  } else {
    for (const std::string& finding : findings) std::cout << "invalid: " << finding << '\n';
  }
  return findings.empty() ? success : failure;
}

}  // namespace

void add_verify(Command& top) {
  const auto arguments = std::make_shared<VerifyArguments>();
  top.subcommand("verify", "Check a result against its graph, from scratch")
      .graph(arguments->graph, arguments->read)
      .option("RESULT", arguments->result, "FILE", "What `solve --json` or `-o` wrote")
      .option("--plugin-dir", arguments->plugin_dirs, "DIR", "Also load the plugins there")
      .flag("--json", arguments->json, "Print the verdict as JSON")
      .action([arguments] { return verify(*arguments); });
}

}  // namespace plexkit::cli
