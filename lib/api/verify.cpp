#include "hrss-seal/verify.hpp"

#include "api/convert.hpp"
#include "base/error.hpp"
#include "keys/document_password.hpp"
#include "messages/running.hpp"
#include "verify/jobs.hpp"

namespace hrss_seal {
namespace {

[[noreturn]] void fail(const hrss::Message& message) { throw Error(hrss::code_name(message.code), message.text()); }

/// Callers cannot catch the internal exceptions by type, because their headers are not installed.
template <class Work>
auto with_public_errors(const Work& work) {
  try {
    return work();
  } catch (const hrss::Error& error) {
    fail(error.message());
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    fail({hrss::code::internal_error, {{"reason", error.what()}}});
  }
}

}  // namespace

struct Verifier::State {
  explicit State(const Options& options) : verifier(hrss::api::internal_options(options)) {
    if (options.document_password)
      passwords = hrss::keys::document_passwords(hrss::keys::Secret(*options.document_password));
  }

  Report report_of(const std::function<hrss::Report()>& verify) {
    return with_public_errors([&] {
      const hrss::Report report = verify();
      if (report.error) throw hrss::CannotRun(*report.error);
      return hrss::api::public_report(report);
    });
  }

  hrss::verify::Verifier verifier;
  std::vector<std::string> passwords;
};

Verifier::Verifier(const Options& options)
    : state_(with_public_errors([&] { return std::make_shared<State>(options); })) {}

Report Verifier::verify_signature_file(const std::string& path) const {
  return state_->report_of([&] {
    return hrss::verify::report_on(path,
                                   hrss::verify::signature_job(std::nullopt, state_->verifier, state_->passwords));
  });
}

Report Verifier::verify_signature_file(const std::string& path, const std::string& original) const {
  return state_->report_of(
      [&] { return hrss::verify::report_on(path, hrss::verify::signature_job(original, state_->verifier)); });
}

Report Verifier::verify_seal_file(const std::string& path) const {
  return state_->report_of([&] { return hrss::verify::report_on(path, hrss::verify::seal_job(state_->verifier)); });
}

}  // namespace hrss_seal
