#include "messages/network.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{190, "Asking servers and programs",
                      "Why a [server or program](online.md) gave no usable answer."};

HRSS_CODE(fetch_failed, "Nothing could be fetched from {address}.", "未能从 {address} 获取任何内容。");
HRSS_CODE(answer_unusable, "The answer from {address} is of no use.", "来自 {address} 的响应不可用。");
HRSS_CODE(not_http, "Only http and https addresses are used.", "只使用 http 和 https 地址。");
HRSS_CODE(http_status, "It answered with HTTP status {status}.", "对方返回 HTTP 状态码 {status}。");
HRSS_CODE(http_timed_out, "It timed out after {seconds} seconds; --timeout allows more.",
          "{seconds} 秒后超时；可用 --timeout 延长。");
HRSS_CODE(http_failed, "The transfer failed: {reason}.", "传输失败：{reason}。");
HRSS_CODE(answer_replayed, "It is an old answer, of {time}, replayed: it lacks this request's nonce.",
          "这是被重放的旧响应（{time}）：其中没有本次请求的 nonce。");
HRSS_CODE(crl_other_issuer, "It is the CRL of another issuer, \"{issuer}\".", "这是另一颁发者“{issuer}”的 CRL。");
HRSS_CODE(ocsp_other_certificate, "It is about another certificate.", "它针对的是另一张证书。");
HRSS_CODE(program_not_started, "Cannot run {program}: {reason}. Name one executable, without arguments.",
          "无法运行 {program}：{reason}。请指定一个可执行文件，不带参数。");
HRSS_CODE(program_timed_out, "{program} timed out after {seconds} seconds.", "{program} 运行 {seconds} 秒后超时。");
HRSS_CODE(program_too_wordy, "{program} printed more than the limit of {limit} bytes.",
          "{program} 的输出超过 {limit} 字节的上限。");
HRSS_CODE(program_failed, "{program} ended with exit code {exit_code}.", "{program} 已结束，退出码为 {exit_code}。");
HRSS_CODE(status_answer_unclear, "{program} did not answer with this seal_id and a status of good or revoked: {answer}",
          "{program} 的应答未给出此 seal_id 及取值为 good 或 revoked 的 status：{answer}");

}  // namespace hrss::code
