#include "options/stamp_arguments.hpp"

#include "messages/running.hpp"
#include "options/values.hpp"

namespace hrss::options {
namespace {

seal::Ranges range_values(const std::vector<std::string>& texts) {
  seal::Ranges all;
  for (const std::string& text : texts) {
    const auto ranges = seal::parse_ranges(typed::compact(text));
    if (!ranges) reject_value("--range", text, code::expected_range);
    for (const seal::Range& range : *ranges) {
      // In ascending order, so that the original can be verified from a pipe.
      const bool follows =
          all.empty() || (range.offset >= all.back().offset && range.offset - all.back().offset >= all.back().length);
      if (range.length == 0 || !follows) reject_value("--range", text, code::expected_range);
      all.push_back(range);
    }
  }
  return all;
}

}  // namespace

Argument SigningArguments::seal_argument() { return {"--seal", "SEAL", &seal_, "The seal", required}; }

Argument SigningArguments::dry_run_argument() {
  return {"--dry-run", "", &dry_run, "Tell where the seal would go. It needs no key or trust, and writes nothing"};
}

ArgumentGroup SigningArguments::time_stamp_group() {
  return {"Time stamp",
          {{"--tsa", "URL", &authority_, "Ask this RFC 3161 authority; it needs a path to an anchor too"},
           {"--tsa-policy", "OID", &authority_policy_, "The policy to ask for"},
           {"--tsa-credentials", "FILE", &authority_credentials_, "A file whose first line is USER:PASSWORD"}}};
}

std::optional<stamp::TimeStampOptions> SigningArguments::time_stamp() const {
  need(authority_policy_ && !authority_, "--tsa-policy", "--tsa");
  need(authority_credentials_ && !authority_, "--tsa-credentials", "--tsa");
  if (!authority_) return std::nullopt;
  require_url("--tsa", *authority_);
  const auto policy = authority_policy_ ? std::optional(oid_value("--tsa-policy", *authority_policy_)) : std::nullopt;
  return stamp::TimeStampOptions{*authority_, policy, authority_credentials_};
}

void SigningArguments::apply(stamp::StampOptions& options) const {
  options.seal = seal_;
  options.signer = key_;
  options.extensions = extensions_.extensions();
  options.critical_false = extensions_.critical_false();
  for (std::string& path : extensions_.files()) options.other_inputs.push_back(std::move(path));
  options.time_stamp = time_stamp();
}

Argument DocumentArguments::detached_argument() {
  return {"--detached", "", &detached_, "Sign an OFD or PDF as plain bytes"};
}

Argument DocumentArguments::range_argument() {
  return {"--range", "OFFSET+LENGTH", &ranges_, "Protect only these bytes; may be repeated"};
}

Argument DocumentArguments::property_argument() {
  return {"--property", "KEY=VALUE", &properties_, "Add to propertyInfo; may be repeated"};
}

Argument DocumentArguments::output_argument() {
  return {"-o,--output", "OUT", &output_file, "Where to write (default for a detached signature: FILE.ses)"};
}

ArgumentGroup DocumentArguments::inside_group() {
  return {"Inside an OFD or PDF",
          {{"--document", "N", &document_, "Which document of the package, from 1 (default)"},
           password_.argument(),
           {"--lock", "", &lock_, "Forbid later seals"},
           {"--allow-broken", "", &allow_broken_, "Stamp even if an earlier signature no longer holds"}}};
}

std::vector<ArgumentGroup> DocumentArguments::groups() {
  return {{"", {detached_argument(), range_argument(), property_argument(), output_argument(), replace_argument()}},
          placement_group(),
          inside_group()};
}

void DocumentArguments::apply(stamp::StampOptions& options) const {
  options.detached = detached_;
  options.allow_broken = allow_broken_;
  options.force = force;
  options.request.lock = lock_;
  options.request.ranges = range_values(ranges_);
  options.request.placement = placement_.request();
  options.request.document = ordinal_value("--document", document_).value_or(1);
  for (const std::string& text : properties_) {
    const auto [key, value] = pair_value("--property", text, code::expected_property);
    if (key == "scope") reject_value("--property", text, code::expected_property);
    options.request.properties.push_back({key, value});
  }
  if (password_.file) options.other_inputs.push_back(*password_.file);
  options.surroundings.passwords = password_.spellings();
}

}  // namespace hrss::options
