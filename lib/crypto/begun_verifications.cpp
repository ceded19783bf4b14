#include "crypto/begun_verifications.hpp"

#include <algorithm>
#include <list>

namespace hrss::crypto {
namespace {

/// Room for timeInfo, dataHash and propertyInfo.
constexpr std::size_t own_end = 256;
constexpr std::size_t shortest_message = 2 << 10;
constexpr std::size_t longest_message = 512 << 10;
constexpr std::size_t most_kept = 16;

struct Begun {
  Bytes key_bytes;
  Bytes start;
  SignatureContext context;
};

const EVP_MD_CTX* begun_with(EVP_PKEY* key, ByteView key_bytes, ByteView start) {
  thread_local std::list<Begun> latest_first;
  const auto known = std::ranges::find_if(
      latest_first, [&](const Begun& each) { return equal(each.key_bytes, key_bytes) && equal(each.start, start); });
  if (known != latest_first.end()) {
    latest_first.splice(latest_first.begin(), latest_first, known);
  } else {
    Begun begun{to_bytes(key_bytes), to_bytes(start), {key, sm2_user_id}};
    EVP_MD_CTX* context = begun.context.digest_context.get();
    require(EVP_DigestVerifyInit(context, nullptr, implementation_of(Digest::sm3), nullptr, key) == 1 &&
                EVP_DigestVerifyUpdate(context, start.data(), start.size()) == 1,
            "EVP_DigestVerifyInit");
    if (latest_first.size() == most_kept) latest_first.pop_back();
    latest_first.push_front(std::move(begun));
  }
  return latest_first.front().context.digest_context.get();
}

}  // namespace

bool is_worth_resuming(ByteView message) {
  return message.size() >= shortest_message && message.size() <= longest_message;
}

bool verifies_resuming(EVP_PKEY* key, ByteView key_bytes, ByteView message, ByteView signature) {
  const EVP_MD_CTX* begun = begun_with(key, key_bytes, message.first(message.size() - own_end));
  const DigestContext copy(EVP_MD_CTX_new());
  require(copy && EVP_MD_CTX_copy_ex(copy.get(), begun) == 1, "EVP_MD_CTX_copy_ex");
  // Else OpenSSL would make one more copy to finish.
  EVP_MD_CTX_set_flags(copy.get(), EVP_MD_CTX_FLAG_FINALISE);
  return EVP_DigestVerifyUpdate(copy.get(), message.last(own_end).data(), own_end) == 1 &&
         EVP_DigestVerifyFinal(copy.get(), signature.data(), signature.size()) == 1;
}

}  // namespace hrss::crypto
