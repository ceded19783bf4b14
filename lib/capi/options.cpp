#include <algorithm>
#include <new>

#include "base/error.hpp"
#include "capi/isolation.hpp"
#include "capi/settings.hpp"
#include "keys/wiped.hpp"
#include "messages/library.hpp"

namespace hrss::capi {
namespace {

std::string with_dashes(std::string_view name) { return (name.starts_with("--") ? "" : "--") + std::string(name); }

template <class Change>
void change(hrss_seal_options* options, const Change& make) noexcept {
  try {
    if (options != nullptr) make();
  } catch (const std::exception&) {
    options->ran_out_of_memory = true;
  }
}

Bytes sign_through(hrss_seal_sign_callback sign, void* context, ByteView data) {
  // Enough for a signature in hex.
  constexpr std::size_t room = 256;
  Bytes signature(room);
  std::size_t size = room;
  int result = 0;
  Isolation::step_out([&] { result = sign(context, data.data(), data.size(), signature.data(), &size); });
  if (result != 0) throw CannotRun(code::callback_failed, {{"result", result}});
  signature.resize(std::min(size, room));
  return signature;
}

}  // namespace
}  // namespace hrss::capi

using namespace hrss;

hrss_seal_options* hrss_seal_options_new() { return new (std::nothrow) hrss_seal_options; }

void hrss_seal_options_add(hrss_seal_options* options, const char* name, const char* value) {
  capi::change(options, [&] {
    if (name == nullptr) {
      options->null_argument = "name";
      return;
    }
    options->settings.push_back(
        {capi::with_dashes(name), value != nullptr ? std::optional<std::string>(value) : std::nullopt});
  });
}

void hrss_seal_options_add_bytes(hrss_seal_options* options, const char* name, const void* data, size_t size) {
  capi::change(options, [&] {
    if (name == nullptr || (data == nullptr && size > 0)) {
      options->null_argument = name == nullptr ? "name" : "data";
      return;
    }
    const auto copy = std::make_shared<keys::Wiped<Bytes>>();
    copy->buffer = to_bytes({static_cast<const std::uint8_t*>(data), size});
    options->settings.push_back({capi::with_dashes(name), std::nullopt, {copy, &copy->buffer}});
  });
}

void hrss_seal_options_set_signer(hrss_seal_options* options, hrss_seal_sign_callback sign, void* context) {
  capi::change(options, [&] {
    if (sign == nullptr) options->null_argument = "sign";
    options->signer = [sign, context](ByteView data) { return capi::sign_through(sign, context, data); };
  });
}

void hrss_seal_options_free(hrss_seal_options* options) { std::default_delete<hrss_seal_options>()(options); }
