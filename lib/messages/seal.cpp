#include "messages/seal.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{110, "The seal",
                      "The seal is outside its validity or revoked, or its [list](revoke-seal.md) does not settle it."};

HRSS_CODE(seal_expired, "The seal expired at {valid_to}, before {time}. It takes a new seal.",
          "印章已于 {valid_to} 过期，早于 {time}。需要新的印章。");
HRSS_CODE(seal_not_yet_valid,
          "The seal is valid only from {valid_from}, after {time}. Check the clock, or use another seal.",
          "印章自 {valid_from} 起才生效，晚于 {time}。请检查时钟，或使用其他印章。");
HRSS_CODE(seal_revoked, "The seal {id} was revoked at {revoked_at} ({reason}), not after {time}. Do not rely on it.",
          "印章 {id} 已于 {revoked_at} 吊销（{reason}），不晚于 {time}。请勿采信。");
HRSS_CODE(seal_revoked_later, "The seal {id} was revoked at {revoked_at} ({reason}), after {time}.",
          "印章 {id} 于 {revoked_at} 吊销（{reason}），晚于 {time}。");
HRSS_CODE(
    seal_status_unknown,
    "Nothing shows that the seal {id} was unrevoked at {time}. Give the list of its maker \"{maker}\" with --seal-list, or accept the gap with --seal-status optional.",
    "没有证据表明印章 {id} 在 {time} 未被吊销。请用 --seal-list 提供制章者“{maker}”的印章吊销列表，或用 --seal-status optional 接受证据缺失。");
HRSS_CODE(
    seal_status_not_checked,
    "Whether the seal {id} was revoked at {time} is not known. Its maker's list, given with --seal-list, would tell.",
    "无法得知印章 {id} 在 {time} 是否已被吊销。用 --seal-list 提供其制章者的印章吊销列表即可判定。");
HRSS_CODE(seal_list_other_maker, "The given lists are from other makers.", "所提供的列表出自其他制章者。");
HRSS_CODE(seal_list_not_authentic, "Seal list number {number} is not shown to be the maker's.",
          "无法证实第 {number} 号印章吊销列表出自该制章者。");
HRSS_CODE(seal_list_signer_unfit, "Seal list number {number} was signed with a certificate that was unfit then.",
          "签发第 {number} 号印章吊销列表所用的证书当时不符合要求。");

}  // namespace hrss::code
