#include "ofd/parts.hpp"

#include <array>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "ofd/xml.hpp"

namespace hrss::ofd {
namespace {

enum class Target { xml, resource, other };

struct Link {
  std::string_view element;
  /// Empty when the location is the element's text.
  std::string_view attribute;
  Target target;
};

/// Every ST_Loc of GB/T 33190, apart from those of signatures.
constexpr auto links = std::to_array<Link>({
    {"DocRoot", "", Target::xml},
    {"Cover", "", Target::other},
    {"Version", "BaseLoc", Target::xml},
    {"File", "", Target::other},
    {"PublicRes", "", Target::xml},
    {"DocumentRes", "", Target::xml},
    {"PageRes", "", Target::xml},
    {"Page", "BaseLoc", Target::xml},
    {"TemplatePage", "BaseLoc", Target::xml},
    {"Annotations", "", Target::xml},
    {"Attachments", "", Target::xml},
    {"CustomTags", "", Target::xml},
    {"Extensions", "", Target::xml},
    {"FileLoc", "", Target::other},
    {"SchemaLoc", "", Target::other},
    {"ExtendData", "", Target::other},
    {"FontFile", "", Target::resource},
    {"MediaFile", "", Target::resource},
    {"ColorSpace", "Profile", Target::resource},
});

class PartFinder {
 public:
  explicit PartFinder(Package& package) : package_(package) {}

  Parts find_from(const Entry& root) {
    visit(root);
    while (!waiting_.empty()) {
      const Entry& entry = *waiting_.back();
      waiting_.pop_back();
      try {
        visit(entry);
      } catch (const CannotRun&) {
        throw;
      } catch (const Error& error) {
        const Code code = error.message().code;
        if (code == code::xml_with_dtd || is_limit(code)) throw;
        parts_.unreadable.push_back(error.message());
      }
    }
    return std::move(parts_);
  }

 private:
  void visit(const Entry& entry) {
    Bytes bytes = package_.read(entry, limits::xml_bytes);
    if (trim(as_text(bytes)).empty()) return;
    const xml::Document document(std::move(bytes), entry.name);
    const std::string_view kind = xml::name(document.root());
    const std::string base(trim(xml::attribute(document.root(), "BaseLoc")));
    if (kind == "Document") number_pages(entry, document.root());
    for (const xml::Node node : xml::descendants(document.root())) {
      const std::string_view element = xml::name(node);
      for (const Link& link : links) {
        if (link.element != element) continue;
        const std::string location = link.attribute.empty() ? xml::text(node) : xml::attribute(node, link.attribute);
        if (trim(location).empty()) continue;
        const bool is_xml = link.target == Target::xml || kind == "Annotations";
        add(link.target == Target::resource ? locate_resource(entry, base, location)
                                            : locate(package_, entry.name, location),
            is_xml);
      }
    }
  }

  void number_pages(const Entry& entry, xml::Node document) {
    auto& numbers = parts_.page_numbers[entry.name];
    std::size_t number = 0;
    for (const xml::Node page : xml::children(xml::child(document, "Pages"), "Page"))
      numbers.emplace(trim(xml::attribute(page, "ID")), ++number);
  }

  /// GB/T 33190 7.9: a resource's file is under the BaseLoc of its list. Some vendors repeat that folder in the name.
  [[nodiscard]] std::string locate_resource(const Entry& list, const std::string& base,
                                            const std::string& location) const {
    const bool absolute = location.starts_with('/') || location.starts_with('\\');
    std::string under_base = locate(package_, list.name, absolute || base.empty() ? location : base + '/' + location);
    if (!package_.lookalikes(under_base).empty()) return under_base;
    std::string beside = locate(package_, list.name, location);
    return package_.lookalikes(beside).empty() ? under_base : beside;
  }

  void add(const std::string& name, bool is_xml) {
    const std::vector<const Entry*> entries = package_.lookalikes(name);
    if (++locations_ > limits::locations) throw Malformed(code::limit_entries, {{"limit", limits::locations}});
    if (entries.empty() && ++misses_ > limits::absent_parts)
      throw Malformed(code::limit_entries, {{"limit", limits::absent_parts}});
    if (entries.empty()) parts_.absent.insert(name);
    for (const Entry* entry : entries) {
      parts_.present.insert(entry->name);
      if (is_xml && queued_.insert(entry).second) waiting_.push_back(entry);
    }
  }

  Package& package_;
  Parts parts_;
  std::set<const Entry*> queued_;
  std::vector<const Entry*> waiting_;
  std::size_t locations_ = 0;
  std::size_t misses_ = 0;
};

}  // namespace

Parts find_parts(Package& package, const Structure& structure) {
  return PartFinder(package).find_from(*structure.root);
}

}  // namespace hrss::ofd
