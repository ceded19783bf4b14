#pragma once

#include "pki/identity.hpp"
#include "seal/seal_list.hpp"
#include "seal/signature.hpp"

/// The structures in strict DER. These write what they are given; the checks are in make_seal, stamp and revoke.
namespace hrss::seal {

Bytes encode(const SealInfo& info, pki::CriticalFalse style = pki::CriticalFalse::omit);
Bytes encode(const ToSign& to_sign, pki::CriticalFalse style = pki::CriticalFalse::omit);
Bytes encode(const ListContent& content);

/// SEQUENCE { body, cert, algorithm, signature, [0] time stamp }: the shape of a seal, a signature and a seal list.
Bytes assemble(const Bytes& body, const pki::Certificate& signer, ByteView signature, ByteView time_stamp = {});
Bytes sign_and_assemble(const Bytes& body, const pki::Identity& signer);

}  // namespace hrss::seal
