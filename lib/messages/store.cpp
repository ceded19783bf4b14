#include "messages/store.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{195, "The trust store", "From the [trust store](trust-store.md) and the command that keeps it."};

HRSS_CODE(store_unnamed, "No folder is named for the trust store. Give one with --store or HRSS_SEAL_STORE.",
          "未指定信任库的文件夹。请用 --store 或 HRSS_SEAL_STORE 指定。");
HRSS_CODE(store_unreadable, "Cannot read the trust store at {path}: {reason}.", "无法读取信任库 {path}：{reason}。");
HRSS_CODE(
    store_writable_by_others,
    "Others can write to {path}, and could add anchors of their own. Close it with chmod go-w, then check it with trust list.",
    "其他用户可以写入 {path}，从而可能加入他们自己的信任锚。请用 chmod go-w 收回权限，再用 trust list 核对。");
HRSS_CODE(store_of_other_user,
          "{path} belongs to another user, who could add anchors. Use a store that you or root own.",
          "{path} 属于另一用户，该用户可以加入信任锚。请使用属于您本人或 root 的信任库。");
HRSS_CODE(
    store_damaged,
    "The trust store {path} is damaged, or from a later release. Restore it from a backup, or move it away and add its contents again.",
    "信任库 {path} 已损坏，或由更新的版本写成。请从备份恢复，或将其移走后重新添加。");
HRSS_CODE(store_needs_input, "trust {action} needs a file, a folder or a URL. See hrss-seal trust --help.",
          "trust {action} 需要文件、文件夹或 URL。参见 hrss-seal trust --help。");
HRSS_CODE(store_stray_argument, "trust {action} does not take {argument}. See hrss-seal trust --help.",
          "trust {action} 不接受 {argument}。参见 hrss-seal trust --help。");
HRSS_CODE(store_nothing_usable, "{path} holds no certificate, CRL or seal list. Check that it is the right one.",
          "{path} 中没有证书、CRL 或印章撤销列表。请核对是否有误。");
HRSS_CODE(store_no_match,
          "Nothing in the store matches {target}, so nothing was removed. trust list shows the fingerprints.",
          "信任库中没有与 {target} 相符的内容，因此未移除任何内容。可用 trust list 查看指纹。");
HRSS_CODE(expected_fingerprint,
          "Give the 64 hex digits of a SHA-256 fingerprint; colons and spaces may stand between them.",
          "请给出 SHA-256 指纹的 64 位十六进制数字，其间可以有冒号或空格。");
HRSS_CODE(
    anchor_unconfirmed,
    "\"{subject}\" would become an anchor, but no --fingerprint matches its own, {fingerprint}. Nothing was added. Get the fingerprint from its CA by another channel, and give that with --fingerprint.",
    "“{subject}”将成为信任锚，但没有与其指纹 {fingerprint} 相符的 --fingerprint。未添加任何内容。请通过其他渠道向该 CA 取得指纹，并用 --fingerprint 提供。");
HRSS_CODE(
    fingerprint_unmatched,
    "Nothing that was given has the fingerprint {fingerprint}. Nothing was added. Check the fingerprint and the file.",
    "所给内容均不具有指纹 {fingerprint}。未添加任何内容。请核对指纹和文件。");
HRSS_CODE(
    root_name_borrowed,
    "\"{subject}\" has the name of the well-known root {root}, but not the fingerprint known for it, {fingerprint}, which is second-hand. It may be a forgery or a renewal: ask the CA, and remove it if in doubt.",
    "“{subject}”与知名根证书 {root} 同名，但指纹不是已知的 {fingerprint}（二手资料）。它可能是伪造的，也可能是换发的：请向该 CA 核实，如有疑问请移除。");
HRSS_CODE(stored_without_path,
          "\"{subject}\" has no path to an anchor of the store. Add the certificate of its issuer, \"{issuer}\".",
          "“{subject}”没有通向信任库中信任锚的证书链。请添加其颁发者“{issuer}”的证书。");
