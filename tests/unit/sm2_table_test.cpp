// A table must say what OpenSSL's EVP says, of any signature. $SM2_SIGNATURES is the number of seeded ones.
#include "crypto/sm2_table.hpp"

#include <gtest/gtest.h>
#include <openssl/core_names.h>
#include <openssl/ec.h>

#include "crypto/openssl.hpp"
#include "der/writer.hpp"
#include "property/dice.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

using Number = std::shared_ptr<BIGNUM>;
using Point = std::shared_ptr<EC_POINT>;

void must(int result) { crypto::require(result == 1, "the test's own arithmetic"); }

Number number(ByteView bytes) { return {BN_bin2bn(bytes.data(), static_cast<int>(bytes.size()), nullptr), BN_free}; }
Number number(std::string_view digits) { return number(hex(digits)); }

Bytes bytes_of(const Number& value, int size = 32) {
  Bytes bytes(static_cast<std::size_t>(size));
  must(BN_bn2binpad(value.get(), bytes.data(), size) == size ? 1 : 0);
  return bytes;
}

/// GB/T 32918.5 2.
const Number order = number("FFFFFFFEFFFFFFFFFFFFFFFFFFFFFFFF7203DF6B21C6052B53BBF40939D54123");
const Number zero = number("00");
const Number one = number("01");

BN_CTX* scratch() {
  static const Handle<BN_CTX, BN_CTX_free> context(BN_CTX_new());
  return context.get();
}

template <auto operation>
Number modulo_order(const Number& left, const Number& right) {
  Number result = number("00");
  must(operation(result.get(), left.get(), right.get(), order.get(), scratch()));
  return result;
}
constexpr auto plus = modulo_order<BN_mod_add>;
constexpr auto minus = modulo_order<BN_mod_sub>;
constexpr auto times = modulo_order<BN_mod_mul>;

Number inverse(const Number& value) { return {BN_mod_inverse(nullptr, value.get(), order.get(), scratch()), BN_free}; }

/// The same residue, but too large.
Number beyond_order(const Number& value) {
  Number result = number("00");
  must(BN_add(result.get(), value.get(), order.get()));
  return result;
}

Point new_point() { return {EC_POINT_new(crypto::sm2_curve()), EC_POINT_free}; }

/// s · G + t · P, by OpenSSL's own multiplication.
Point combination(const Number& s, const Number& t = nullptr, const Point& point = nullptr) {
  Point result = new_point();
  must(EC_POINT_mul(crypto::sm2_curve(), result.get(), s.get(), point.get(), t.get(), scratch()));
  return result;
}

bool is_infinity(const Point& point) { return EC_POINT_is_at_infinity(crypto::sm2_curve(), point.get()) == 1; }

/// Zero at infinity, which is what a careless verifier would take.
Number x_of(const Point& point) {
  Number x = number("00");
  if (!is_infinity(point))
    must(EC_POINT_get_affine_coordinates(crypto::sm2_curve(), point.get(), x.get(), nullptr, scratch()));
  return x;
}

Bytes encoding_of(const Point& point, point_conversion_form_t form) {
  Bytes bytes(65);
  bytes.resize(EC_POINT_point2oct(crypto::sm2_curve(), point.get(), form, bytes.data(), bytes.size(), scratch()));
  return bytes;
}

struct Signed {
  Number e;
  Number r;
  Number s;

  [[nodiscard]] Bytes der() const {
    return der::sequence({der::large_integer(bytes_of(r, 33)), der::large_integer(bytes_of(s, 33))});
  }
};

/// One key, before both judges.
class Key {
 public:
  explicit Key(Point point, point_conversion_form_t form = POINT_CONVERSION_UNCOMPRESSED)
      : point_(std::move(point)), bytes_(encoding_of(point_, form)), table_(bytes_) {
    std::string curve = "SM2";
    std::array parameters{OSSL_PARAM_construct_utf8_string(OSSL_PKEY_PARAM_GROUP_NAME, curve.data(), 0),
                          OSSL_PARAM_construct_octet_string(OSSL_PKEY_PARAM_PUB_KEY, bytes_.data(), bytes_.size()),
                          OSSL_PARAM_construct_end()};
    const crypto::KeyContext importer(EVP_PKEY_CTX_new_from_name(nullptr, "SM2", nullptr));
    EVP_PKEY* key = nullptr;
    must(EVP_PKEY_fromdata_init(importer.get()));
    must(EVP_PKEY_fromdata(importer.get(), &key, EVP_PKEY_PUBLIC_KEY, parameters.data()));
    evp_.reset(EVP_PKEY_CTX_new_from_pkey(nullptr, crypto::KeyHandle(key).get(), nullptr));
    must(EVP_PKEY_verify_init(evp_.get()));
  }

