#include "support/program.hpp"

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "base/input_file.hpp"
#include "base/limits.hpp"
#include "base/output_file.hpp"
#include "base/text.hpp"

namespace hrss::test {

namespace fs = std::filesystem;

std::string program_path() { return HRSS_SEAL_PROGRAM; }

std::string source_folder() { return HRSS_SEAL_SOURCE; }

std::string Run::json(const std::string& pointer, std::size_t line) const {
  const auto lines = split(out, '\n');
  if (line >= lines.size() || lines[line].empty()) return "no output: " + err;
  const auto document = nlohmann::json::parse(lines[line]);
  const nlohmann::json::json_pointer place(pointer);
  if (!document.contains(place)) return "absent";
  return document[place].is_string() ? document[place].get<std::string>() : document[place].dump();
}

std::string Run::step(const std::string& id, std::size_t result) const {
  if (out.empty()) return "no output: " + err;
  const auto document = nlohmann::json::parse(split(out, '\n').front());
  for (const auto& each : document.at("results").at(result).at("steps")) {
    if (each.at("id") != id) continue;
    return each.at("status").get<std::string>() +
           (each.contains("code") ? ' ' + each.at("code").get<std::string>() : "");
  }
  return "absent";
}

std::string Run::error() const {
  const std::size_t open = err.rfind('[');
  const bool has_code = open != std::string::npos && err.ends_with("]\n");
  return std::to_string(exit_code) + ' ' + (has_code ? err.substr(open + 1, err.size() - open - 3) : err);
}

Sandbox::Sandbox() : folder_(fs::temp_directory_path() / "hrss-seal-test-XXXXXX") {
  if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
  folder_ += "/work";
  make_folder(folder_);
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(fs::path(folder_).parent_path(), ignored);
}

void Sandbox::write(const std::string& name, ByteView bytes) const {
  make_folder(fs::path(path(name)).parent_path());
  write_file({path(name), Overwrite::allowed}, bytes);
}

Bytes Sandbox::read(const std::string& name) const { return read_file(path(name), limits::evidence_bytes); }

bool Sandbox::has(const std::string& name) const { return path_exists(path(name)); }

Run Sandbox::run(const std::string& command) const {
  // Tests talk only to their own servers on loopback, so no proxy may come in from outside. Nor may a trust store.
  std::string script =
      "cd " + shell_word(folder_) +
      " && exec </dev/null >../out 2>../err; PATH=" + shell_word(fs::path(program_path()).parent_path().native()) +
      ":$PATH; unset http_proxy https_proxy HTTPS_PROXY all_proxy ALL_PROXY HRSS_SEAL_CONFIG no_proxy NO_PROXY; "
      "unset HRSS_SEAL_STORE; export TZ=UTC0 LC_ALL=C.UTF-8 XDG_DATA_HOME=" +
      shell_word(fs::path(folder_).replace_filename("data").native()) + '\n' + command;
  std::string shell = "bash";
  std::string flag = "-c";
  const std::array<char*, 4> arguments{shell.data(), flag.data(), script.data(), nullptr};
  pid_t child = 0;
  int status = 0;
  rusage usage{};
  if (posix_spawnp(&child, shell.c_str(), nullptr, nullptr, arguments.data(), environ) != 0 ||
      wait4(child, &status, 0, &usage) < 0) {
    throw std::runtime_error("cannot run bash");
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, std::string(as_text(read("../out"))),
          std::string(as_text(read("../err"))), usage.ru_maxrss};
}

std::string Sandbox::must(const std::string& command) const {
  const Run done = run("set -e -o pipefail\n" + command);
  if (done.exit_code != 0) throw std::runtime_error(command + " failed: " + done.err + done.out);
  return done.out;
}

}  // namespace hrss::test
