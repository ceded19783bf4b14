#include "options/make_seal_arguments.hpp"

#include "issue/many_seals.hpp"
#include "messages/running.hpp"
#include "messages/tables.hpp"
#include "options/values.hpp"

namespace hrss::options {

std::vector<ArgumentGroup> MakeSealArguments::groups(FormatArgument& format) {
  issue::SealOrder& order = options_.order;
  return {
      {"The seal",
       {{"--id", "ID", &order.id, "esID; under hrss, the owner's credit code and three digits"},
        {"--name", "NAME", &order.name, "The seal's name"},
        {"--type", "TYPE", &order.type, "A number, or official, finance, invoice, contract, personal"},
        {"--picture", "FILE", &order.picture, "PNG, JPG, GIF, BMP, SVG or OFD"},
        {"--normalize", "", &order.normalize, "Turn a PNG or JPEG scan into the registered form: two colours, 600 dpi"},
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
       {{"--from", "TABLE", &table_, "Make a seal for each row of this CSV; options fill what a row leaves out"},
        {"--out-dir", "DIR", &output_folder_, "Where to write those seals, each as ID.esl"},
        {"--renew", "SEAL", &options_.renewal.seal,
         "Keep what this seal holds, but for its dates and what other options replace"},
        {"--seal-list", "PATH", &options_.renewal.lists, "Refuse to renew a seal that this list revokes"},
        {"--ca-rekeyed", "", &options_.renewal.ca_rekeyed, "Renew a seal from before the CA changed its key"}}},
      extensions_.group(),
      key_group(options_.maker, "maker's"),
      {"Output",
       {{"-o,--output", "SEAL", &output_file_, "Where to write the seal"},
        {"--preview", "FILE", &preview_, "Write only the picture, as a PNG. It needs no key"},
        force_argument(force_),
        format.argument()}}};
}

void MakeSealArguments::keep_output_in(Bytes& memory) {
  if (!table_ && !preview_ && !output_file_) output_file_ = standard_stream;
  if (output_file_ == standard_stream || preview_ == standard_stream) options_.memory = &memory;
}

void MakeSealArguments::check_combination() const {
  const bool renews = options_.renewal.seal.has_value();
  exclude(table_ && (output_file_ || preview_ || renews), "--from", "--output, --preview, --renew");
  exclude(preview_ && output_file_, "--preview", "--output");
  const auto& drawn_code = options_.order.drawn_code;
  exclude(table_ && drawn_code && typed::word(*drawn_code) != "id", "--from", "--draw-code CODE");
  need(table_ && !output_folder_, "--from", "--out-dir");
  need(output_folder_ && !table_, "--out-dir", "--from");
  if (!table_ && !preview_ && !output_file_)
    throw CannotRun(code::usage, {{"problem", "--output is required"}, {"command", "hrss-seal make-seal"}});
}

void MakeSealArguments::make_many(const Style& style, Console& console) const {
  const issue::ManySeals made = issue::make_many_seals(options_, *table_, *output_folder_);
  for (const Message& warning : made.warnings) console.tell(warning);
  for (const Message& fault : made.faults) console.tell(fault);
  for (const Receipt& receipt : made.receipts) console.print(render(receipt, style));
  if (!made.faults.empty()) throw Refusal(code::table_refused, {{"path", *table_}, {"count", made.faults.size()}});
}

void MakeSealArguments::run(const Style& style, Console& console) {
  check_combination();
  options_.order.extensions = extensions_.extensions();
  options_.order.critical_false = extensions_.critical_false();
  options_.other_inputs = extensions_.files();
  options_.overwrite = force_ ? Overwrite::allowed : Overwrite::never;
  if (table_) return make_many(style, console);
  console.print(render(
      preview_ ? issue::write_preview(options_, *preview_) : issue::make_seal_file(options_, *output_file_), style));
}

}  // namespace hrss::options
