#pragma once

#include "base/descriptor.hpp"
#include "dump/dump.hpp"
#include "verify/verifier.hpp"

/// What the commands do around a parser, so that a target takes the way that a stranger's file takes.
namespace hrss::test::fuzz {

/// Bytes with a path, which never reach a disk.
class MemoryFile {
 public:
  explicit MemoryFile(ByteView content) : file_(memory_file(content)) {}

  [[nodiscard]] std::string path() const { return "/proc/self/fd/" + std::to_string(file_.get()); }

 private:
  Descriptor file_;
};

/// With the anchor and the evidence of `world()`. It is never online.
verify::Verifier& verifier();

/// In every format. Each must be UTF-8 and unable to drive a terminal.
void render_all(const Report& report);
void render_all(const dump::Dump& dump);

}  // namespace hrss::test::fuzz
