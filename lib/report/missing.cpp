#include "report/missing.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "base/text.hpp"
#include "messages/answers.hpp"
#include "messages/paths.hpp"
#include "messages/revocation.hpp"
#include "messages/seal.hpp"

namespace hrss {
namespace {

using Kind = Missing::Kind;

std::string fact(const Message& message, std::string_view name) {
  const auto found = std::ranges::find(message.facts, name, &Fact::name);
  return found != message.facts.end() ? found->value : "";
}

bool is_http(std::string_view address) { return address.starts_with("http://") || address.starts_with("https://"); }

/// Of several, the first that `trust add` can fetch.
std::string address_in(const Message& message, Code kind) {
  const auto cause = std::ranges::find(message.causes, kind, &Message::code);
  const std::string all = cause != message.causes.end() ? fact(*cause, "address") : "";
  const std::vector<std::string_view> each = words(all);
  const auto found = std::ranges::find_if(each, is_http);
  return found != each.end() ? std::string(*found) : all;
}

std::optional<Missing> missing_in(const Message& message) {
  const Code why = message.code;
  if (why == code::no_anchors || why == code::issuer_missing || why == code::issuer_unverified)
    return Missing{Kind::issuer, fact(message, "issuer"), address_in(message, code::issuer_address)};
  if (why == code::root_not_trusted) return Missing{Kind::root, fact(message, "subject")};
  if (why == code::revocation_unknown)
    return Missing{Kind::crl, fact(message, "issuer"), address_in(message, code::crl_address)};
  if (why == code::seal_status_unknown) return Missing{Kind::seal_list, fact(message, "maker")};
  for (const Message& cause : message.causes) {
    if (auto missing = missing_in(cause)) return missing;
  }
  return std::nullopt;
}

}  // namespace

Message Missing::advice(bool names_anchors) const {
  const auto index = static_cast<std::size_t>(kind);
  Message advice(
      std::array{code::missing_issuer, code::missing_root, code::missing_crl, code::missing_seal_list}.at(index),
      {{"name", name}});
  if (!address.empty()) advice.causes.push_back({code::missing_address, {{"address", address}}});
  if (names_anchors) {
    const std::string_view option = std::array{"--chain", "--trust", "--crl", "--seal-list"}.at(index);
    advice.causes.push_back(
        {kind == Kind::issuer ? code::missing_issuer_option : code::missing_option, {{"option", option}}});
  } else {
    advice.causes.push_back({code::missing_command, {{"source", is_http(address) ? shell_word(address) : "FILE"}}});
  }
  return advice;
}

std::optional<Missing> missing_for(const Step& step) {
  return step.outcome.status() == Status::indeterminate ? missing_in(*step.outcome.message()) : std::nullopt;
}

void MissingList::add(const Report& report) {
  // Nothing that could be fetched makes an invalid file valid.
  if (report.verdict() != Verdict::indeterminate) return;
  names_anchors_ = report.names_anchors;
  std::set<const Waiting*> counted;
  for (const Result& result : report.results) {
    for (const Step& step : result.steps) {
      const auto missing = missing_for(step);
      if (!missing) continue;
      // A CA may spread its CRL over many addresses, and each is needed.
      Waiting& waiting =
          waiting_[{missing->kind, missing->name + (missing->kind == Kind::crl ? missing->address : "")}];
      if (waiting.missing.address.empty()) waiting.missing = *missing;
      if (counted.insert(&waiting).second) ++waiting.files;
    }
  }
}

Messages MissingList::lines() const {
  std::vector<const Waiting*> all;
  all.reserve(waiting_.size());
  for (const auto& each : waiting_) all.push_back(&each.second);
  std::ranges::stable_sort(all, std::greater<>(), &Waiting::files);
  Messages lines;
  lines.reserve(all.size());
  for (const Waiting* each : all)
    lines.push_back({code::files_waiting, {{"files", each->files}}, {each->missing.advice(names_anchors_)}});
  return lines;
}

}  // namespace hrss
