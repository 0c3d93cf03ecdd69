#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "framework/host/catalog.hpp"
#include "framework/recipe/node.hpp"
#include "framework/recipe/spec.hpp"

namespace plexkit::host {

/// Turns a recipe's tables into checked settings, for one model.
class Resolver {
 public:
  /// `model` is the recipe's [model] table.
  Resolver(const Catalog& catalog, const Node& model);

  const Spec& model() const { return model_.front(); }

  /// A slot's value: a name, or a table with `use` and parameters.
  Spec resolve(Node slot, std::string_view kind, int depth = 0) const;

 private:
  Node with_base(Node slot, std::string_view kind) const;
  const ComponentInfo& component(const Node& table, std::string_view kind) const;
  Spec::Value value(const Node& table, const ComponentInfo& owner, const Parameter& parameter,
                    int depth) const;
  void add_variations(Node entry, std::string_view kind, int depth, std::vector<Spec>& list) const;

  const Catalog* catalog_;
  Node model_defaults_;
  /// Empty while the model itself is resolved.
  std::vector<Spec> model_;
};

}  // namespace plexkit::host
