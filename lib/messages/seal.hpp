#pragma once

#include "messages/code.hpp"

/// The seal.
namespace hrss::code {

extern const Code seal_expired;
extern const Code seal_not_yet_valid;
extern const Code seal_revoked;
extern const Code seal_revoked_later;
extern const Code seal_status_unknown;
extern const Code seal_status_not_checked;
extern const Code seal_list_other_maker;
extern const Code seal_list_not_authentic;
extern const Code seal_list_signer_unfit;

}  // namespace hrss::code
