// The examples of LD/T 02.3 Appendices A and B, with made-up personal details.
#include <gtest/gtest.h>

#include "der/oids.hpp"
#include "der/writer.hpp"
#include "support/samples.hpp"

namespace hrss::test {
namespace {

TEST(AppendixA, ItsFourSubjectsConform) {
  const std::vector<std::array<std::string, 4>> subjects{{"org", "北京某某单位", "某某部门", "单位名称"},
                                                         {"person", "北京某某单位", "某某部门", "用户姓名"},
                                                         {"device", "某某部", "某某单位", "设备名称"},
                                                         {"cardholder", "", "", "颁发机构别名"}};
  for (const auto& [profile, organization, unit, common_name] : subjects) {
    Sample sample(profile);
    sample.set(oid::province, "北京市");
    sample.set(oid::locality, "北京市");
    sample.set(oid::organization, organization);
    sample.set(oid::organizational_unit, unit);
    sample.set(oid::common_name, common_name);
    const Result result = sample.check();
    EXPECT_EQ(result.profile, profile);
    EXPECT_EQ(faults(result) + warnings(result), "") << profile;
  }
}

TEST(AppendixB, TheTablesWinOverItsCertificate) {
  Sample sample("person");
  const Bytes with_null = der::sequence({der::oid(oid::sm2_with_sm3), der::null()});
  sample.spec.serial = hex("1111000100000585");
  sample.spec.crl_address.clear();
  sample.spec.ocsp_address.clear();
  sample.set_field(2, with_null);
  sample.outer_algorithm = with_null;
  sample.set_extension(oid::subject_unique_id, true, to_bytes(as_bytes("1@2SF990000198001010019")));
  const Result result = sample.check();
  EXPECT_EQ(result.profile, "person");
  EXPECT_EQ(faults(result), "crl-distribution-points failed rule-crl-point-present");
  EXPECT_EQ(warnings(result), "rule-unique-id-not-critical rule-unique-id-check-character");
}

TEST(Tables, TheirShortCodeIsAWarningAndBothHalvesOfAPairConform) {
  Sample sample("org");
  sample.set_extension(oid::subject_unique_id, false, der::text(der::Tag::utf8_string, "2@1ZZ123456789"));
  sample.spec.key_usage =
      pki::key_usage::key_encipherment | pki::key_usage::data_encipherment | pki::key_usage::key_agreement;
  EXPECT_EQ(faults(sample.check()) + warnings(sample.check()), "rule-unique-id-number");
}

TEST(IdentityNumber, FollowsGb11643) {
  // The weights 7 9 10 5 8 4 2 1 6 3 7 9 10 5 8 4 2 give sums of 2 and 7.
  EXPECT_EQ(lint::identity_check_character("00000000000000001"), 'X');
  EXPECT_EQ(lint::identity_check_character("10000000000000000"), '5');
}

}  // namespace
}  // namespace hrss::test
