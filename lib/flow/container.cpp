#include "flow/container.hpp"

#include "seal/kind.hpp"

namespace hrss::flow {

Container container_of(const InputFile& file) {
  const std::string_view head = as_text(file.head());
  if (head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06")) return Container::zip;
  // Readers accept a PDF header anywhere in the first 1024 bytes, so long as it starts a line.
  const std::size_t header = head.substr(0, 1024).find("%PDF-");
  if (header == std::string_view::npos || seal::kind_of(file.head()) != seal::Kind::unknown) return Container::none;
  const std::string_view before = head.substr(0, header);
  const bool starts_line = before.empty() || before.ends_with('\n') || before.ends_with('\r') || before == "\uFEFF";
  return starts_line ? Container::pdf : Container::none;
}

}  // namespace hrss::flow
