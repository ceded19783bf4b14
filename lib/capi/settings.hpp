#pragma once

#include <memory>

#include "base/guest.hpp"
#include "hrss-seal/hrss_seal.h"
#include "keys/outside_signer.hpp"
#include "options/argument.hpp"

namespace hrss::capi {

/// An option as the caller gave it.
struct Setting {
  /// With its dashes.
  std::string name;
  std::optional<std::string> text;
  std::shared_ptr<const Bytes> bytes;
};
using Settings = std::vector<Setting>;
using Table = std::vector<options::ArgumentGroup>;

/// Those that the table has, or those that it lacks.
Settings select(const Settings& settings, const Table& table, bool is_in_table);

/// The `defaults` whose names are not among `given`, and then those.
Settings overlaid(const Settings& defaults, const Settings& given);

/// Fills the table's variables, as the command line would. Throws CannotRun, naming `function`, for what it would
/// refuse. Bytes are lent to the guest, so the settings must outlive it.
void fill(const Table& table, const Settings& settings, std::string_view function, Guest& guest);

}  // namespace hrss::capi

struct hrss_seal_options {
  hrss::capi::Settings settings;
  hrss::keys::SignFunction signer;
  /// Adding has no way to fail, so what went wrong waits here. A list that lacks an entry must not be used.
  const char* null_argument = nullptr;
  bool ran_out_of_memory = false;
};

namespace hrss::capi {

/// An empty list for null. Throws what went wrong while it was made.
const hrss_seal_options& checked(const hrss_seal_options* options);
/// The same for a function that does not sign with a callback of its own.
const Settings& settings_only(const hrss_seal_options* options, std::string_view function);

}  // namespace hrss::capi
