#include <gmock/gmock.h>

#include "der/element.hpp"
#include "pdf/date.hpp"
#include "support/signed_pdfs.hpp"

namespace hrss::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class PdfSignedData : public SignedPdfs {
 protected:
  static std::string with_store(const std::string& file, const std::string& store, ByteView data,
                                const std::string& more = "") {
    return with_revision(
        file, {{1, pdf_catalog(10, more + "/DSS <<" + store + ">>")}, {50, pdf_stream(std::string(as_text(data)))}});
  }
};

TEST(PdfDate, EveryFormThatProducersWriteIsRead) {
  const std::map<std::string, std::string> dates{{"D:20250425140039+08'00'", "2025-04-25T06:00:39Z"},
                                                 {"D:20250425140039-03'30", "2025-04-25T17:30:39Z"},
                                                 {"D:20250425140039+8'00'", "2025-04-25T06:00:39Z"},
                                                 {"D:20250425140039+02'", "2025-04-25T12:00:39Z"},
                                                 {"D:20250425140039Z00'00'", "2025-04-25T14:00:39Z"},
                                                 {"20250425140039Z", "2025-04-25T14:00:39Z"},
                                                 {"D:20250425140039", "2025-04-25T06:00:39Z"},
                                                 {"D:202504251400", "2025-04-25T06:00:00Z"},
                                                 {"D:2025042514", "2025-04-25T06:00:00Z"},
                                                 {"D:202504", "2025-03-31T16:00:00Z"},
                                                 {"D:2025", "2024-12-31T16:00:00Z"},
                                                 {"2025-04-25 14:00:39", "2025-04-25T06:00:39Z"}};
  for (const auto& [text, time] : dates) EXPECT_EQ(format_time(pdf::parse_date(text).value_or(Time{})), time) << text;
  for (const char* text : {"", "D:", "D:202", "D:20251325", "D:20250425140039+", "2025-13-01", "yesterday"})
    EXPECT_FALSE(pdf::parse_date(text)) << text;
}

TEST_F(PdfSignedData, KindsMixInOneFile) {
  const std::string sealed = signed_pdf(world, sign(blank), {.number = 20});
  const std::string all = time_stamp(sign(sealed, {.number = 30, .type = ""}), {.number = 40, .rectangle = nowhere});
  EXPECT_EQ(verdicts(all), "ok | ok | ok | ok");
  EXPECT_EQ(verdicts(with_revision(all, {{5, other_text}})),
            join({page_changed, page_changed, page_changed, page_changed}, " | "));
}

TEST_F(PdfSignedData, TheStoresEvidenceIsUsedAndConfersNoTrust) {
  const std::string file = sign(blank);
  const Blob clean = world.context.trust.crls.back()->der;
  world.revoke(world.owner, before_signing);
  const Blob revoking = world.context.trust.crls.back()->der;
  world.context.trust.crls.clear();
  EXPECT_THAT(verdicts(file), StartsWith("signer-revocation indeterminate"));
  EXPECT_EQ(verdicts(with_store(file, "/CRLs [50 0 R]", clean)), "ok");
  EXPECT_EQ(verdicts(with_store(file, "/VRI <</AB <</CRL [50 0 R]>>>>", clean)), "ok");
  EXPECT_THAT(verdicts(with_store(file, "/CRLs [50 0 R]", revoking)), StartsWith("signer-revocation failed"));
  EXPECT_EQ(verdicts(with_store(file, "/OCSPs [50 0 R]", ocsp_response({}, world.owner, world.root, world.root)->der)),
            "ok");
  world.context.trust = {};
  EXPECT_THAT(verdicts(with_store(file, "/Certs [50 0 R]", world.root.certificate->der)),
              HasSubstr("signer-cert indeterminate"));
}

TEST_F(PdfSignedData, TheStoreCanHoldTheSignersCertificateAndTimeStamp) {
  Bytes value;
  const std::string file =
      signed_pdf(world, blank,
                 {.entries = "/M (D:20260301100000)", .sign = [&](const std::string& bytes) {
                    return value = signed_data(
                               {.content = to_bytes(as_bytes(bytes)), .attached = false, .carries_certificate = false},
                               world.owner);
                  }});
  EXPECT_THAT(verdicts(file), HasSubstr("indeterminate"));
  const std::string with_signer = with_store(file, "/Certs [50 0 R]", world.owner.certificate->der);
  EXPECT_EQ(verdicts(with_signer), "ok");
  EXPECT_EQ(status_of(results(with_signer).at(0), "timestamp"), "skipped time-stamp-absent");
  const std::string stamped = with_revision(
      with_signer, {{1, pdf_catalog(10, "/DSS <</Certs [50 0 R] /VRI <</AB <</TS 51 0 R>>>>>>")},
                    {51, pdf_stream(std::string(as_text(token_over(der::peek(value, {1, 0, 3, 0, 5})->content))))}});
  EXPECT_EQ(status_of(results(stamped).at(0), "timestamp"), "passed");
}

