// The installed header must give what the commands give.
#include <future>
#include <hrss-seal/verify.hpp>

#include "support/office.hpp"

namespace hrss::test {
namespace {

namespace api = hrss_seal;
using Change = std::function<void(api::Options&)>;

class Library : public Office {
 protected:
  [[nodiscard]] api::Verifier verifier(const Change& change = [](api::Options&) {}) const {
    api::Options options{
        .trust = {path("root.pem")}, .crl = {path("root.crl")}, .seal_list = {path("seals.esrl")}, .at = verified_at};
    change(options);
    return api::Verifier(options);
  }

  /// "step code" for each step that failed or is indeterminate.
  [[nodiscard]] std::string faults_with(const Change& change) const {
    const api::Report report = verifier(change).verify_signature_file(path("a.txt.ses"));
    std::string text;
    for (const api::Step& step : report.results.at(0).steps) {
      if (step.status == api::Status::failed || step.status == api::Status::indeterminate)
        text += (text.empty() ? "" : "; ") + step.id + ' ' + step.code;
    }
    EXPECT_EQ(report.verdict == api::Verdict::valid, text.empty());
    return text;
  }

  static std::string error_of(const std::function<void()>& action) {
    try {
      action();
    } catch (const api::Error& error) {
      return error.code();
    }
    return "none";
  }
};

TEST_F(Library, GivesTheCommandsReport) {
  const std::string options = evidence + "--at 2026-06-01T00:00:00Z";
  EXPECT_EQ(verifier().verify_seal_file(path("seal.esl")).json, tool("verify-seal " + path("seal.esl") + options).out);
  const api::Report report = verifier().verify_signature_file(path("a.txt.ses"));
  EXPECT_EQ(report.json, tool("verify-sig " + path("a.txt.ses") + options).out);
  EXPECT_EQ(report.verdict, api::Verdict::valid);
  EXPECT_EQ(report.verified_at, verified_at);
  const api::Result& result = report.results.at(0);
  EXPECT_EQ(result.profile, "hrss");
  EXPECT_EQ(result.signed_at, signed_at);
  EXPECT_EQ(result.seal.value_or(api::Seal{}).id, seal_id);
  EXPECT_EQ(result.signer.value_or(api::Certificate{}).serial, to_hex(world.owner.certificate->serial));
  EXPECT_EQ(result.maker.value_or(api::Certificate{}).serial, to_hex(world.maker.certificate->serial));
}

TEST_F(Library, AChangedOrDamagedFileIsAVerdict) {
  write("other.txt", "another text");
  EXPECT_EQ(verifier().verify_signature_file(path("a.txt.ses"), path("other.txt")).verdict, api::Verdict::invalid);
  EXPECT_EQ(verifier().verify_seal_file(path("other.txt")).results.at(0).steps.at(0).status, api::Status::failed);
  EXPECT_EQ(api::Verifier(api::Options{}).verify_seal_file(path("seal.esl")).verdict, api::Verdict::indeterminate);
}

TEST_F(Library, OptionsReachTheSteps) {
  EXPECT_EQ(faults_with([](auto& options) { options.seal_list.clear(); }), "seal-status seal-status-unknown");
  EXPECT_THAT(faults_with([](auto& options) { options.crl.clear(); }), HasSubstr("revocation-unknown"));
  EXPECT_EQ(faults_with([](auto& options) {
              options.crl = options.seal_list = {};
              options.seal_status = options.revocation = api::Evidence::optional;
            }),
            "");
  EXPECT_EQ(faults_with([](auto& options) { options.require_timestamp = true; }), "timestamp time-stamp-required");
  EXPECT_EQ(faults_with([&](auto& options) { options.expect_signer = {path("owner.pem")}; }), "");
  EXPECT_THAT(faults_with([&](auto& options) { options.expect_signer = {path("maker.pem")}; }), HasSubstr("party"));
  EXPECT_THAT(faults_with([&](auto& options) { options.expect_maker = {path("owner.pem")}; }), HasSubstr("party"));
}

TEST_F(Library, WhatExitsWithTwoIsAnError) {
  const auto refusal = [&](const Change& change) { return error_of([&] { static_cast<void>(verifier(change)); }); };
  EXPECT_EQ(refusal([&](auto& options) { options.trust = {path("absent")}; }), "file-unreadable");
  EXPECT_EQ(refusal([](auto& options) { options.expect_seal_id = {seal_id}; }), "seal-id-alone");
  EXPECT_EQ(refusal([](auto& options) { options.timeout = std::chrono::seconds(0); }), "bad-option-value");
  EXPECT_EQ(refusal([](auto& options) { options.at = api::Time::max(); }), "bad-option-value");
  EXPECT_EQ(error_of([&] { static_cast<void>(verifier().verify_signature_file(path("absent"))); }), "file-unreadable");
}

TEST_F(Library, CopiesServeSeveralThreadsAndAskOnce) {
  write("status", "#!/bin/sh\necho asked >>" + path("log") + "\nsleep 0.2\necho '{\"seal_id\": \"" + seal_id +
                      "\", \"status\": \"good\"}'\n");
  must("chmod +x status");
  const api::Verifier shared = verifier([&](auto& options) { options.status_command = path("status"); });
  std::vector<std::future<api::Report>> reports(4);
  for (auto& report : reports)
    report = std::async(std::launch::async, [this, shared] { return shared.verify_signature_file(path("a.txt.ses")); });
  for (auto& report : reports) EXPECT_EQ(report.get().verdict, api::Verdict::valid);
  EXPECT_EQ(must("cat log"), "asked\n");
}

}  // namespace
}  // namespace hrss::test
