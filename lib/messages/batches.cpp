#include "messages/batches.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{30, "Batches", "From runs over folders and lists of files, and their closing summaries."};

HRSS_CODE(nothing_found, "There is nothing to work on in the given folders and lists. Files of other kinds: {ignored}.",
          "给定的目录和列表中没有可处理的文件。其他类型的文件：{ignored} 个。");
HRSS_CODE(batch_needs_folder, "Several files, a folder or --files-from need --out-dir.",
          "多个文件、目录或 --files-from 需要 --out-dir。");
HRSS_CODE(
    outputs_collide,
    "{first} and {second} would both be written to {path}. Name the folder that holds them, which keeps their paths apart.",
    "{first} 和 {second} 都将写入 {path}。请改为给出包含它们的目录，以保留各自的路径。");
HRSS_CODE(already_stamped, "{path} is this file with this seal already, and was left as it is.",
          "{path} 已是加盖了此印章的该文件，未作改动。");
HRSS_CODE(output_not_ours,
          "{path} exists, and is not this file with this seal. Move it away, or add --force to replace it.",
          "{path} 已存在，且不是加盖了此印章的该文件。请将其移走，或加上 --force 覆盖。");
HRSS_CODE(
    batch_verified,
    "Files: {files}. Valid: {valid}, invalid: {invalid}, indeterminate: {indeterminate}, not checked: {not_run}. Ignored: {ignored}.",
    "文件：{files} 个。有效：{valid}，无效：{invalid}，无法判定：{indeterminate}，未能检查：{not_run}。已忽略：{ignored}。");
HRSS_CODE(batch_stamped,
          "Files: {files}. Stamped: {stamped}, stamped before: {before}, not stamped: {refused}. Ignored: {ignored}.",
          "文件：{files} 个。已签章：{stamped}，此前已签章：{before}，未签章：{refused}。已忽略：{ignored}。");
HRSS_CODE(batch_placed, "Dry run. Files: {files}. Could be stamped: {placed}, refused: {refused}. Ignored: {ignored}.",
          "试运行。文件：{files} 个。可以签章：{placed}，被拒绝：{refused}。已忽略：{ignored}。");
HRSS_CODE(same_cause, "Every file that was not stamped has the same cause. For the first, {file}:",
          "未能签章的文件原因都相同。以第一个文件 {file} 为例：");

}  // namespace hrss::code