HRSS_CODE(
    stored_end_entity,
    "\"{subject}\" is no CA. It is kept as an intermediate, which confers no trust, and trust update uses its CRL addresses.",
    "“{subject}”不是 CA。它作为中间证书保存，不带来任何信任；trust update 会使用其中的 CRL 地址。");
HRSS_CODE(
    stored_list_unchecked,
    "The list of \"{issuer}\" cannot be checked, because no stored certificate with a path vouches for it. Add its CA's certificate.",
    "无法核验“{issuer}”的列表，因为信任库中没有具备证书链的证书为其担保。请添加其 CA 证书。");
HRSS_CODE(
    stored_list_forged,
    "The list from {path} was not signed by the key of \"{issuer}\", and is not taken. If that CA has a new key, add its new certificate first.",
    "来自 {path} 的列表不是由“{issuer}”的密钥签名的，未予采用。如该 CA 已更换密钥，请先添加其新证书。");
HRSS_CODE(fetched_list_older, "It is a list of {this_update}, older than one in the store.",
          "这是 {this_update} 的列表，比信任库中已有的旧。");
HRSS_CODE(
    fetched_list_stale,
    "The list from {address} ran out at {next_update}. It is kept for older signatures; ask its issuer for a fresh one.",
    "来自 {address} 的列表已于 {next_update} 过期。已保留用于验证以前的签章；请向其颁发者索取最新列表。");
HRSS_CODE(fetched_no_list, "It holds no CRL or seal list.", "其中没有 CRL 或印章撤销列表。");
HRSS_CODE(
    store_no_http_address,
    "\"{subject}\" gives no http or https address for its CRL. Get the CRL from its CA, and add it with trust add.",
    "“{subject}”未给出 CRL 的 http 或 https 地址。请向其 CA 索取 CRL，并用 trust add 添加。");
HRSS_CODE(store_no_addresses,
          "The store has no address to fetch from. Add a list by its URL, or a certificate that names one.",
          "信任库中没有可获取的地址。请按 URL 添加列表，或添加含有地址的证书。");
HRSS_CODE(store_address_forgotten, "{address} will no longer be fetched. The lists that came from it stay.",
          "今后不再从 {address} 获取。已从该地址取得的列表仍予保留。");
HRSS_CODE(store_heading, "Trust store: {path}", "信任库：{path}");
HRSS_CODE(store_empty, "It is empty. Add a root that you trust with: hrss-seal trust add FILE",
          "信任库为空。请添加您信任的根证书：hrss-seal trust add FILE");
HRSS_CODE(store_anchor, "anchor", "信任锚");
HRSS_CODE(store_intermediate, "intermediate", "中间证书");
HRSS_CODE(store_crl, "CRL", "证书撤销列表");
HRSS_CODE(store_seal_list, "seal list", "印章撤销列表");
HRSS_CODE(store_item_listed, "{kind}: {name}", "{kind}：{name}");
HRSS_CODE(store_item_added, "Added {kind}: {name}", "已添加{kind}：{name}");
HRSS_CODE(store_item_unchanged, "Already there, {kind}: {name}", "已有{kind}：{name}");
HRSS_CODE(store_item_removed, "Removed {kind}: {name}", "已移除{kind}：{name}");
HRSS_CODE(store_item_from, "From {valid_from}", "自 {valid_from} 起");
HRSS_CODE(store_item_period, "From {valid_from} to {valid_to}", "自 {valid_from} 至 {valid_to}");
HRSS_CODE(store_item_ended, "From {valid_from} to {valid_to}, which has passed",
          "自 {valid_from} 至 {valid_to}（已过期）");
HRSS_CODE(store_item_known,
          "This is the fingerprint known for {root}. That knowledge is second-hand: confirm it with the CA.",
          "这与已知的 {root} 的指纹一致。该指纹属二手资料，请向该 CA 核实。");
HRSS_CODE(store_item_address, "trust update fetches {address}", "trust update 将获取 {address}");
HRSS_CODE(store_warning, "Warning: {warning}", "警告：{warning}");

}  // namespace hrss::code
