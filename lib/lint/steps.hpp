// Internal: what the checks of certificates and of requests share.
#pragma once

#include "lint/check.hpp"

namespace hrss::lint {

/// All the rules of one step.
Outcome check_step(std::string_view step, const Subject& subject);

/// Identity numbers also stand in names, and a name is quoted in many messages. Its bytes and its matching stay.
pki::CertificatePtr with_masked_subject(const pki::Certificate& certificate, Privacy privacy);

/// With the profile and the step `format`.
seal::Judgement start(const Messages& deviations, const Recognition& recognition, const seal::Context& context);

seal::Judgement of_other_kind(const Profile& profile, std::string_view kind);

}  // namespace hrss::lint
