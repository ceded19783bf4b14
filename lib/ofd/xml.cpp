#include "ofd/xml.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <sstream>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"

namespace hrss::ofd::xml {
namespace {

std::string_view local_part(std::string_view qualified) { return qualified.substr(qualified.find(':') + 1); }

bool is_text(Node node) { return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata; }

std::string declared_encoding(std::string_view text) {
  if (!text.starts_with("<?xml")) return "";
  const std::string_view declaration = text.substr(0, text.find("?>"));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return "";
  return to_upper(declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1));
}

/// An encoding that we do not decode, such as UTF-7, could hide elements from us and show them to a reader.
/// `is_guessed` is set when the bytes are not in the encoding that they declare, and readers differ on the text.
Bytes in_utf8(Bytes bytes, const std::string& entry, bool& is_guessed) {
  const std::string_view raw = as_text(bytes);
  const bool is_plain = raw.starts_with('<') && raw.find('\0') != 1;
  const std::string unmarked = is_plain ? "" : decode_text_file(raw);
  const std::string_view text = is_plain ? raw : unmarked;
  const std::string encoding = declared_encoding(trim(text));
  const bool is_chinese = encoding == "GBK" || encoding == "GB2312" || encoding == "GB18030";
  const bool is_unicode =
      encoding.empty() || encoding == "UTF-8" || encoding == "UTF8" || encoding.starts_with("UTF-16");
  if (!is_chinese && !is_unicode && encoding != "US-ASCII" && encoding != "ISO-8859-1") {
    throw Malformed(code::xml_encoding, {{"entry", entry}, {"encoding", encoding}});
  }
  if (text.find('\0') < text.find_last_not_of('\0'))
    throw Malformed(code::xml_damaged, {{"entry", entry}, {"reason", "NUL"}, {"offset", text.find('\0')}});
  // A byte-order mark outranks the declaration.
  const bool is_marked = text.size() != raw.size();
  if (auto chinese = is_chinese && !is_marked ? from_gbk(text) : std::nullopt) return to_bytes(as_bytes(*chinese));
  const bool is_latin = encoding == "ISO-8859-1" && !is_marked;
  if (is_utf8(text)) {
    is_guessed = is_latin && to_code_points(text).size() != text.size();
    return is_plain ? std::move(bytes) : to_bytes(as_bytes(text));
  }
  is_guessed = !is_latin;
  const auto declared =
      is_latin ? to_utf8(text, encoding) : (is_chinese ? from_gbk(text, StrayBytes::replace) : std::nullopt);
  return to_bytes(as_bytes(declared ? *declared : to_utf8_leniently(text)));
}

/// One that pugixml would leave as text, or at which it would end the value, unless that ends there anyway.
bool has_unknown_reference(std::string_view text) {
  for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&', at + 1)) {
    const std::string_view rest = text.substr(at + 1);
    const std::string_view name = rest.substr(0, rest.find_first_of(";&< "));
    if (!rest.substr(name.size()).starts_with(';')) continue;
    const bool is_zero = name.starts_with('#') && name.find_first_not_of("#x0") == std::string_view::npos;
    if (is_zero ? !rest.substr(name.size()).starts_with(";<")
                : !name.starts_with('#') && name != "amp" && name != "lt" && name != "gt" && name != "quot" &&
                      name != "apos")
      return true;
  }
  return false;
}

/// pugixml takes any number in a character reference. Zero ends the value early, and a large one wraps around.
std::size_t find_bad_reference(std::string_view text) {
  constexpr std::uint32_t last_character = 0x10ffff;
  for (std::size_t at = text.find("&#"); at != std::string_view::npos; at = text.find("&#", at + 2)) {
    const bool is_hex = text.substr(at + 2).starts_with('x');
    const std::string_view digits = text.substr(at + (is_hex ? 3 : 2));
    std::uint32_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number, is_hex ? 16 : 10);
    if (error != std::errc::invalid_argument && (number == 0 || number > last_character)) return at;
  }
  return std::string_view::npos;
}

/// Converters leave a string's final zero in such text, and it never names an entry.
bool is_prose(Node node) {
  constexpr auto holders =
      std::to_array<std::string_view>({"TextCode", "Title", "Author", "Subject", "Abstract", "Keyword", "Creator",
                                       "CreatorVersion", "CustomData", "Remark"});
  return node.type() == pugi::node_pcdata &&
         std::find(holders.begin(), holders.end(), name(node.parent())) != holders.end();
}

/// XML 1.0 4.1. In a comment or a CDATA section the same characters are no reference, so only a parse can tell.
void require_legal_references(std::string_view text, const Fact& where) {
  const std::size_t offset = find_bad_reference(text);
  if (offset == std::string_view::npos) return;
  pugi::xml_document unexpanded;
  const auto is_bad = [](const auto& holder) { return find_bad_reference(holder.value()) != std::string_view::npos; };
  const auto has_bad = [&](Node node) {
    return (is_bad(node) && !is_prose(node)) || !node.find_attribute(is_bad).empty();
  };
  const pugi::xml_parse_result parsed =
      unexpanded.load_buffer(text.data(), text.size(), pugi::parse_minimal, pugi::encoding_utf8);
  if (!parsed || !unexpanded.find_node(has_bad).empty())
    throw Malformed(code::xml_damaged, {where, {"reason", "Illegal character reference"}, {"offset", offset}});
}

