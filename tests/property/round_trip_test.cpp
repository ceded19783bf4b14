// What we write reads back the same, with no deviation from DER or the schema.
#include <gtest/gtest.h>

#include "base/text.hpp"
#include "demo/sample_ofd.hpp"
#include "der/armor.hpp"
#include "messages/deviations.hpp"
#include "property/dice.hpp"
#include "seal/encode.hpp"
#include "seal/scope.hpp"
#include "support/ofd_files.hpp"

namespace hrss::test {
namespace {

void for_seeds(std::uint64_t count, const std::function<void(Dice&)>& check) {
  for (std::uint64_t seed = 1; seed <= count && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Dice dice(seed);
    check(dice);
  }
}

pki::Extensions any_extensions(Dice& dice) {
  pki::Extensions extensions(dice.below(4));
  for (pki::Extension& each : extensions)
    each = {"2.999." + std::to_string(dice.number()), dice.flip(), Blob(dice.bytes())};
  return extensions;
}

seal::SealInfo any_seal(Dice& dice, const World& world) {
  const auto size = [&] { return static_cast<std::int64_t>(1 + dice.below(1000)); };
  seal::SealInfo info{.version = dice.flip() ? seal::hrss_version : seal::gbt_version,
                      .vendor = dice.ascii(),
                      .id = dice.ascii(),
                      .type = static_cast<std::int64_t>(dice.number()),
                      .name = dice.text(),
                      .owners = std::vector<seal::Owner>(1 + dice.below(4)),
                      .created_at = dice.time(),
                      .validity = {dice.time(), dice.time()},
                      .picture = {dice.pick<std::string>({"PNG", "GIF", "SVG"}), Blob(dice.bytes()), size(), size()},
                      .extensions = any_extensions(dice)};
  const bool by_digest = dice.flip();
  for (seal::Owner& owner : info.owners) {
    owner = by_digest ? seal::Owner{Blob(crypto::sm3(dice.bytes())), "SM3"}
                      : seal::Owner{(dice.flip() ? world.owner : world.maker).certificate->der};
  }
  return info;
}

/// Comparable, and apart from the encoder, which could leave out the same field twice.
auto fields(const pki::Extensions& extensions) {
  std::vector<std::tuple<std::string, bool, Bytes>> all;
  all.reserve(extensions.size());
  for (const pki::Extension& each : extensions) all.emplace_back(each.id, each.critical, to_bytes(each.value));
  return all;
}

auto fields(const seal::SealInfo& info) {
  std::string owners;
  for (const seal::Owner& owner : info.owners) owners += owner.digest_type.value_or("") + to_hex(owner.bytes) + ' ';
  return std::tuple(info.header_id, info.version, info.vendor, info.id, info.type, info.name, owners,
                    format_time(info.created_at), format_time(info.validity.start), format_time(info.validity.end),
                    info.picture.type, to_bytes(info.picture.data), info.picture.width_mm, info.picture.height_mm,
                    fields(info.extensions));
}

auto fields(const seal::ToSign& body) {
  return std::tuple(body.version, to_bytes(body.seal->der), format_time(body.time), body.data_hash, body.property_info,
                    fields(body.extensions));
}

std::string fields(const seal::ListContent& list) {
  std::string all = std::to_string(list.number) + format_time(list.this_update) + format_time(list.next_update);
  for (const auto& entry : list.entries)
    all += '\n' + entry.id + format_time(entry.revoked_at) + entry.reason.value_or("no reason");
  return all;
}

TEST(RoundTrip, SealsAndSignatures) {
  const World world;
  for_seeds(100, [&](Dice& dice) {
    const seal::SealInfo info = any_seal(dice, world);
    const auto made = seal::parse_seal(Blob(seal::sign_and_assemble(seal::encode(info), world.maker.identity())));
    EXPECT_EQ(fields(made.value->info), fields(info));
    const seal::ToSign body{info.version, made.value,          dice.time(), crypto::sm3(dice.bytes()),
                            dice.ascii(), any_extensions(dice)};
    const auto read = seal::parse_signature(Blob(seal::sign_and_assemble(seal::encode(body), world.owner.identity())));
    EXPECT_EQ(fields(read.value.to_sign), fields(body));
    // The picture is random bytes.
    for (const Message& deviation : read.deviations)
      EXPECT_EQ(deviation.code, code::picture_type_wrong) << deviation.text();
    const Result result = world.verify(to_bytes(read.value.der));
    EXPECT_EQ(status_of(result, "signature") + ' ' + status_of(result, "seal-signature"), "passed passed");
  });
}

TEST(RoundTrip, SealLists) {
  const World world;
  for_seeds(100, [&](Dice& dice) {
    seal::ListContent list{dice.number(), dice.time(), dice.time()};
    list.entries.resize(dice.below(8));
    for (auto& entry : list.entries)
      entry = {dice.ascii(), dice.time(), dice.flip() ? std::optional(dice.text()) : std::nullopt};
    const Blob der(seal::sign_and_assemble(seal::encode(list), world.maker.identity()));
    EXPECT_EQ(fields(seal::parse_seal_list(der)->content), fields(list));
  });
}

TEST(RoundTrip, ScopesWhateverPropertiesFollow) {
  for_seeds(300, [](Dice& dice) {
    seal::Ranges ranges(dice.below(5));
    for (seal::Range& range : ranges) range = {dice.number(), dice.number() / 2 + 1};
    const std::string written = seal::format_property_info(ranges, {{dice.text(), dice.text()}});
    EXPECT_EQ(seal::scope_of(written), ranges) << written;
  });
}

TEST(RoundTrip, TextFormsAndTimes) {
  for_seeds(100, [](Dice& dice) {
    const Bytes bytes = dice.bytes();
    EXPECT_EQ(from_hex(to_hex(bytes)), bytes);
    EXPECT_EQ(from_base64(to_base64(bytes)), bytes);
    EXPECT_EQ(to_bytes(der::in_binary(blob(der::to_pem("SEAL", bytes)))), bytes);
    const Time time = dice.time();
    EXPECT_TRUE(at(format_time(time)) == time && at(format_compact_time(time)) == time) << format_time(time);
  });
}

TEST(RoundTrip, StampingKeepsEveryEntryAndEveryEarlierSeal) {
  const World world;
  const seal::SealPtr made = seal::parse_seal(Blob(world.seal_der())).value;
  for_seeds(15, [&](Dice& dice) {
    Files files = unzip_files(zip::zip_of(demo::sample_entries("12")));
    for (std::uint64_t count = dice.below(5); count > 0; --count) {
      const std::string name = "Doc_0/Res/" + dice.text() + ".bin";
      files[name] = as_text(dice.bytes());
    }
    Bytes package = zip_files(files);
    const std::uint64_t seals = 1 + dice.below(3);
    for (std::uint64_t i = 0; i < seals; ++i)
      package = demo::stamp_sample(package, made, world.owner.identity(), signed_at);
    Files read = unzip_files(package);
    files.erase("OFD.xml");
    for (const auto& [name, content] : files) EXPECT_EQ(read[name], content) << name;
    const std::vector<Result> results = verify_package(package, world);
    EXPECT_EQ(results.size(), seals);
    for (const Result& result : results) EXPECT_EQ(faults(result), "");
  });
}

}  // namespace
}  // namespace hrss::test
