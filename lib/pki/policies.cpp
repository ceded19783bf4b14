#include "pki/policies.hpp"

#include <openssl/err.h>
#include <openssl/x509v3.h>

#include <algorithm>
#include <array>

#include "crypto/openssl.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "messages/paths.hpp"

namespace hrss::pki {
namespace {

using crypto::require;

constexpr std::string_view any_policy = "2.5.29.32.0";
constexpr std::array controls{oid::policy_constraints, oid::policy_mappings, oid::inhibit_any_policy};

void free_certificates(STACK_OF(X509) * stack) { sk_X509_pop_free(stack, X509_free); }
void free_list(STACK_OF(ASN1_OBJECT) * stack) { sk_ASN1_OBJECT_free(stack); }

bool has_control(const Certificate& certificate) {
  return std::any_of(controls.begin(), controls.end(),
                     [&](std::string_view id) { return find_extension(certificate.extensions, id) != nullptr; });
}

/// Where any policy is acceptable, only requireExplicitPolicy can refuse a path. A critical control must still be read.
bool calls_for_processing(const CertificatePtr& certificate) {
  return std::any_of(certificate->extensions.begin(), certificate->extensions.end(), [](const Extension& each) {
    if (std::find(controls.begin(), controls.end(), each.id) == controls.end()) return false;
    return each.critical ||
           (each.id == oid::policy_constraints && der::has_tag_at(each.value, {0}, der::context_primitive(0)));
  });
}

void add_extension(X509& target, std::string_view id, ByteView value) {
  const Bytes encoded = der::sequence({der::oid(id), der::octet_string(value)});
  const std::uint8_t* cursor = encoded.data();
  const Handle<X509_EXTENSION, X509_EXTENSION_free> extension(
      d2i_X509_EXTENSION(nullptr, &cursor, static_cast<long>(encoded.size())));
  require(extension && X509_add_ext(&target, extension.get(), -1) == 1, "X509_add_ext");
}

X509& add_blank(STACK_OF(X509) * stack) {
  Handle<X509, X509_free> blank(X509_new());
  require(blank && sk_X509_push(stack, blank.get()) > 0, "X509_new");
  return *blank.release();
}

/// OpenSSL's parser refuses some vendors' certificates, so it gets a stand-in with only what policies depend on.
void add_stand_in(STACK_OF(X509) * stack, const Certificate& certificate, bool is_anchor) {
  X509& stand_in = add_blank(stack);
  if (!certificate.is_self_issued()) {
    // Any subject will do that differs from the empty issuer.
    const Handle<X509_NAME, X509_NAME_free> subject(X509_NAME_new());
    const std::uint8_t letter = 'x';
    require(subject &&
                X509_NAME_add_entry_by_NID(subject.get(), NID_commonName, MBSTRING_ASC, &letter, 1, -1, 0) == 1 &&
                X509_set_subject_name(&stand_in, subject.get()) == 1,
            "X509_set_subject_name");
  }
  for (const std::string_view id : {oid::certificate_policies, controls[0], controls[1], controls[2]}) {
    const Extension* extension = find_extension(certificate.extensions, id);
    if (extension != nullptr) {
      add_extension(stand_in, id, extension->readable ? to_bytes(extension->value) : der::null());
    } else if (is_anchor && id == oid::certificate_policies) {
      add_extension(stand_in, id, der::sequence({der::sequence({der::oid(any_policy)})}));
    }
  }
}

int process(const Path& path) {
  const Handle<STACK_OF(X509), free_certificates> stack(sk_X509_new_null());
  const Handle<STACK_OF(ASN1_OBJECT), free_list> acceptable(sk_ASN1_OBJECT_new_null());
  require(stack && acceptable && sk_ASN1_OBJECT_push(acceptable.get(), OBJ_nid2obj(NID_any_policy)) > 0, "sk_new");
  for (std::size_t i = 0; i + 1 < path.size(); ++i) add_stand_in(stack.get(), *path[i], false);
  if (has_control(*path.back())) add_stand_in(stack.get(), *path.back(), true);
  // OpenSSL takes the last one for the anchor, and does not look at it.
  add_blank(stack.get());
  X509_POLICY_TREE* tree = nullptr;
  int is_explicit = 0;
  const int result = X509_policy_check(&tree, &is_explicit, stack.get(), acceptable.get(), 0);
  const Handle<X509_POLICY_TREE, X509_policy_tree_free> owner(tree);
  ERR_clear_error();
  return result;
}

}  // namespace

Outcome check_policies(const Path& path) {
  if (path.size() < 2 || std::none_of(path.begin(), path.end(), calls_for_processing)) return Outcome::passed();
  const int result = process(path);
  if (result == X509_PCY_TREE_VALID) return Outcome::passed();
  const Fact subject{"subject", path.front()->subject.text()};
  if (result == X509_PCY_TREE_FAILURE) return Outcome::failed({code::policy_not_met, {subject}});
  return Outcome::indeterminate({code::policies_unreadable, {subject}});
}

}  // namespace hrss::pki
