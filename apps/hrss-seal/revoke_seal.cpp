#include "flow/make_files.hpp"
#include "output.hpp"
#include "shared_arguments.hpp"
#include "values.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  seal::RevocationRequest request;
  std::string list;
  std::optional<std::string> revoked_at;
  std::optional<std::string> next_update;
  flow::KeyOptions maker;
  Output output;
};

ExitCode run(Arguments& arguments) {
  arguments.request.revoked_at = time_value("--revoked-at", arguments.revoked_at);
  arguments.request.next_update = time_value("--next-update", arguments.next_update, DayPart::end);
  arguments.output.print(flow::update_seal_list(arguments.list, arguments.request, arguments.maker));
  return ExitCode::valid;
}

}  // namespace

Command revoke_seal_command() {
  auto arguments = std::make_shared<Arguments>();
  return {
      "revoke-seal",
      "Create, extend or refresh a seal revocation list",
      {{"Options",
        {{"ID", "", &arguments->request.ids, "The esIDs to revoke; none for an empty or refreshed list"},
         {"--list", "FILE", &arguments->list, "The list; every entry in it is kept", required},
         {"--revoked-at,--at", "TIME", &arguments->revoked_at, "When the revocation took effect (default: now)"},
         {"--reason", "TEXT", &arguments->request.reason, "Why"},
         {"--next-update", "TIME", &arguments->next_update, "Until when the list counts (default: for 30 days)"},
         {"--ca-rekeyed", "", &arguments->request.ca_rekeyed, "Go on with a list from before the CA changed its key"},
         arguments->output.argument()}},
       key_group(arguments->maker, "maker's")},
      R"(  hrss-seal revoke-seal --list seals.esrl --cert maker.pem --key maker.key
  hrss-seal revoke-seal 12100000717825712K001 --reason 'key lost' --revoked-at 2026-05-01T09:00:00+08:00 \
      --list seals.esrl --cert maker.pem --key maker.key)",
      [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
