#include "messages/deviations.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{60, "Deviations",
                      "The bytes can be read, but are not as the standard has them: see [Formats](formats.md)."};

HRSS_CODE(refused_by_strict, "Without --strict this is a warning.", "不加 --strict 时，此项仅为警告。");
HRSS_CODE(indefinite_length, "{field} at offset {offset} has an indefinite length, which is BER and not DER.",
          "{field}（偏移 {offset}）采用不定长编码，属于 BER 而非 DER。");
HRSS_CODE(long_header, "{field} at offset {offset} has a tag or length that is longer than DER's.",
          "{field}（偏移 {offset}）的标签或长度编码比 DER 规定的长。");
HRSS_CODE(constructed_string, "{field} at offset {offset} is a string in segments, which is BER and not DER.",
          "{field}（偏移 {offset}）是分段字符串，属于 BER 而非 DER。");
HRSS_CODE(trailing_padding, "{field} is followed by {count} bytes of padding at offset {offset}.",
          "{field} 之后在偏移 {offset} 处有 {count} 字节填充。");
HRSS_CODE(boolean_form, "{field} at offset {offset} is TRUE in another form than DER's 0xff.",
          "{field}（偏移 {offset}）的 TRUE 未按 DER 编码为 0xff。");
HRSS_CODE(explicit_default, "{field} at offset {offset} spells out its default value, which DER omits.",
          "{field}（偏移 {offset}）显式写出了默认值，DER 要求省略。");
HRSS_CODE(padded_integer, "{field} at offset {offset} has an INTEGER with a spare leading byte.",
          "{field}（偏移 {offset}）的 INTEGER 带有多余的前导字节。");
HRSS_CODE(negative_integer,
          "{field} at offset {offset} has r or s without its leading zero byte; it is read as positive.",
          "{field}（偏移 {offset}）的 r 或 s 缺少前导零字节，已按正数读取。");
HRSS_CODE(raw_signature, "{field} at offset {offset} is r and s as bare bytes, not the SEQUENCE of GB/T 35276.",
          "{field}（偏移 {offset}）是 r 和 s 的原始字节，而非 GB/T 35276 规定的 SEQUENCE。");
HRSS_CODE(signature_not_der, "{field} at offset {offset} holds r and s with padding or a length that is not DER.",
          "{field}（偏移 {offset}）中的 r 和 s 带有填充，或长度编码不符合 DER。");
HRSS_CODE(unused_bits, "{field} at offset {offset} counts {count} unused bits; its bytes are taken as they stand.",
          "{field}（偏移 {offset}）声明有 {count} 个未用位，其字节按原样读取。");
HRSS_CODE(final_zero_dropped,
          "{field} at offset {offset} is short, as if trimmed like named bits; zero bytes are put back.",
          "{field}（偏移 {offset}）偏短，似按命名位串截去了末尾，已补回零字节。");
HRSS_CODE(other_type, "{field} at offset {offset} is {actual} in place of {expected}.",
          "{field}（偏移 {offset}）是 {actual}，而非 {expected}。");
HRSS_CODE(string_alphabet, "{field} at offset {offset} has characters that {type} does not allow.",
          "{field}（偏移 {offset}）含有 {type} 不允许的字符。");
HRSS_CODE(string_with_nul, "{field} at offset {offset} contains NUL characters.",
          "{field}（偏移 {offset}）含有 NUL 字符。");
HRSS_CODE(time_without_zone, "{field} at offset {offset} has no time zone: {text} is read as Beijing time, {time}.",
          "{field}（偏移 {offset}）没有时区：{text} 按北京时间读作 {time}。");
HRSS_CODE(time_short_year, "{field} at offset {offset} has a two-digit year: {text} is read as {time}.",
          "{field}（偏移 {offset}）的年份只有两位：{text} 读作 {time}。");
HRSS_CODE(time_fraction, "{field} at offset {offset} has a fraction of a second: {text} is read as {time}.",
          "{field}（偏移 {offset}）带有小数秒：{text} 读作 {time}。");
HRSS_CODE(time_form, "{field} at offset {offset} is not in DER's form for a time: {text} is read as {time}.",
          "{field}（偏移 {offset}）不符合 DER 的时间格式：{text} 读作 {time}。");
HRSS_CODE(text_for_der, "{field} at offset {offset} holds base64 or hex text in place of DER.",
          "{field}（偏移 {offset}）含有 base64 或十六进制文本，而非 DER。");
HRSS_CODE(key_usage_not_der, "{field} at offset {offset} has trailing bits that DER omits.",
          "{field}（偏移 {offset}）带有 DER 要求省略的尾部位。");
HRSS_CODE(key_oids_swapped,
          "{field} at offset {offset} names the SM2 curve as the key's algorithm, as HRSS seal Annex A prints it.",
          "{field}（偏移 {offset}）将 SM2 曲线标为密钥算法，与人社电子印章标准附录 A 的写法相同。");
HRSS_CODE(extension_not_der, "{field} at offset {offset}, the value of {extension}, is not the DER of its type.",
          "{field}（偏移 {offset}）是 {extension} 的值，但不是其类型的 DER 编码。");
HRSS_CODE(extension_repeated, "{field} at offset {offset} repeats the extension {extension}.",
          "{field}（偏移 {offset}）重复了扩展项 {extension}。");
HRSS_CODE(
    layout_mismatch,
    "What follows {field} at offset {offset} is not laid out as version {version} has it; it is read by its shape.",
    "{field}（偏移 {offset}）之后的内容不符合版本 {version} 的结构，已按实际结构读取。");
HRSS_CODE(cert_list_type, "{field} at offset {offset} does not fit certListType {type}; it is read by its shape.",
          "{field}（偏移 {offset}）与 certListType {type} 不符，已按实际结构读取。");
HRSS_CODE(cert_list_empty, "{field} at offset {offset} is empty, so nobody can stamp with this seal.",
          "{field}（偏移 {offset}）为空，因此无人能用此印章签章。");
HRSS_CODE(owner_unreadable, "{field} at offset {offset} is not a certificate.", "{field}（偏移 {offset}）不是证书。");
HRSS_CODE(picture_type_wrong, "{field} at offset {offset} is not of the declared picture type \"{type}\".",
          "{field}（偏移 {offset}）与声明的图像类型“{type}”不符。");

}  // namespace hrss::code
