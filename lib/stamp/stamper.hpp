#pragma once

#include <atomic>
#include <mutex>

#include "stamp/stamp.hpp"

namespace hrss::stamp {

/// One seal and its owner's key, for signing anything: the part of stamping that no container changes. Threads
/// may share it.
class Stamper {
 public:
  /// Reads the key and the seal. Both arguments must outlive it.
  Stamper(const StampOptions& options, verify::Verifier& verifier);

  /// GB/T 38540 7.2 a) at the real time, into the report. True when all of it is valid.
  bool may_sign(Report& report);

  /// After may_sign(), as of the report's time. Nothing when a time stamp was asked for and does not hold: the report
  /// then says why.
  std::optional<Bytes> sign(const document::Protection& protection, Report& report);

  [[nodiscard]] const StampOptions& options() const { return options_; }
  /// The key has refused to sign, or signed wrongly.
  [[nodiscard]] bool key_has_failed() const { return key_has_failed_; }
  /// Null when it could not be read.
  [[nodiscard]] const seal::SealPtr& seal() const { return seal_.value; }

  /// Bytes that a signature will hardly pass.
  [[nodiscard]] std::size_t likely_size() const;
  /// The seal's picture, converted once.
  const std::optional<picture::Packed>& pixels();

 private:
  Bytes sign_with_key(ByteView body);
  std::optional<Bytes> time_stamp(ByteView signature_value, Report& report);

  const StampOptions& options_;
  verify::Verifier& verifier_;
  pki::Identity signer_;
  std::optional<TimeStampClient> authority_;
  seal::Parsed<seal::SealPtr> seal_;
  seal::Case checks_;
  std::atomic<bool> key_has_failed_ = false;
  /// A device, a program or a callback signs one thing at a time.
  std::mutex signing_;
  /// Guards the verifier and all below.
  std::mutex mutex_;
  /// The checks hold for one second: no other time goes into them.
  Time checked_at_;
  std::vector<Result> checked_;
  std::optional<picture::Packed> pixels_;
};

}  // namespace hrss::stamp
