#include "messages/stamping.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{170, "Stamping documents",
                      "Why [`stamp`](stamp.md) refused a document or a place, or what it chose."};

HRSS_CODE(signing_forbidden,
          "The document's Permissions forbid signing. Ask its author, or sign its bytes with --detached.",
          "文档的 Permissions 禁止签章。请联系作者，或用 --detached 对其字节签章。");
HRSS_CODE(
    document_locked,
    "The document is locked: {signature} protects {entry}, which a further seal must change. --detached signs its bytes without breaking that.",
    "文档已锁定：{signature} 保护着 {entry}，而再次签章必须改动该条目。--detached 可对其字节签章而不破坏原有签章。");
HRSS_CODE(pdf_encrypted,
          "The PDF is encrypted. Give its password with --document-pass-file, or sign its bytes with --detached.",
          "PDF 已加密。请用 --document-pass-file 提供口令，或用 --detached 对其字节签章。");
HRSS_CODE(
    pdf_certified,
    "The signature {signature} certifies the PDF against any change. --detached signs its bytes without breaking that.",
    "签名 {signature} 已认证该 PDF 并禁止任何更改。--detached 可对其字节签章而不破坏该认证。");
HRSS_CODE(
    pdf_certified_for_signing,
    "The signature {signature} certifies the PDF and allows signing. Some readers allow that only in fields that were there.",
    "签名 {signature} 已认证该 PDF 并允许签名。有的阅读器只允许在已有的域中签名。");
HRSS_CODE(
    pdf_needs_appearances,
    "The form asks readers to draw its fields anew, and some then leave out the seal. Stamp the output of `qpdf --generate-appearances` instead.",
    "该表单要求阅读器重绘各个域，有的阅读器会因此不显示印章。请改为对 `qpdf --generate-appearances` 的输出签章。");
HRSS_CODE(
    picture_not_for_pdf,
    "The seal's picture is of type {type}, which cannot be drawn in a PDF. Make the seal from a PNG, JPG, GIF or BMP, or use --invisible.",
    "印章图像的类型为 {type}，无法绘制到 PDF 中。请用 PNG、JPG、GIF 或 BMP 制章，或使用 --invisible。");
HRSS_CODE(keyword_not_for_pdf, "The text of a PDF is not searched. Use --page and --position in place of --keyword.",
          "不支持在 PDF 中查找文字。请用 --page 和 --position 代替 --keyword。");
HRSS_CODE(refused_as_broken, "The document is not as it was signed. --allow-broken stamps it all the same.",
          "文档与签章时不一致。加上 --allow-broken 仍可签章。");
HRSS_CODE(earlier_signature_broken, "The earlier signature {signature} fails the step {step}.",
          "已有签章 {signature} 未通过步骤 {step}。");
HRSS_CODE(no_such_document, "There is no document {document}: the package has {count}.",
          "文档 {document} 不存在：包内共有 {count} 个文档。");
HRSS_CODE(no_such_page, "There is no page {page}: the document has {count}.",
          "第 {page} 页不存在：文档共 {count} 页。");
HRSS_CODE(
    seal_off_page,
    "The seal (x, y, width, height: {box}) would be off page {page}, which is {width} x {height} mm. Choose another --position.",
    "印章（x、y、宽、高：{box}）将超出第 {page} 页，该页尺寸为 {width} x {height} 毫米。请改用其他 --position。");
HRSS_CODE(seal_without_size, "The seal's picture has no size. Make the seal again, or use --invisible.",
          "印章图像没有尺寸。请重新制章，或使用 --invisible。");
HRSS_CODE(straddle_needs_pages, "A seal across page edges needs at least two pages.", "骑缝章至少需要两页。");
HRSS_CODE(
    keyword_not_found,
    "The keyword \"{keyword}\" was not found. Text in pictures or outlines cannot be searched: use --page and --position.",
    "未找到关键字“{keyword}”。图像或轮廓中的文字无法搜索：请使用 --page 和 --position。");
HRSS_CODE(keyword_nearest, "The nearest text is \"{text}\", on page {page}.", "最接近的文字是第 {page} 页的“{text}”。");
HRSS_CODE(keyword_scattered,
          "Page {page} has the characters of \"{text}\", but too far apart. Try a part of the keyword.",
          "第 {page} 页有“{text}”的各个字符，但相距太远。请改用关键字的一部分。");
HRSS_CODE(keyword_nothing_near, "The pages that were searched have text, but none like it.",
          "所查找的页面有文字，但没有与之相近的。");
HRSS_CODE(pages_without_text, "The pages that were searched have no readable text at all, as in a scan.",
          "所查找的页面没有任何可读取的文字，可能是扫描件。");
