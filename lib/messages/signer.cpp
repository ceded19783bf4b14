#include "messages/signer.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{120, "The signer and the signed data",
                      "Who signed, when and what: see the [steps](verification.md)."};

HRSS_CODE(
    signer_not_listed,
    "\"{subject}\" (serial {serial}) is not among the seal's owners. It takes an owner's certificate; if this one was renewed, make the seal again.",
    "“{subject}”（序列号 {serial}）不在印章所有者之列。需要使用印章所有者的证书；如该证书已更新，请重新制章。");
HRSS_CODE(
    signer_renewed,
    "The seal lists another certificate of \"{subject}\": serial {listed_serial}, not {serial}. For a renewed certificate, make the seal again with make-seal.",
    "印章列出的是“{subject}”的另一张证书：序列号为 {listed_serial}，而非 {serial}。证书更新后，请用 make-seal 重新制章。");
HRSS_CODE(
    owner_digest_unsupported,
    "The seal lists owners by the digest \"{type}\", which is unknown or too weak. It takes a seal that lists certificates, or SM3 digests.",
    "印章以“{type}”杂凑值列出所有者，该算法未知或强度太低。需要列出证书或 SM3 杂凑值的印章。");
HRSS_CODE(
    credit_code_differs,
    "\"{subject}\" has the credit code {actual}, but the esID belongs to {expected}. A seal is only for its own organisation.",
    "“{subject}”的统一社会信用代码为 {actual}，但 esID 属于 {expected}。印章仅限其所属单位使用。");
HRSS_CODE(credit_code_absent, "\"{subject}\" has no credit code to compare with the esID.",
          "“{subject}”没有可与 esID 比对的统一社会信用代码。");
HRSS_CODE(signer_is_maker, "The owner is also the seal's maker, so nobody else vouches for the seal.",
          "印章所有者同时是制章者，因此没有其他方为该印章担保。");
HRSS_CODE(signed_outside_validity, "The signing time {signed_at} is outside the validity of the signer's certificate.",
          "签章时间 {signed_at} 不在签章者证书的有效期内。");
HRSS_CODE(signed_in_future,
          "The signing time {signed_at} is after the time of verification, {verified_at}. Check both clocks, and --at.",
          "签章时间 {signed_at} 晚于验证时间 {verified_at}。请检查双方的时钟及 --at。");
HRSS_CODE(beijing_time_as_utc,
          "Some vendors write Beijing time and label it UTC, which looks up to 8 hours ahead: verify again later.",
          "有些厂商把北京时间标为 UTC，使时间看起来最多超前 8 小时：请稍后再验证。");
HRSS_CODE(original_missing,
          "The original was not given, so nothing ties this signature to a file. Give it with --data.",
          "未提供原文，无法将此签章与文件关联。请用 --data 提供。");
HRSS_CODE(
    data_changed,
    "The data is not what was signed: its SM3 is {actual}, and the signature has {expected}. Get the original unchanged.",
    "数据与签章时的原文不符：其 SM3 杂凑值为 {actual}，签章中为 {expected}。请获取未经改动的原文。");
HRSS_CODE(range_past_end, "{original} ends before the range {range} does. Check the range, and that the file is whole.",
          "区间 {range} 超出了 {original} 的末尾。请检查区间，并确认文件完整。");
HRSS_CODE(partial_scope, "Only the bytes {ranges} are protected; the rest of the file is not.",
          "只有字节区间 {ranges} 受保护，文件其余部分不受保护。");
HRSS_CODE(scope_empty,
          "The signed ranges hold no byte, so the signature says nothing about this file. Have it signed again.",
          "签章区间不含任何字节，因此该签章对此文件不起证明作用。请重新签章。");
HRSS_CODE(unexpected_party, "{option} asks for {expected}, and this is {actual}. Do not take it for the one expected.",
          "{option} 要求 {expected}，实际为 {actual}。请勿将其当作预期对象。");
HRSS_CODE(expected_party_missing,
          "{option} asks for {expected}, which nothing in the file matches. Ask the sender for a complete file.",
          "{option} 要求 {expected}，但文件中没有匹配项。请向发送方索取完整的文件。");
HRSS_CODE(owner_only_listed,
          "The expected signer is listed in the seal, but any trusted maker could list it. Add --expect-maker.",
          "印章列有预期的签章者，但任何受信任的制章者都能将其列入。请加上 --expect-maker。");

}  // namespace hrss::code
