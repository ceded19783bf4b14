#include "seal/cases.hpp"

#include "der/armor.hpp"
#include "messages/deviations.hpp"

namespace hrss::seal {

Case stopped_case(std::span<const StepKind> steps, Outcome format) {
  return [steps, format = std::move(format)](const Context&) { return stopped_at_format(steps, format); };
}

Case signature_case(Parsed<Signature> signature, Outcome data_hash) {
  return [signature = std::move(signature), data_hash = std::move(data_hash)](const Context& context) {
    return verify_signature(signature, data_hash, context);
  };
}

Case located(Case own_steps, Location location, ContainerSteps more_steps) {
  return [own_steps = std::move(own_steps), location = std::move(location),
          more_steps = std::move(more_steps)](const Context& context) {
    Judgement judgement = own_steps(context);
    for (const auto& [kind, outcome] : more_steps) judgement.add(kind, outcome);
    judgement.result.location = location;
    return judgement;
  };
}

Blob embedded_value(const Blob& content, std::string_view field, Messages& deviations) {
  const auto decoded = der::from_text_form(content);
  if (decoded) deviations.push_back({code::text_for_der, {{"field", field}, {"offset", 0}}});
  return decoded.value_or(content);
}

}  // namespace hrss::seal
