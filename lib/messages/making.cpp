#include "messages/making.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{200, "Making seals, signatures and lists",
                      "Faults in a value that was given for a [seal](make-seal.md) or a [seal list](revoke-seal.md)."};

HRSS_CODE(signer_failed, "The sign command gave no signature.", "签名程序没有给出签名值。");
HRSS_CODE(text_empty, "{field} must not be empty.", "{field} 不得为空。");
HRSS_CODE(text_not_ascii, "{field} must be printable ASCII, and \"{text}\" is not.",
          "{field} 必须是可打印 ASCII 字符，“{text}”不符合要求。");
HRSS_CODE(text_not_utf8, "{field} is not UTF-8. Switch the terminal or the script to UTF-8.",
          "{field} 不是 UTF-8。请将终端或脚本切换为 UTF-8。");
HRSS_CODE(text_with_controls, "{field} has a control character: \"{text}\". Remove it.",
          "{field} 含有控制字符：“{text}”。请删除该字符。");
HRSS_CODE(extension_given_twice, "The extension {extension} is given twice. Give it once.",
          "扩展项 {extension} 指定了两次。请只指定一次。");
HRSS_CODE(dates_inverted,
          "The validity would start at {valid_from}, after its end at {valid_to}. Check --valid-from and --valid-to.",
          "有效期起始时间 {valid_from} 晚于终止时间 {valid_to}。请检查 --valid-from 和 --valid-to。");
HRSS_CODE(
    owners_share_no_period,
    "The owners' certificates have no period in common: one starts at {valid_from}, another ends at {valid_to}. Give --valid-from and --valid-to.",
    "各印章所有者证书没有共同的有效期：一张始于 {valid_from}，另一张止于 {valid_to}。请指定 --valid-from 和 --valid-to。");
HRSS_CODE(validity_beyond_owners,
          "The seal's validity goes beyond that of its owners' certificates, {valid_from} to {valid_to}.",
          "印章有效期超出了印章所有者证书的有效期（{valid_from} 至 {valid_to}）。");
HRSS_CODE(owner_cannot_sign, "One owner will not be able to stamp.", "有一个印章所有者将无法签章。");
HRSS_CODE(not_stamped, "Nothing was written, because the step {step} did not pass.",
          "步骤 {step} 未通过，未写入任何内容。");
HRSS_CODE(
    list_by_other_maker,
    "The list was signed by another maker: \"{subject}\", issued by \"{issuer}\". Name your own list with --list.",
    "该列表由另一制章者签发：“{subject}”，颁发者为“{issuer}”。请用 --list 指定您自己的列表。");
HRSS_CODE(
    list_by_namesake,
    "The list was signed by another maker of the same name: both its key and its CA's key differ. If it is yours, and the CA has changed its key, add --ca-rekeyed.",
    "该列表由另一同名制章者签发：其密钥及其 CA 的密钥均不相同。如列表确属于您，且 CA 已更换密钥，请加上 --ca-rekeyed。");
HRSS_CODE(revoked_in_future, "The revocation takes effect only at {revoked_at}; until then the seal stays valid.",
          "吊销到 {revoked_at} 才生效，在此之前印章仍然有效。");
HRSS_CODE(list_not_extended, "{path} is not a seal list that can be extended, and was left as it was.",
          "{path} 不是可追加的印章吊销列表，已保持原样。");
HRSS_CODE(next_update_past, "nextUpdate {next_update} is not in the future. Give a later --next-update.",
          "nextUpdate {next_update} 不是将来的时间。请指定更晚的 --next-update。");
HRSS_CODE(already_revoked, "{id} has been revoked since {revoked_at}; that entry stands.",
          "{id} 已自 {revoked_at} 起吊销，原条目保持不变。");
HRSS_CODE(revoked_id_unusual,
          "\"{id}\" is not in the form of an HRSS esID. Unless it is that of a GB/T 38540 seal, it revokes nothing.",
          "“{id}”不符合人社 esID 的格式。除非它是 GB/T 38540 印章的标识，否则不会吊销任何印章。");
HRSS_CODE(
    revoked_id_mistyped,
    "\"{id}\" looks like a mistyped HRSS esID, which would revoke nothing. Correct it or name the seal's file. If the seal really has this ID, add --exact-id.",
    "“{id}”像是输错的人社 esID，不会吊销任何印章。请更正，或改为指定印章文件。如印章的标识确实如此，请加上 --exact-id。");
HRSS_CODE(
    revoked_file_missing,
    "{path} looks like a file's name, but there is no such file. Correct it, or add --exact-id if it is a seal's ID.",
    "{path} 像是文件名，但该文件不存在。请更正；如果它是印章标识，请加上 --exact-id。");
HRSS_CODE(
    revoked_file_no_seal,
    "{path} is a file, but no seal. Give the seal's ID or its own file, which `dump --extract seal` takes out of a stamped document.",
    "{path} 是文件，但不是印章。请给出印章标识或印章文件；`dump --extract seal` 可从已签章的文档中取出印章。");
