#include <unistd.h>

#include "base/error.hpp"
#include "issue/revoke_files.hpp"
#include "messages/making.hpp"
#include "options/shared_arguments.hpp"
#include "options/values.hpp"
#include "output.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  issue::RevokeOptions options;
  std::optional<std::string> revoked_at;
  std::optional<std::string> next_update;
  Output output;
};

/// A script that drops the receipt must still leave these in its log.
void tell_notices(const Receipt& receipt, Format format) {
  if (format == Format::text && isatty(STDOUT_FILENO) == 1) return;
  if (receipt.list->created) tell({code::list_created, {{"path", receipt.output}}});
  for (const Message& warning : receipt.warnings) tell(warning);
}

ExitCode run(Arguments& arguments) {
  issue::RevocationRequest& request = arguments.options.request;
  request.revoked_at = time_value("--revoked-at", arguments.revoked_at);
  request.next_update = time_value("--next-update", arguments.next_update, DayPart::end);
  if (arguments.options.targets.empty() && (request.reason || request.revoked_at))
    throw CannotRun(code::nothing_to_revoke, {{"option", request.reason ? "--reason" : "--revoked-at"}});
  const Receipt receipt = issue::update_seal_list(arguments.options);
  tell_notices(receipt, arguments.output.style().format);
  arguments.output.print(receipt);
  return ExitCode::valid;
}

}  // namespace

Command revoke_seal_command() {
  auto arguments = std::make_shared<Arguments>();
  issue::RevokeOptions& options = arguments->options;
  return {"revoke-seal",
          "Create, extend or refresh a seal revocation list",
          {{"Options",
            {{"ID", "", &options.targets, "The esIDs or seal files to revoke; none for an empty or refreshed list"},
             {"--list", "FILE", &options.list, "The list; every entry in it is kept", required},
             {"--existing", "", &options.list_must_exist, "Refuse to start a new list if FILE is not there"},
             {"--exact-id", "", &options.exact_ids,
              "Take each ID exactly as given, even if it looks mistyped or like a file"},
             {"--revoked-at,--at", "TIME", &arguments->revoked_at, "When the revocation took effect (default: now)"},
             {"--reason", "TEXT", &options.request.reason, "Why"},
             {"--next-update", "TIME", &arguments->next_update, "Until when the list counts (default: for 30 days)"},
             {"--ca-rekeyed", "", &options.request.ca_rekeyed, "Go on with a list from before the CA changed its key"},
             arguments->output.argument()}},
           key_group(options.maker, "maker's")},
          R"(  hrss-seal revoke-seal --list seals.esrl --cert maker.pem --key maker.key
  hrss-seal revoke-seal 12100000717825712K001 --reason 'key lost' --revoked-at 2026-05-01T09:00:00+08:00 \
      --list seals.esrl --existing --cert maker.pem --key maker.key
  hrss-seal revoke-seal seal.esl --list seals.esrl --existing --cert maker.pem --key maker.key)",
          [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
