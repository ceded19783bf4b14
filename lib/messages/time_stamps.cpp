#include "messages/time_stamps.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{130, "Time stamps", "A time stamp is missing, does not hold, or could not be had."};

HRSS_CODE(time_stamp_absent,
          "There is no time stamp, so the signing time is only the signer's claim. --require-timestamp refuses that.",
          "没有时间戳，签章时间仅为签章者自行声明。--require-timestamp 会拒绝这种情况。");
HRSS_CODE(time_stamp_required,
          "There is no time stamp, and --require-timestamp asks for one. It takes signing with `stamp --tsa URL`.",
          "没有时间戳，而 --require-timestamp 要求有时间戳。需要用 `stamp --tsa URL` 签章。");
HRSS_CODE(time_stamp_unreadable, "The time stamp is not a token of RFC 3161. Have it signed again.",
          "时间戳不是 RFC 3161 令牌。请重新签章。");
HRSS_CODE(token_shape, "{field} at offset {offset} does not have one TSTInfo and one signer.",
          "{field}（偏移 {offset}）并非恰有一个 TSTInfo 和一个签名者。");
HRSS_CODE(time_stamp_refused, "The authority granted no time stamp: status {status}, {explanation}.",
          "时间戳机构未签发时间戳：状态 {status}，{explanation}。");
HRSS_CODE(
    time_stamp_for_other_bytes,
    "The time stamp is for other bytes: its imprint is {expected}, and the signature value's is {actual}. Do not rely on it.",
    "时间戳针对的是其他数据：其中的杂凑值为 {expected}，而签名值的杂凑值为 {actual}。请勿采信。");
HRSS_CODE(time_stamp_not_authentic, "The time stamp is not shown to be its authority's.",
          "无法证实该时间戳出自其时间戳机构。");
HRSS_CODE(time_stamp_authority_missing, "The token does not carry its authority's certificate. Give it with --chain.",
          "令牌未附带时间戳机构的证书。请用 --chain 提供。");
HRSS_CODE(not_a_time_stamp_authority,
          "\"{authority}\" lacks the key purpose timeStamping. Do not rely on its time stamps.",
          "“{authority}”缺少扩展密钥用法 timeStamping。请勿采信其时间戳。");
HRSS_CODE(time_stamp_authority_unproven,
          "The time-stamp authority \"{authority}\" is not shown to have been in good standing.",
          "无法证实时间戳机构“{authority}”当时状态正常。");
HRSS_CODE(
    signed_after_time_stamp,
    "The signing time {signed_at} is later than the time stamp, {gen_time}. Have it signed again with a correct clock.",
    "签章时间 {signed_at} 晚于时间戳的时间 {gen_time}。请校准时钟后重新签章。");
HRSS_CODE(time_stamp_in_future,
          "The time stamp {gen_time} is after the time of verification, {verified_at}. Check both clocks, and --at.",
          "时间戳的时间 {gen_time} 晚于验证时间 {verified_at}。请检查双方的时钟和 --at。");
HRSS_CODE(not_good_at_time_stamp,
          "The signer, the seal and its maker must also have been good at the time stamp, {gen_time}.",
          "签章者、印章及其制作者在时间戳的时间 {gen_time} 也必须有效。");
HRSS_CODE(time_stamp_other_policy, "It used the policy {actual}, not {expected}.",
          "其使用的策略是 {actual}，而非 {expected}。");
HRSS_CODE(
    clock_ahead,
    "This machine's clock ({signed_at}) is ahead of that of {address} ({gen_time}), which would make the signature invalid. Set the clock, and stamp again.",
    "本机时钟（{signed_at}）快于 {address} 的时钟（{gen_time}），会导致签章无效。请校准时钟后重新签章。");

}  // namespace hrss::code
