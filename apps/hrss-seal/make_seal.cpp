#include "issue/make_files.hpp"
#include "issue/many_seals.hpp"
#include "messages/running.hpp"
#include "messages/tables.hpp"
#include "output.hpp"
#include "shared_arguments.hpp"
#include "values.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  issue::MakeSealOptions options;
  std::optional<std::string> output_file, table, output_folder, preview;
  ExtensionArguments extensions;
  bool force = false;
  Output output;
};

void check_combination(const Arguments& arguments) {
  const bool renews = arguments.options.renewal.seal.has_value();
  exclude(arguments.table && (arguments.output_file || arguments.preview || renews), "--from",
          "--output, --preview, --renew");
  exclude(arguments.preview && arguments.output_file, "--preview", "--output");
  const auto& drawn_code = arguments.options.order.drawn_code;
  exclude(arguments.table && drawn_code && typed::word(*drawn_code) != "id", "--from", "--draw-code CODE");
  need(arguments.table && !arguments.output_folder, "--from", "--out-dir");
  need(arguments.output_folder && !arguments.table, "--out-dir", "--from");
  if (!arguments.table && !arguments.preview && !arguments.output_file)
    throw CannotRun(code::usage, {{"problem", "--output is required"}, {"command", "hrss-seal make-seal"}});
}

ExitCode make_many(const Arguments& arguments) {
  const issue::ManySeals made = issue::make_many_seals(arguments.options, *arguments.table, *arguments.output_folder);
  for (const Message& warning : made.warnings) tell(warning);
  for (const Message& fault : made.faults) tell(fault);
  for (const Receipt& receipt : made.receipts) arguments.output.print(receipt);
  if (made.faults.empty()) return ExitCode::valid;
  return complain({code::table_refused, {{"path", *arguments.table}, {"count", made.faults.size()}}},
                  ExitCode::invalid);
}

ExitCode run(Arguments& arguments) {
  check_combination(arguments);
  issue::MakeSealOptions& options = arguments.options;
  options.order.extensions = arguments.extensions.extensions();
  options.order.critical_false = arguments.extensions.critical_false();
  options.other_inputs = arguments.extensions.files();
  options.overwrite = arguments.force ? Overwrite::allowed : Overwrite::never;
  if (arguments.table) return make_many(arguments);
  arguments.output.print(arguments.preview ? issue::write_preview(options, *arguments.preview)
                                           : issue::make_seal_file(options, *arguments.output_file));
  return ExitCode::valid;
}

}  // namespace

Command make_seal_command() {
  auto arguments = std::make_shared<Arguments>();
  issue::MakeSealOptions& options = arguments->options;
  issue::SealOrder& order = options.order;
  return {
      "make-seal",
      "Make a seal, signed by its maker",
      {{"The seal",
        {{"--id", "ID", &order.id, "esID; under hrss, the owner's credit code and three digits"},
         {"--name", "NAME", &order.name, "The seal's name"},
         {"--type", "TYPE", &order.type, "A number, or official, finance, invoice, contract, personal"},
         {"--picture", "FILE", &order.picture, "PNG, JPG, GIF, BMP, SVG or OFD"},
         {"--normalize", "", &order.normalize,
          "Turn a PNG or JPEG scan into the registered form: two colours, 600 dpi"},
         {"--draw", "", &order.draw, "Draw the picture from the name and the type, in place of --picture"},
         {"--draw-code", "CODE", &order.drawn_code, "Draw this code along the lower arc; id stands for the seal's ID"},
         {"--font", "FILE", &order.font, "The font to draw with (default: a Chinese font of the system)"},
         {"--size", "WIDTH[xHEIGHT]", &order.size, "In mm (default: from the picture's resolution)"},
         {"--owner", "CERT", &order.owners, "Who may stamp with it; may be repeated"},
         {"--owner-digests", "", &order.owner_digests, "List the owners by SM3 digest (certListType 2)"},
         {"--valid-from", "TIME", &order.valid_from, "Default: when the owners' certificates have all begun"},
         {"--valid-to", "TIME", &order.valid_to, "Default: when the first of them ends"},
         {"--created-at", "TIME", &order.created_at, "createDate (default: now)"},
         {"--profile", "hrss|gbt38540", &order.profile, "Version 41 (default) or version 4"},
         {"--vendor", "ID", &order.vendor, "Vid, best a domain name (default: hrss-seal)"},
         {"--making-unit", "TEXT", &order.making_unit, "The making unit's credit code and name"},
         {"--minority-name", "TEXT", &order.minority_name, "The holder's name in an ethnic minority script"},
         {"--english-name", "TEXT", &order.english_name, "The holder's English name"}}},
       {"Many seals, and renewal",
        {{"--from", "TABLE", &arguments->table,
          "Make a seal for each row of this CSV; options fill what a row leaves out"},
         {"--out-dir", "DIR", &arguments->output_folder, "Where to write those seals, each as ID.esl"},
         {"--renew", "SEAL", &options.renewal.seal,
          "Keep what this seal holds, but for its dates and what other options replace"},
         {"--seal-list", "PATH", &options.renewal.lists, "Refuse to renew a seal that this list revokes"},
         {"--ca-rekeyed", "", &options.renewal.ca_rekeyed, "Renew a seal from before the CA changed its key"}}},
       arguments->extensions.group(),
       key_group(options.maker, "maker's"),
       {"Output",
        {{"-o,--output", "SEAL", &arguments->output_file, "Where to write the seal"},
         {"--preview", "FILE", &arguments->preview, "Write only the picture, as a PNG. It needs no key"},
         force_argument(arguments->force),
         arguments->output.argument()}}},
      R"(  hrss-seal make-seal --id 12100000717825712K001 --name 某单位 --type official --picture seal.png \
      --owner owner.pem --cert maker.pem --key maker.key -o seal.esl
  hrss-seal make-seal --profile gbt38540 --id INV-7 --name 某单位发票专用章 --type invoice --picture seal.gif \
      --size 40x30 --owner a.pem --owner b.pem --valid-to 2030-12-31 --cert maker.pem --key maker.key -o inv.esl
  hrss-seal make-seal --name 某单位合同专用章 --type contract --preview seal.png
  hrss-seal make-seal --from seals.csv --draw --out-dir seals --cert maker.pem --key maker.key
  hrss-seal make-seal --renew seal.esl --owner new-owner.pem --cert maker.pem --key maker.key -o renewed.esl)",
      [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
