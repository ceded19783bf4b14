#include "messages/pdf.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{160, "PDF documents",
                      "The [PDF](pdf.md) is damaged or unsupported, or is not what its signatures protect."};

HRSS_CODE(pdf_damaged,
          "The PDF is cut short or damaged: {reason}. Get the file again, or have its author export it again.",
          "PDF 不完整或已损坏：{reason}。请重新获取文件，或请作者重新导出。");
HRSS_CODE(pdf_needs_password,
          "The PDF is encrypted, and cannot be read without its password. Give that with --document-pass-file.",
          "PDF 已加密，没有口令无法读取。请用 --document-pass-file 提供口令。");
HRSS_CODE(pdf_wrong_password, "The password does not open this PDF. Check the first line of the --document-pass-file.",
          "该口令无法打开此 PDF。请检查 --document-pass-file 文件的第一行。");
HRSS_CODE(
    pdf_encryption_unsupported,
    "The PDF is encrypted in a way that is not known here, such as for a certificate. Ask for a copy with a password or without encryption.",
    "PDF 的加密方式不受支持，例如证书加密。请索取用口令加密或未加密的文件。");
HRSS_CODE(
    pdf_signing_forbidden,
    "The PDF's permissions forbid signing. Give its owner password with --document-pass-file, or ask its author for a copy that may be signed.",
    "PDF 的权限设置禁止签名。请用 --document-pass-file 提供其权限口令，或向作者索取允许签名的文件。");
HRSS_CODE(
    pdf_new_field_forbidden,
    "The PDF's permissions allow signing only in a field that it already has. Name one with --field, or give its owner password with --document-pass-file.",
    "PDF 的权限设置只允许在已有的签名域中签名。请用 --field 指定签名域，或用 --document-pass-file 提供其权限口令。");
HRSS_CODE(
    pdf_repaired,
    "The PDF was damaged, and a repaired copy was stamped: {reason}. Look at the output's pages before you send it.",
    "PDF 有损坏，已对修复后的副本签章：{reason}。发出前请查看输出文件的页面。");
HRSS_CODE(
    pdf_flaw_kept,
    "The PDF has a flaw that readers put up with: {reason}. It stays, because a repair would break the earlier signatures.",
    "PDF 有一处阅读器可以容忍的缺陷：{reason}。修复会破坏已有签名，因此予以保留。");
HRSS_CODE(pdf_signed_not_repaired, "It is not repaired, because that would break the signature that it holds.",
          "未作修复，因为修复会破坏其中已有的签名。");
HRSS_CODE(pdf_repair_would_lose,
          "It is not repaired, because object {object} is missing or incomplete, and content would be lost.",
          "未作修复，因为对象 {object} 缺失或不完整，修复会丢失内容。");
HRSS_CODE(pdf_repair_ambiguous,
          "It is not repaired, because only its broken cross-reference table could tell which of its objects count.",
          "未作修复，因为只有已损坏的交叉引用表才能确定哪些对象有效。");
HRSS_CODE(
    sub_filter_unsupported,
    "This signature is in a structure that is not known here, such as the private one of a fiscal receipt. Check it with the tool or site of its issuer.",
    "此签名采用了本工具不认识的结构，例如财政电子票据的私有结构。请用签发方的工具或网站查验。");
HRSS_CODE(byte_range_malformed,
          "ByteRange {range} is not two ranges in ascending order within the file. Get the document unchanged.",
          "ByteRange {range} 不是文件内按升序排列的两个区间。请获取未经改动的文档。");
HRSS_CODE(byte_range_start,
          "ByteRange {range} does not start at 0, so the first bytes are not signed. Do not rely on it.",
          "ByteRange {range} 不从 0 开始，开头的字节未被签章保护。请勿信赖。");
HRSS_CODE(byte_range_end, "ByteRange {range} does not end where a revision ends. Do not rely on it.",
          "ByteRange {range} 未在某一修订版的末尾结束。请勿信赖。");
HRSS_CODE(byte_range_gap,
          "ByteRange {range} leaves out something other than exactly this signature's Contents. Do not rely on it.",
          "ByteRange {range} 排除的并非恰好是本签章的 Contents。请勿信赖。");
HRSS_CODE(
    page_changed,
    "Page {page} was changed after this signature: {key} in object {object}. Do not take what it shows as signed by this signer.",
    "第 {page} 页在本次签章之后被改动：对象 {object} 中的 {key}。请勿将其内容视为该签章者所签。");
