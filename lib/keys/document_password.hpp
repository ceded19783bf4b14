#pragma once

#include "keys/secret.hpp"

namespace hrss::keys {

/// Each spelling of a document's password, as the formats take them.
inline std::vector<std::string> document_passwords(const Secret& password) {
  const std::vector<Secret> spellings = password.spellings();
  std::vector<std::string> texts;
  texts.reserve(spellings.size());
  for (const Secret& each : spellings) texts.emplace_back(each.c_str());
  return texts;
}

}  // namespace hrss::keys
