#include "flow/file_kinds.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "der/armor.hpp"
#include "flow/container.hpp"
#include "messages/limits.hpp"
#include "ofd/structure.hpp"
#include "seal/kind.hpp"

namespace hrss::flow {
namespace {

using seal::Kind;

/// Office files and plain archives are ZIPs too. Of a damaged one only the names near its start can tell.
bool is_ofd_package(InputFile& file) {
  try {
    return ofd::Package(file.descriptor()).find(ofd::root_name) != nullptr;
  } catch (const Error&) {
    const std::string_view head = as_text(file.head());
    return head.find(ofd::root_name) != std::string_view::npos || head.find("Doc_0/") != std::string_view::npos;
  }
}

bool is_document(InputFile& file) {
  const Container container = container_of(file);
  return container == Container::pdf || (container == Container::zip && is_ofd_package(file));
}

/// A large binary file is not read to its end.
bool holds(InputFile& file, Kind wanted) {
  const auto is_binary = [](std::uint8_t byte) { return byte > 0 && byte < '\t'; };
  if (std::ranges::any_of(file.head(), is_binary)) return seal::kind_of(file.head()) == wanted;
  try {
    return std::ranges::any_of(der::split_bundle(Blob(file.read_all(limits::object_bytes))),
                               [&](const Blob& der) { return seal::kind_of(der) == wanted; });
  } catch (const Malformed&) {
    return false;
  }
}

bool unreadable_or(const std::string& path, const std::function<bool(InputFile&)>& test) {
  try {
    InputFile file(path);
    return test(file);
  } catch (const CannotRun&) {
    return true;
  }
}

bool is_called_document(const std::string& path) { return has_ending(path, ".ofd") || has_ending(path, ".pdf"); }

}  // namespace

bool has_ending(const std::string& path, std::string_view ending) { return to_lower(path).ends_with(ending); }

bool is_document_file(const std::string& path) { return is_called_document(path) || unreadable_or(path, is_document); }

bool is_signed_file(const std::string& path) {
  return is_called_document(path) || has_ending(path, detached_ending) ||
         unreadable_or(path, [](InputFile& file) { return is_document(file) || holds(file, Kind::signature); });
}

bool is_seal_file(const std::string& path) {
  return has_ending(path, ".esl") || unreadable_or(path, [](InputFile& file) { return holds(file, Kind::seal); });
}

bool is_certificate_file(const std::string& path) {
  const auto is_checked = [](const Blob& der) {
    const Kind kind = seal::kind_of(der);
    return kind == Kind::certificate || kind == Kind::crl || kind == Kind::signed_data;
  };
  try {
    return std::ranges::any_of(der::split_bundle(Blob(read_file(path, limits::evidence_bytes))), is_checked);
  } catch (const Error& error) {
    // A damaged PEM file counts.
    return error.message().code != code::limit_file_size;
  }
}

}  // namespace hrss::flow
