#include "messages/register.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{214, "Seals over their life",
                      "From [`list-seals`](list-seals.md), and the reminders of [`stamp`](stamp.md#reminders)."};

HRSS_CODE(seal_ends_soon, "The seal ends at {valid_to}. Ask its maker to renew it with `hrss-seal make-seal --renew`.",
          "印章将于 {valid_to} 到期。请制章者用 `hrss-seal make-seal --renew` 续期。");
HRSS_CODE(
    certificate_ends_soon,
    "The certificate of \"{subject}\" ends at {valid_to}. Have it renewed, and then the seal too, with `hrss-seal make-seal --renew`.",
    "“{subject}”的证书将于 {valid_to} 到期。请先更新证书，再用 `hrss-seal make-seal --renew` 为印章续期。");
HRSS_CODE(seal_list_ends_soon, "The seal list runs out at {next_update}.", "印章撤销列表将于 {next_update} 过期。");
HRSS_CODE(
    seal_list_how_to_refresh,
    "The maker refreshes the list, keeping its entries, with `hrss-seal revoke-seal --list LIST --existing --cert MAKER.pem --key MAKER.key`.",
    "制章者可用 `hrss-seal revoke-seal --list LIST --existing --cert MAKER.pem --key MAKER.key` 更新列表，原有条目均会保留。");
HRSS_CODE(
    seal_list_how_to_create,
    "If the maker has a list, get that one: a new list would lack its revocations. Only a maker who has never had one creates it, with `hrss-seal revoke-seal --list seals.esrl --cert MAKER.pem --key MAKER.key`.",
    "如果制章者已有列表，请获取该列表：新建的列表不含其中的撤销记录。只有从未签发过列表的制章者，才应使用 `hrss-seal revoke-seal --list seals.esrl --cert MAKER.pem --key MAKER.key` 创建。");
HRSS_CODE(expected_days, "Give a number of days from 0 to 36500.", "请给出 0 至 36500 的天数。");
HRSS_CODE(register_no_seals, "Found no seal in {path}. Check that it is the right folder.",
          "{path} 中没有印章。请确认目录是否正确。");
HRSS_CODE(register_folder_unreadable, "Cannot list the folder {path}: {reason}.", "无法列出目录 {path}：{reason}。");
HRSS_CODE(
    register_owners_undated,
    "{path} may end earlier than shown: it does not hold the dates of {count} of its owners. Give their certificates with --owner.",
    "{path} 的实际到期时间可能更早：其中 {count} 个所有者的证书有效期未知。请用 --owner 提供其证书。");
HRSS_CODE(register_has_ended,
          "Nobody can stamp with it any more. Renew it with `hrss-seal make-seal --renew`, or revoke it.",
          "该印章已无法用于签章。请用 `hrss-seal make-seal --renew` 续期，或将其撤销。");
HRSS_CODE(register_valid, "valid", "有效");
HRSS_CODE(register_unchecked, "not fully checked", "未完全核验");
HRSS_CODE(register_not_yet_valid, "not yet valid", "尚未生效");
HRSS_CODE(register_expired, "expired", "已到期");
HRSS_CODE(register_revoked, "revoked", "已撤销");
HRSS_CODE(register_invalid, "invalid", "无效");
HRSS_CODE(register_damaged, "damaged", "已损坏");
HRSS_CODE(register_id, "ID", "印章编码");
HRSS_CODE(register_name, "Name", "印章名称");
HRSS_CODE(register_owners, "Owners", "所有者");
HRSS_CODE(register_ends, "Ends", "到期时间");
HRSS_CODE(register_ends_with, "First to end", "最先到期");
HRSS_CODE(register_status, "Status", "状态");
HRSS_CODE(register_renewed_by, "Renewed by", "续期后的印章");
HRSS_CODE(register_note, "Note", "备注");
HRSS_CODE(register_the_seal, "the seal", "印章本身");
HRSS_CODE(register_the_maker, "the certificate of the maker {name}", "制章者 {name} 的证书");
HRSS_CODE(register_an_owner, "the certificate of the owner {name}", "所有者 {name} 的证书");

}  // namespace hrss::code
