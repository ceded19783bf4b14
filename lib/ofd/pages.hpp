#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "base/box.hpp"
#include "ofd/package.hpp"
#include "placement/pages.hpp"

namespace hrss::ofd {

struct PageExtras;

/// A Document.xml and its pages (GB/T 33190 7.5 to 7.7), as far as stamping needs them. Pages count from 0.
class Pages {
 public:
  /// Throws Malformed, as the other functions may. The package must outlive it.
  Pages(Package& package, const std::string& document);

  [[nodiscard]] std::size_t count() const { return pages_.size(); }
  [[nodiscard]] const std::string& id(std::size_t page) const { return pages_.at(page).id; }
  /// Its Permissions have `<Signature>false</Signature>`.
  [[nodiscard]] bool forbids_signing() const { return forbids_signing_; }

  /// The PhysicalBox of the page, else of its template, else of the document; A4 if none has one.
  [[nodiscard]] Box area(std::size_t page) const;
  /// The characters of the page, its templates and its annotations.
  [[nodiscard]] std::vector<placement::Glyph> text(std::size_t page) const;

 private:
  struct Page {
    std::string id;
    std::string entry;
  };

  [[nodiscard]] const Entry& require(const std::string& entry) const;

  Package& package_;
  std::string document_;
  /// Read when text is first asked for.
  mutable std::shared_ptr<PageExtras> extras_;
  std::vector<Page> pages_;
  std::map<std::string, std::string> templates_;
  Box usual_area_{0, 0, 210, 297};
  bool forbids_signing_ = false;
};

}  // namespace hrss::ofd
