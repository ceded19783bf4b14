#include "messages/demo.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{250, "The demo", "The titles that [`demo`](demo.md) prints. They are not errors."};

HRSS_CODE(demo_written, "The keys in this folder are for trying things out: trust them for nothing else.",
          "此目录中的密钥仅供试用：请勿在其他场合信任它们。");
HRSS_CODE(demo_verify, "Verify a stamped OFD and PDF, and a file with a detached signature",
          "验证已签章的 OFD 和 PDF，以及带分离式签章的文件");
HRSS_CODE(demo_tampered, "See changed copies caught (exit code 1)", "查看被改动的副本如何被检出（退出码 1）");
HRSS_CODE(demo_make, "Make a second seal", "再制作一枚印章");
HRSS_CODE(demo_stamp, "Stamp with it", "用它签章");
HRSS_CODE(demo_dump, "Read the ASN.1", "查看 ASN.1");
HRSS_CODE(demo_revoke, "Revoke that seal", "吊销该印章");
HRSS_CODE(demo_revoked, "See it refused (exit code 1)", "查看它被拒绝（退出码 1）");

}  // namespace hrss::code
