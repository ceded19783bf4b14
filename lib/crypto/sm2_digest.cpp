#include "crypto/sm2_digest.hpp"

#include <openssl/ec.h>

#include "crypto/openssl.hpp"

namespace hrss::crypto {
namespace {

constexpr int field_size = 32;

void add_number(Hasher& hasher, const BIGNUM* number) {
  Bytes bytes(field_size);
  require(BN_bn2binpad(number, bytes.data(), field_size) == field_size, "BN_bn2binpad");
  hasher.update(bytes);
}

}  // namespace

Bytes sm2_z(ByteView point, Sm2UserId user_id) {
  const EC_GROUP* curve = sm2_curve();
  const Handle<EC_POINT, EC_POINT_free> key(EC_POINT_new(curve));
  const Handle<BIGNUM, BN_free> first(BN_new());
  const Handle<BIGNUM, BN_free> second(BN_new());
  require(key && first && second && EC_POINT_oct2point(curve, key.get(), point.data(), point.size(), nullptr) == 1,
          "EC_POINT_oct2point");
  Hasher z(Digest::sm3);
  const auto add_pair = [&](int result) {
    require(result == 1, "SM2");
    add_number(z, first.get());
    add_number(z, second.get());
  };
  const std::string_view id = user_id == Sm2UserId::standard ? sm2_user_id : "";
  z.update(Bytes{0, static_cast<std::uint8_t>(id.size() * 8)});
  z.update(as_bytes(id));
  add_pair(EC_GROUP_get_curve(curve, nullptr, first.get(), second.get(), nullptr));
  for (const EC_POINT* each : {EC_GROUP_get0_generator(curve), static_cast<const EC_POINT*>(key.get())}) {
    add_pair(EC_POINT_get_affine_coordinates(curve, each, first.get(), second.get(), nullptr));
  }
  return z.finish();
}

Bytes sm2_digest(ByteView point, ByteView message) {
  Hasher digest(Digest::sm3);
  digest.update(sm2_z(point));
  digest.update(message);
  return digest.finish();
}

}  // namespace hrss::crypto
