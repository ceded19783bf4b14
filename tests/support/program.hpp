#pragma once

#include <string>
#include <vector>

#include "base/bytes.hpp"

namespace hrss::test {

std::string program_path();
std::string source_folder();

/// A finished shell command.
struct Run {
  int exit_code = -1;
  std::string out;
  std::string err;
  long peak_memory_kib = 0;

  /// The value at a JSON pointer in a line of the output: a string as it is, anything else as JSON, or "absent".
  [[nodiscard]] std::string json(const std::string& pointer, std::size_t line = 0) const;
  /// "status code" of a step, in a result of the first report.
  [[nodiscard]] std::string step(const std::string& id, std::size_t result = 0) const;
  /// The exit code and the code of the last error, as in "2 output-exists".
  [[nodiscard]] std::string error() const;
};

/// A scratch folder in which commands run, with `hrss-seal` on the PATH.
class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  [[nodiscard]] std::string path(const std::string& name) const { return folder_ + '/' + name; }
  void write(const std::string& name, ByteView bytes) const;
  void write(const std::string& name, std::string_view text) const { write(name, as_bytes(text)); }
  [[nodiscard]] Bytes read(const std::string& name) const;
  [[nodiscard]] bool has(const std::string& name) const;

  [[nodiscard]] Run run(const std::string& command) const;
  /// For set-up: throws unless it succeeds. Returns the output.
  std::string must(const std::string& command) const;

 private:
  std::string folder_;
};

}  // namespace hrss::test
