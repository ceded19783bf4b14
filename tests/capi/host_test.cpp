// The calling program must find everything as it left it.
#include <dlfcn.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/provider.h>
#include <qpdf/qpdf-c.h>
#include <sys/resource.h>

#include <csignal>

#include "capi/caller.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

using CHost = Caller;

std::string decoded_by_qpdf(const std::string& data, const std::string& entries) {
  PdfObjects objects = two_pages();
  objects[5] = pdf_stream(data, entries);
  const std::string file = pdf_of(objects);
  qpdf_data document = qpdf_init();
  const Handle<qpdf_data, qpdf_cleanup> owner(&document);
  qpdf_read_memory(document, "own", file.data(), file.size(), "");
  unsigned char* bytes = nullptr;
  std::size_t size = 0;
  QPDF_BOOL is_decoded = QPDF_FALSE;
  qpdf_oh_get_stream_data(document, qpdf_get_object_by_id(document, 5, 0), qpdf_dl_all, &is_decoded, &bytes, &size);
  const Handle<void, free> buffer(bytes);
  return is_decoded == QPDF_TRUE ? std::string(as_text({bytes, size})) : "not decoded";
}

TEST_F(CHost, KeepsQpdfsFilters) {
  must("head -c 20000000 /dev/zero | zlib-flate -compress > packed");
  const std::string pdf = signed_pdf(world, pdf_of(two_pages()));
  EXPECT_EQ(verify(verifier(trusting()), "a.pdf", as_bytes(pdf)).outcome(), "0 ");
  EXPECT_EQ(decoded_by_qpdf("\xfe!\x80", " /Filter /RunLengthDecode"), "!!!");
  // Clear, the letter A, and the end, in nine bits each.
  EXPECT_EQ(decoded_by_qpdf("\x80\x10\x60\x20", " /Filter /LZWDecode"), "A");
  EXPECT_EQ(decoded_by_qpdf(std::string(as_text(read("packed"))), " /Filter /FlateDecode").size(), 20'000'000U);
}

TEST_F(CHost, KeepsOpenSslsProvidersObjectsAndErrors) {
  must("openssl pkcs12 -export -legacy -in owner.pem -inkey owner.key -passout pass:secret -out owner.p12");
  const auto options = owning().text("key", path("owner.p12")).bytes("pass-file", as_bytes("secret"));
  const int had_legacy = OSSL_PROVIDER_available(nullptr, "legacy");
  const int next_object = OBJ_new_nid(0);
  ERR_raise_data(ERR_LIB_USER, 42, "the caller's");
  EXPECT_EQ(stamp(stamper(options), "a", read("a.txt")).outcome(), "0 ");
  const char* text = nullptr;
  EXPECT_EQ(ERR_GET_REASON(ERR_get_error_all(nullptr, nullptr, nullptr, &text, nullptr)), 42);
  EXPECT_STREQ(text, "the caller's");
  EXPECT_EQ(ERR_get_error(), 0U);
  EXPECT_EQ(OSSL_PROVIDER_available(nullptr, "legacy"), had_legacy);
  EXPECT_EQ(OBJ_new_nid(0), next_object);
}

TEST_F(CHost, ItsOpenSslSettingsReachItsCallbackAndNotUs) {
  const auto has_sm3 = [] { return Handle<EVP_MD, EVP_MD_free>(EVP_MD_fetch(nullptr, "SM3", nullptr)) != nullptr; };
  bool callback_had_sm3 = true;
  std::function<Bytes(ByteView)> sign = [&](ByteView) {
    callback_had_sm3 = has_sm3();
    return Bytes();
  };
  ASSERT_EQ(EVP_set_default_properties(nullptr, "fips=yes"), 1);
  EXPECT_EQ(verify(verifier(trusting()), "a", stamp(stamper(with_key()), "a", as_bytes(pdf_of(two_pages()))).output)
                .outcome(),
            "0 ");
  EXPECT_EQ(stamp(stamper(owning().signer(sign)), "a", read("a.txt")).outcome(), "2 callback-failed");
  EXPECT_FALSE(callback_had_sm3);
  EXPECT_FALSE(has_sm3());
  EVP_set_default_properties(nullptr, "");
}

TEST_F(CHost, KeepsItsEnvironmentAndHearsNothing) {
  must("openssl pkcs8 -topk8 -in owner.key -passout pass:secret -out locked.key");
  must("printf '#!/bin/sh\\necho noise >&2; exit 1' > noisy && chmod +x noisy");
  setenv("CALLERS_PASSWORD", "secret", 1);  // NOLINT(concurrency-mt-unsafe): there is no other thread.
  testing::internal::CaptureStdout();
  testing::internal::CaptureStderr();
  stamper(owning().text("key", path("locked.key")).text("pass-env", "CALLERS_PASSWORD"));
  const Answer failed = stamp(stamper(owning().text("sign-command", path("noisy"))), "a", read("a.txt"));
  const Answer damaged = verify(verifier(trusting()), "a.pdf", as_bytes("%PDF-1.7\nstartxref\n0\n%%EOF\n"));
  EXPECT_EQ(testing::internal::GetCapturedStderr() + testing::internal::GetCapturedStdout(), "");
  EXPECT_EQ(failed.outcome(), "2 signer-failed");
  EXPECT_EQ(damaged.outcome(), "1 ");
  EXPECT_STREQ(secure_getenv("CALLERS_PASSWORD"), "secret");
}

TEST_F(CHost, GetsAnErrorAndNoSignalPastItsLimitOnFiles) {
  const auto by = stamper(with_key());
  const auto options = CallerOptions().text("output", path("b.ses"));
  rlimit former{};
  ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &former), 0);
  const rlimit small{100, former.rlim_max};
  ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &small), 0);
  const Answer answer = stamp(by, "a", as_bytes("short"), options);
  setrlimit(RLIMIT_FSIZE, &former);
  EXPECT_EQ(answer.outcome(), "2 file-unwritable");
  EXPECT_FALSE(has("b.ses"));
  sigset_t mask;
  ASSERT_EQ(pthread_sigmask(SIG_BLOCK, nullptr, &mask), 0);
  EXPECT_EQ(sigismember(&mask, SIGXFSZ), 0);
}

TEST_F(CHost, SeesTheFunctionsOfTheHeaderAndNoOthers) {
  Dl_info library{};
  ASSERT_NE(dladdr(hrss_seal_version(), &library), 0);
  const std::string declared = must("grep -oE 'hrss_seal_[a-z_]+\\(' " + source_folder() +
                                    "/lib/api/hrss-seal/hrss_seal.h | tr -d '(' | sort -u");
  EXPECT_THAT(declared, HasSubstr("hrss_seal_make_seal"));
  EXPECT_EQ(must("nm -D --defined-only --format=just-symbols " + std::string(library.dli_fname) + " | sort"), declared);
  EXPECT_EQ(tool("--version").out, "hrss-seal " + std::string(hrss_seal_version()) + '\n');
}

}  // namespace
}  // namespace hrss::test
