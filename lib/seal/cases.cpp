#include "seal/cases.hpp"

#include "base/error.hpp"
#include "der/armor.hpp"
#include "messages/deviations.hpp"
#include "messages/limits.hpp"

namespace hrss::seal {

Case stopped_case(Steps steps, Outcome format) {
  return [steps, format = std::move(format)](const Context&) { return stopped_at_format(steps, format); };
}

std::vector<Case> cases_or_stop(Steps steps, const std::function<std::vector<Case>()>& read) {
  try {
    return read();
  } catch (const Malformed& damage) {
    return {stopped_case(steps, Outcome::failed(damage.message()))};
  } catch (const Undecided& unsupported) {
    return {stopped_case(steps, Outcome::indeterminate(unsupported.message()))};
  } catch (const std::bad_alloc&) {
    return {stopped_case(steps, Outcome::failed(code::limit_memory))};
  }
}

Blob embedded_value(const Blob& content, std::string_view field, Messages& deviations) {
  const auto decoded = der::from_text_form(content);
  if (decoded) deviations.push_back({code::text_for_der, {{"field", field}, {"offset", 0}}});
  return decoded.value_or(content);
}

}  // namespace hrss::seal
