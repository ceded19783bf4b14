#include "seal/kind.hpp"

#include <array>

#include "der/element.hpp"

namespace hrss::seal {

Kind kind_of(ByteView der) {
  using der::Tag;
  const auto has = [&](std::initializer_list<int> positions, Tag tag) { return der::has_tag_at(der, positions, tag); };
  const auto has_time = [&](int position) {
    return has({0, position}, Tag::utc_time) || has({0, position}, Tag::generalized_time);
  };
  if (!has({}, Tag::sequence) || !has({0}, Tag::sequence)) return Kind::unknown;
  if (has({0, 0, 0}, Tag::ia5_string) && has({0, 0, 1}, Tag::integer)) return Kind::seal;
  if (has({0, 0}, Tag::integer) && has({0, 1, 0, 0, 0}, Tag::ia5_string)) return Kind::signature;
  if (has({0, 0}, Tag::ia5_string) && has({0, 1}, Tag::integer)) return Kind::seal_list;
  if (has({0, 0}, der::context(0)) && has({0, 1}, Tag::integer)) return Kind::certificate;
  if (has({0, 0, 0}, Tag::oid) && has_time(2)) return Kind::crl;
  if (has({0, 0}, Tag::integer) && has({0, 1, 0}, Tag::oid)) {
    if (has_time(3)) return Kind::crl;
    if (has({0, 3}, Tag::sequence)) return Kind::certificate;
  }
  return Kind::unknown;
}

std::string_view kind_name(Kind kind) {
  return std::to_array<std::string_view>({"unknown", "seal", "signature", "seal-list", "certificate", "crl"})
      .at(static_cast<std::size_t>(kind));
}

}  // namespace hrss::seal