HRSS_CODE(
    revoked_seal_of_other_maker,
    "The seal {id} was made by \"{subject}\", issued by \"{issuer}\". Your list does not speak for it: ask that maker to revoke it.",
    "印章 {id} 由“{subject}”（颁发者为“{issuer}”）制作。您的列表对它无效，请联系该制章者吊销。");
HRSS_CODE(
    revoked_seal_of_namesake,
    "The seal {id} was made by another maker of the same name: both its key and its CA's key differ. If it is yours, and the CA has changed its key, add --ca-rekeyed.",
    "印章 {id} 由另一同名制章者制作：其密钥及其 CA 的密钥均不相同。如印章确由您制作，且 CA 已更换密钥，请加上 --ca-rekeyed。");
HRSS_CODE(
    revoked_seal_changed,
    "The file of the seal {id} is not as its maker signed it, so even that ID may be wrong. Use a good copy, or type the ID.",
    "印章 {id} 的文件与制章者签名时不一致，连该标识也可能有误。请使用完好的副本，或直接输入印章标识。");
HRSS_CODE(
    nothing_to_revoke,
    "{option} describes a revocation, but no seal is named. Add its ID or file, or leave {option} out to refresh the list.",
    "{option} 用于说明一次吊销，但没有指定印章。请补上印章标识或文件；如只需刷新列表，请去掉 {option}。");
HRSS_CODE(list_missing, "There is no list at {path}. Check the name, or leave out --existing to start a new list.",
          "{path} 处没有列表。请检查名称；如需新建列表，请去掉 --existing。");
HRSS_CODE(
    list_created,
    "Created a new list, {path}. It has no earlier revocations, and vouches for every seal of this maker that it does not name.",
    "已新建列表 {path}。其中没有以往的吊销记录，该制章者未列入其中的印章都将被视为未吊销。");
HRSS_CODE(
    list_beside_another,
    "This maker already has a list in that folder: {path}. If you meant that one, delete the new list and run again with that name.",
    "该制章者在此文件夹中已有列表：{path}。如果本意是使用它，请删除新列表，并用该名称重新运行。");
HRSS_CODE(value_required, "{option} is required", "必须给出 {option}");
HRSS_CODE(expected_seal_profile, "Give hrss or gbt38540.", "请给出 hrss 或 gbt38540。");
HRSS_CODE(
    renewed_seal_of_other_maker,
    "The seal {id} was made by \"{subject}\" under \"{issuer}\", and not by this maker. If only the key of your CA has changed since, add --ca-rekeyed.",
    "印章 {id} 由“{issuer}”之下的“{subject}”制作，不是本制章者制作的。如果只是您的 CA 此后更换了密钥，请加上 --ca-rekeyed。");
HRSS_CODE(renewed_seal_changed, "The seal {id} is not as its maker signed it, so it is not renewed.",
          "印章 {id} 与制章者签名时不一致，不予续期。");
HRSS_CODE(renewed_seal_revoked,
          "The seal {id} was revoked as of {revoked_at}, and so would its renewal be. Make a new seal with another ID.",
          "印章 {id} 已于 {revoked_at} 被撤销，续期后的印章同样无效。请用另一个编码制作新印章。");
HRSS_CODE(
    renewed_under_other_key,
    "The old seal is signed under your name with another key (certificate {serial}). Only verify-seal can show that it was yours: run that on it if it did not come from your own records.",
    "旧印章以您的名义、用另一把密钥签名（证书 {serial}）。只有 verify-seal 能证明它确由您制作：如果它不是取自您自己的存档，请先加以验证。");
HRSS_CODE(
    renewal_no_longer,
    "The new seal ends no later than the old one, at {valid_to}. To extend it, give the owners' new certificates with --owner, or give --valid-to.",
    "新印章的到期时间不晚于旧印章（{valid_to}）。如要延长，请用 --owner 给出所有者的新证书，或给出 --valid-to。");
HRSS_CODE(preview_without_pixels,
          "Only a PNG, JPG, GIF or BMP picture can be previewed. Open this one in a viewer for its kind.",
          "只能预览 PNG、JPG、GIF 或 BMP 图像。请用相应的查看器打开此图像。");
HRSS_CODE(
    ofdrw_needs_critical_false,
    "Software that is built on ofdrw cannot verify a seal with an extension, unless the seal is made with --explicit-critical-false.",
    "基于 ofdrw 的软件无法验证带扩展项的印章，除非制章时加上 --explicit-critical-false。");
HRSS_CODE(
    ofdrw_needs_version_4,
    "Software that is built on ofdrw can verify this seal, but can stamp only with one of version 4: --profile gbt38540.",
    "基于 ofdrw 的软件能验证这枚印章，但只能用版本 4 的印章签章：--profile gbt38540。");

}  // namespace hrss::code
