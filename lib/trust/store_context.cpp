#include "trust/store_context.hpp"

#include <mutex>

#include "trust/crl_succession.hpp"

namespace hrss::trust {
namespace {

/// Parses each CRL when it is first wanted.
class CrlShelf {
 public:
  explicit CrlShelf(Store store) : store_(std::move(store)), parsed_(store_.entries.size()) {}

  std::vector<pki::CrlPtr> bearing_on(const pki::Certificate& certificate) {
    std::vector<pki::CrlPtr> crls;
    for (std::size_t i = parsed_.size(); i-- > 0;) {
      const StoreEntry& entry = store_.entries[i];
      if (entry.role != Role::crl || !may_bear_on(entry, certificate)) continue;
      const std::lock_guard lock(mutex_);
      if (!parsed_[i]) parsed_[i] = store_.crl(entry);
      crls.push_back(parsed_[i]);
    }
    return crls;
  }

 private:
  Store store_;
  std::mutex mutex_;
  std::vector<pki::CrlPtr> parsed_;
};

}  // namespace

bool add_store(const std::string& folder, seal::Context& context) {
  Store store(folder);
  if (store.entries.empty()) return false;
  for (const StoreEntry& entry : store.entries) {
    if (entry.role == Role::anchor) context.trust.anchors.push_back(store.certificate(entry));
    if (entry.role == Role::intermediate) context.trust.intermediates.push_back(store.certificate(entry));
    if (entry.role == Role::seal_list) context.seal_lists.push_back(store.seal_list(entry));
  }
  context.trust.stored_crls = [shelf = std::make_shared<CrlShelf>(std::move(store))](
                                  const pki::Certificate& certificate) { return shelf->bearing_on(certificate); };
  return true;
}

}  // namespace hrss::trust
