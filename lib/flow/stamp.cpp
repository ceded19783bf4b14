#include "flow/stamp.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "flow/container.hpp"
#include "flow/original.hpp"
#include "flow/stamp_ofd.hpp"
#include "flow/stamp_pdf.hpp"

namespace hrss::flow {
namespace {

bool has_document_options(const StampOptions& options) {
  return !options.document.placement.is_default() || options.document.lock || options.document.document != 1 ||
         options.allow_broken;
}

/// Other formats are ZIPs too, and get a detached signature. A file that is called an OFD but is damaged must not.
bool is_ofd(const InputFile& original, const StampOptions& options) {
  const auto is_called_ofd = [](const std::string& path) { return to_lower(path).ends_with(".ofd"); };
  if (container_of(original) != Container::zip)
    return is_called_ofd(original.path()) && is_called_ofd(options.output.value_or(""));
  if (is_called_ofd(original.path())) return true;
  if (!original.is_seekable()) return has_document_options(options) || is_called_ofd(options.output.value_or(""));
  try {
    return ofd::Package(original.descriptor()).find(ofd::root_name) != nullptr;
  } catch (const Malformed&) {
    return is_called_ofd(options.output.value_or(""));
  }
}

bool is_pdf(const InputFile& original, const StampOptions& options) {
  const auto is_called_pdf = [](const std::string& path) { return to_lower(path).ends_with(".pdf"); };
  return container_of(original) == Container::pdf ||
         (is_called_pdf(original.path()) && is_called_pdf(options.output.value_or("")));
}

void require_fitting_options(const StampOptions& options, bool inside) {
  if (inside && (!options.ranges.empty() || !options.properties.empty())) throw CannotRun(Code::options_for_detached);
  if (!inside && has_document_options(options)) throw CannotRun(Code::options_for_documents);
}

/// A document may replace its own original: the output holds all of it.
Destination destination_of(const StampOptions& options, const Verifier& verifier, bool inside) {
  if (!options.output && (inside || options.original == standard_stream)) throw CannotRun(Code::output_needs_name);
  Destination destination{options.output.value_or(options.original + ".ses"),
                          options.force ? Overwrite::allowed : Overwrite::never};
  std::vector<std::string> inputs = verifier.inputs();
  inputs.insert(inputs.end(), options.other_inputs.begin(), options.other_inputs.end());
  for (const std::string& path : options.signer.files()) inputs.push_back(path);
  inputs.push_back(options.seal);
  if (!inside) inputs.push_back(options.original);
  if (options.time_stamp && options.time_stamp->credentials_file)
    inputs.push_back(*options.time_stamp->credentials_file);
  check_destination(destination, inputs);
  return destination;
}

Bytes hash_scope(InputFile& original, const seal::Ranges& ranges) {
  if (ranges.size() > limits::scope_ranges) throw Refusal(Code::limit_scope_ranges, {{"limit", limits::scope_ranges}});
  crypto::Hasher hasher(crypto::Digest::sm3);
  if (const auto unfilled = stream_scope(original, ranges, [&](ByteView piece) { hasher.update(piece); })) {
    throw Refusal(Code::range_past_end, {{"range", seal::format_ranges({*unfilled})}, {"original", original.path()}});
  }
  return hasher.finish();
}

bool stamp_detached(InputFile& original, const StampOptions& options, const Destination& destination, Stamper& stamper,
                    Report& report) {
  const Protection protection{hash_scope(original, options.ranges),
                              seal::format_property_info(options.ranges, options.properties)};
  // Reading can take long, and the checks must hold at the time that goes into the signature.
  const auto signature = stamper.may_sign(report) ? stamper.sign(protection, report) : std::nullopt;
  if (!signature) return false;
  write_file(destination, *signature);
  if (!options.ranges.empty()) {
    report.results.front().steps.front().outcome.warn(
        {Code::partial_scope, {{"ranges", seal::format_ranges(options.ranges)}}});
  }
  return true;
}

}  // namespace

Report stamp_file(const StampOptions& options, Verifier& verifier) {
  InputFile original(options.original);
  const bool as_pdf = !options.detached && is_pdf(original, options);
  const bool inside = as_pdf || (!options.detached && is_ofd(original, options));
  require_fitting_options(options, inside);
  const Destination destination = destination_of(options, verifier, inside);
  Stamper stamper(options, verifier);
  Report report{.command = "stamp",
                .file = options.original,
                .notices = verifier.notices(),
                .file_sm3 = verifier.file_sm3(original)};
  const auto stamp = as_pdf ? stamp_pdf : (inside ? stamp_ofd : stamp_detached);
  if (stamper.may_sign(report) && stamp(original, options, destination, stamper, report))
    report.output = destination.path;
  return report;
}

}  // namespace hrss::flow
