#include "pdf/encryption.hpp"

#include <qpdf/BufferInputSource.hh>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFCryptoProvider.hh>
#include <qpdf/QPDFTokenizer.hh>

#include "base/error.hpp"
#include "crypto/openssl.hpp"
#include "messages/pdf.hpp"

namespace hrss::pdf {
namespace {

using Token = QPDFTokenizer::Token;

/// From qpdf, because OpenSSL has it only in a provider that may be missing.
Bytes with_rc4(ByteView key, ByteView data) {
  Bytes result(data.size());
  if (data.empty()) return result;
  const auto cipher = QPDFCryptoProvider::getImpl();
  cipher->RC4_init(key.data(), static_cast<int>(key.size()));
  cipher->RC4_process(data.data(), data.size(), result.data());
  cipher->RC4_finalize();
  return result;
}

/// CBC with padding, after its random vector.
Bytes with_aes(ByteView key, ByteView data) {
  constexpr std::size_t block = 16;
  if (key.size() != block && key.size() != 2 * block) throw Refusal(code::pdf_encryption_unsupported);
  Bytes result = crypto::random_bytes(block);
  result.resize(2 * block + data.size());
  const Handle<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> context(EVP_CIPHER_CTX_new());
  const EVP_CIPHER* cipher = key.size() == block ? EVP_aes_128_cbc() : EVP_aes_256_cbc();
  int body = 0;
  int last = 0;
  crypto::require(
      context && EVP_EncryptInit_ex(context.get(), cipher, nullptr, key.data(), result.data()) == 1 &&
          EVP_EncryptUpdate(context.get(), &result[block], &body, data.data(), static_cast<int>(data.size())) == 1 &&
          EVP_EncryptFinal_ex(context.get(), &result[block + static_cast<std::size_t>(body)], &last) == 1,
      "AES");
  result.resize(block + static_cast<std::size_t>(body) + static_cast<std::size_t>(last));
  return result;
}

/// An object's text, taken apart.
struct Parts {
  std::vector<Token> tokens;
  std::optional<std::string_view> stream;
};

Parts parts_of(const std::string& text) {
  constexpr std::string_view stream_end = "\nendstream";
  const auto input = std::make_shared<BufferInputSource>("update", text);
  QPDFTokenizer tokenizer;
  tokenizer.allowEOF();
  Parts parts;
  for (Token token; (token = tokenizer.readToken(input, "update")).getType() != QPDFTokenizer::tt_eof;) {
    if (token.getType() == QPDFTokenizer::tt_word && token.getValue() == "stream") {
      const std::size_t start = static_cast<std::size_t>(input->tell()) + 1;
      parts.stream = std::string_view(text).substr(start, text.size() - stream_end.size() - start);
      break;
    }
    parts.tokens.push_back(token);
  }
  return parts;
}

/// Where the key's value starts, in the dictionary that opens at `start`; 0 when it has none.
std::size_t value_of(const std::vector<Token>& tokens, std::size_t start, std::string_view key) {
  int depth = 0;
  for (std::size_t i = start; i + 1 < tokens.size(); ++i) {
    const auto type = tokens[i].getType();
    if (type == QPDFTokenizer::tt_dict_open || type == QPDFTokenizer::tt_array_open) ++depth;
    if ((type == QPDFTokenizer::tt_dict_close || type == QPDFTokenizer::tt_array_close) && --depth == 0) break;
    if (depth != 1 || type != QPDFTokenizer::tt_name) continue;
    if (tokens[i].getValue() == key) return i + 1;
    if (tokens[i + 1].getType() == QPDFTokenizer::tt_name) ++i;
  }
  return 0;
}

/// 7.6.2: a signature's Contents is never encrypted. A catalog that is written again may hold one, under Perms.
std::set<std::size_t> signature_values(const std::vector<Token>& tokens) {
  std::set<std::size_t> values;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].getType() != QPDFTokenizer::tt_dict_open || value_of(tokens, i, "/ByteRange") == 0) continue;
    // Without this Type, qpdf has deciphered it.
    if (tokens[value_of(tokens, i, "/Type")].getValue() == "/Sig") values.insert(value_of(tokens, i, "/Contents"));
  }
  return values;
}

}  // namespace

void require_permission(const Revision& revision, bool adds_field) {
  QPDF& document = revision.document();
  if (!document.isEncrypted() || document.ownerPasswordMatched()) return;
  // ISO 32000-1 table 22: bits 4 and 6 for a new field, 6 or 9 for filling one.
  const bool may_fill = document.allowModifyAnnotation() || document.allowModifyForm();
  if (!may_fill) throw Refusal(code::pdf_signing_forbidden);
  if (adds_field && !(document.allowModifyAnnotation() && document.allowModifyOther()))
    throw Refusal(code::pdf_new_field_forbidden);
}

Encryption::Encryption(const Revision& revision) {
  int permissions = 0;
  QPDF::encryption_method_e streams{};
  QPDF::encryption_method_e strings{};
  QPDF::encryption_method_e attachments{};
  if (!revision.document().isEncrypted(handler_revision_, permissions, version_, streams, strings, attachments)) return;
  const auto cipher_of = [&](QPDF::encryption_method_e method) {
    // Crypt filters came with version 4.
    if (version_ < 4 || method == QPDF::e_rc4) return Cipher::rc4;
    if (method == QPDF::e_unknown) throw Refusal(code::pdf_encryption_unsupported);
    return method == QPDF::e_none ? Cipher::none : Cipher::aes;
  };
  key_ = revision.document().getEncryptionKey();
  of_strings_ = cipher_of(strings);
  of_streams_ = cipher_of(streams);
}

std::string Encryption::encrypted(std::string_view data, Cipher cipher, int number, int generation) const {
  if (cipher == Cipher::none) return std::string(data);
  const std::string key =
      QPDF::compute_data_key(key_, number, generation, cipher == Cipher::aes, version_, handler_revision_);
  return std::string(as_text((cipher == Cipher::aes ? with_aes : with_rc4)(as_bytes(key), as_bytes(data))));
}

std::string Encryption::applied_to(const std::string& text, int number, int generation) const {
  if (key_.empty()) return text;
  auto [tokens, stream] = parts_of(text);
  std::string data;
  if (stream) {
    data = encrypted(*stream, of_streams_, number, generation);
    tokens.at(value_of(tokens, 0, "/Length")) = Token(QPDFTokenizer::tt_integer, std::to_string(data.size()));
  }
  const std::set<std::size_t> left_plain = signature_values(tokens);
  std::string result;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (i > 0) result += ' ';
    if (tokens[i].getType() != QPDFTokenizer::tt_string || left_plain.contains(i)) {
      result += tokens[i].getRawValue();
    } else {
      result.append("<").append(to_hex(as_bytes(encrypted(tokens[i].getValue(), of_strings_, number, generation))));
      result += '>';
    }
  }
  return stream ? result.append("\nstream\n").append(data).append("\nendstream") : result;
}

}  // namespace hrss::pdf
