#include "base/error.hpp"
#include "der/oids.hpp"
#include "issue/make_files.hpp"
#include "messages/running.hpp"
#include "output.hpp"
#include "seal/input_rules.hpp"
#include "seal/seal_type.hpp"
#include "shared_arguments.hpp"
#include "values.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  issue::MakeSealOptions options;
  std::string profile = "hrss";
  std::string type;
  std::optional<std::string> valid_from, valid_to, created_at, size;
  std::optional<std::string> making_unit, minority_name, english_name;
  ExtensionArguments extensions;
  bool force = false;
  bool draw = false;
  Output output;
};

void add_text_extension(pki::Extensions& extensions, std::string_view id, const std::optional<std::string>& text) {
  if (!text) return;
  seal::require_text(oid::name_of(id), *text);
  extensions.push_back({std::string(id), false, Blob(to_bytes(as_bytes(*text)))});
}

ExitCode run(Arguments& arguments) {
  if (arguments.draw == arguments.options.picture.has_value()) throw CannotRun(code::picture_or_draw);
  if (arguments.draw && arguments.options.normalize)
    throw CannotRun(code::option_needs_another, {{"option", "--normalize"}, {"needed", "--picture"}});
  issue::SealRequest& request = arguments.options.request;
  request.profile = arguments.profile == "hrss" ? seal::Profile::hrss : seal::Profile::gbt38540;
  const auto type = seal::parse_seal_type(arguments.type);
  if (!type) reject_value("--type", arguments.type, code::expected_seal_type);
  request.type = *type;
  request.valid_from = time_value("--valid-from", arguments.valid_from);
  request.valid_to = time_value("--valid-to", arguments.valid_to, DayPart::end);
  request.created_at = time_value("--created-at", arguments.created_at);
  if (arguments.size) {
    const typed::Size size = size_value("--size", *arguments.size);
    request.size = {size.width, size.height};
  }
  add_text_extension(request.extensions, oid::seal_making_unit, arguments.making_unit);
  add_text_extension(request.extensions, oid::seal_minority_name, arguments.minority_name);
  add_text_extension(request.extensions, oid::seal_english_name, arguments.english_name);
  for (pki::Extension& extension : arguments.extensions.extensions())
    request.extensions.push_back(std::move(extension));
  request.critical_false = arguments.extensions.critical_false();
  arguments.options.other_inputs = arguments.extensions.files();
  arguments.options.output.overwrite = arguments.force ? Overwrite::allowed : Overwrite::never;
  arguments.output.print(issue::make_seal_file(arguments.options));
  return ExitCode::valid;
}

}  // namespace

Command make_seal_command() {
  auto arguments = std::make_shared<Arguments>();
  issue::MakeSealOptions& options = arguments->options;
  return {
      "make-seal",
      "Make a seal, signed by its maker",
      {{"The seal",
        {{"--id", "ID", &options.request.id, "esID; under hrss, the owner's credit code and three digits", required},
         {"--name", "NAME", &options.request.name, "The seal's name", required},
         {"--type", "TYPE", &arguments->type, "A number, or official, finance, invoice, contract, personal", required},
         {"--picture", "FILE", &options.picture, "PNG, JPG, GIF, BMP or SVG"},
         {"--normalize", "", &options.normalize,
          "Turn a PNG or JPEG scan into the registered form: two colours, 600 dpi"},
         {"--draw", "", &arguments->draw, "Draw the picture from the name and the type, in place of --picture"},
         {"--font", "FILE", &options.font, "The font to draw with (default: a Chinese font of the system)"},
         {"--size", "WIDTH[xHEIGHT]", &arguments->size, "In mm (default: from the picture's resolution)"},
         {"--owner", "CERT", &options.owners, "Who may stamp with it; may be repeated", required},
         {"--owner-digests", "", &options.request.owners_by_digest, "List the owners by SM3 digest (certListType 2)"},
         {"--valid-from", "TIME", &arguments->valid_from, "Default: when the owners' certificates have all begun"},
         {"--valid-to", "TIME", &arguments->valid_to, "Default: when the first of them ends"},
         {"--created-at", "TIME", &arguments->created_at, "createDate (default: now)"},
         {"--profile", "hrss|gbt38540", &arguments->profile, "Version 41 (default) or version 4"},
         {"--vendor", "ID", &options.request.vendor, "Vid, best a domain name (default: hrss-seal)"},
         {"--making-unit", "TEXT", &arguments->making_unit, "The making unit's credit code and name"},
         {"--minority-name", "TEXT", &arguments->minority_name, "The holder's name in an ethnic minority script"},
         {"--english-name", "TEXT", &arguments->english_name, "The holder's English name"}}},
       arguments->extensions.group(),
       key_group(options.maker, "maker's"),
       {"Output",
        {{"-o,--output", "SEAL", &options.output.path, "Where to write the seal", required},
         force_argument(arguments->force),
         arguments->output.argument()}}},
      R"(  hrss-seal make-seal --id 12100000717825712K001 --name 某单位 --type official --picture seal.png \
      --owner owner.pem --cert maker.pem --key maker.key -o seal.esl
  hrss-seal make-seal --profile gbt38540 --id INV-7 --name 某单位发票专用章 --type invoice --picture seal.gif \
      --size 40x30 --owner a.pem --owner b.pem --valid-to 2030-12-31 --cert maker.pem --key maker.key -o inv.esl)",
      [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
