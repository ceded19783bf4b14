#include "messages/library.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{15, "The C interface",
                      "A program has called [the library](library.md) wrongly, or the call could not finish."};

HRSS_CODE(no_standard_input, "The library does not read standard input. Hand it the bytes, or the path of a file.",
          "本库不读取标准输入。请直接传入字节，或给出文件路径。");
HRSS_CODE(null_argument, "{name} is a null pointer. See hrss_seal.h for what each function needs.",
          "{name} 是空指针。各函数的参数要求见 hrss_seal.h。");
HRSS_CODE(option_not_taken, "{function} has no option \"{option}\". It takes {options}.",
          "{function} 没有选项“{option}”。它接受 {options}。");
HRSS_CODE(option_repeated, "{option} takes one value, and was given more.", "{option} 只接受一个值，却给出了多个。");
HRSS_CODE(option_without_value, "{option} needs a value.", "{option} 需要一个值。");
HRSS_CODE(option_not_bytes, "{option} cannot be given as bytes. Give it as text.",
          "{option} 不能以字节形式给出。请以文本形式给出。");
HRSS_CODE(expected_choice, "Give one of {choices}.", "请给出以下值之一：{choices}。");
HRSS_CODE(callback_not_taken,
          "{function} takes no signing callback. Give it where the stamper is opened or the seal is made.",
          "{function} 不接受签名回调。请在打开签章器或制作印章时给出。");
HRSS_CODE(callback_failed, "The signing callback returned {result}, and gave no signature.",
          "签名回调返回 {result}，没有给出签名值。");
HRSS_CODE(out_of_memory, "There is not enough memory.", "内存不足。");

}  // namespace hrss::code
