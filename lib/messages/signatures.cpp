#include "messages/signatures.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{80, "Signatures", "A signature value does not prove who made it, whatever it is on."};

HRSS_CODE(bad_signature,
          "The signature does not verify: the signed bytes were changed, or another key made it. Do not rely on them.",
          "签名验证失败：被签名的数据已被改动，或签名出自其他密钥。请勿采信这些数据。");
HRSS_CODE(
    empty_sm2_id,
    "The signature was made with an empty SM2 user ID, OpenSSL's default. It must be made again with the ID 1234567812345678.",
    "签名使用了空的 SM2 用户标识（OpenSSL 的默认值）。必须用标识 1234567812345678 重新签名。");
HRSS_CODE(signature_unreadable, "The signature value is not r and s in any known form. Do not rely on it.",
          "签名值不是任何已知形式的 r 和 s。请勿采信。");
HRSS_CODE(algorithm_unsupported, "The algorithm {algorithm} is not supported. Check this with a tool that has it.",
          "不支持算法 {algorithm}。请用支持该算法的工具验证。");
HRSS_CODE(
    algorithm_weak,
    "It matches, but {algorithm} or its key is too weak to prove anything. Have it signed again with SM2 and SM3.",
    "结果匹配，但 {algorithm} 或其密钥强度太低，不足为证。请用 SM2 和 SM3 重新签名。");
HRSS_CODE(algorithm_not_allowed,
          "The algorithm is {algorithm}; the HRSS standards allow only SM2 with SM3. Have it signed again.",
          "算法为 {algorithm}，而人社标准只允许 SM2 与 SM3。请重新签名。");
HRSS_CODE(algorithm_key_mismatch,
          "The algorithm {algorithm} does not fit the certificate's {key} key. Do not rely on the signature.",
          "算法 {algorithm} 与证书的 {key} 密钥不匹配。请勿采信该签名。");
HRSS_CODE(algorithms_differ, "The signature algorithms inside and outside the signed part differ.",
          "被签名部分内外的签名算法不一致。");
HRSS_CODE(public_key_unusable, "The certificate's public key is not a valid key. Do not rely on the signature.",
          "证书的公钥不是有效密钥。请勿采信该签名。");

}  // namespace hrss::code