HRSS_CODE(
    object_changed,
    "The document was changed after this signature: {key} in object {object}. Do not take what it shows as signed by this signer.",
    "文档在本次签章之后被改动：对象 {object} 中的 {key}。请勿将其内容视为该签章者所签。");
HRSS_CODE(
    object_unlisted,
    "Object {object} was added after this signature with content that the cross-reference table does not list, and a reader that repairs the file would show it. Do not rely on it.",
    "本次签章之后加入的对象 {object} 含有交叉引用表未列出的内容，修复文件的阅读器会显示它。请勿信赖。");
HRSS_CODE(revision_unreadable,
          "The later revisions cannot be compared with the signed one, so it is not known what they change.",
          "无法将之后的修订版与所签修订版比较，因此不知其改动了什么。");
HRSS_CODE(bytes_after_revision,
          "{count} bytes follow the last revision, and no signature protects them. Get the document unchanged.",
          "最后一个修订版之后还有 {count} 个字节，不受任何签章保护。请获取未经改动的文档。");
HRSS_CODE(metadata_changed, "{key}, which no page shows, was changed after this signature.",
          "页面上不显示的 {key} 在本次签章之后被改动。");
HRSS_CODE(signed_after_lock,
          "This signature forbids changes, and another was added after it. Get the document as this signer left it.",
          "本签章禁止后续更改，但其后又加入了其他签章。请获取该签章者签署时的文档。");
HRSS_CODE(
    changed_after_lock,
    "This signature forbids changes, and more than validation data or a time stamp was added after it. Get the document as this signer left it.",
    "本签章禁止后续更改，但其后加入了验证数据和时间戳以外的内容。请获取该签章者签署时的文档。");
HRSS_CODE(
    shown_after_certifying,
    "On page {page} a later signature shows where this certifying signer left no field for one, and may hide or add text. Compare the page with the certified revision.",
    "第 {page} 页上，之后的签章显示在本认证签名者未预留签名域的位置，可能遮盖或添加文字。请将该页与所认证的修订版比对。");
HRSS_CODE(
    seal_shows_after_certifying,
    "The seal shows where the certifying signer left no field, so that signature will verify as indeterminate. Use --invisible to keep it valid.",
    "印章显示在认证签名者未预留签名域的位置，该认证签名的验证结果将为无法判定。使用 --invisible 可使其保持有效。");
HRSS_CODE(certification_not_first,
          "This signature certifies the PDF, which only the first may do. Its limits count only for what follows it.",
          "本签名对 PDF 作了认证，而只有第一个签名可以认证。其限制仅适用于其后的改动。");
HRSS_CODE(pdf_cert_unreadable, "The signer's certificate in the signature's Cert cannot be read. Get the file again.",
          "无法读取签名的 Cert 中的签名者证书。请重新获取文件。");
HRSS_CODE(
    security_store_unread,
    "Some of the certificates and revocation data in the PDF's DSS were not read. Give what is missing with --chain or --crl.",
    "PDF 的 DSS 中部分证书和撤销数据未被读取。请用 --chain 或 --crl 提供缺少的部分。");
HRSS_CODE(
    stamp_larger_than_seal,
    "On page {page} the signature's appearance is {width} x {height} mm, far larger than its seal. It may hide what others signed.",
    "第 {page} 页上签章外观为 {width} x {height} 毫米，远大于其印章，可能遮盖他人所签内容。");
HRSS_CODE(digital_invoices_unsigned,
          "A fully digital tax invoice (数电票) is issued as an unsigned PDF: check that on the tax authority's site.",
          "全面数字化的电子发票（数电票）的 PDF 本身不带签章：请到税务机关的发票查验平台查验。");
HRSS_CODE(
    pdf_dynamic_form,
    "This PDF is a dynamic XFA form (NeedsRendering): readers build its pages anew, and would not show the seal. Print it to a plain PDF and stamp that, or add --detached.",
    "此 PDF 是动态 XFA 表单（NeedsRendering）：阅读器会重新生成页面，不会显示印章。请先打印为普通 PDF 再签章，或加上 --detached。");
HRSS_CODE(
    pdf_portfolio,
    "This PDF is a portfolio. The seal protects all of it but shows on the cover sheet, which readers may pass over.",
    "此 PDF 是文件包。签章保护全部内容，但印章显示在封面上，阅读器可能不显示封面。");

}  // namespace hrss::code
