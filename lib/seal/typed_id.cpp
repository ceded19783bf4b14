#include "seal/typed_id.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "messages/making.hpp"
#include "pki/credit_code.hpp"
#include "seal/check_format.hpp"
#include "seal/input_rules.hpp"

namespace hrss::seal {
namespace {

/// As when two IDs were pasted as one, or one came with its quotes or in groups of digits.
bool is_id_with_litter(const std::string& text) {
  constexpr std::size_t id_size = pki::credit_code_size + 3;
  const std::string bare = to_upper(without(text, " ,;'\""));
  const Outcome start = check_hrss_seal_id(bare.substr(0, id_size));
  return bare.size() != text.size() && !start.is_fault() && start.warnings().empty();
}

}  // namespace

std::string normalized_id(std::string_view text) {
  const std::string upper = to_upper(typed::narrowed(text));
  return check_hrss_seal_id(upper).is_fault() ? std::string(typed::trimmed(text)) : upper;
}

bool names_id(std::string_view text, std::string_view id) {
  return text == id || typed::trimmed(text) == id || normalized_id(text) == id;
}

std::string read_id_to_revoke(std::string_view text) {
  std::string id = normalized_id(text);
  require_ascii("esID", id);
  const Outcome shape = check_hrss_seal_id(id);
  if (!shape.warnings().empty() || is_id_with_litter(id))
    throw Refusal(code::revoked_id_mistyped, {{"id", id}}, shape.warnings());
  return id;
}

}  // namespace hrss::seal