  /// "good" or "bad" when they agree.
  [[nodiscard]] std::string verdict(ByteView digest, ByteView signature) const {
    const bool by_evp =
        EVP_PKEY_verify(evp_.get(), signature.data(), signature.size(), digest.data(), digest.size()) == 1;
    const bool by_table = table_.verifies(digest, signature);
    crypto::take_error_reason();
    if (by_evp == by_table) return by_evp ? "good" : "bad";
    return "they differ on key " + to_hex(bytes_) + ", digest " + to_hex(digest) + ", signature " + to_hex(signature);
  }
  [[nodiscard]] std::string verdict(const Signed& value) const { return verdict(bytes_of(value.e), value.der()); }

  /// With the digest for which the final equation holds, whether or not s and t are allowed.
  [[nodiscard]] Signed fitted(const Number& s, const Number& t) const {
    const Number r = minus(t, s);
    return {minus(r, x_of(combination(s, t, point_))), r, s};
  }

 private:
  Point point_;
  Bytes bytes_;
  crypto::Sm2Table table_;
  crypto::KeyContext evp_;
};

Number any_number(Dice& dice) {
  Bytes bytes(32);
  for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(dice.below(256));
  return number(bytes);
}

/// GB/T 32918.2 6.1 with seeded nonces. They go in steps, which saves a multiplication for each.
class SeededSigner {
 public:
  explicit SeededSigner(Dice& dice) : secret(any_number(dice)), nonce_(any_number(dice)), step_(any_number(dice)) {}

  Signed sign(const Number& e) {
    nonce_ = plus(nonce_, step_);
    must(EC_POINT_add(crypto::sm2_curve(), at_nonce_.get(), at_nonce_.get(), at_step_.get(), scratch()));
    const Number r = plus(e, x_of(at_nonce_));
    return {e, r, times(factor_, minus(nonce_, times(r, secret)))};
  }

  const Number secret;

 private:
  Number nonce_;
  Number step_;
  Number factor_ = inverse(plus(one, secret));
  Point at_nonce_ = combination(nonce_);
  Point at_step_ = combination(step_);
};

Bytes with_flipped_bit(Bytes bytes, Dice& dice) {
  const std::uint64_t bit = dice.below(bytes.size() * 8);
  bytes[bit / 8] ^= static_cast<std::uint8_t>(1U << bit % 8);
  return bytes;
}

std::string verdict_when_damaged(const Key& key, const Signed& good, Dice& dice) {
  const auto flipped = [&](const Number& value) { return number(with_flipped_bit(bytes_of(value), dice)); };
  switch (dice.below(8)) {
    case 0:
      return key.verdict({flipped(good.e), good.r, good.s});
    case 1:
      return key.verdict({good.e, flipped(good.r), good.s});
    case 2:
      return key.verdict({good.e, good.r, flipped(good.s)});
    case 3:
      return key.verdict({good.e, good.s, good.r});
    case 4:
      return key.verdict({good.e, good.r, minus(zero, good.s)});
    case 5:
      return key.verdict({good.e, any_number(dice), any_number(dice)});
    case 6:
      return key.verdict(dice.flip() ? Signed{good.e, beyond_order(good.r), good.s}
                                     : Signed{good.e, good.r, beyond_order(good.s)});
    default:
      return key.verdict(bytes_of(good.e), with_flipped_bit(good.der(), dice));
  }
}

constexpr int shares = 4;

