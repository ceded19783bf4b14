#include <iostream>

#include "arguments.hpp"
#include "base/input_file.hpp"
#include "base/limits.hpp"
#include "base/output_file.hpp"
#include "codes_page.hpp"
#include "completion.hpp"
#include "language.hpp"
#include "manual_pages.hpp"

namespace hrss::help {
namespace {

void write_text(const std::string& folder, const std::string& name, const std::string& text) {
  make_folder(folder);
  write_file({folder + '/' + name, Overwrite::allowed}, as_bytes(text));
}

void write_pages(const std::vector<Command>& commands, const std::string& language, const std::string& folder) {
  cli::choose_language(language);
  write_text(folder, "hrss-seal.1", program_page(commands));
  for (const Command& command : commands) write_text(folder, page_name(command) + ".1", command_page(command));
}

std::string read_text(const std::string& path) { return std::string(as_text(read_file(path, limits::object_bytes))); }

void write_help_files(const std::string& source, const std::string& folder) {
  const std::vector<Command> commands = cli::all_commands("hrss-seal");
  write_text(folder, "codes.md", codes_page());
  write_text(folder + "/bash-completion/completions", "hrss-seal",
             read_text(source + "/apps/help-files/completion.bash") + completion_table(commands));
  write_pages(commands, "en", folder + "/man/man1");
  write_pages(commands, "zh", folder + "/man/zh_CN/man1");
}

}  // namespace
}  // namespace hrss::help

int main(int argc, char** argv) try {
  if (argc != 3) throw std::invalid_argument("give the source tree and the folder to write into");
  hrss::help::write_help_files(argv[1], argv[2]);
  return 0;
} catch (const std::exception& error) {
  std::cerr << "write-help-files: " << error.what() << '\n';
  return 1;
}
