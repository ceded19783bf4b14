#include "crypto/sm2_table.hpp"

#include <openssl/ec.h>

#include <vector>

#include "crypto/openssl.hpp"

namespace hrss::crypto {
namespace {

using Number = Handle<BIGNUM, BN_free>;
using Point = Handle<EC_POINT, EC_POINT_free>;
using Pair = Handle<ECDSA_SIG, ECDSA_SIG_free>;

constexpr std::size_t digest_size = 32;
constexpr int scalar_bits = 256;
/// A scalar is written in digits from -63 to 64. One bit more would double a table and save a tenth of the additions.
constexpr int digit_bits = 7;
constexpr int largest_digit = 1 << (digit_bits - 1);
constexpr int digit_count = scalar_bits / digit_bits + 1;
static_assert(1 << (scalar_bits % digit_bits) <= largest_digit, "the highest digit must take a carry and give none");

/// Tables are larger than the processor's near caches, and OpenSSL would wait for each part of a point in turn. The
/// parts were allocated in a row, so they mostly follow the point. A wrong guess costs nothing: this is only a hint.
void prefetch(const Point& point) {
  constexpr std::uintptr_t cache_line = 64;
  constexpr std::uintptr_t point_with_parts = 6 * cache_line;
  const auto start = reinterpret_cast<std::uintptr_t>(point.get());
  for (std::uintptr_t address = start; address < start + point_with_parts; address += cache_line)
    __builtin_prefetch(reinterpret_cast<const void*>(address));  // NOLINT(performance-no-int-to-ptr)
}

/// Operations on the curve, for one thread.
class Arithmetic {
 public:
  Arithmetic() : scratch_(BN_CTX_new()) { require(scratch_ != nullptr, "BN_CTX_new"); }

  [[nodiscard]] Point infinity() const {
    Point point(EC_POINT_new(curve_));
    require(point && EC_POINT_set_to_infinity(curve_, point.get()) == 1, "EC_POINT_new");
    return point;
  }

  [[nodiscard]] Point copy(const EC_POINT* point) const {
    Point same(EC_POINT_dup(point, curve_));
    require(same != nullptr, "EC_POINT_dup");
    return same;
  }

  [[nodiscard]] Point decode(ByteView bytes) const {
    Point point = infinity();
    require(EC_POINT_oct2point(curve_, point.get(), bytes.data(), bytes.size(), scratch_.get()) == 1 &&
                EC_POINT_is_at_infinity(curve_, point.get()) == 0,
            "EC_POINT_oct2point");
    return point;
  }

  /// OpenSSL's addition is complete: it takes equal points, opposite ones and infinity.
  void add(const Point& sum, const Point& term) const {
    require(EC_POINT_add(curve_, sum.get(), sum.get(), term.get(), scratch_.get()) == 1, "EC_POINT_add");
  }

  [[nodiscard]] Point sum_of(const std::vector<const Point*>& terms) const {
    for (const Point* term : terms) prefetch(*term);
    Point sum = infinity();
    for (const Point* term : terms) add(sum, *term);
    return sum;
  }

  void negate(const Point& point) const {
    require(EC_POINT_invert(curve_, point.get(), scratch_.get()) == 1, "EC_POINT_invert");
  }

  /// Null at infinity.
  [[nodiscard]] Number x_of(const Point& point) const {
    if (EC_POINT_is_at_infinity(curve_, point.get()) == 1) return nullptr;
    Number x(BN_new());
    require(x && EC_POINT_get_affine_coordinates(curve_, point.get(), x.get(), nullptr, scratch_.get()) == 1,
            "EC_POINT_get_affine_coordinates");
    return x;
  }

  [[nodiscard]] Number sum_modulo_order(const BIGNUM* one, const BIGNUM* other) const {
    Number sum(BN_new());
    require(sum && BN_mod_add(sum.get(), one, other, EC_GROUP_get0_order(curve_), scratch_.get()) == 1, "BN_mod_add");
    return sum;
  }

  /// From 1 to n - 1.
  [[nodiscard]] bool is_scalar(const BIGNUM* number) const {
    return BN_cmp(number, BN_value_one()) >= 0 && BN_cmp(number, EC_GROUP_get0_order(curve_)) < 0;
  }

