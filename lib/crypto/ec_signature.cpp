#include "crypto/ec_signature.hpp"

#include "der/element.hpp"
#include "der/values.hpp"
#include "der/writer.hpp"
#include "messages/deviations.hpp"

namespace hrss::crypto {
namespace {

constexpr std::size_t coordinate_size = 32;
/// A writer that trims a BIT STRING like named bits drops its final zero bytes. More than this many has odds of 2^-32.
constexpr std::size_t most_dropped = 3;

Bytes encode(ByteView r, ByteView s) { return der::sequence({der::large_integer(r), der::large_integer(s)}); }

bool is_whole_integer(const std::optional<der::Element>& element) {
  return element && element->tag == der::Tag::integer && !element->cut && !element->content.empty();
}

std::optional<EcSignature> from_sequence(ByteView value) {
  const auto announced = der::first_element(value);
  if (!announced || announced->tag != der::Tag::sequence) return std::nullopt;
  const std::size_t dropped = announced->length - announced->content.size();
  if (dropped > most_dropped) return std::nullopt;
  Bytes restored = to_bytes(announced->content);
  restored.resize(announced->length);

  const auto r = der::first_element(restored);
  if (!is_whole_integer(r)) return std::nullopt;
  const auto s = der::first_element(ByteView(restored).subspan(r->whole.size()));
  const ByteView after = value.subspan(announced->whole.size());
  if (!is_whole_integer(s) || r->whole.size() + s->whole.size() != restored.size() || !der::is_padding(after)) {
    return std::nullopt;
  }

  EcSignature signature{encode(r->content, s->content), {}};
  if (dropped > 0) signature.deviations.push_back(code::final_zero_dropped);
  if (r->content[0] >= 0x80 || s->content[0] >= 0x80) signature.deviations.push_back(code::negative_integer);
  if (!der::is_minimal_integer(r->content) || !der::is_minimal_integer(s->content)) {
    signature.deviations.push_back(code::padded_integer);
  }
  if (signature.deviations.empty() && !equal(signature.der, value))
    signature.deviations.push_back(code::signature_not_der);
  return signature;
}

/// Some toolkits leave out the SEQUENCE.
std::optional<EcSignature> from_two_integers(ByteView value) {
  if (!is_whole_integer(der::first_element(value))) return std::nullopt;
  auto signature = from_sequence(der::element(der::Tag::sequence, value));
  if (signature) signature->deviations.push_back(code::signature_not_der);
  return signature;
}

std::optional<EcSignature> from_bare_pair(ByteView value) {
  if (value.size() > 2 * coordinate_size || value.size() + most_dropped < 2 * coordinate_size) return std::nullopt;
  Bytes pair = to_bytes(value);
  pair.resize(2 * coordinate_size);
  EcSignature signature{encode(ByteView(pair).first(coordinate_size), ByteView(pair).last(coordinate_size)),
                        {code::raw_signature}};
  if (value.size() < pair.size()) signature.deviations.push_back(code::final_zero_dropped);
  return signature;
}

}  // namespace

std::optional<EcSignature> normalize_ec_signature(ByteView value) {
  auto signature = from_sequence(value);
  if (!signature) signature = from_two_integers(value);
  return signature ? signature : from_bare_pair(value);
}

}  // namespace hrss::crypto
