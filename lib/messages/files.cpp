#include "messages/files.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{20, "Files",
                      "An [input or output](common.md) cannot be used, or is not of the kind that the command takes."};

HRSS_CODE(file_unreadable, "Cannot read {path}: {reason}.", "无法读取 {path}：{reason}。");
HRSS_CODE(file_unwritable, "Cannot write {path}: {reason}. It was left as it was.",
          "无法写入 {path}：{reason}。该文件保持原样。");
HRSS_CODE(stdout_unwritable, "Cannot write to standard output: {reason}.", "无法写入标准输出：{reason}。");
HRSS_CODE(output_exists, "{path} exists. Choose another name, or replace it with --force.",
          "{path} 已存在。请换一个文件名，或用 --force 覆盖。");
HRSS_CODE(output_is_input, "{path} is also an input, and would be lost. Choose another name.",
          "{path} 同时是输入文件，写入会使其丢失。请换一个文件名。");
HRSS_CODE(output_not_a_file, "{path} is not a regular file. Name a file to write.",
          "{path} 不是普通文件。请指定要写入的文件。");
HRSS_CODE(output_needs_name, "Name the file to write, with -o.", "请用 -o 指定要写入的文件。");
HRSS_CODE(input_not_seekable,
          "{path} is a pipe, and would have to be read twice or out of order. Save it to a file first.",
          "{path} 是管道，而此操作需要重复读取或随机读取。请先保存为文件。");
HRSS_CODE(input_damaged, "Cannot use {path}.", "无法使用 {path}。");
HRSS_CODE(input_passed_over, "Passed over {path}.", "已跳过 {path}。");
HRSS_CODE(input_wrong_kind, "Found no {kind} in {path}. `hrss-seal dump` shows what a file holds.",
          "在 {path} 中未找到 {kind}。可用 `hrss-seal dump` 查看文件内容。");
HRSS_CODE(input_not_single, "{path} holds {count} values. Give a file with one.",
          "{path} 含有 {count} 个值。请提供只含一个值的文件。");
HRSS_CODE(bundle_with_unknown_value, "One value in it is damaged or of an unknown kind. `hrss-seal dump` shows which.",
          "其中有一个值已损坏或类型未知。可用 `hrss-seal dump` 查看是哪一个。");
HRSS_CODE(file_empty, "The file is empty. Get it again.", "文件为空。请重新获取。");
HRSS_CODE(not_asn1, "This is no {expected}: it is not ASN.1 as DER, PEM, base64 or hex.",
          "这不是 {expected}：其内容不是 DER、PEM、base64 或十六进制形式的 ASN.1。");
HRSS_CODE(is_a_seal, "This is a seal. Check it with verify-seal.", "这是电子印章。请用 verify-seal 验证。");
HRSS_CODE(is_a_signature,
          "This is a signature. Check it with verify-sig, or take its seal out with `dump --extract seal`.",
          "这是电子签章。请用 verify-sig 验证，或用 `dump --extract seal` 提取其中的印章。");
HRSS_CODE(is_a_document, "This is a document or an archive, not a seal. Check its signatures with verify-sig.",
          "这是文档或压缩包，不是电子印章。请用 verify-sig 验证其中的签章。");
HRSS_CODE(is_another_kind, "This is no {expected}, but of the kind {actual}. `hrss-seal dump` shows it.",
          "这不是 {expected}，而是 {actual}。可用 `hrss-seal dump` 查看。");
HRSS_CODE(bad_pem, "PEM block {block} is cut short or is not base64. Copy it again, with its BEGIN and END lines.",
          "PEM 块 {block} 不完整或不是 base64。请连同 BEGIN 和 END 行重新复制。");
HRSS_CODE(
    wrapping_damaged,
    "This starts as a document in base64, but other text stands in it or part of it is missing. Save only the base64, or get the file again.",
    "此文件开头是 base64 形式的文档，但其中夹有其他文字或内容不全。请只保存 base64 部分，或重新获取文件。");
HRSS_CODE(archive_not_opened, "Not all that is in this archive was looked at. Unpack it, and name the folder.",
          "此压缩包中的内容未被全部处理。请先解压，再指定解压后的目录。");
HRSS_CODE(archive_kind, "It is a {kind} archive, and only ZIP is opened.", "这是 {kind} 压缩包，而本程序只打开 ZIP。");
HRSS_CODE(archive_without_certificates, "There is no certificate or CRL in this archive.",
          "此压缩包中没有证书或 CRL。");
HRSS_CODE(
    detached_called_document,
    "{path} is only a detached signature, and no reader will open it. A seal goes inside an OFD or a PDF: convert the original first.",
    "{path} 只是分离式签章，阅读器无法打开。印章只能盖在 OFD 或 PDF 中：请先转换原文件。");
HRSS_CODE(
    reads_as_another_document,
    "This file was not read as the {ending} document that it is called, yet a reader of those may find one in it, which no signature protects. Do not rely on what it shows. If it is only misnamed, rename it.",
    "此文件名为 {ending} 文档，却不是按该格式验证的；该格式的阅读器可能从中读出不受任何签章保护的文档。请勿采信其显示的内容。如果只是文件名有误，请改名。");

}  // namespace hrss::code