 private:
  const EC_GROUP* curve_ = sm2_curve();
  Handle<BN_CTX, BN_CTX_free> scratch_;
};

/// The terms to subtract are summed apart and negated once, so that a table need not hold their opposites.
struct Terms {
  std::vector<const Point*> added;
  std::vector<const Point*> subtracted;
};

/// Null unless the bytes are the one DER encoding of two numbers, with nothing after it.
Pair read_pair(ByteView signature) {
  const std::uint8_t* cursor = signature.data();
  Pair pair(d2i_ECDSA_SIG(nullptr, &cursor, static_cast<long>(signature.size())));
  return pair && equal(encoded(pair.get(), i2d_ECDSA_SIG), signature) ? std::move(pair) : nullptr;
}

}  // namespace

/// digit · 128^place · P, for each place and each digit from 1 to 64. The points stay in the projective form that
/// addition gives. Affine ones are added a fifth faster, but OpenSSL converts many at once only in a deprecated call,
/// and one by one a table would take twelve times as long to build.
class Sm2Table::Multiples {
 public:
  Multiples(const Arithmetic& curve, Point unit) {
    points_.reserve(std::size_t{digit_count} * largest_digit);
    for (int place = 0; place < digit_count; ++place) {
      const Point multiple = curve.infinity();
      for (int digit = 1; digit <= largest_digit; ++digit) {
        curve.add(multiple, unit);
        points_.push_back(curve.copy(multiple.get()));
      }
      curve.add(multiple, points_.back());
      unit = curve.copy(multiple.get());
    }
  }

  /// Never destroyed: another thread may be verifying while the process ends.
  static const Multiples& of_base_point(const Arithmetic& curve) {
    static const Multiples& base = *new Multiples(curve, curve.copy(EC_GROUP_get0_generator(sm2_curve())));
    return base;
  }

  /// Those of scalar · P, for a scalar below the order.
  void collect(const BIGNUM* scalar, Terms& terms) const {
    int carry = 0;
    for (int place = 0; place < digit_count; ++place) {
      int digit = carry;
      for (int bit = 0; bit < digit_bits; ++bit) digit += BN_is_bit_set(scalar, place * digit_bits + bit) << bit;
      carry = digit > largest_digit ? 1 : 0;
      digit -= carry << digit_bits;
      if (digit == 0) continue;
      const int index = place * largest_digit + std::abs(digit) - 1;
      (digit > 0 ? terms.added : terms.subtracted).push_back(&points_.at(static_cast<std::size_t>(index)));
    }
  }

 private:
  std::vector<Point> points_;
};

Sm2Table::Sm2Table(ByteView point) {
  const Arithmetic curve;
  key_ = std::make_unique<const Multiples>(curve, curve.decode(point));
}

Sm2Table::~Sm2Table() = default;

bool Sm2Table::verifies(ByteView digest, ByteView signature) const {
  const Pair pair = read_pair(signature);
  if (!pair || digest.size() != digest_size) return false;
  const Arithmetic curve;
  const BIGNUM* r = ECDSA_SIG_get0_r(pair.get());
  const BIGNUM* s = ECDSA_SIG_get0_s(pair.get());
  // B1, B2.
  if (!curve.is_scalar(r) || !curve.is_scalar(s)) return false;
  // B5: with t = 0 the key would have no part in the sum.
  const Number t = curve.sum_modulo_order(r, s);
  if (!curve.is_scalar(t.get())) return false;
  // B6: s · G + t · P.
  Terms terms;
  Multiples::of_base_point(curve).collect(s, terms);
  key_->collect(t.get(), terms);
  const Point sum = curve.sum_of(terms.subtracted);
  curve.negate(sum);
  curve.add(sum, curve.sum_of(terms.added));
  const Number x = curve.x_of(sum);
  if (!x) return false;
  // B7.
  const Number e(BN_bin2bn(digest.data(), static_cast<int>(digest.size()), nullptr));
  require(e != nullptr, "BN_bin2bn");
  return BN_cmp(curve.sum_modulo_order(e.get(), x.get()).get(), r) == 0;
}

}  // namespace hrss::crypto
