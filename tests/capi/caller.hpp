#pragma once

#include <hrss-seal/hrss_seal.h>

#include "base/handle.hpp"
#include "support/office.hpp"

/// A program that calls the shared library.
namespace hrss::test {

/// A result, copied and freed.
struct Answer {
  explicit Answer(hrss_seal_result* result)
      : run{hrss_seal_result_status(result), hrss_seal_result_report(result), hrss_seal_result_messages(result)},
        error(hrss_seal_result_error(result)) {
    std::size_t size = 0;
    const unsigned char* data = hrss_seal_result_output(result, &size);
    output = to_bytes({data, size});
    hrss_seal_result_free(result);
  }

  /// As in "2 output-exists", or "0 ".
  [[nodiscard]] std::string outcome() const { return std::to_string(run.exit_code) + ' ' + error; }

  Run run;
  std::string error;
  Bytes output;
};

class CallerOptions {
 public:
  CallerOptions& flag(const char* name) {
    hrss_seal_options_add(get(), name, nullptr);
    return *this;
  }
  CallerOptions& text(const char* name, const std::string& value) {
    hrss_seal_options_add(get(), name, value.c_str());
    return *this;
  }
  CallerOptions& bytes(const char* name, ByteView value) {
    hrss_seal_options_add_bytes(get(), name, value.data(), value.size());
    return *this;
  }
  /// It must outlive what is opened with these options.
  CallerOptions& signer(std::function<Bytes(ByteView)>& sign) {
    const auto call = [](void* context, const unsigned char* data, std::size_t size, unsigned char* to,
                         std::size_t* room) {
      const Bytes signature = (*static_cast<std::function<Bytes(ByteView)>*>(context))({data, size});
      *room = signature.size();
      std::ranges::copy(signature, to);
      return signature.empty() ? 7 : 0;
    };
    hrss_seal_options_set_signer(get(), call, &sign);
    return *this;
  }
  [[nodiscard]] hrss_seal_options* get() const { return options_.get(); }

 private:
  std::shared_ptr<hrss_seal_options> options_{hrss_seal_options_new(), hrss_seal_options_free};
};

using CallerVerifier = Handle<hrss_seal_verifier, hrss_seal_verifier_close>;
using CallerStamper = Handle<hrss_seal_stamper, hrss_seal_stamper_close>;

class Caller : public Office {
 protected:
  [[nodiscard]] CallerOptions trusting() const {
    return CallerOptions()
        .bytes("trust", read("root.pem"))
        .text("crl", path("root.crl"))
        .bytes("seal-list", read("seals.esrl"));
  }
  [[nodiscard]] CallerOptions owning() const {
    return trusting().bytes("seal", read("seal.esl")).bytes("cert", read("owner.pem"));
  }
  [[nodiscard]] CallerOptions with_key() const { return owning().bytes("key", read("owner.key")); }

  template <class Opened, class Raw>
  static Opened opened(hrss_seal_result* (*open)(const hrss_seal_options*, Raw**), const CallerOptions& options,
                       const std::string& expected) {
    Raw* handle = nullptr;
    const Answer answer(open(options.get(), &handle));
    EXPECT_EQ(answer.outcome(), expected) << answer.run.err;
    EXPECT_EQ(handle != nullptr, answer.run.exit_code == HRSS_SEAL_OK);
    return Opened(handle);
  }
  static CallerVerifier verifier(const CallerOptions& options, const std::string& expected = "0 ") {
    return opened<CallerVerifier>(hrss_seal_verifier_open, options, expected);
  }
  static CallerStamper stamper(const CallerOptions& options, const std::string& expected = "0 ") {
    return opened<CallerStamper>(hrss_seal_stamper_open, options, expected);
  }

  static Answer verify(const CallerVerifier& by, const std::string& name, ByteView data,
                       const CallerOptions& options = {}) {
    return Answer(hrss_seal_verify_sig_bytes(by.get(), name.c_str(), data.data(), data.size(), options.get()));
  }
  static Answer stamp(const CallerStamper& by, const std::string& name, ByteView data,
                      const CallerOptions& options = {}) {
    return Answer(hrss_seal_stamp_bytes(by.get(), name.c_str(), data.data(), data.size(), options.get()));
  }
};

}  // namespace hrss::test
