#include "issue/make_files.hpp"

#include <utility>

#include "base/typed.hpp"
#include "lint/check.hpp"
#include "picture/draw.hpp"
#include "picture/normalize.hpp"
#include "pki/credit_code.hpp"
#include "seal/input_rules.hpp"
#include "seal/typed_id.hpp"

namespace hrss::issue {
namespace {

/// A picture that is made here gets the size that was asked for, and then states it by its resolution.
void set_picture(MakeSealOptions& options) {
  SealRequest& request = options.request;
  if (options.picture) request.picture = trust::load_bytes(*options.picture);
  if (options.picture && !options.normalize) return;
  const auto size = std::exchange(request.size, std::nullopt);
  const std::optional<double> width = size ? std::optional(size->width) : std::nullopt;
  const std::optional<double> height = size ? size->height : std::nullopt;
  if (options.picture) {
    request.picture = Blob(picture::normalize(request.picture, width, height));
    return;
  }
  seal::require_text("name", request.name);
  request.picture = Blob(picture::draw_seal(
      {request.name, request.type, pki::leading_credit_code(request.id).value_or(""), width, height, options.font}));
}

}  // namespace

Receipt make_seal_file(MakeSealOptions options) {
  std::vector<std::string> inputs = options.other_inputs;
  inputs.insert(inputs.end(), options.owners.begin(), options.owners.end());
  for (const std::string& path : options.maker.files()) inputs.push_back(path);
  inputs.insert(inputs.end(), {options.picture.value_or(""), options.font.value_or("")});
  check_destination(options.output, inputs);

  Receipt receipt{.command = "make-seal", .output = options.output.path};
  for (const std::string& path : options.owners) {
    for (auto& owner : trust::load_end_entities(path, receipt.warnings))
      options.request.owners.push_back(std::move(owner));
  }
  std::string& id = options.request.id;
  id = options.request.profile == seal::Profile::hrss ? seal::normalized_id(id) : std::string(typed::trimmed(id));
  set_picture(options);
  const MadeSeal made = make_seal(options.request, keys::load_identity(options.maker), current_time());
  write_file(options.output, made.seal->der);
  receipt.seal = seal::summarize(made.seal->info);
  receipt.maker = pki::summarize(*made.seal->maker);
  append(receipt.warnings, made.warnings);
  for (const pki::CertificatePtr& owner : options.request.owners) {
    const auto broken = options.request.profile == seal::Profile::hrss ? lint::breaks_annex_a(*owner) : std::nullopt;
    if (broken) receipt.warnings.push_back(*broken);
  }
  return receipt;
}

}  // namespace hrss::issue
