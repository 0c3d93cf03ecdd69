#pragma once

#include <string>
#include <string_view>

/// Character references such as "&#34;", with which XML, GML and Pajek all escape text.
namespace plexkit::io {

/// Takes UTF-8. GML allows only ASCII.
std::string escape_entities(std::string_view text, bool only_ascii = false);
/// Returns UTF-8. An ampersand that starts no known reference stays.
std::string unescape_entities(std::string_view text);

}  // namespace plexkit::io
