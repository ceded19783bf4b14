#include "stamp/stamped_copy.hpp"

#include "base/error.hpp"
#include "schemes/schemes.hpp"
#include "stamp/earlier_signatures.hpp"

namespace hrss::stamp {
namespace {

std::optional<seal::Case> added_case(const document::Format& format, InputFile& original, InputFile output,
                                     const Stamper& stamper) {
  try {
    const auto index =
        prepare(format, original, *stamper.seal(), stamper.options(), current_time()).draft->find_in(output);
    if (!index) return std::nullopt;
    const auto stamped =
        format.open(output, {[&] { return InputFile(original.path()); }, stamper.options().surroundings.passwords});
    return schemes::read_cases({stamped->signatures().at(*index)}, format.steps()).front();
  } catch (const CannotRun&) {
    throw;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<Result> find_own_stamp(const document::Format& format, InputFile& original, const std::string& output,
                                     const Stamper& stamper) {
  const auto added = added_case(format, original, InputFile(output), stamper);
  const Time now = current_time();
  if (!added || !broken_signatures({*added}, now).empty()) return std::nullopt;
  seal::Judgement judgement = (*added)({.now = now});
  const Step* coverage = judgement.result.find(seal::step::coverage.id);
  const bool is_ours = judgement.seal && equal(judgement.seal->der, stamper.seal()->der) &&
                       (coverage == nullptr || coverage->outcome.is_passed()) &&
                       (judgement.result.time_stamp || !stamper.options().time_stamp);
  return is_ours ? std::optional(std::move(judgement.result)) : std::nullopt;
}

}  // namespace hrss::stamp
