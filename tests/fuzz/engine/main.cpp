// libFuzzer's entry points. It ignores options that start with `--`, so ours are --target=NAME and --seeds=FOLDER.
#include <iostream>

#include "base/output_file.hpp"
#include "fuzz/harness/target.hpp"

namespace {

const hrss::test::fuzz::Target* chosen = nullptr;

std::string option(std::span<char*> arguments, std::string_view prefix) {
  for (const std::string_view argument : arguments) {
    if (argument.starts_with(prefix)) return std::string(argument.substr(prefix.size()));
  }
  return "";
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** values) {
  const std::span arguments(*values, static_cast<std::size_t>(*count));
  const auto& targets = hrss::test::fuzz::targets();
  const auto found = targets.find(option(arguments, "--target="));
  if (found == targets.end()) {
    std::cerr << "Give --target=NAME, for one of the files tests/fuzz/NAME.cpp.\n";
    std::_Exit(2);
  }
  chosen = &found->second;
  const std::string folder = option(arguments, "--seeds=");
  if (folder.empty()) return 0;
  int number = 0;
  for (const hrss::Bytes& seed : chosen->seeds())
    hrss::write_file({folder + "/seed-" + std::to_string(++number), hrss::Overwrite::allowed}, seed);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen->run({data, size});
  return 0;
}