HRSS_CODE(some_pages_without_text,
          "Pages with no readable text, as in a scan: {count}, of which page {page} is the first.",
          "有 {count} 页没有可读取的文字，可能是扫描件，其中最前面的是第 {page} 页。");
HRSS_CODE(pdf_text_needs_mutool,
          "Searching a PDF needs the program mutool, which cannot be run: {reason}. Install the package mupdf-tools.",
          "在 PDF 中查找文字需要 mutool 程序，但无法运行它：{reason}。请安装 mupdf-tools 软件包。");
HRSS_CODE(pdf_text_unread, "The text of the PDF could not be read. Search fewer pages with --page, or use --position.",
          "无法读取 PDF 的文字。请用 --page 缩小查找范围，或改用 --position。");
HRSS_CODE(no_such_occurrence, "The keyword \"{keyword}\" is there only {count} times. Lower --occurrence.",
          "关键字“{keyword}”只出现 {count} 次。请减小 --occurrence。");
HRSS_CODE(
    keyword_repeats,
    "The keyword \"{keyword}\" is there {count} times, and the first was taken. --occurrence or --page takes another.",
    "关键字“{keyword}”出现 {count} 次，已选用第一处。可用 --occurrence 或 --page 另选一处。");
HRSS_CODE(seal_moved_onto_page,
          "The keyword is near the edge of page {page}, so the seal was moved onto the page: {box}.",
          "关键字靠近第 {page} 页的边缘，已将印章移入页面内：{box}。");
HRSS_CODE(seal_on_another, "On page {page} the seal, at {box}, lies on another seal.",
          "第 {page} 页上位于 {box} 的印章与另一枚印章重叠。");
HRSS_CODE(format_without_fields, "Only a PDF has signature fields. Place the seal with --keyword or --position.",
          "只有 PDF 才有签名域。请用 --keyword 或 --position 指定位置。");
HRSS_CODE(no_such_field, "There is no signature field {name}. Give --field one of the empty ones: {fields}.",
          "签名域 {name} 不存在。请在 --field 中给出以下空白签名域之一：{fields}。");
HRSS_CODE(no_empty_field,
          "There is no signature field {name}, nor any other empty one. Place the seal with --keyword or --position.",
          "签名域 {name} 不存在，也没有其他空白签名域。请用 --keyword 或 --position 指定位置。");
HRSS_CODE(field_signed, "The field {name} is signed already. Choose another field or place.",
          "签名域 {name} 已有签名。请另选签名域或位置。");
HRSS_CODE(
    field_locked,
    "The signature {signature} locks the field {name}, and filling it would break that signature. Ask its signer.",
    "签名 {signature} 已锁定签名域 {name}，填写该域会破坏该签名。请联系其签名者。");
HRSS_CODE(field_read_only, "The field {name} is read-only. Choose another field or place.",
          "签名域 {name} 为只读。请另选签名域或位置。");
HRSS_CODE(
    field_in_many_places,
    "The field {name} is in several places, and a signature field may have only one. Place the seal with --keyword or --position.",
    "签名域 {name} 出现在多处，而一个签名域只能有一处。请用 --keyword 或 --position 指定位置。");
HRSS_CODE(
    field_demands_more,
    "The field {name} sets a condition, {entry} in its seed values, that this seal is not known to meet. Ask the document's author, or choose another place.",
    "签名域 {name} 的种子值设有条件 {entry}，无法确认本印章满足该条件。请联系文档作者，或另选位置。");
HRSS_CODE(field_locks_document, "The field {name} locks the document once it is signed, so no further seal can follow.",
          "签名域 {name} 签名后即锁定文档，此后不能再签章。");
HRSS_CODE(field_invisible, "The field {name} has no area, so the seal does not show in it.",
          "签名域 {name} 没有显示区域，印章不会在其中显示。");
HRSS_CODE(seal_shrunk_to_field, "The field {name} is smaller than the seal, which is shown {width} mm wide to fit it.",
          "签名域 {name} 小于印章，印章已缩小为 {width} 毫米宽。");
HRSS_CODE(
    position_beside_edge_seal,
    "A whole seal goes to --position on the last page, besides the edge seal. Add --page to say so; for the edge seal alone, give a position such as 0,100.",
    "除骑缝章外，最后一页的 --position 处还会盖一枚完整的印章。如确需如此，请加上 --page；如只要骑缝章，请给出形如 0,100 的位置。");
HRSS_CODE(dry_run, "This was a dry run: nothing was written, and the seal and the signer were not verified.",
          "这是试运行：未写出任何文件，也未验证印章和签章者。");

}  // namespace hrss::code