int signatures_in_a_share() {
  // NOLINTNEXTLINE(concurrency-mt-unsafe): no test sets it.
  const char* wanted = std::getenv("SM2_SIGNATURES");
  return (wanted != nullptr ? std::stoi(wanted) : 2'000) / shares;
}

class SeededSm2Signatures : public testing::TestWithParam<int> {};

TEST_P(SeededSm2Signatures, GetTheVerdictsOfEvpFromATable) {
  constexpr int pairs_for_a_key = 125;
  Dice dice(static_cast<std::uint64_t>(GetParam()));
  for (int done = 0; done < signatures_in_a_share(); done += 2 * pairs_for_a_key) {
    SeededSigner signer(dice);
    const Key key(combination(signer.secret),
                  dice.pick<point_conversion_form_t>(
                      {POINT_CONVERSION_UNCOMPRESSED, POINT_CONVERSION_COMPRESSED, POINT_CONVERSION_HYBRID}));
    for (int i = 0; i < pairs_for_a_key; ++i) {
      const Signed good = signer.sign(any_number(dice));
      ASSERT_EQ(key.verdict(good), "good");
      ASSERT_EQ(verdict_when_damaged(key, good, dice), "bad");
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Share, SeededSm2Signatures, testing::Range(0, shares));

class Sm2TableEdges : public testing::Test {
 protected:
  Dice dice{1};
  SeededSigner signer{dice};
  const Key key{combination(signer.secret)};
  const Number s = any_number(dice);
  const Number t = any_number(dice);
};

TEST_F(Sm2TableEdges, RAndSMustLieBetweenZeroAndTheOrder) {
  const Signed good = key.fitted(s, t);
  EXPECT_EQ(key.verdict(good), "good");
  EXPECT_EQ(key.verdict({good.e, beyond_order(good.r), good.s}), "bad");
  EXPECT_EQ(key.verdict({good.e, good.r, beyond_order(good.s)}), "bad");
  const Signed without_r = key.fitted(s, s);
  EXPECT_EQ(key.verdict(without_r), "bad");
  EXPECT_EQ(key.verdict({without_r.e, order, s}), "bad");
  const Signed without_s = key.fitted(zero, t);
  EXPECT_EQ(key.verdict(without_s), "bad");
  EXPECT_EQ(key.verdict({without_s.e, without_s.r, order}), "bad");
  EXPECT_EQ(key.verdict({zero, zero, zero}), "bad");
  for (const Number& extreme : {one, minus(zero, one)}) {
    EXPECT_EQ(key.verdict(key.fitted(extreme, t)), "good");
    EXPECT_EQ(key.verdict(key.fitted(s, plus(s, extreme))), "good");
  }
}

TEST_F(Sm2TableEdges, RAndSMustNotAddUpToTheOrder) { EXPECT_EQ(key.verdict(key.fitted(s, zero)), "bad"); }

TEST_F(Sm2TableEdges, ASumAtInfinityIsRefused) {
  EXPECT_EQ(key.verdict(key.fitted(minus(zero, times(t, signer.secret)), t)), "bad");
}

TEST_F(Sm2TableEdges, EqualHalvesAreDoubled) { EXPECT_EQ(key.verdict(key.fitted(times(t, signer.secret), t)), "good"); }

TEST_F(Sm2TableEdges, AnyDigestIsReducedByTheOrder) {
  for (const Number& e : {zero, order, number(Bytes(32, 0xff))}) EXPECT_EQ(key.verdict(signer.sign(e)), "good");
}

TEST_F(Sm2TableEdges, AnXAboveTheOrderIsReduced) {
  const Point sum = new_point();
  Number excess = zero;
  while (EC_POINT_set_compressed_coordinates(crypto::sm2_curve(), sum.get(), beyond_order(excess).get(), 0,
                                             scratch()) != 1)
    excess = plus(excess, one);
  const Key made_to_fit(combination(minus(zero, times(s, inverse(t))), inverse(t), sum));
  const Signed value = made_to_fit.fitted(s, t);
  EXPECT_EQ(bytes_of(minus(value.r, value.e)), bytes_of(excess));
  EXPECT_EQ(made_to_fit.verdict(value), "good");
}

TEST_F(Sm2TableEdges, OnlyStrictDerIsRead) {
  const Signed good = key.fitted(number("81"), number("83"));
  const auto verdict = [&](std::string_view form) { return key.verdict(bytes_of(good.e), hex(form)); };
  EXPECT_EQ(verdict("3007 020102 02020081"), "good");
  for (const char* form :
       {"", "3000", "3003 020102", "3007 020102 02020081 00", "308107 020102 02020081", "3080 020102 02020081 0000",
        "3008 02020002 02020081", "3006 020102 020181", "3007 020102 0202ff7f", "300a 020102 02020081 020100"})
    EXPECT_EQ(verdict(form), "bad") << form;
}

/// With small multiples of G as keys, the running sums meet equal points, opposite ones and infinity on their way.
TEST(Sm2Table, AddsUpTermsThatMeet) {
  std::vector<Number> scalars;
  for (const char* digits : {"01", "02", "40", "41", "7f", "80", "81"}) scalars.push_back(number(digits));
  scalars.push_back(minus(zero, one));
  for (const Number& secret : {one, number("02"), minus(zero, one), minus(zero, number("81"))}) {
    const Key key(combination(secret));
    for (const Number& s : scalars) {
      for (const Number& t : scalars) {
        const bool is_allowed = BN_cmp(s.get(), t.get()) != 0 && BN_is_zero(plus(s, times(t, secret)).get()) == 0;
        ASSERT_EQ(key.verdict(key.fitted(s, t)), is_allowed ? "good" : "bad");
      }
    }
  }
}

/// Each entry of both tables is used, and each digit passes a carry on or stops it.
TEST_F(Sm2TableEdges, EachDigitCountsInEachPlace) {
  constexpr int digits = 128;
  const auto repeated = [&](int digit) {
    Number scalar = number(Bytes{static_cast<std::uint8_t>(digit % 15)});
    for (int place = 0; place < 36; ++place)
      scalar = plus(times(scalar, number("80")), number(Bytes{static_cast<std::uint8_t>(digit)}));
    return scalar;
  };
  for (int digit = 1; digit < digits; ++digit)
    ASSERT_EQ(key.verdict(key.fitted(repeated(digit), repeated(digit % (digits - 1) + 1))), "good") << digit;
}

}  // namespace
}  // namespace hrss::test
