#include "demo/demo.hpp"

#include <list>

#include "base/text.hpp"
#include "demo/authority.hpp"
#include "demo/sample_ofd.hpp"
#include "demo/sample_pdf.hpp"
#include "der/armor.hpp"
#include "der/oids.hpp"
#include "issue/make_seal.hpp"
#include "issue/revoke.hpp"
#include "messages/demo.hpp"
#include "picture/draw.hpp"
#include "picture/impression.hpp"
#include "pki/credit_code.hpp"
#include "seal/encode.hpp"

namespace hrss::demo {
namespace {

constexpr std::string_view seal_name = "演示市社会保险中心";

struct File {
  std::string name;
  Bytes bytes;
  Readers readers = Readers::anyone;
};

/// Region 990000 is assigned to no place, so these codes belong to nobody.
std::string credit_code(char organization) {
  const std::string body = std::string("12990000MBDEM000") + organization;
  return body + pki::credit_check_character(body);
}

std::vector<pki::Attribute> subject(const std::string& organization, const std::string& common_name) {
  return {{std::string(oid::country), "CN", der::Tag::printable_string},
          {std::string(oid::organization), organization},
          {std::string(oid::common_name), common_name}};
}

struct Parties {
  Party root;
  Party maker;
  Party owner;
};

Parties issue_parties(Time now) {
  const Time start = now - std::chrono::days(1);
  auto root_name = subject(credit_code('1'), "演示印章根");
  root_name.push_back({std::string(oid::x500_unique_identifier), "G00101"});
  const Party root = issue(root_spec(root_name, {start, add_years(start, 10)}), nullptr);
  const Period validity{start, add_years(start, 3)};
  return {root, issue({subject(credit_code('2') + "演示制章系统", "99000000000001"), validity}, &root),
          issue({subject(credit_code('3') + std::string(seal_name), "99000000000002"), validity}, &root)};
}

File text_file(std::string name, std::string_view text, Readers readers = Readers::anyone) {
  return {std::move(name), to_bytes(as_bytes(text)), readers};
}

File certificate_file(std::string name, const Party& party) {
  return text_file(std::move(name), der::to_pem("CERTIFICATE", party.certificate->der));
}

std::vector<File> demo_files(Time now) {
  const Parties parties = issue_parties(now);
  const Time next_update = add_years(now, 1);
  const issue::SealRequest request{
      .id = credit_code('3') + "001",
      .name = std::string(seal_name),
      .owners = {parties.owner.certificate},
      .picture = Blob(picture::has_system_font() ? picture::draw_seal({std::string(seal_name)})
                                                 : picture::draw_plain_seal(42).to_png())};
  const seal::SealPtr made = issue::make_seal(request, parties.maker.identity(), now).seal;
  const std::string_view letter = "参保证明（演示）\n缴费月数：120\n";
  const seal::ToSign to_sign{seal::hrss_version, made, now, crypto::sm3(as_bytes(letter)), "scope=all", {}};
  const Bytes signature = seal::sign_and_assemble(seal::encode(to_sign), parties.owner.identity());
  const Bytes document = zip::zip_of(sample_entries("120"));
  const Bytes stamped = stamp_sample(document, made, parties.owner.identity(), now);
  const Bytes pdf = sample_pdf("120");
  const Bytes stamped_pdf = stamp_sample_pdf(pdf, made, parties.owner.identity(), now);
  // The same update after other bytes of the same length.
  Bytes tampered_pdf = sample_pdf("180");
  append(tampered_pdf, ByteView(stamped_pdf).subspan(pdf.size()));
  return {certificate_file("root.pem", parties.root),
          {"root.crl", to_bytes(issue_crl({now, next_update}, parties.root)->der)},
          certificate_file("maker.pem", parties.maker),
          text_file("maker.key", parties.maker.key->to_pem(), Readers::owner_only),
          certificate_file("owner.pem", parties.owner),
          text_file("owner.key", parties.owner.key->to_pem(), Readers::owner_only),
          {"seal.png", to_bytes(request.picture)},
          {"seal.esl", to_bytes(made->der)},
          {"seals.esrl", issue::revoke_seals({.next_update = next_update}, nullptr, parties.maker.identity(), now).der},
          text_file("letter.txt", letter),
          {"letter.txt.ses", signature},
          text_file("tampered.txt", "参保证明（演示）\n缴费月数：180\n"),
          {"tampered.txt.ses", signature},
          {"letter.ofd", document},
          {"stamped.ofd", stamped},
          {"tampered.ofd", with_entries(stamped, {sample_entries("180").back()})},
          {"letter.pdf", pdf},
          {"stamped.pdf", stamped_pdf},
          {"tampered.pdf", tampered_pdf}};
}

std::string commands_to_try(const std::string& folder, const std::string& program) {
  const auto in = [&](std::string_view name) { return shell_word(folder + '/' + std::string(name)); };
  const std::string trust =
      " --trust " + in("root.pem") + " --crl " + in("root.crl") + " --seal-list " + in("seals.esrl") + " --format text";
  const std::string maker = " --cert " + in("maker.pem") + " --key " + in("maker.key") + " --format text";
  const std::string new_id = credit_code('3') + "002";
  std::string text = "# " + Message(code::demo_written).text() + '\n';
  const auto add = [&](Code title, const std::string& arguments) {
    text += "\n# " + Message(title).text() + '\n' + shell_word(program) + ' ' + arguments + '\n';
  };
  add(code::demo_verify,
      "verify-sig " + in("stamped.ofd") + ' ' + in("stamped.pdf") + ' ' + in("letter.txt.ses") + trust);
  add(code::demo_tampered,
      "verify-sig " + in("tampered.ofd") + ' ' + in("tampered.pdf") + ' ' + in("tampered.txt.ses") + trust);
  add(code::demo_make, "make-seal --id " + new_id + " --name 演示市社会保险中心合同专用章 --type contract --picture " +
                           in("seal.png") + " --owner " + in("owner.pem") + maker + " -o " + in("contract.esl"));
  add(code::demo_stamp, "stamp " + in("letter.ofd") + " --keyword 盖章 --seal " + in("contract.esl") + " --cert " +
                            in("owner.pem") + " --key " + in("owner.key") + trust + " -o " + in("mine.ofd"));
  add(code::demo_dump, "dump " + in("mine.ofd"));
  add(code::demo_revoke, "revoke-seal " + new_id + " --existing --list " + in("seals.esrl") + maker);
  add(code::demo_revoked, "verify-seal " + in("contract.esl") + trust);
  return text;
}

}  // namespace

std::string write_demo(const std::string& folder, Overwrite overwrite, const std::string& program, Time now) {
  const std::vector<File> files = demo_files(now);
  const auto destination = [&](const File& file) {
    return Destination{folder + '/' + file.name, overwrite, file.readers};
  };
  if (folder.empty()) check_destination({folder});
  for (const File& file : files) check_destination(destination(file));
  make_folder(folder);
  // No file gets its name until all are written, so that a full disk leaves no half of the set.
  std::list<OutputFile> outputs;
  for (const File& file : files) outputs.emplace_back(destination(file)).write(file.bytes);
  for (OutputFile& output : outputs) output.commit();
  return commands_to_try(folder.starts_with('-') ? "./" + folder : folder, program);
}

}  // namespace hrss::demo
