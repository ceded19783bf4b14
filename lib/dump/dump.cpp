#include "dump/dump.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "der/armor.hpp"
#include "dump/bare_signature.hpp"
#include "messages/files.hpp"
#include "pki/crl.hpp"
#include "pki/ocsp.hpp"
#include "pki/request.hpp"
#include "seal/seal_list.hpp"
#include "seal/signature.hpp"

namespace hrss::dump {
namespace {

using seal::Kind;

void read_as(Kind kind, der::Reader& reader) {
  switch (kind) {
    case Kind::seal:
      seal::read_seal(reader, "SESeal");
      break;
    case Kind::signature:
      seal::read_signature(reader);
      break;
    case Kind::seal_list:
      seal::read_seal_list(reader);
      break;
    case Kind::certificate:
      pki::read_certificate(reader, "Certificate");
      break;
    case Kind::crl:
      pki::read_crl(reader);
      break;
    case Kind::ocsp_response:
      pki::read_ocsp_response(reader);
      break;
    case Kind::time_stamp_token:
      pki::read_time_stamp_token(reader);
      break;
    case Kind::time_stamp_response:
      pki::read_time_stamp_response(reader);
      break;
    case Kind::signed_data:
      pki::read_signed_data(reader, "ContentInfo");
      break;
    case Kind::certificate_request:
      pki::read_certificate_request(reader);
      break;
    case Kind::bare_signature:
    case Kind::unknown:
      do {
        reader.any();
      } while (!der::is_padding(reader.rest()));
      break;
  }
}

}  // namespace

const Message* Dump::first_damage() const {
  for (const Tree& tree : trees) {
    if (tree.damage) return &*tree.damage;
  }
  return nullptr;
}

Tree read_tree(const Blob& der, std::span<const Tree> earlier, bool is_bare) {
  Tree tree{.kind = seal::kind_of(der), .value = der};
  if (is_bare && tree.kind == Kind::unknown) tree.kind = Kind::bare_signature;
  der::Notes notes{.records_fields = true};
  for (const Tree& each : earlier) notes.field_count = std::max(notes.field_count, each.fields_so_far);
  try {
    if (der.empty()) throw Malformed(code::file_empty);
    if (tree.kind != Kind::bare_signature || !read_bare_signature(der, notes)) {
      der::Reader reader(der, notes);
      read_as(tree.kind, reader);
      reader.finish_with_padding();
    }
  } catch (const Malformed& damage) {
    tree.damage = damage.message();
  }
  tree.fields = std::move(notes.root.children);
  tree.fields_so_far = notes.field_count;
  return tree;
}

}  // namespace hrss::dump
