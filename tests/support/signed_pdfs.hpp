#pragma once

#include <gtest/gtest.h>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "pdf/format.hpp"
#include "schemes/schemes.hpp"
#include "support/pdf_files.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {

/// PDFs with seals, SM2 signed data and document time stamps, all by parties that the world trusts.
class SignedPdfs : public testing::Test {
 protected:
  [[nodiscard]] std::vector<Result> results(const std::string& text) const {
    InputFile file("a.pdf", memory_file(as_bytes(text)));
    std::vector<Result> all;
    for (const seal::Case& each : schemes::read_cases(pdf::format.open(file, {})->signatures(), pdf::format.steps()))
      all.push_back(each(world.context).result);
    return all;
  }

  /// Each signature's faults or "ok"; or the code of what stopped the reading.
  [[nodiscard]] std::string verdicts(const std::string& text) const {
    std::vector<std::string> each;
    const std::string error = thrown_code([&] {
      for (const Result& result : results(text)) each.push_back(faults(result).empty() ? "ok" : faults(result));
    });
    return error == "none" ? join(each, " | ") : error;
  }

  std::string sign(const std::string& file, PdfSigning signing = {}, const std::string& more = "") {
    signing.entries = "/SubFilter /adbe.pkcs7.detached /M (D:20260301100000+08'00') " + more;
    signing.sign = by_owner;
    return signed_pdf(world, file, signing);
  }

  std::string certify(const std::string& file, int level) {
    return sign(file, {.catalog = permissions}, doc_mdp(level));
  }

  std::string time_stamp(const std::string& file, PdfSigning signing) {
    signing.entries = "/SubFilter /ETSI.RFC3161";
    signing.type = "/Type /DocTimeStamp";
    signing.sign = [&](const std::string& bytes) { return token_over(as_bytes(bytes)); };
    return signed_pdf(world, file, signing);
  }

  [[nodiscard]] Bytes token_over(ByteView bytes) const {
    return signed_data(token_spec(bytes, signed_at, authority), authority);
  }

  static std::string doc_mdp(int level) {
    return "/Reference [<</TransformMethod /DocMDP /Data 1 0 R /TransformParams <</P " + std::to_string(level) +
           ">>>>]";
  }

  static std::string replaced(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.rfind(from), from.size(), to);
  }

  World world;
  const Party authority = demo::issue(spec_with_purpose("Authority", oid::purpose_time_stamping), &world.root);
  const PdfSigner by_owner = [this](const std::string& bytes) {
    return signed_data({.content = to_bytes(as_bytes(bytes)), .attached = false}, world.owner);
  };
  const std::string blank = pdf_of(two_pages());
  const std::string permissions = "/Perms <</DocMDP 11 0 R>>";
  const std::string nowhere = "0 0 0 0";
  const std::string other_text = pdf_stream("BT /F1 20 Tf 72 720 Td (Pay 900) Tj ET");
  const std::string page_changed = "coverage indeterminate page-changed";
  const std::string object_changed = "coverage indeterminate object-changed";
};

}  // namespace hrss::test