class ElementLister : public pugi::xml_tree_walker {
 public:
  bool for_each(Node& node) override {
    if (node.type() == pugi::node_element) elements.push_back(node);
    return true;
  }

  std::vector<Node> elements;
};

class DepthGauge : public pugi::xml_tree_walker {
 public:
  bool for_each(Node& node) override { return node.type() != pugi::node_element || depth() < limits::xml_depth; }
};

}  // namespace

Document::Document(Bytes bytes, const std::string& entry, Use use) : entry_(entry) {
  const Fact where{"entry", entry};
  bool is_guessed = false;
  text_ = in_utf8(std::move(bytes), entry, is_guessed);
  if (use == Use::rewrite && (is_guessed || has_unknown_reference(as_text(text_))))
    throw Refusal(code::xml_not_understood, {where});
  const unsigned kept = use == Use::rewrite ? pugi::parse_comments | pugi::parse_pi | pugi::parse_ws_pcdata : 0;
  // The tree takes far more memory than the text of an empty element, so the size alone is no bound.
  const auto is_node = [](std::uint8_t byte) { return byte == '<' || byte == '='; };
  if (text_.size() > limits::xml_nodes &&
      static_cast<std::size_t>(std::count_if(text_.begin(), text_.end(), is_node)) > limits::xml_nodes) {
    throw Malformed(code::limit_xml_nodes, {where, {"limit", limits::xml_nodes}});
  }
  require_legal_references(as_text(text_), where);
  const pugi::xml_parse_result parsed = document_.load_buffer_inplace(
      text_.data(), text_.size(), pugi::parse_default | pugi::parse_doctype | kept, pugi::encoding_utf8);
  if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
  std::size_t roots = 0;
  for (const Node node : document_.children()) {
    if (node.type() == pugi::node_doctype) throw Malformed(code::xml_with_dtd, {where});
    if (node.type() == pugi::node_element) ++roots;
  }
  if (!parsed || roots != 1) {
    throw Malformed(code::xml_damaged,
                    {where, {"reason", parsed ? "Several roots" : parsed.description()}, {"offset", parsed.offset}});
  }
  DepthGauge gauge;
  if (!document_.traverse(gauge)) throw Malformed(code::limit_xml_depth, {where, {"limit", limits::xml_depth}});
}

Document::Document(Package& package, const Entry& entry, Use use)
    : Document(package.read(entry, limits::xml_bytes), entry.name, use) {}

Document::Document(std::string_view root_name) {
  set(document_.append_child(("ofd:" + std::string(root_name)).c_str()), "xmlns:ofd", "http://www.ofdspec.org/2016");
}

Node Document::root(std::string_view expected) const {
  if (name(root()) != expected)
    throw Malformed(code::xml_other_root, {{"entry", entry_}, {"expected", expected}, {"actual", name(root())}});
  return root();
}

Bytes Document::save() const {
  std::ostringstream text;
  text << R"(<?xml version="1.0" encoding="UTF-8"?>)" << '\n';
  document_.save(text, "", pugi::format_raw | pugi::format_no_declaration, pugi::encoding_utf8);
  return to_bytes(as_bytes(text.str()));
}

std::string_view name(Node node) { return local_part(node.name()); }

std::vector<Node> children(Node parent, std::string_view wanted) {
  std::vector<Node> found;
  for (const Node node : parent.children()) {
    if (node.type() == pugi::node_element && name(node) == wanted) found.push_back(node);
  }
  return found;
}

Node child(Node parent, std::string_view wanted) {
  return parent.find_child([&](Node node) { return name(node) == wanted; });
}

std::vector<Node> descendants(Node top) {
  ElementLister lister;
  top.traverse(lister);
  return std::move(lister.elements);
}

std::string attribute(Node node, std::string_view wanted) {
  std::optional<std::string> value;
  for (const pugi::xml_attribute each : node.attributes()) {
    if (local_part(each.name()) != wanted || std::string_view(each.name()).starts_with("xmlns")) continue;
    if (value && *value != each.value()) throw Malformed(code::xml_ambiguous, {{"element", name(node)}});
    value = each.value();
  }
  return value.value_or("");
}

std::string raw_text(Node node) {
  std::string content;
  for (const Node piece : node.children()) {
    if (is_text(piece)) content += piece.value();
  }
  return content;
}

std::string text(Node node) {
  const bool has_text = std::any_of(node.begin(), node.end(), is_text);
  if (has_text && node.first_child() != node.last_child())
    throw Malformed(code::xml_ambiguous, {{"element", name(node)}});
  return std::string(trim(raw_text(node)));
}

Node append(Node parent, std::string_view child_name, const std::string& content) {
  const std::string_view parent_name = parent.name();
  Node node = parent.append_child(
      (std::string(parent_name.substr(0, parent_name.find(':') + 1)) + std::string(child_name)).c_str());
  if (!content.empty()) node.text().set(content.c_str());
  return node;
}

void set(Node node, const char* attribute_name, const std::string& value) {
  node.append_attribute(attribute_name).set_value(value.c_str());
}

}  // namespace hrss::ofd::xml
