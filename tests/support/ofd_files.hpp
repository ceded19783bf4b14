#pragma once

#include <map>
#include <string>

#include "support/world.hpp"

namespace hrss::test {

/// A package's entries by their raw names.
using Files = std::map<std::string, std::string>;

/// `<ofd:ROOT ATTRIBUTES>content</ofd:ROOT>`. Tags in the content get the prefix too.
std::string ofd_xml(const std::string& root, const std::string& content, const std::string& attributes = "");

/// Two pages (A4, ID 10; 148 x 210, ID 20), with one of each kind of part that a reader loads.
Files full_document();

/// A TextObject of size 5, without prefixes.
std::string text_object(const std::string& boundary, const std::string& text, const std::string& attributes = "",
                        const std::string& deltas = "");

/// How another vendor might sign.
struct ForeignSignature {
  std::string folder = "Doc_0/Signs/Sign_0/";
  std::string type = R"(Type="Seal")";
  std::string method = R"(CheckMethod="SM3")";
  crypto::Digest digest = crypto::Digest::sm3;
  std::vector<std::string> left_out;
  /// How an entry's name is written in FileRef.
  std::function<std::string(const std::string&)> spell = [](const std::string& name) { return '/' + name; };
  std::string after_references = R"(<StampAnnot ID="2" PageRef="20" Boundary="5 6 7 8"/>)";
  /// From Signature.xml to SignedValue.dat. Unset: the world's seal signature.
  std::function<Bytes(const std::string&)> sign;
};

/// Adds the signature to Doc_0/Signs/Signatures.xml, which OFD.xml already names.
void sign_as_vendor(Files& files, World& world, const ForeignSignature& how = {});

Bytes zip_files(const Files& files);
Files unzip_files(ByteView package);

/// One result for each signature.
std::vector<Result> verify_package(ByteView package, const World& world);

void replace_in(std::string& text, const std::string& from, const std::string& to);

}  // namespace hrss::test
