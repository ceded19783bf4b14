#include "messages/format.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{70, "The step `format`", "A value in a seal or signature is not one that its profile allows."};

HRSS_CODE(not_parsed, "Not checked, because the file could not be read as far as this. See the step format.",
          "未检查，因为文件未能解析到此处。参见步骤 format。");
HRSS_CODE(header_wrong, "The header is \"{header}\", not \"ES\". This is not a seal of these standards.",
          "头标识是“{header}”而非“ES”。这不是符合这些标准的电子印章。");
HRSS_CODE(version_unknown, "Version {version} is none of 1 to 5 and 41. Ask the sender for a file in one of those.",
          "版本 {version} 不是 1 至 5 或 41。请向发送方索取上述版本的文件。");
HRSS_CODE(version_mismatch,
          "The signature is version {signature} and its seal version {seal}; they must agree. Have it signed again.",
          "签章版本为 {signature}，其印章版本为 {seal}，二者必须一致。请重新签章。");
HRSS_CODE(version_not_written, "Version {version} is read but never written. Make the seal again, as version 41 or 4.",
          "版本 {version} 只支持读取，不支持生成。请按版本 41 或 4 重新制章。");
HRSS_CODE(old_layout_under_hrss, "It says version 41, and is laid out as in GM/T 0031-2014. Have it made again.",
          "声明的版本为 41，却采用 GM/T 0031-2014 的结构。请重新制作。");
HRSS_CODE(
    unknown_critical_extension,
    "The critical extension {extension} is unknown, and may restrict what is signed. Ask the vendor what it means.",
    "关键扩展项 {extension} 未知，可能对所签内容有所限制。请向厂商询问其含义。");
HRSS_CODE(
    seal_id_shape,
    "The esID \"{id}\" is not a credit code of 18 characters (digits and capitals but I, O, S, V, Z) followed by 3 digits. Only the profile gbt38540 allows other IDs.",
    "esID“{id}”不是 18 位统一社会信用代码（数字及 I、O、S、V、Z 以外的大写字母）加 3 位数字。只有 gbt38540 规范允许其他印章标识。");
HRSS_CODE(
    seal_id_check_character,
    "The credit code in the esID {id} ends in {actual}, but its check character is {expected}. Check it for a typing error.",
    "esID {id} 中的统一社会信用代码以 {actual} 结尾，但校验码应为 {expected}。请检查是否录入有误。");
HRSS_CODE(making_unit_too_long,
          "sealMakingUnitInfo has {size} bytes, and may have {limit}. The seal needs a shorter one.",
          "sealMakingUnitInfo 有 {size} 字节，最多允许 {limit} 字节。印章须使用更短的值。");
HRSS_CODE(making_unit_form, "sealMakingUnitInfo \"{text}\" is not a credit code followed by a name.",
          "sealMakingUnitInfo“{text}”不是统一社会信用代码加名称的形式。");
HRSS_CODE(seal_type_unknown, "The seal type {type} is none of 1 to 5 of HRSS seal 6.2.3.",
          "印章类型 {type} 不是人社电子印章标准 6.2.3 规定的 1 至 5。");
HRSS_CODE(picture_not_registered_form,
          "The picture is not a two-colour PNG at 600 dpi, the form that HRSS seal 6.2.4 registers.",
          "图像不是 600 dpi 的双色 PNG，即不是人社电子印章标准 6.2.4 的备案格式。");
HRSS_CODE(seal_time_stamp_ignored, "The seal carries a time stamp of its own, which is not checked and not relied on.",
          "印章自带时间戳，该时间戳未经检查，也不予采信。");

}  // namespace hrss::code
