#include "issue/make_key.hpp"

#include <algorithm>
#include <filesystem>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "base/output_file.hpp"
#include "crypto/ec_signature.hpp"
#include "der/armor.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "keys/new_key.hpp"
#include "messages/keys.hpp"
#include "pki/subject_key.hpp"
#include "seal/kind.hpp"

namespace hrss::issue {
namespace {

/// PKCS#10 (RFC 2986) as PEM. It asks for no extensions: the templates leave them to the CA.
std::string request_for(const pki::Name& subject, ByteView point, const std::function<Bytes(ByteView)>& sign) {
  const Bytes key =
      der::sequence({der::sequence({der::oid(oid::ec_public_key), der::oid(oid::sm2_curve)}), der::bit_string(point)});
  const Bytes info =
      der::sequence({der::integer(0), to_bytes(subject.der), key, der::constructed(der::context(0), {})});
  return der::to_pem("CERTIFICATE REQUEST",
                     der::sequence({info, der::sequence({der::oid(oid::sm2_with_sm3)}), der::bit_string(sign(info))}));
}

std::string request_by(const keys::KeyRing& ring, const pki::Name& subject) {
  if (!ring.certificates.empty()) {
    const pki::Identity identity = keys::choose_identity(ring);
    return request_for(subject, identity.certificate()->key_bits, [&](ByteView info) { return identity.sign(info); });
  }
  const crypto::Signer& signer = *ring.signers.front();
  const auto key = signer.public_key();
  // Only a certificate can say which of several keys is meant, or give the public key that a device keeps to itself.
  if (ring.signers.size() > 1 || !key) throw CannotRun(code::certificate_needed);
  if (key->type() != crypto::KeyType::sm2)
    throw Refusal(code::key_not_sm2, {{"key", crypto::key_type_name(key->type())}});
  const pki::SubjectKey own = der::parse(Blob(to_bytes(key->encoded())),
                                         [](der::Reader& reader) { return pki::read_subject_key(reader, "key"); });
  return request_for(subject, own.bits, [&](ByteView info) {
    const auto signature = crypto::normalize_ec_signature(signer.sign(info));
    if (!signature || !own.key.verifies(crypto::sm2_with_sm3, info, signature->der))
      throw Refusal(code::key_halves_differ);
    return signature->der;
  });
}

bool holds_only_requests(const std::string& path) {
  try {
    return std::ranges::all_of(der::split_bundle(Blob(read_file(path, limits::mebibyte))), [](const Blob& der) {
      return der.empty() || seal::kind_of(der) == seal::Kind::certificate_request;
    });
  } catch (const Malformed&) {
    return false;
  }
}

/// Keys come in too many forms to be recognised, so --force replaces only what is known to be none.
Destination request_destination(const KeyOrder& order) {
  const bool replaces = order.replaces_request && path_exists(order.request);
  Destination destination{order.request, replaces ? Overwrite::allowed : Overwrite::never};
  check_destination(destination, order.key.files());
  if (replaces && !holds_only_requests(order.request))
    throw CannotRun(code::output_no_request, {{"path", order.request}});
  return destination;
}

bool is_same_place(const std::string& left, const std::string& right) {
  std::error_code ignored;
  const auto resolved = [&](const std::string& path) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
  };
  return !resolved(left).empty() && resolved(left) == resolved(right);
}

keys::Secret new_password(const keys::KeyOptions& options, const std::string& path) {
  if (options.password_file) return keys::secret_from_file(*options.password_file);
  if (options.password_variable) return keys::secret_from_environment(*options.password_variable);
  return keys::new_secret_from_prompt(path);
}

void write_new_key(const KeyOrder& order, const std::string& path, const pki::Name& subject) {
  if (is_regular_file(path)) throw CannotRun(code::key_exists, {{"path", path}});
  if (is_same_place(path, order.request)) throw CannotRun(code::key_and_request_same, {{"path", path}});
  // Both are opened first: a folder that cannot be written shows before a password is typed.
  OutputFile key_file({path, Overwrite::never, Readers::owner_only});
  OutputFile request_file(request_destination(order));
  std::optional<keys::Secret> password;
  if (!order.no_password) password.emplace(new_password(order.key, path));
  if (password && *password->c_str() == '\0') throw CannotRun(code::password_empty);
  const keys::NewKey key(password ? &*password : nullptr);
  key_file.write(key.file());
  request_file.write(as_bytes(request_by(key.ring(), subject)));
  key_file.commit();
  try {
    request_file.commit();
  } catch (const CannotRun& error) {
    throw CannotRun(code::key_without_request, {{"path", path}}, {error.message()});
  }
}

}  // namespace

Receipt make_key_and_request(const KeyOrder& order) {
  Receipt receipt{.command = "make-key", .output = order.new_key.value_or(order.request)};
  const pki::Name subject = subject_of(order.subject, receipt.warnings);
  if (order.new_key) {
    write_new_key(order, *order.new_key, subject);
    if (order.no_password) receipt.warnings.push_back({code::key_not_encrypted, {{"path", *order.new_key}}});
    receipt.notes.push_back({code::key_written, {{"path", *order.new_key}}});
  } else {
    OutputFile file(request_destination(order));
    file.write(as_bytes(request_by(keys::open_keys(order.key), subject)));
    file.commit();
  }
  receipt.notes.push_back({code::request_written, {{"path", order.request}, {"subject", subject.text()}}});
  return receipt;
}

}  // namespace hrss::issue
