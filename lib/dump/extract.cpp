#include "dump/extract.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "dump/value.hpp"
#include "messages/extracting.hpp"
#include "seal/seal.hpp"

namespace hrss::dump {
namespace {

struct Match {
  std::string path;
  const der::Field* field;
  /// In place of a field.
  Blob bytes;
};

/// The paths that a short name stands for, over all kinds and layouts.
std::vector<std::string_view> paths_for(std::string_view name) {
  if (name == "picture") return {"eSealInfo.picture.data"};
  if (name == "seal") return {"SESeal", "toSign.eseal"};
  if (name == "signer-cert")
    return {"SES_Signature.cert", "toSign.cert", "ContentInfo.content.SignedData.certificates.certificate"};
  if (name == "maker-cert") return {"SESeal.cert", "eseal.cert", "signInfo.cert", "SealRevocationList.cert"};
  if (name == "owner-cert") return {"certList.cert"};
  if (name == "timestamp") return {"TimeStampToken"};
  if (name == "timeStampToken") return {name, "attrValues.TimeStampToken"};
  if (name == "signed-value") return {"SES_Signature", "ContentInfo"};
  if (name == "cert")
    return {"SES_Signature.cert", "toSign.cert", "SESeal.cert", "SESeal.signInfo.cert", "SealRevocationList.cert"};
  if (name == "signed-bytes") {
    return {"SES_Signature.toSign",        "SESeal.eSealInfo",
            "SealRevocationList.tbs",      "Certificate.tbsCertificate",
            "CertificateList.tbsCertList", "CertificationRequest.certificationRequestInfo"};
  }
  if (name == "signature") {
    return {"SES_Signature.signature",
            "SESeal.signedValue",
            "SESeal.signInfo.signData",
            "SealRevocationList.signedValue",
            "Certificate.signatureValue",
            "CertificateList.signatureValue",
            "CertificationRequest.signature",
            "ContentInfo.content.SignedData.signerInfos.signature",
            "SM2Signature",
            "RSASignature"};
  }
  return {name};
}

void collect(const der::Field& field, std::string path, const std::vector<std::string_view>& endings,
             std::vector<Match>& matches) {
  if (!field.name.empty()) {
    path += '.' + std::string(field.name);
    const auto ends_path = [&](std::string_view ending) { return path.ends_with('.' + std::string(ending)); };
    if (std::any_of(endings.begin(), endings.end(), ends_path)) matches.push_back({path.substr(1), &field});
  }
  for (const der::Field& child : field.children) collect(child, path, endings, matches);
}

/// Splits `name[2]`.
std::pair<std::string_view, std::optional<std::uint64_t>> split_index(std::string_view wanted) {
  const std::size_t open = wanted.rfind('[');
  if (open == std::string_view::npos || !wanted.ends_with(']')) return {wanted, std::nullopt};
  return {wanted.substr(0, open), parse_unsigned(wanted.substr(open + 1, wanted.size() - open - 2)).value_or(0)};
}

/// A seal of versions 1 to 3 is signed over bytes that do not stand together in the file.
Blob signed_bytes_of_seal(const der::Field& info, const Dump& dump) {
  for (const Tree& tree : dump.trees) {
    if (tree.kind == seal::Kind::seal && !tree.damage && &tree.fields.front().children.front() == &info) {
      return seal::parse_seal(payload_of(tree.fields.front())).value->signature.message();
    }
  }
  return payload_of(info);
}

}  // namespace

Blob extract(const Dump& dump, std::string_view wanted) {
  const auto [name, index] = split_index(wanted);
  std::vector<Match> matches;
  for (const Tree& tree : dump.trees) {
    for (const der::Field& field : tree.fields) collect(field, {}, paths_for(name), matches);
    const bool is_unlisted_kind = tree.kind == seal::Kind::bare_signature || tree.kind == seal::Kind::time_stamp_token;
    if (name == "signed-value" && tree.location && is_unlisted_kind && !tree.damage)
      matches.push_back({tree.location->entry, nullptr, tree.value});
    if (name == "signature-xml" && !tree.signature_xml.empty())
      matches.push_back({tree.location->entry, nullptr, tree.signature_xml});
  }
  // These two are of the outermost signature, never of a CRL that it carries.
  if (name == "signed-bytes" || name == "signature") {
    const std::vector<std::string_view> outermost = paths_for(name);
    std::erase_if(matches, [&](const Match& match) { return std::ranges::count(outermost, match.path) == 0; });
  }
  const Message* damage = dump.first_damage();
  const std::uint64_t position = index.value_or(1);
  if (position < 1 || position > matches.size()) {
    if (damage != nullptr) throw Refusal(*damage);
    throw CannotRun(code::field_not_found, {{"field", wanted}});
  }
  if (!index && matches.size() > 1) {
    throw CannotRun(
        code::field_ambiguous,
        {{"field", wanted}, {"count", matches.size()}, {"first", matches[0].path}, {"second", matches[1].path}});
  }
  if (matches[position - 1].field == nullptr) return matches[position - 1].bytes;
  const der::Field& field = *matches[position - 1].field;
  if (field.element.cut && damage != nullptr) throw Refusal(*damage);
  return name == "signed-bytes" ? signed_bytes_of_seal(field, dump) : payload_of(field);
}

}  // namespace hrss::dump