TEST_F(PdfSignedData, AStoreOfNonsenseSpoilsNothing) {
  EXPECT_EQ(verdicts(with_store(sign(blank), "/Certs [50 0 R 7 (x) 99 0 R] /CRLs 3 /VRI <</A 1 /B <</TS 50 0 R>>>>",
                                hex("3082"))),
            "ok");
}

TEST_F(PdfSignedData, EvidenceAndTimeStampsMayFollowAnyCertification) {
  for (const int level : {1, 2, 3}) {
    const std::string store = "/Certs [50 0 R]";
    const std::string file = with_store(certify(blank, level), store, world.root.certificate->der, permissions);
    EXPECT_EQ(verdicts(file), "ok") << level;
    EXPECT_EQ(verdicts(time_stamp(
                  file, {.number = 20, .rectangle = nowhere, .catalog = permissions + "/DSS <<" + store + ">>"})),
              "ok | ok")
        << level;
  }
}

TEST_F(PdfSignedData, ATimeStampMayNotDraw) {
  EXPECT_EQ(verdicts(time_stamp(sign(blank), {.number = 20, .rectangle = "72 700 200 750"})), page_changed + " | ok");
}

TEST_F(PdfSignedData, NothingElseMayFollowALock) {
  const std::string locked = certify(blank, 1);
  const PdfSigning second{.number = 20, .rectangle = nowhere, .catalog = permissions};
  EXPECT_EQ(verdicts(sign(locked, second)), "coverage failed signed-after-lock | ok");
  EXPECT_EQ(verdicts(sign(certify(blank, 2), second)), "ok | ok");
  const std::string forbidden = "coverage indeterminate changed-after-lock";
  EXPECT_EQ(verdicts(with_revision(locked, {{30, "<</Title (Other)>>"}}, "/Info 30 0 R")), forbidden);
  EXPECT_EQ(verdicts(with_revision(
                locked, {{1, pdf_catalog(20, permissions + "/DSS <</Certs []>>")}, {20, "<</FT /Sig /T (X)>>"}})),
            forbidden);
  const std::string by_field =
      signed_pdf(world, blank, {.objects = {{10, "<</FT /Sig /T (S) /V 11 0 R /Lock <</Action /All /P 1>>>>"}}});
  EXPECT_EQ(verdicts(sign(by_field, {.number = 20})), "coverage failed signed-after-lock | ok");
}

TEST_F(PdfSignedData, ACertificationCannotBeTakenBackOrReplaced) {
  const std::string file = certify(blank, 2);
  EXPECT_EQ(verdicts(with_revision(file, {{1, pdf_catalog(10)}})), object_changed);
  const PdfSigning usurper{.number = 20, .rectangle = nowhere, .catalog = "/Perms <</DocMDP 21 0 R>>"};
  EXPECT_EQ(verdicts(sign(file, usurper, doc_mdp(3))), object_changed + " | ok");
  EXPECT_EQ(verdicts(with_revision(sign(blank), {{1, pdf_catalog(10, permissions)}})), object_changed);
  const std::size_t start = file.find("11 0 obj\n") + 9;
  const std::string dictionary = file.substr(start, file.find("\nendobj", start) - start);
  EXPECT_EQ(verdicts(with_revision(file, {{11, dictionary}})), "ok");
  EXPECT_THAT(verdicts(with_revision(file, {{11, replaced(dictionary, "/P 2", "/P 3")}})),
              StartsWith("coverage indeterminate"));
}

TEST_F(PdfSignedData, ALateCertificationBindsOnlyWhatFollows) {
  const std::string late = "/Perms <</DocMDP 21 0 R>>";
  const std::string file = sign(sign(blank), {.number = 20, .catalog = late}, doc_mdp(1));
  EXPECT_EQ(verdicts(file), "ok | ok");
  EXPECT_THAT(warnings(results(file).at(1)), HasSubstr("certification-not-first"));
  EXPECT_EQ(verdicts(sign(file, {.number = 30, .catalog = late})), "ok | coverage failed signed-after-lock | ok");
}

}  // namespace
}  // namespace hrss::test
