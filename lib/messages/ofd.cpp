#include "messages/ofd.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{150, "OFD packages",
                      "The [package](ofd.md) is damaged or ambiguous, or is not what its signatures protect."};

HRSS_CODE(not_signed, "There is no signature in this file. Ask the sender for the signed one.",
          "此文件中没有签章。请向发送方索取已签章的文件。");
HRSS_CODE(
    not_an_ofd,
    "This ZIP is no OFD, because it has no OFD.xml, and no signed file is in it. For a detached signature over it, name the signature.",
    "此 ZIP 没有 OFD.xml，不是 OFD，其中也没有已签章的文件。如要验证它的分离式签章，请指定签章文件。");
HRSS_CODE(zip_damaged, "The ZIP is cut short or damaged. Get the file again.", "ZIP 不完整或已损坏。请重新获取文件。");
HRSS_CODE(
    zip_ambiguous,
    "The ZIP's directory and its contents contradict each other (entry: {entry}), so readers may show different things. Do not rely on it.",
    "ZIP 的目录与内容相互矛盾（条目：{entry}），不同阅读器可能显示不同内容。请勿采信。");
HRSS_CODE(entry_repeated, "The package has two entries named {entry}, and readers may show either. Do not rely on it.",
          "包内有两个名为 {entry} 的条目，阅读器可能显示其中任何一个。请勿采信。");
HRSS_CODE(entry_damaged, "{entry} cannot be unpacked: {reason}. Get the file again.",
          "无法解压 {entry}：{reason}。请重新获取文件。");
HRSS_CODE(entry_size_differs, "{entry} does not have the size that the ZIP announces. Get the file again.",
          "{entry} 的大小与 ZIP 声明的不符。请重新获取文件。");
HRSS_CODE(entry_unsupported,
          "{entry} is encrypted or packed in an unsupported way ({reason}). Ask for a plain package.",
          "{entry} 已加密或采用了不支持的压缩方式（{reason}）。请索取普通格式的包。");
HRSS_CODE(xml_damaged, "{entry} is not well-formed XML: {reason} at offset {offset}. Get the file again.",
          "{entry} 不是格式良好的 XML：{reason}（偏移 {offset}）。请重新获取文件。");
HRSS_CODE(xml_with_dtd, "{entry} has a DTD, which can pull in content from elsewhere. Ask for a document without one.",
          "{entry} 含有 DTD，可能引入外部内容。请索取不含 DTD 的文档。");
HRSS_CODE(xml_encoding, "{entry} is in the encoding {encoding}. Ask for UTF-8, UTF-16 or GBK.",
          "{entry} 的编码为 {encoding}。请索取 UTF-8、UTF-16 或 GBK 编码的文档。");
HRSS_CODE(xml_other_root, "{entry} holds {actual}, where {expected} belongs. Get the file again.",
          "{entry} 中应为 {expected} 之处却是 {actual}。请重新获取文件。");
HRSS_CODE(xml_element_missing, "{entry} lacks {element}. Get the file again.",
          "{entry} 缺少 {element}。请重新获取文件。");
HRSS_CODE(xml_ambiguous, "The XML gives {element} more than one value, and readers may take either. Do not rely on it.",
          "XML 为 {element} 给出了多个值，阅读器可能采用其中任何一个。请勿采信。");
HRSS_CODE(signature_part_missing, "The signature's file /{entry} is missing. Get the document unchanged.",
          "缺少签章的文件 /{entry}。请获取未经改动的文档。");
HRSS_CODE(signature_type_differs,
          "The list calls this signature Type {type}, and it is not. Get the document unchanged.",
          "签名列表将此签名的 Type 标为 {type}，与实际不符。请获取未经改动的文档。");
HRSS_CODE(signature_type_absent, "The signature has no seal, and the list does not call it Type Sign.",
          "此签名不含印章，而签名列表未将其 Type 标为 Sign。");
