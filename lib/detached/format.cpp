#include "detached/format.hpp"

#include <array>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "der/armor.hpp"
#include "detached/original.hpp"
#include "messages/limits.hpp"
#include "messages/signed_data.hpp"
#include "messages/signer.hpp"
#include "seal/signature.hpp"

namespace hrss::detached {
namespace {

class Draft final : public document::Draft {
 public:
  Draft(InputFile& original, const document::StampRequest& request)
      : original_(original),
        ranges_(request.ranges),
        property_info_(seal::format_property_info(request.ranges, request.properties)) {
    if (!ranges_.empty()) warnings.push_back({code::partial_scope, {{"ranges", seal::format_ranges(ranges_)}}});
  }

  bool write(document::Signer& signer, const document::Output& output) override {
    crypto::Hasher hasher(crypto::Digest::sm3);
    if (const auto unfilled = stream_scope(original_, ranges_, [&](ByteView piece) { hasher.update(piece); }))
      throw Refusal(code::range_past_end,
                    {{"range", seal::format_ranges({*unfilled})}, {"original", original_.path()}});
    const auto signature = signer.begin() ? signer.sign({hasher.finish(), property_info_}) : std::nullopt;
    if (signature) output.write(*signature);
    return signature.has_value();
  }

  std::optional<std::size_t> find_in(InputFile& stamped) override {
    const auto found = seal::parse_signature(Blob(stamped.read_all(limits::object_bytes)));
    return found.value.to_sign.property_info == property_info_ ? std::optional<std::size_t>(0) : std::nullopt;
  }

 private:
  InputFile& original_;
  seal::Ranges ranges_;
  std::string property_info_;
};

/// What `openssl cms -sign` writes unless told otherwise.
bool is_mime(ByteView value) {
  const std::string_view head = as_text(value).substr(0, 4096);
  return seal::kind_of(value) == seal::Kind::unknown &&
         (head.find("pkcs7-signature") != std::string_view::npos || head.find("pkcs7-mime") != std::string_view::npos);
}

class Document final : public document::Document {
 public:
  Document(InputFile& file, const document::Surroundings& around) : file_(file) {
    if (around.original) original_ = std::make_shared<Original>(around.original);
  }

  std::vector<document::Listed> list() override {
    std::vector<document::Listed> listed;
    for (Blob& value : der::split_bundle(Blob(file_.read_all(limits::evidence_bytes))))
      listed.push_back({.value = std::move(value)});
    return listed;
  }

  std::vector<document::Signature> signatures() override {
    std::vector<document::Signature> all;
    // Signed data may hold its whole content.
    const bool may_be_large = seal::kind_of(file_.head()) == seal::Kind::signed_data;
    for (const Blob& value :
         der::split_results(Blob(file_.read_all(may_be_large ? limits::evidence_bytes : limits::object_bytes)))) {
      document::Signature& signature = all.emplace_back(document::Signature{.envelope = {value, original_}});
      try {
        if (is_mime(value)) signature.fault = Outcome::indeterminate(code::smime_unsupported);
        if (!signature.fault && seal::kind_of(value) != seal::Kind::signed_data)
          seal::require_kind(value, seal::Kind::signature);
      } catch (const Malformed& other) {
        signature.fault = Outcome::failed(other.message());
      }
    }
    return all;
  }

  Messages require_signable(const document::StampRequest& request) override {
    if (request.ranges.size() > limits::scope_ranges)
      throw Refusal(code::limit_scope_ranges, {{"limit", limits::scope_ranges}});
    return {};
  }

  placement::Pages pages(const document::StampRequest& /*request*/) override { return {}; }

  std::unique_ptr<document::Draft> draft(const document::StampRequest& request, const seal::Seal& /*seal*/,
                                         const std::vector<placement::Appearance>& /*appearances*/) override {
    return std::make_unique<Draft>(file_, request);
  }

 private:
  InputFile& file_;
  std::shared_ptr<pki::Content> original_ =
      std::make_shared<pki::MissingContent>(Outcome::indeterminate(code::original_missing));
};

constexpr std::array<std::string_view, 2> endings_of_signed_data{".p7s", ".p7m"};

document::Likeness recognise(const document::Glimpse& /*file*/) { return document::Likeness::none; }

std::unique_ptr<document::Document> open(InputFile& file, const document::Surroundings& around) {
  return std::make_unique<Document>(file, around);
}

}  // namespace

constinit const document::Format format{".ses",    false, seal::step::of_signature,
                                        recognise, open,  endings_of_signed_data};

}  // namespace hrss::detached
