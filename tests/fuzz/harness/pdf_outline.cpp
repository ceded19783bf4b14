#include "fuzz/harness/pdf_outline.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/text.hpp"
#include "fuzz/harness/parties.hpp"
#include "seal/encode.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test::fuzz {
namespace {

Bytes token_over(const std::string& bytes) {
  return signed_data(token_spec(as_bytes(bytes), signed_at, ecdsa_authority(), crypto::Digest::sha256),
                     ecdsa_authority());
}

Bytes signed_data_over(const std::string& bytes) {
  return signed_data({.content = to_bytes(as_bytes(bytes)), .attached = false}, ecdsa_signer());
}

Bytes seal_over(const std::string& bytes) {
  const seal::ToSign to_sign{world().info.version, owners_seal(), signed_at, crypto::sm3(as_bytes(bytes)), "scope=all"};
  const Bytes body = seal::encode(to_sign);
  return seal::assemble(body, *world().owner.certificate, world().owner.key->sign(body));
}

struct Kind {
  std::string_view word;
  Bytes (*sign)(const std::string&);
  PdfSigning signing;
  Bytes stale = sign("");
  /// Little more than is needed, since each revision that is opened reads it again.
  std::size_t room = stale.size() + 8;
};

const Kind* kind_called(std::string_view word) {
  static const std::array<Kind, 3> kinds{
      {{"sign", signed_data_over, {.entries = "/SubFilter /adbe.pkcs7.detached"}},
       {"time",
        token_over,
        {.entries = "/SubFilter /ETSI.RFC3161", .type = "/Type /DocTimeStamp", .rectangle = "0 0 0 0"}},
       {"seal", seal_over, {}}}};
  const auto* found = std::ranges::find(kinds, word, &Kind::word);
  return found != kinds.end() ? found : nullptr;
}

const PdfObjects& evidence() {
  const auto stream = [](ByteView der) { return pdf_stream(std::string(as_text(der))); };
  static const PdfObjects objects{{50, stream(ecdsa_signer().certificate->der)},
                                  {51, stream(world().context.trust.crls.front()->der)},
                                  {52, stream(ocsp_response({}, ecdsa_signer(), world().root, world().root)->der)},
                                  {53, stream(token_over(""))}};
  return objects;
}

/// Under /W [1 2 1].
std::string table_row(char type, std::size_t place, std::size_t index) {
  return {type, static_cast<char>(place >> 8), static_cast<char>(place), static_cast<char>(index)};
}

/// Its two streams get numbers above any in an outline.
std::string with_packed_revision(std::string file, const PdfObjects& objects, const std::string& more_trailer) {
  const std::size_t last = file.rfind("startxref\n");
  const std::string previous =
      last == std::string::npos ? "" : " /Prev " + std::to_string(std::stoul(file.substr(last + 10)));
  const std::size_t holder = 100 + file.size() / 64 * 2;
  std::string index;
  std::string rows;
  std::string offsets;
  std::string packed;
  std::size_t count = 0;
  for (const auto& [number, body] : objects) {
    index += std::to_string(number) + " 1 ";
    if (body.find("endstream") != std::string::npos) {
      rows += table_row(1, file.size(), 0);
      file += std::to_string(number) + " 0 obj\n" + body + "\nendobj\n";
    } else {
      rows += table_row(2, holder, count++);
      offsets += std::to_string(number) + ' ' + std::to_string(packed.size()) + ' ';
      packed += body + ' ';
    }
  }
  rows += table_row(1, file.size(), 0);
  file += std::to_string(holder) + " 0 obj\n" +
          pdf_stream(offsets + packed,
                     " /Type /ObjStm /N " + std::to_string(count) + " /First " + std::to_string(offsets.size())) +
          "\nendobj\n";
  rows += table_row(1, file.size(), 0);
  const std::string entries = " /Type /XRef /W [1 2 1] /Index [" + index + std::to_string(holder) + " 2] /Size " +
                              std::to_string(holder + 2) + " /Root 1 0 R" + previous + more_trailer;
  return file + std::to_string(holder + 1) + " 0 obj\n" + pdf_stream(rows, entries) + "\nendobj\nstartxref\n" +
         std::to_string(file.size()) + "\n%%EOF\n";
}

}  // namespace

std::string outline_of(const PdfObjects& objects, const std::string& closing) {
  std::string text;
  for (const auto& [number, body] : objects) text += '@' + std::to_string(number) + '\n' + body;
  return text + '@' + closing + '\n';
}

std::string file_of(std::string_view outline, Values values) {
  constexpr int last_field = 30;
  std::string file = "%PDF-1.7\n";
  PdfObjects objects;
  int field = 10;
  for (const std::string_view piece : split(outline, '@')) {
    const std::string_view word = piece.substr(0, piece.find('\n'));
    const std::string text(piece.substr(word.size()));
    if (const auto number = parse_unsigned(word)) objects[static_cast<int>(*number % 100)] = text;
    if (word == "evidence") objects.insert(evidence().begin(), evidence().end());
    if (word == "end") file = with_revision(file, std::exchange(objects, {}), text);
    if (word == "pack") file = with_packed_revision(file, std::exchange(objects, {}), text);
    if (const Kind* kind = kind_called(word); kind != nullptr && field <= last_field) {
      PdfSigning signing = kind->signing;
      signing.number = field;
      if (text.find("/SubFilter") != std::string::npos) signing.entries.clear();
      signing.entries += text;
      signing.objects = std::exchange(objects, {});
      signing.objects.erase(field + 1);
      file = filled_pdf(prepared_pdf(file, signing, kind->room), [&](const std::string& bytes) {
        return values == Values::fresh ? kind->sign(bytes) : kind->stale;
      });
      field += 10;
    }
  }
  return file;
}

}  // namespace hrss::test::fuzz
