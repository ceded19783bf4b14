#include "messages/running.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{10, "Running",
                      "The command line or [configuration](config.md) is wrong, or the command could not finish."};

HRSS_CODE(usage, "{problem}. See `{command} --help`.", "{problem}。参见 `{command} --help`。");
HRSS_CODE(command_missing,
          "Name a command. `hrss-seal --help` lists them, and `hrss-seal demo DIR` writes samples to try.",
          "请指定命令。`hrss-seal --help` 可列出命令，`hrss-seal demo DIR` 可生成试用样例。");
HRSS_CODE(bad_option_value, "{option} cannot be \"{value}\".", "{option} 不能为“{value}”。");
HRSS_CODE(expected_time, "Give a time such as 2026-06-01T08:00:00Z or 2026-06-01. One without a zone is Beijing time.",
          "请给出时间，如 2026-06-01T08:00:00Z 或 2026-06-01。未带时区的按北京时间处理。");
HRSS_CODE(date_ambiguous,
          "It could mean more than one day. Put the year first, in four digits, as in 2028/1/2 or 2028年1月2日.",
          "该日期有不止一种读法。请把四位数的年份写在最前面，如 2028/1/2 或 2028年1月2日。");
HRSS_CODE(date_impossible, "The calendar has no {date}. The order is year, month, day.",
          "日历上没有 {date} 这一天。顺序应为年、月、日。");
HRSS_CODE(unit_ambiguous, "Only the first length is in centimetres. Give the second its unit too.",
          "只有第一个长度标明了厘米。请给第二个长度也写上单位。");
HRSS_CODE(expected_extension, "Give a dotted OID, \"=\", and text, hex:DIGITS or file:PATH.",
          "请依次给出点分形式的 OID、“=”，以及文本、hex:DIGITS 或 file:PATH。");
HRSS_CODE(expected_size, "Give whole millimetres from 1 to 1000, such as 42 or 40x30.",
          "请给出 1 至 1000 的整数毫米值，如 42 或 40x30。");
HRSS_CODE(expected_seal_type, "Give a number, or official (1), finance (2), invoice (3), contract (4) or personal (5).",
          "请给出数字，或 official (1)、finance (2)、invoice (3)、contract (4)、personal (5) 之一。");
HRSS_CODE(expected_range, "Give OFFSET+LENGTH in decimal: not empty, in ascending order and without overlap.",
          "请给出十进制的 OFFSET+LENGTH：不得为空，须按升序排列且互不重叠。");
HRSS_CODE(expected_property, "Give KEY=VALUE, with any key but \"scope\".", "请给出 KEY=VALUE，键不能是“scope”。");
HRSS_CODE(expected_seconds, "Give whole seconds from 1 to 3600.", "请给出 1 至 3600 的整数秒数。");
HRSS_CODE(expected_oid, "Give an object identifier in dotted form.", "请给出点分形式的对象标识符。");
HRSS_CODE(expected_ordinal, "Give a number from 1.", "请给出不小于 1 的整数。");
HRSS_CODE(expected_position, "Give X,Y in mm from the top left, such as 120,200.",
          "请给出自左上角起算的 X,Y（毫米），如 120,200。");
HRSS_CODE(expected_profile, "Give seal-root, seal, ca, org, person, device, cardholder or crl.",
          "请给出 seal-root、seal、ca、org、person、device、cardholder 或 crl。");
HRSS_CODE(expected_language, "Give en or zh.", "请给出 en 或 zh。");
HRSS_CODE(config_key_unknown,
          "{path} sets {name}, which is no option that a configuration file can hold. Check its spelling.",
          "{path} 中设置了 {name}，但它不是配置文件可以包含的选项。请检查拼写。");
HRSS_CODE(config_value_unclosed,
          "In the configuration file, the value of {name} opens a quote or bracket and does not close it.",
          "配置文件中 {name} 的值有未闭合的引号或方括号。");
HRSS_CODE(files_or_rules, "Name the files to check, or give --list-rules, but not both.",
          "请指定要检查的文件或使用 --list-rules，二者只能选一。");
HRSS_CODE(picture_or_draw, "Give either --picture FILE or --draw.", "--picture FILE 和 --draw 须且只须给出一个。");
HRSS_CODE(ssn_file_form, "{path} does not hold just one social security number: 17 digits and a digit or X.",
          "{path} 的内容不是单个社会保障号码：应为 17 位数字加一位数字或 X。");
HRSS_CODE(options_exclude, "{first} cannot go with {second}.", "{first} 不能与 {second} 同时使用。");
HRSS_CODE(options_for_detached,
          "--range and --property are for detached signatures. Leave them out, or add --detached.",
          "--range 和 --property 用于分离式签章。请去掉它们，或加上 --detached。");
HRSS_CODE(
    options_for_documents,
    "Placement and --lock, --document and --allow-broken are for a seal inside an OFD or PDF, and this signature is detached. Leave them out.",
    "位置选项及 --lock、--document、--allow-broken 用于 OFD 或 PDF 内的签章，而本次是分离式签章。请去掉这些选项。");
HRSS_CODE(original_not_used, "{path} holds its own signatures, so --data would not be checked. Leave it out.",
          "{path} 自带签章，--data 不会被检查。请去掉该选项。");
HRSS_CODE(input_changed, "{path} changed while it was read. Wait until it is complete, and run again.",
          "{path} 在读取过程中发生了变化。请等文件写完后重试。");
HRSS_CODE(library_unloadable, "{path} cannot be loaded: {reason}. Install it to use the network.",
          "无法加载 {path}：{reason}。使用网络前请先安装它。");
HRSS_CODE(option_needs_another, "{option} needs {needed}.", "{option} 需要 {needed}。");
HRSS_CODE(
    url_with_credentials,
    "The URL of {option} has a user name or password in it, which other users of this machine can see. For an authority, use --tsa-credentials.",
    "{option} 的 URL 含有用户名或口令，本机其他用户可以看到。访问时间戳机构请使用 --tsa-credentials。");
HRSS_CODE(credentials_form, "The first line of {path} is not USER:PASSWORD.", "{path} 的首行不是 USER:PASSWORD 形式。");
HRSS_CODE(options_go_together, "{first} and {second} go together.", "{first} 和 {second} 须同时使用。");
HRSS_CODE(
    seal_id_alone,
    "Any trusted certificate can make a seal with any ID, so --expect-seal-id alone proves nothing. Add --expect-maker or --expect-signer.",
    "任何受信任的证书都能制作任意标识的印章，仅用 --expect-seal-id 不能证明什么。请加上 --expect-maker 或 --expect-signer。");
HRSS_CODE(pipe_read_twice, "Standard input or a pipe can be read only once. Save it to a file first.",
          "标准输入或管道只能读取一次。请先保存为文件。");
HRSS_CODE(bad_oid, "\"{oid}\" is not an object identifier in dotted form.", "“{oid}”不是点分形式的对象标识符。");
HRSS_CODE(openssl_failed, "OpenSSL failed in {operation}: {reason}. Check that it is built with SM2 and SM3.",
          "OpenSSL 执行 {operation} 失败：{reason}。请确认其编译时启用了 SM2 和 SM3。");
HRSS_CODE(internal_error, "The command could not finish: {reason}.", "命令未能完成：{reason}。");
HRSS_CODE(expected_pages, "Give a page from 1, last, all, odd, even, or a list such as 1,3,5-7.",
          "请给出页码（从 1 起）、last、all、odd、even，或形如 1,3,5-7 的列表。");

}  // namespace hrss::code
