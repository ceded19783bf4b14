#include "pdf/signature_dictionary.hpp"

#include <algorithm>
#include <qpdf/QUtil.hh>

#include "base/file_view.hpp"
#include "base/limits.hpp"
#include "der/armor.hpp"
#include "der/element.hpp"
#include "pdf/date.hpp"
#include "seal/kind.hpp"

namespace hrss::pdf {
namespace {

/// In an encrypted file, some writers fill the space with encrypted zeros.
Blob without_filling(ByteView contents, bool is_encrypted) {
  std::size_t size = as_text(contents).find_last_not_of('\0') + 1;
  // The value itself may end in zeros.
  if (const auto value = der::first_element(contents); value && !value->cut)
    size = std::max(is_encrypted ? 0 : size, value->whole.size());
  return Blob(to_bytes(contents.first(size)));
}

std::vector<std::uint64_t> whole_numbers(const Object& array) {
  std::vector<std::uint64_t> numbers;
  for (Object& item : items_of(array)) {
    if (!item.isInteger() || item.getIntValue() < 0) return {};
    numbers.push_back(static_cast<std::uint64_t>(item.getIntValue()));
  }
  return numbers;
}

/// ISO 32000-2 7.6.2: Contents is never encrypted. qpdf knows that only under the Type Sig, and else deciphers it.
std::string as_stored(FileView file, std::uint64_t offset, const std::string& as_read) {
  // Room for white space, and for what AES takes as its vector and padding.
  const Bytes stored = file.read(offset, std::min(4 * (as_read.size() + 64), 3 * limits::object_bytes));
  const std::size_t end = as_text(stored).find('>');
  if (!as_text(stored).starts_with('<') || end == std::string_view::npos) return as_read;
  return QUtil::hex_decode(std::string(as_text(stored).substr(1, end - 1)));
}

void read_contents(Revision& revision, const Object& dictionary, FoundSignature& signature) {
  Object contents = at(dictionary, "/Contents");
  if (!contents.isString()) return;
  const auto places = revision.places_of(id_of(contents) != 0 ? id_of(contents) : signature.holder);
  if (!places.empty() && places.back().container == 0)
    signature.contents_offset = revision.offset_of_contents(dictionary);
  const bool is_encrypted = !at(revision.trailer(), "/Encrypt").isNull();
  std::string value = contents.getStringValue();
  if (is_encrypted && signature.contents_offset) value = as_stored(revision.file(), *signature.contents_offset, value);
  signature.contents = without_filling(as_bytes(value), is_encrypted);
  signature.is_time_stamp = seal::kind_of(der::from_text_form(signature.contents).value_or(signature.contents)) ==
                            seal::Kind::time_stamp_token;
}

/// ISO 32000-1 table 252. What is no string stays in the list as an empty value, so that none takes the signer's place.
std::vector<Blob> certificates_in(Object entry) {
  if (entry.isNull()) return {};
  std::vector<Object> items = entry.isArray() ? items_of(entry) : std::vector{entry};
  items.resize(std::min(items.size(), limits::path_length));
  std::vector<Blob> certificates;
  certificates.reserve(items.size());
  for (Object& item : items)
    certificates.emplace_back(to_bytes(as_bytes(item.isString() ? item.getStringValue() : "")));
  return certificates;
}

}  // namespace

FoundSignature read_signature(Revision& revision, int holder) {
  Object value = revision.object(holder);
  if (at(value, "/ByteRange").isNull() && at(value, "/V").isDictionary()) value = at(value, "/V");
  FoundSignature signature{.sub_filter = name_of(at(value, "/SubFilter")),
                           .certificates = certificates_in(at(value, "/Cert")),
                           .byte_range = whole_numbers(at(value, "/ByteRange")),
                           .holder = holder};
  read_contents(revision, value, signature);
  if (Object time = at(value, "/M"); time.isString()) signature.time = parse_date(time.getUTF8Value());
  bool certifies = false;
  for (const Object& reference : items_of(at(value, "/Reference"))) {
    const std::string method = name_of(at(reference, "/TransformMethod"));
    if (method == "DocMDP" || method == "FieldMDP") restrict_to(signature, at(at(reference, "/TransformParams"), "/P"));
    certifies = certifies || method == "DocMDP";
  }
  if (certifies) mark_as_certifying(signature);
  return signature;
}

void restrict_to(FoundSignature& signature, Object permissions) {
  if (!permissions.isNumber()) return;
  const int level = static_cast<int>(std::clamp(number_of(permissions, 2), 1.0, 3.0));
  signature.permissions = std::min(signature.permissions.value_or(level), level);
}

void mark_as_certifying(FoundSignature& signature) {
  signature.certifies = true;
  if (!signature.permissions) signature.permissions = 2;
}

}  // namespace hrss::pdf
