#pragma once

#include "lint/check.hpp"
#include "pki/request.hpp"

namespace hrss::lint {

/// The step `subject`, as it would come out for a certificate with that name.
Outcome check_subject(const pki::Name& name, const Profile& profile);

/// The subject, the key and the request's own signature. What only a CA can fill in is skipped.
/// `wants_path`: the user named anchors, and so asks who vouches for it.
seal::Judgement check_request(const seal::Parsed<pki::CertificateRequest>& request, const Options& options,
                              const seal::Context& context, bool wants_path);

}  // namespace hrss::lint
