#include "ofd/pages.hpp"

#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "messages/ofd.hpp"
#include "ofd/glyphs.hpp"
#include "ofd/structure.hpp"
#include "ofd/xml.hpp"

namespace hrss::ofd {
namespace {

std::string id_in(xml::Node node, std::string_view attribute) {
  return std::string(trim(xml::attribute(node, attribute)));
}

std::optional<Box> physical_box(xml::Node area) {
  const auto box = parse_box(xml::text(xml::child(area, "PhysicalBox")));
  return box && box->width > 0 && box->height > 0 ? box : std::nullopt;
}

std::vector<std::string> templates_of(xml::Node page, const std::map<std::string, std::string>& known) {
  std::vector<std::string> entries;
  std::set<std::string> seen;
  for (const xml::Node node : xml::children(page, "Template")) {
    const auto found = known.find(id_in(node, "TemplateID"));
    if (found != known.end() && seen.insert(found->second).second) entries.push_back(found->second);
  }
  return entries;
}

}  // namespace

Pages::Pages(Package& package, const std::string& document) : package_(package) {
  const xml::Document parsed(package, require(document));
  const xml::Node root = parsed.root("Document");
  const xml::Node common = xml::child(root, "CommonData");
  usual_area_ = physical_box(xml::child(common, "PageArea")).value_or(usual_area_);
  for (const xml::Node node : xml::children(common, "TemplatePage")) {
    templates_.emplace(id_in(node, "ID"), locate(package, document, xml::attribute(node, "BaseLoc")));
  }
  for (const xml::Node node : xml::children(xml::child(root, "Pages"), "Page")) {
    pages_.push_back({id_in(node, "ID"), locate(package, document, xml::attribute(node, "BaseLoc"))});
    if (pages_.back().id.empty())
      throw Malformed(code::xml_element_missing, {{"entry", document}, {"element", "Page/@ID"}});
  }
  const std::string permission = to_lower(xml::text(xml::child(xml::child(root, "Permissions"), "Signature")));
  forbids_signing_ = permission == "false" || permission == "0";
}

const Entry& Pages::require(const std::string& entry) const {
  const Entry* found = package_.find(entry);
  if (found == nullptr) throw Malformed(code::part_absent, {{"entries", '/' + entry}});
  return *found;
}

Box Pages::area(std::size_t page) const {
  const xml::Document content(package_, require(pages_.at(page).entry));
  if (const auto own = physical_box(xml::child(content.root(), "Area"))) return *own;
  for (const std::string& entry : templates_of(content.root(), templates_)) {
    if (package_.find(entry) == nullptr) continue;
    if (const auto shared = physical_box(xml::child(xml::Document(package_, require(entry)).root(), "Area")))
      return *shared;
  }
  return usual_area_;
}

std::vector<placement::Glyph> Pages::text(std::size_t page) const {
  const xml::Document content(package_, require(pages_.at(page).entry));
  std::vector<placement::Glyph> glyphs;
  for (const std::string& entry : templates_of(content.root(), templates_)) {
    if (package_.find(entry) != nullptr) add_glyphs(xml::Document(package_, require(entry)).root(), glyphs);
  }
  add_glyphs(content.root(), glyphs);
  return glyphs;
}

}  // namespace hrss::ofd
