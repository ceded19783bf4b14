#pragma once

#include "seal/verify.hpp"

/// Advice for those who make and use a seal. It changes no step's status, and is of no use to whoever gets a document.
namespace hrss::seal {

/// Where `seal-status` wants a list that is missing or has run out, says how the maker issues it.
void advise_on_seal_list(Judgement& judgement, const Context& context);

/// Warns in the last 30 days of the seal and of its maker's and signer's certificates, and the last day of a seal list.
void remind_of_endings(Judgement& judgement, const Context& context);

}  // namespace hrss::seal
