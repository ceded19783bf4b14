#include "dump/bare_signature.hpp"

#include "crypto/ec_signature.hpp"
#include "der/reader.hpp"

namespace hrss::dump {

bool read_bare_signature(const Blob& value, der::Notes& notes) {
  if (const auto pair = crypto::normalize_ec_signature(value)) {
    der::Reader reader(Blob(pair->der), notes);
    reader.sequence("SM2Signature", [](der::Reader& fields) {
      fields.large_integer("r");
      fields.large_integer("s");
    });
    for (const Code deviation : pair->deviations) reader.deviate(deviation);
    return true;
  }
  if (!der::has_tag_at(value, {}, der::Tag::octet_string)) return false;
  der::parse(value, notes, [](der::Reader& reader) { return reader.octets("RSASignature"); });
  return true;
}

}  // namespace hrss::dump
