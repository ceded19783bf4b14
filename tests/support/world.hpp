#pragma once

#include <functional>
#include <string>

#include "demo/authority.hpp"
#include "seal/verify.hpp"

namespace hrss::test {

using demo::Party;

Time at(std::string_view text);
Blob blob(std::string_view text);
Bytes hex(std::string_view digits);
std::vector<pki::Attribute> name(const std::string& organization, const std::string& common_name);
pki::Extension extension(std::string_view id, bool critical, Bytes value);

/// Replaces the one place where `from` stands by `to`, of the same length.
Bytes patched(Bytes bytes, ByteView from, ByteView to);

std::vector<Bytes> members_of(ByteView sequence);
/// The SEQUENCE with one member replaced or added.
Bytes with_member(ByteView sequence, std::size_t position, const Bytes& member);

/// The code of the Error that `action` throws, or "none".
std::string thrown_code(const std::function<void()>& action);

/// The steps that failed or are indeterminate, as "step status code", separated by "; ". Every message of the result
/// is also checked for placeholders that were left unfilled.
std::string faults(const Result& result);
std::string status_of(const Result& result, std::string_view step);
/// The codes of its warnings, separated by spaces.
std::string warnings(const Result& result);

inline const std::string owner_code = "12990000MB0000001J";
inline const std::string seal_id = owner_code + "001";
/// Wide enough for commands that read the real clock.
inline const Period lifetime{at("2020-01-01T00:00:00Z"), at("2099-01-01T00:00:00Z")};
inline const Time issued = at("2026-05-25T00:00:00Z");
inline const Time signed_at = at("2026-03-01T02:00:00Z");
inline const Time verified_at = at("2026-06-01T00:00:00Z");
inline const Time before_signing = at("2026-02-01T00:00:00Z");
inline const Time after_signing = at("2026-04-01T00:00:00Z");

/// A root, a maker and an owner with all evidence in order, and a seal and a signature that are built on demand.
/// A test changes one thing and looks at the result.
struct World {
  World();

  [[nodiscard]] static demo::CertificateSpec maker_spec();
  [[nodiscard]] static demo::CertificateSpec owner_spec();
  [[nodiscard]] static demo::CertificateSpec ca_spec(const std::string& common_name);
  [[nodiscard]] static demo::CrlSpec crl_spec();

  /// These keep the seal's list of owners, and the maker's seal list, in step.
  void reissue_owner(const demo::CertificateSpec& spec, const Party* issuer = nullptr);
  void reissue_maker(const demo::CertificateSpec& spec, const Party* issuer = nullptr);
  /// A CA under `parent`, in the chain and with a CRL of its own.
  Party add_ca(const demo::CertificateSpec& spec, const Party& parent);
  void set_root_crl(const demo::CrlSpec& spec);
  void revoke(const Party& party, Time time, std::uint64_t reason = 1);
  void set_seal_list(std::vector<seal::ListContent::Entry> entries, const Party& signer,
                     Time next_update = lifetime.end);

  [[nodiscard]] Bytes seal_der() const;
  [[nodiscard]] Bytes to_sign_der() const;
  [[nodiscard]] Bytes signature_der() const;
  [[nodiscard]] Result verify_seal() const { return verify_seal(seal_der()); }
  [[nodiscard]] Result verify_seal(const Bytes& der) const;
  [[nodiscard]] Result verify() const { return verify(signature_der()); }
  [[nodiscard]] Result verify(const Bytes& der) const;

  Party root;
  Party maker;
  Party owner;
  seal::SealInfo info;
  /// Its seal, version and hash follow from `info` and `data` unless they are set.
  seal::ToSign to_sign;
  std::string data = "the original";
  seal::Context context;
};

}  // namespace hrss::test
