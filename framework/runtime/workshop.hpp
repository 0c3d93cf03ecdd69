#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include <plexkit/sdk/workshop.hpp>

#include "framework/recipe/spec.hpp"

namespace plexkit::host {

class HostWorkshop final : public Workshop {
 public:
  HostWorkshop(Run& run, std::shared_ptr<const Problem> problem, std::shared_ptr<Random> random);
  HostWorkshop(const HostWorkshop&) = delete;
  HostWorkshop& operator=(const HostWorkshop&) = delete;
  ~HostWorkshop() override;

  Run& run() override { return *run_; }
  const Problem& problem() const override { return *problem_; }
  Random& random() override { return *random_; }
  std::unique_ptr<Workshop> open(std::shared_ptr<const Problem> problem) override;

 private:
  struct Built {
    Component* component = nullptr;
    std::string_view kind;
    std::vector<const Built*> parts;
  };

  Component& build(const Settings& settings, std::string_view kind) override;
  std::vector<Component*> built_for(const Settings& settings, std::string_view kind) override;
  void* shared_object(std::string_view key,
                      const std::function<std::shared_ptr<void>()>& make) override;
  const Built& instance(const Spec& spec);

  Run* run_;
  std::shared_ptr<const Problem> problem_;
  std::shared_ptr<Random> random_;
  std::map<std::string, Built> built_;
  std::map<std::string, void*, std::less<>> shared_;
  /// In order of completion, so each outlives those that may use it.
  std::vector<std::shared_ptr<void>> owned_;
  /// The parts of the component under construction.
  std::vector<const Built*> new_parts_;
};

}  // namespace plexkit::host
