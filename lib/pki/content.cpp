#include "pki/content.hpp"

#include <algorithm>

namespace hrss::pki {

Digests Content::digests(std::span<const Digesting> wanted, std::string_view scope) {
  std::vector<crypto::Hasher> hashers;
  hashers.reserve(wanted.size());
  for (const Digesting& each : wanted) hashers.emplace_back(each.digest).update(each.prefix);
  constexpr std::size_t head_size = 1024;
  Digests found;
  found.reading = stream(scope, [&](ByteView piece) {
    append(found.head, piece.first(std::min(piece.size(), head_size - found.head.size())));
    for (crypto::Hasher& hasher : hashers) hasher.update(piece);
  });
  if (!found.reading.is_passed()) return found;
  found.values.reserve(hashers.size());
  for (crypto::Hasher& hasher : hashers) found.values.push_back(hasher.finish());
  return found;
}

Outcome ContentInMemory::stream(std::string_view /*scope*/, const ByteSink& sink) {
  sink(bytes_);
  return Outcome::passed();
}

}  // namespace hrss::pki
