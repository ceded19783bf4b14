#include "demo/stamping.hpp"

#include "formats/table.hpp"
#include "seal/encode.hpp"

namespace hrss::demo {
namespace {

class UncheckedSigner final : public document::Signer {
 public:
  UncheckedSigner(const seal::SealPtr& seal, const pki::Identity& owner, Time time)
      : seal_(seal), owner_(owner), time_(time) {}

  std::optional<Time> begin() override { return time_; }

  std::optional<Bytes> sign(const document::Protection& protection) override {
    const seal::ToSign to_sign{seal_->info.version, seal_, time_, protection.data_hash, protection.property_info};
    return seal::sign_and_assemble(seal::encode(to_sign), owner_);
  }

  [[nodiscard]] std::size_t likely_size() const override {
    constexpr std::size_t small_fields = 512;
    return seal_->der.size() + owner_.certificate()->der.size() + small_fields;
  }

  const std::optional<picture::Packed>& pixels() override {
    if (!pixels_) pixels_ = picture::pack(seal_->info.picture.data, seal_->info.picture.size());
    return pixels_;
  }

 private:
  const seal::SealPtr& seal_;
  const pki::Identity& owner_;
  Time time_;
  std::optional<picture::Packed> pixels_;
};

}  // namespace

Bytes stamped(ByteView document, const seal::SealPtr& seal, const pki::Identity& owner, Time time,
              const placement::Request& placement) {
  InputFile file("sample", document);
  const auto opened = formats::kind_of(file).format->open(file, {});
  const document::StampRequest request{.placement = placement};
  Messages warnings = opened->require_signable(request);
  UncheckedSigner signer(seal, owner, time);
  const Descriptor output = memory_file({});
  opened->draft(request, *seal, document::place_seal(*opened, request, *seal, warnings))
      ->write(signer, {output.get(), "sample"});
  return output.view().read(0, output.view().size());
}

}  // namespace hrss::demo
