#include "support/schema.hpp"

#include <fstream>
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "support/program.hpp"

namespace hrss::test {
namespace {

void close_objects(nlohmann::json& schema) {
  if (!schema.is_structured()) return;
  for (nlohmann::json& part : schema) close_objects(part);
  if (schema.contains("properties") && schema.contains("type")) schema["additionalProperties"] = false;
}

}  // namespace

std::string schema_errors(const std::string& lines, UnknownFields unknown) {
  if (lines.empty()) return "no output";
  auto schema = nlohmann::json::parse(std::ifstream(source_folder() + "/man/report.schema.json"));
  if (unknown == UnknownFields::refused) close_objects(schema);
  const Sandbox box;
  box.write("schema", schema.dump());
  // Debian's own Python, because another one on the PATH would not see Debian's package.
  std::string command = "/usr/bin/python3 -W ignore -m jsonschema schema -F $'{error.json_path}: {error.message}\\n'";
  std::size_t count = 0;
  for (const std::string_view line : split(trim(lines), '\n')) {
    const std::string name = std::to_string(++count);
    box.write(name, line);
    command += " -i " + name;
  }
  const Run done = box.run(command);
  return done.exit_code == 0 ? "" : "exit code " + std::to_string(done.exit_code) + ": " + done.err;
}

}  // namespace hrss::test