HRSS_CODE(entry_changed, "{entry} was changed after signing. Get the document unchanged.",
          "{entry} 在签章后被改动。请获取未经改动的文档。");
HRSS_CODE(entry_missing, "{entry} was signed and is missing. Get the document unchanged.",
          "受签章保护的 {entry} 已缺失。请获取未经改动的文档。");
HRSS_CODE(no_references, "The signature refers to no entry, so it protects none. Have the document signed again.",
          "签章未引用任何条目，因此不保护任何内容。请对文档重新签章。");
HRSS_CODE(seal_file_differs,
          "{entry}, which readers show, is not the seal inside the signature. Do not rely on its picture.",
          "阅读器显示的 {entry} 不是签章内的印章。请勿采信其图像。");
HRSS_CODE(seal_on_plain_signature,
          "The signature has no seal, yet names one that readers would show. Do not rely on its picture.",
          "此签名不含印章，却指定了一个会被阅读器显示的印章。请勿采信其图像。");
HRSS_CODE(
    entry_unprotected,
    "A reader would load what this signature does not protect: {entries}. Do not take that as signed by this signer.",
    "阅读器会加载不受此签章保护的内容：{entries}。请勿视其为该签章者所签。");
HRSS_CODE(other_entries_unprotected, "This signature does not protect {entries}.", "此签章不保护 {entries}。");
HRSS_CODE(part_absent, "The document names what is not in the package: {entries}.",
          "文档引用了包内不存在的内容：{entries}。");
HRSS_CODE(part_unreadable, "A part of the document cannot be read, so it is not known what else a reader would load.",
          "文档有一部分无法读取，因此无法得知阅读器还会加载哪些内容。");
HRSS_CODE(document_missing,
          "OFD.xml gives {entry} as this signature's document, and that is none. Get the file unchanged.",
          "OFD.xml 将 {entry} 指定为此签章的文档，但它不是文档。请获取未经改动的文件。");
HRSS_CODE(
    document_not_bound,
    "The unprotected OFD.xml shows this seal on {entry}, but it may have been made for another document of the package. Get the file unchanged.",
    "不受保护的 OFD.xml 将此印章显示在 {entry} 上，但该签章可能是为包内另一文档所作。请获取未经改动的文件。");
HRSS_CODE(stamp_without_place, "A StampAnnot names no page of the document, or has no readable Boundary.",
          "有 StampAnnot 未指向文档中的任何页面，或没有可解析的 Boundary。");
HRSS_CODE(
    leading_bytes,
    "{count} bytes stand before the ZIP, beginning \"{start}\". No signature protects them, and another program may show them in place of the document. Remove them, or get the file again.",
    "ZIP 之前有 {count} 个字节，开头为“{start}”。它们不受任何签章保护，其他程序可能显示它们而不是文档。请去掉这些字节，或重新获取文件。");
HRSS_CODE(
    xml_not_understood,
    "Stamping has to rewrite {entry}, whose text is not in the encoding that it declares, or has an unknown entity. Rewriting could change that text. Save the document again in the program that made it.",
    "签章需要改写 {entry}，但其文字与声明的编码不符，或含有未知的实体，改写可能改变这些文字。请用生成该文档的程序重新保存。");
HRSS_CODE(
    package_signature_unchecked,
    "{entry} is a whole-package signature (GM/T 0099), which was not checked. It signs a list of file names, which does not prove what the files contain. Rely only on the document's other signatures, or ask the sender for a sealed one.",
    "{entry} 是整包签名（GM/T 0099），未予验证。它所签的是文件名清单，不能证明文件的内容。请仅采信文档的其他签章，或向发送方索取已签章的文档。");
HRSS_CODE(
    package_signature_would_break,
    "{entry} is a whole-package signature (GM/T 0099), and the files that a seal adds would break it. Stamp the document as it was before that signature, and have the package signed afterwards.",
    "{entry} 是整包签名（GM/T 0099），签章新增的文件会使其失效。请对整包签名之前的文档签章，然后再作整包签名。");

}  // namespace hrss::code
