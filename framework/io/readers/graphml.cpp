// GraphML. Nested graphs are flattened. pugixml expands no entities but XML's own five.
#include <pugixml.hpp>

#include <algorithm>

#include "framework/io/readers/node_link.hpp"
#include "framework/io/readers/readers.hpp"
#include "framework/io/text.hpp"

namespace plexkit::io {
namespace {

std::string_view tag(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::string_view attribute(pugi::xml_node element, const char* name) {
  return element.attribute(name).value();
}

/// An attribute of nodes or edges that a <key> declares.
struct Key {
  std::optional<std::string_view> value_in(pugi::xml_node element) const {
    if (!key) return std::nullopt;
    for (const pugi::xml_node data : element.children()) {
      if (tag(data) == "data" && attribute(data, "key") == attribute(key, "id")) {
        return data.child_value();
      }
    }
    if (const pugi::xml_node fallback = key.child("default")) return fallback.child_value();
    return std::nullopt;
  }

  pugi::xml_node key;
};

class GraphMl {
 public:
  explicit GraphMl(Lines& lines) : lines_(lines), text_(read_document(lines)), graph_(lines) {}

  GraphFile read() && {
    const auto parsed =
        document_.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!parsed) {
      move_to(parsed.offset);
      lines_.fail(std::string("the XML is malformed or truncated: ") + parsed.description());
    }
    if (const auto root = tag(document_.document_element()); root != "graphml") {
      lines_.fail_file("it is XML, but its root is " + quote(root) + " and not \"graphml\"");
    }
    if (document_.document_element().next_sibling().type() == pugi::node_element) {
      lines_.fail_file("it holds a second XML document; a file holds one graph");
    }
    visit(document_.document_element(), 1, false);
    if (graphs_ == 0) lines_.fail_file("it holds no <graph>");
    return std::move(graph_).finish();
  }

 private:
  void visit(pugi::xml_node parent, std::size_t depth, bool directed) {
    for (const pugi::xml_node element : parent.children()) {
      if (element.type() != pugi::node_element) continue;
      move_to(element.offset_debug());
      graph_.check_depth(depth + 1);
      const std::string_view name = tag(element);
      if (name == "key" && depth == 1) read_key(element);
      if (name == "graph" && depth == 1 && ++graphs_ > 1) {
        lines_.fail("a second graph; a file holds one");
      }
      if (tag(parent) == "graph") read_member(element, directed);
      visit(element, depth + 1, name == "graph" && attribute(element, "edgedefault") == "directed");
    }
  }

  void read_key(pugi::xml_node key) {
    const std::string name = lower(attribute(key, "attr.name"));
    const std::string_view domain = attribute(key, "for");
    if (name == "weight" && domain != "edge" && domain != "graph") node_weight_.key = key;
    if (name == "weight" && domain != "node" && domain != "graph") edge_weight_.key = key;
    if (name == "name" && domain == "node") node_name_.key = key;
    if (name == "label" && domain == "node") node_label_.key = key;
    if (name == "suid") from_cytoscape_ = true;
  }

  /// Programs that make up ids (n0, n1 and so on, or numbers) keep what the user wrote elsewhere:
  /// igraph and Cytoscape in "name", Gephi in "label", and yEd in the node's drawing.
  std::string_view name_of(pugi::xml_node node) const {
    const std::string_view id = attribute(node, "id");
    const bool serial = from_cytoscape_ || (id.starts_with('n') && is_count(id.substr(1)));
    if (!serial && !is_count(id)) return "";
    if (const auto name = node_name_.value_in(node); name && serial) return *name;
    if (const auto label = node_label_.value_in(node)) return *label;
    for (const pugi::xml_node data : node.children()) {
      for (const pugi::xml_node part : data.first_child().children()) {
        if (tag(part) == "NodeLabel") return trim(part.child_value());
      }
    }
    return "";
  }

  void read_member(pugi::xml_node element, bool directed) {
    if (tag(element) == "node") {
      graph_.add_node(attribute(element, "id"), to_utf8(name_of(element)),
                      node_weight_.value_in(element));
    } else if (tag(element) == "edge") {
      graph_.add_edge(attribute(element, "source"), attribute(element, "target"),
                      element.attribute("directed").as_bool(directed),
                      edge_weight_.value_in(element).has_value());
    } else if (tag(element) == "hyperedge") {
      lines_.fail("hyperedges are not supported");
    }
  }

  /// Counts the lines up to an offset, which never falls.
  void move_to(std::ptrdiff_t offset) {
    offset = std::clamp(offset, offset_, std::ssize(text_));
    lines_.number += std::count(text_.begin() + offset_, text_.begin() + offset, '\n');
    offset_ = offset;
  }

  Lines& lines_;
  std::string text_;
  std::ptrdiff_t offset_ = 0;
  pugi::xml_document document_;
  NodeLink graph_;
  Key node_name_;
  Key node_label_;
  Key node_weight_;
  Key edge_weight_;
  int graphs_ = 0;
  bool from_cytoscape_ = false;
};

}  // namespace

GraphFile read_graphml(Lines& lines) { return GraphMl(lines).read(); }

}  // namespace plexkit::io
