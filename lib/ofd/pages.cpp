#include "ofd/pages.hpp"

#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "messages/ofd.hpp"
#include "ofd/glyphs.hpp"
#include "ofd/page_extras.hpp"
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

Pages::Pages(Package& package, const std::string& document) : package_(package), document_(document) {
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
  if (!extras_)
    extras_ = std::make_shared<PageExtras>(package_, document_, xml::Document(package_, require(document_)).root());
  Units own(package_);
  own.add_lists(pages_[page].entry, content.root(), "PageRes");
  GlyphCollector glyphs([&](const std::string& unit_id) {
    const xml::Node unit = own.find(unit_id);
    return unit.empty() ? extras_->units.find(unit_id) : unit;
  });
  for (const std::string& entry : templates_of(content.root(), templates_)) {
    if (package_.find(entry) == nullptr) continue;
    const xml::Document shared(package_, require(entry));
    own.add_lists(entry, shared.root(), "PageRes");
    glyphs.add(shared.root());
  }
  glyphs.add(content.root());
  for (auto [each, end] = extras_->annotations.equal_range(id(page)); each != end; ++each) {
    if (const auto annotations = read_extra(package_, each->second)) glyphs.add(annotations->root());
  }
  return glyphs.take();
}

}  // namespace hrss::ofd
