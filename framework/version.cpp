#include "framework/version.hpp"

namespace plexkit {

std::string_view version() { return PLEXKIT_VERSION; }

}  // namespace plexkit
