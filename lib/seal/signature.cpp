#include "seal/signature.hpp"

#include "base/text.hpp"
#include "der/values.hpp"
#include "messages/asn1.hpp"
#include "messages/deviations.hpp"

namespace hrss::seal {
namespace {

using der::Reader;
using der::Tag;

/// GM/T 0031-2014 leaves the form open: a DER time, a time as text, or seconds or milliseconds since 1970.
std::optional<der::Decoded<Time>> decode_old_time(ByteView bytes) {
  if (const auto element = der::first_element(bytes); der::is_one_element(bytes) && der::is_time(element->tag)) {
    return der::decode_time(element->tag, element->content);
  }
  const std::string text(trim(without(as_text(bytes), std::string_view("\0", 1))));
  if (const auto number = parse_unsigned(text); number && (text.size() == 10 || text.size() == 13)) {
    const auto seconds = static_cast<std::int64_t>(text.size() == 10 ? *number : *number / 1000);
    return der::Decoded<Time>{Time(std::chrono::seconds(seconds)), std::nullopt};
  }
  auto time = der::decode_time(Tag::generalized_time, as_bytes(text));
  if (time && time->deviation != code::time_without_zone) time->deviation.reset();
  return time;
}

Time read_old_time(Reader& fields) {
  const Blob bytes = fields.octets_in_bits("timeInfo");
  const auto time = decode_old_time(bytes);
  if (!time) fields.fail(code::bad_value, {{"type", der::tag_name(Tag::generalized_time)}});
  if (time->deviation) fields.deviate(*time->deviation, {{"text", as_text(bytes)}, {"time", time->value}});
  fields.explain(format_time(time->value));
  return time->value;
}

Bytes read_data_hash(Reader& fields) {
  constexpr std::size_t sm3_size = 32;
  constexpr std::size_t most_dropped = 3;
  Bytes hash = to_bytes(fields.octets_in_bits("dataHash"));
  if (hash.size() < sm3_size && hash.size() + most_dropped >= sm3_size) {
    fields.deviate(code::final_zero_dropped);
    hash.resize(sm3_size);
  }
  return hash;
}

/// Under an EXPLICIT tag the first thing inside the first SEQUENCE is another SEQUENCE, or nothing; under an IMPLICIT
/// one it is an extnID.
pki::Extensions read_tagged_extension_datas(Reader& fields) {
  const bool is_explicit = der::peek(fields.rest(), {0}) && !der::has_tag_at(fields.rest(), {0, 0}, Tag::oid);
  if (!is_explicit) return read_extension_datas(fields, der::context(0), "extDatas");
  pki::Extensions extensions;
  fields.nested(der::context(0), "extDatas",
                [&](Reader& inner) { extensions = read_extension_datas(inner, Tag::sequence, {}); });
  return extensions;
}

/// Damage here fails the step `timestamp` and leaves the rest to be verified. A dump shows it like any other.
TimeStampField read_token(Reader& field, const Blob& bytes) {
  TimeStampField result;
  const Reader::Body read = [&](Reader& inner) { result.token = pki::read_time_stamp(inner); };
  if (field.records_fields()) {
    field.inside(bytes, read);
  } else {
    result.damage = field.try_inside(bytes, read);
    if (result.damage) result.token.reset();
  }
  return result;
}

void read_to_sign(Reader& fields, Signature& signature) {
  ToSign& to_sign = signature.to_sign;
  to_sign.version = fields.integer("version");
  to_sign.seal = read_seal(fields, "eseal");
  signature.old_layout = fields.next_is(Tag::bit_string);
  if (signature.old_layout != has_old_layout(to_sign.version))
    fields.deviate(code::layout_mismatch, {{"version", to_sign.version}});
  to_sign.time = signature.old_layout ? read_old_time(fields) : fields.time("timeInfo", Tag::generalized_time);
  to_sign.data_hash = read_data_hash(fields);
  to_sign.property_info = fields.text("propertyInfo", Tag::ia5_string);
  if (fields.next_is(der::context(0))) to_sign.extensions = read_tagged_extension_datas(fields);
}

}  // namespace

Signature read_signature(Reader& reader) {
  Signature signature;
  pki::Algorithm algorithm;
  const auto read_signer = [&](Reader& fields, std::string_view algorithm_field) {
    signature.signer = pki::read_wrapped_certificate(fields, "cert");
    algorithm.id = fields.oid(algorithm_field);
  };
  signature.der = reader.sequence("SES_Signature", [&](Reader& fields) {
    const Blob message = fields.sequence("toSign", [&](Reader& inner) {
      read_to_sign(inner, signature);
      if (signature.old_layout) read_signer(inner, "signatureAlgorithm");
    });
    if (!signature.old_layout) read_signer(fields, "signatureAlgID");
    signature.signature = pki::SignedBytes::read(fields, "signature", message, algorithm);
    read_time_stamp_field(fields,
                          [&](Reader& field, const Blob& bytes) { signature.time_stamp = read_token(field, bytes); });
  });
  return signature;
}

Parsed<Signature> parse_signature(const Blob& der) {
  der::Notes notes;
  Signature signature = der::parse(der, notes, read_signature);
  return {std::move(signature), std::move(notes.deviations)};
}

}  // namespace hrss::seal
