#pragma once

#include "lint/check.hpp"
#include "support/world.hpp"

namespace hrss::test {

/// Made up: region 990000 is assigned to no place.
inline const std::string identity_number =
    std::string("99000019800101001") + lint::identity_check_character("99000019800101001");

/// A certificate or CRL that follows a template, with its issuer. A test changes something before it is issued.
struct Sample {
  explicit Sample(std::string_view profile_name);

  void set(std::string_view attribute, const std::string& value, der::Tag tag = der::Tag::utf8_string);
  void drop(std::string_view attribute);
  void set_extension(std::string_view id, bool critical, const Bytes& value);
  /// These change what was issued, which is then signed again.
  void drop_extension(std::string_view id);
  void repeat_extension(std::string_view id);
  void mark(std::string_view id, bool critical);
  void set_field(std::size_t position, const Bytes& field);
  void set_issuer(const std::vector<pki::Attribute>& attributes);

  [[nodiscard]] Bytes der() const;
  /// With the issuer as the anchor.
  [[nodiscard]] Result check(const lint::Options& options = {}) const;

  const lint::Profile& profile;
  Party issuer;
  demo::CertificateSpec spec;
  demo::CrlSpec list = World::crl_spec();
  /// In place of the algorithm outside the signed part.
  Bytes outer_algorithm;

 private:
  void edit_extensions(const std::function<void(pki::Extensions&)>& change);

  std::vector<std::function<void(std::vector<Bytes>&)>> edits_;
};

/// C, S, L, O and CN, as LD/T 02.3 table 1 has them.
std::vector<pki::Attribute> ldt_name(const std::string& common_name);

}  // namespace hrss::test
