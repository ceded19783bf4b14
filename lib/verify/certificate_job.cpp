#include "verify/certificate_job.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "der/armor.hpp"
#include "formats/values.hpp"
#include "lint/request.hpp"
#include "messages/files.hpp"
#include "messages/limits.hpp"
#include "messages/running.hpp"
#include "pki/signed_data.hpp"
#include "trust/load.hpp"

namespace hrss::verify {
namespace {

using seal::Kind;

const std::span<const seal::StepKind> only_format{&lint::format_step, 1};

/// A file's values, with the certificates of a PKCS#7 chain in place of it.
std::vector<Blob> values_in(InputFile& file) {
  std::vector<Blob> values;
  for (const Blob& der : der::split_bundle(Blob(file.read_all(limits::evidence_bytes)))) {
    if (seal::kind_of(der) != Kind::signed_data) {
      values.push_back(der);
      continue;
    }
    for (const pki::CertificatePtr& certificate : pki::parse_signed_data(der).carried.certificates)
      values.push_back(certificate->der);
  }
  if (values.empty()) throw Malformed(code::input_wrong_kind, {{"path", file.path()}, {"kind", "certificate"}});
  if (values.size() > limits::list_members) throw Malformed(code::limit_values, {{"limit", limits::list_members}});
  return values;
}

Case read_case(const Blob& der, const std::shared_ptr<pki::Certificates>& bundle, const lint::Options& options,
               bool names_anchors) {
  der::Notes notes;
  if (seal::kind_of(der) == Kind::crl) {
    const pki::CrlPtr list = der::parse(der, notes, pki::read_crl);
    return [parsed = seal::Parsed<pki::CrlPtr>{list, notes.deviations}, &options](const seal::Context& context) {
      return lint::check_crl(parsed, options, context);
    };
  }
  if (seal::kind_of(der) == Kind::certificate_request) {
    const pki::CertificateRequest request = der::parse(der, notes, pki::read_certificate_request);
    return [parsed = seal::Parsed<pki::CertificateRequest>{request, notes.deviations}, &options, names_anchors](
               const seal::Context& context) { return lint::check_request(parsed, options, context, names_anchors); };
  }
  seal::require_kind(der, Kind::certificate);
  bundle->push_back(
      der::parse(der, notes, [](der::Reader& reader) { return pki::read_certificate(reader, "Certificate"); }));
  return [parsed = seal::Parsed<pki::CertificatePtr>{bundle->back(), notes.deviations}, bundle, &options](
             const seal::Context& context) { return lint::check_certificate(parsed, *bundle, options, context); };
}

bool holds_certificates(InputFile& file) {
  return formats::holds(file, {Kind::certificate, Kind::crl, Kind::signed_data, Kind::certificate_request},
                        limits::evidence_bytes);
}

/// One that cannot be read may, and so may an archive.
bool may_hold_certificates(const std::string& path) {
  try {
    InputFile file(path);
    return holds_certificates(file) || formats::kind_of(file).is_archive();
  } catch (const CannotRun&) {
    return true;
  }
}

}  // namespace

void require_certificates_in(const std::string& path) {
  if (!is_folder(path)) return;
  batch::Inputs inputs({path}, std::nullopt);
  while (const auto input = inputs.next()) {
    if (!input->is_other && may_hold_certificates(input->path)) return;
  }
  throw CannotRun(code::input_wrong_kind, {{"path", path}, {"kind", "certificate"}});
}

batch::FileJob certificate_job(const lint::Options& options, Verifier& verifier) {
  const auto takes = [](formats::Unwrapped& content) { return holds_certificates(content.file()); };
  const auto read = [&options, names_anchors = verifier.names_anchors()](formats::Unwrapped& content,
                                                                         batch::Folder& /*folder*/) {
    const auto bundle = std::make_shared<pki::Certificates>();
    std::vector<Case> cases;
    for (const Blob& der : values_in(content.file())) {
      cases.push_back(seal::cases_or_stop(only_format, [&] {
                        return std::vector{read_case(der, bundle, options, names_anchors)};
                      }).front());
    }
    return cases;
  };
  return job_of(
      {"check-cert", only_format, {}, takes, read, code::archive_without_certificates, limits::evidence_bytes},
      verifier);
}

std::string load_social_security_number(const std::string& path) {
  const std::string text = decode_text_file(as_text(trust::load_bytes(path)));
  std::string number = to_upper(without(text, white_space));
  if (!lint::has_identity_number_shape(number)) throw CannotRun(code::ssn_file_form, {{"path", path}});
  return number;
}

}  // namespace hrss::verify
