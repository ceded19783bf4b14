#include "base/error.hpp"
#include "base/output_file.hpp"
#include "dump/dump_file.hpp"
#include "dump/extract.hpp"
#include "dump/render.hpp"
#include "messages/running.hpp"
#include "options/document_password.hpp"
#include "options/shared_arguments.hpp"
#include "options/values.hpp"
#include "output.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  std::string file;
  std::optional<std::string> field;
  std::optional<std::string> signature;
  std::optional<std::string> destination;
  DocumentPassword password;
  bool force = false;
  Output output{"text"};
};

Destination checked_destination(const Arguments& arguments) {
  Destination destination{arguments.destination.value(), arguments.force ? Overwrite::allowed : Overwrite::never};
  check_destination(destination, {arguments.file, arguments.password.file.value_or(arguments.file)});
  return destination;
}

ExitCode run(const Arguments& arguments) {
  if (arguments.field.has_value() != arguments.destination.has_value()) {
    throw CannotRun(code::options_go_together, {{"first", "--extract"}, {"second", "-o"}});
  }
  const auto only = ordinal_value("--signature", arguments.signature);
  if (arguments.field && typed::narrowed(*arguments.field) == "original") {
    dump::extract_original(arguments.file, only, checked_destination(arguments), arguments.password.spellings());
    return ExitCode::valid;
  }
  const dump::Dump fields = dump::dump_file(arguments.file, only, arguments.password.spellings());
  if (arguments.field) {
    const Destination destination = checked_destination(arguments);
    write_file(destination, dump::extract(fields, typed::narrowed(*arguments.field)));
  } else {
    write_standard_output(render(fields, arguments.output.style()));
  }
  const Message* damage = fields.first_damage();
  return damage != nullptr ? complain(*damage, ExitCode::invalid) : ExitCode::valid;
}

}  // namespace

Command dump_command() {
  auto arguments = std::make_shared<Arguments>();
  return {
      "dump",
      "Show a file's ASN.1 with the standards' field names, or extract a part",
      {{"Options",
        {{"FILE", "", &arguments->file,
          "An OFD, PDF, seal, signature, seal list, certificate, request, CRL, time stamp, OCSP response or any DER",
          required},
         {"--signature", "N", &arguments->signature, "Only this signature of a document, from 1"},
         {"--extract", "FIELD", &arguments->field,
          "picture, seal, signer-cert, maker-cert, owner-cert, signed-bytes, signature, timestamp, signature-xml, "
          "signed-value, original, or a field's name"},
         {"-o,--output", "FILE", &arguments->destination, "Where to write the extracted part"},
         arguments->password.argument(),
         force_argument(arguments->force),
         arguments->output.argument()}}},
      R"(  hrss-seal dump letter.txt.ses
  hrss-seal dump seal.esl --format json
  hrss-seal dump invoice.ofd --signature 2 --extract seal -o second.esl
  hrss-seal dump contract.pdf --signature 1 --extract original -o as-signed.pdf
  hrss-seal dump letter.txt.ses --extract picture -o seal.png
  hrss-seal dump seal.esl --extract 'owner-cert[2]' -o second-owner.cer)",
      [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
