#include "issue/make_files.hpp"

#include <algorithm>

#include "lint/check.hpp"
#include "messages/making.hpp"
#include "picture/as_png.hpp"

namespace hrss::issue {
namespace {

Messages notes_on_ofdrw(const SealRequest& request) {
  Messages notes;
  if (request.critical_false == pki::CriticalFalse::omit &&
      !std::ranges::all_of(request.extensions, &pki::Extension::critical))
    notes.emplace_back(code::ofdrw_needs_critical_false);
  if (request.profile == seal::Profile::hrss) notes.emplace_back(code::ofdrw_needs_version_4);
  return notes;
}

std::optional<OldSeal> old_seal_of(const MakeSealOptions& options) {
  return options.renewal.seal ? std::optional<OldSeal>(options.renewal) : std::nullopt;
}

}  // namespace

std::vector<std::string> MakeSealOptions::inputs() const {
  std::vector<std::string> paths = other_inputs;
  for (const std::vector<std::string>& more : {order.files(), maker.files(), renewal.lists})
    paths.insert(paths.end(), more.begin(), more.end());
  if (renewal.seal) paths.push_back(*renewal.seal);
  return paths;
}

Receipt receipt_for(const MadeSeal& made, const SealRequest& request, const std::string& output, Messages warnings) {
  append(warnings, made.warnings);
  for (const pki::CertificatePtr& owner : request.owners) {
    const auto broken = request.profile == seal::Profile::hrss ? lint::breaks_annex_a(*owner) : std::nullopt;
    if (broken) warnings.push_back(*broken);
  }
  return {.command = "make-seal",
          .output = output,
          .seal = seal::summarize(made.seal->info),
          .maker = pki::summarize(*made.seal->maker),
          .warnings = std::move(warnings),
          .notes = notes_on_ofdrw(request)};
}

Receipt make_seal_file(const MakeSealOptions& options, const std::string& output) {
  const Destination destination{.path = output, .overwrite = options.overwrite, .memory = options.memory};
  check_destination(destination, options.inputs());
  const std::optional<OldSeal> old = old_seal_of(options);
  SealRequest request = old ? old->request() : SealRequest{};
  Messages warnings;
  OrderReader().read(options.order, request, warnings);
  const pki::Identity maker = keys::load_identity(options.maker);
  if (old) {
    append(warnings, old->require_renewable(*maker.certificate()));
    append(warnings, old->complete_dates(request));
  }
  const MadeSeal made = make_seal(request, maker, current_time());
  write_file(destination, made.seal->der);
  return receipt_for(made, request, output, std::move(warnings));
}

Receipt write_preview(const MakeSealOptions& options, const std::string& output) {
  const Destination destination{.path = output, .overwrite = options.overwrite, .memory = options.memory};
  check_destination(destination, options.inputs());
  const std::optional<OldSeal> old = old_seal_of(options);
  SealRequest request = old ? old->request() : SealRequest{};
  SealOrder order = options.order;
  order.draw = order.draw || (!order.picture && !old);
  OrderReader().read_picture(order, request);
  write_file(destination, picture::as_png(request.picture));
  return {.command = "make-seal", .output = output};
}

}  // namespace hrss::issue
