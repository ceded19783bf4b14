#include "support/ofd_files.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/text.hpp"
#include "ofd/format.hpp"
#include "ofd/survey.hpp"
#include "schemes/schemes.hpp"

namespace hrss::test {

std::string ofd_xml(const std::string& root, const std::string& content, const std::string& attributes) {
  std::string xml = R"(<?xml version="1.0" encoding="UTF-8"?>)";
  const std::string plain =
      '<' + root + R"( xmlns:ofd="http://www.ofdspec.org/2016" )" + attributes + '>' + content + "</" + root + '>';
  for (std::size_t i = 0; i < plain.size(); ++i) {
    xml += plain[i];
    if ((plain[i] == '<' && plain[i + 1] != '/') || (plain[i] == '/' && plain[i - 1] == '<')) xml += "ofd:";
  }
  return xml;
}

std::string text_object(const std::string& boundary, const std::string& text, const std::string& attributes,
                        const std::string& deltas) {
  return R"(<TextObject Size="5" Boundary=")" + boundary + "\" " + attributes + R"(><TextCode X="0" Y="4.3" )" +
         deltas + '>' + text + "</TextCode></TextObject>";
}

Files full_document() {
  return {
      {"OFD.xml",
       ofd_xml("OFD",
               "<DocBody><DocInfo><Cover>Doc_0/cover.png</Cover></DocInfo><DocRoot>Doc_0/Document.xml</DocRoot>"
               "<Signatures>Doc_0/Signs/Signatures.xml</Signatures></DocBody>")},
      {"Doc_0/Document.xml",
       ofd_xml(
           "Document",
           R"(<CommonData><PageArea><PhysicalBox>0 0 210 297</PhysicalBox></PageArea><PublicRes>PublicRes.xml</PublicRes>)"
           R"(<TemplatePage ID="5" BaseLoc="Tpls/T.xml"/></CommonData><Pages><Page ID="10" BaseLoc="Pages/A.xml"/>)"
           R"(<Page ID="20" BaseLoc="/Doc_0/Pages/B.xml"/></Pages><Annotations>Annots/List.xml</Annotations>)"
           "<Attachments>Attachs/List.xml</Attachments><CustomTags>Tags.xml</CustomTags><Extensions>Ext.xml</"
           "Extensions>")},
      {"Doc_0/cover.png", "cover"},
      {"Doc_0/PublicRes.xml",
       ofd_xml(
           "Res",
           R"(<ColorSpaces><ColorSpace Profile="p.icc"/></ColorSpaces><Fonts><Font><FontFile>f.ttf</FontFile></Font></Fonts>)",
           R"(BaseLoc="Res")")},
      {"Doc_0/Res/p.icc", "profile"},
      {"Doc_0/Res/f.ttf", "font"},
      {"Doc_0/Tpls/T.xml",
       ofd_xml("Page", "<Content><Layer>" + text_object("50 60 20 5", "模板") + "</Layer></Content>")},
      {"Doc_0/Pages/A.xml", ofd_xml("Page", R"(<Template TemplateID="5"/><PageRes>ARes.xml</PageRes>)")},
      {"Doc_0/Pages/ARes.xml",
       ofd_xml("Res", "<MultiMedias><MultiMedia><MediaFile>../Res/图.png</MediaFile></MultiMedia></MultiMedias>")},
      {"Doc_0/Res/图.png", "picture"},
      {"Doc_0/Pages/B.xml", ofd_xml("Page", "<Area><PhysicalBox>0 0 148 210</PhysicalBox></Area>")},
      {"Doc_0/Annots/List.xml", ofd_xml("Annotations", R"(<Page PageID="10"><FileLoc>A.xml</FileLoc></Page>)")},
      {"Doc_0/Annots/A.xml", ofd_xml("PageAnnot", "")},
      {"Doc_0/Attachs/List.xml", ofd_xml("Attachments", "<Attachment><FileLoc>data.xml</FileLoc></Attachment>")},
      {"Doc_0/Attachs/data.xml", "<!DOCTYPE attachments-are-not-parsed>"},
      {"Doc_0/Tags.xml", ofd_xml("CustomTags", "<CustomTag><SchemaLoc>tag.xsd</SchemaLoc></CustomTag>")},
      {"Doc_0/tag.xsd", "schema"},
      {"Doc_0/Ext.xml", ofd_xml("Extensions", "<Extension><ExtendData>ext.bin</ExtendData></Extension>")},
      {"Doc_0/ext.bin", "extension"}};
}

void replace_in(std::string& text, const std::string& from, const std::string& to) {
  const std::size_t at = text.find(from);
  if (at == std::string::npos) throw std::logic_error("no " + from + " in " + text);
  text.replace(at, from.size(), to);
}

void sign_as_vendor(Files& files, World& world, const ForeignSignature& how) {
  const std::string list = "Doc_0/Signs/Signatures.xml";
  files.emplace(list, ofd_xml("Signatures", "<MaxSignId>s002</MaxSignId>"));
  replace_in(
      files[list], "</ofd:Signatures>",
      R"(<ofd:Signature ID="s001" )" + how.type + " BaseLoc=\"/" + how.folder + "Signature.xml\"/></ofd:Signatures>");
  std::string references;
  for (const auto& [name, content] : files) {
    if (name == list || std::count(how.left_out.begin(), how.left_out.end(), name) != 0) continue;
    references += "<Reference FileRef=\"" + how.spell(name) + "\"><CheckValue>" +
                  to_base64(crypto::hash(how.digest, as_bytes(content))) + "</CheckValue></Reference>";
  }
  world.data = ofd_xml(
      "Signature",
      "<SignedValue>SignedValue.dat</SignedValue><SignedInfo><SignatureDateTime>2026-03-01 10:00:00</SignatureDateTime>"
      "<References " +
          how.method + '>' + references + "</References>" + how.after_references + "</SignedInfo>");
  files[how.folder + "Signature.xml"] = world.data;
  files[how.folder + "SignedValue.dat"] = as_text(how.sign ? how.sign(world.data) : world.signature_der());
}

Bytes zip_files(const Files& files) {
  std::vector<zip::Change> entries;
  for (const auto& [name, content] : files) entries.push_back({name, to_bytes(as_bytes(content))});
  return zip::zip_of(entries);
}

Files unzip_files(ByteView package) {
  ofd::Package opened{FileView(package)};
  Files files;
  for (const ofd::Entry& entry : opened.entries())
    files[entry.name] = as_text(opened.read(entry, limits::object_bytes));
  return files;
}

std::vector<Result> verify_package(ByteView package, const World& world) {
  InputFile file("package", package);
  std::vector<seal::Judgement> judgements;
  for (const seal::Case& each : schemes::read_cases(ofd::format.open(file, {})->signatures(), ofd::format.steps()))
    judgements.push_back(each(world.context));
  return seal::conclude(judgements, world.context.expectations);
}

}  // namespace hrss::test
