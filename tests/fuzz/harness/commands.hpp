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

/// `verify-sig` on a file with this content.
Report verified(ByteView file, const std::optional<std::string>& original = std::nullopt);

/// The faults of each of its results, which say more than the verdict.
std::vector<std::string> faults_in(const Report& report);

/// In one of the formats, by `choice`: rendering all four can cost more than the verification.
void render_one(const Report& report, std::size_t choice);
/// In every format. Each must be UTF-8 and unable to drive a terminal.
void render_all(const Report& report);
void render_all(const dump::Dump& dump);

}  // namespace hrss::test::fuzz
