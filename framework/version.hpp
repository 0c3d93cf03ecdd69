#pragma once

#include <string_view>

namespace plexkit {

std::string_view version();

}  // namespace plexkit
