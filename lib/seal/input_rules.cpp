#include "seal/input_rules.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "der/oids.hpp"
#include "messages/making.hpp"

namespace hrss::seal {

void require_ascii(std::string_view field, std::string_view text) {
  if (trim(text).empty()) throw Refusal(code::text_empty, {{"field", field}});
  if (!is_printable_ascii(text)) throw Refusal(code::text_not_ascii, {{"field", field}, {"text", text}});
}

void require_text(std::string_view field, std::string_view text) {
  if (trim(text).empty()) throw Refusal(code::text_empty, {{"field", field}});
  if (!is_utf8(text)) throw Refusal(code::text_not_utf8, {{"field", field}});
  if (has_control_characters(text)) throw Refusal(code::text_with_controls, {{"field", field}, {"text", text}});
}

void require_distinct(const pki::Extensions& extensions) {
  for (const pki::Extension& extension : extensions) {
    if (pki::find_extension(extensions, extension.id) != &extension) {
      throw Refusal(code::extension_given_twice, {{"extension", oid::describe(extension.id)}});
    }
  }
}

}  // namespace hrss::seal
