#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "der/armor.hpp"
#include "support/program.hpp"
#include "support/world.hpp"

namespace hrss::test {

using testing::HasSubstr;
using testing::Not;

/// A World as files in a Sandbox, for tests of the commands.
class Office : public testing::Test, public Sandbox {
 protected:
  Office() { save_world(); }

  void save_world() const {
    write("root.pem", der::to_pem("CERTIFICATE", world.root.certificate->der));
    write("root.crl", world.context.trust.crls.back()->der);
    save("maker", world.maker);
    save("owner", world.owner);
    write("seal.png", world.info.picture.data);
    write("seal.esl", world.seal_der());
    write("seals.esrl", world.context.seal_lists.front()->der);
    write("a.txt", world.data);
    write("a.txt.ses", world.signature_der());
  }

  void save(const std::string& stem, const Party& party) const {
    write(stem + ".pem", der::to_pem("CERTIFICATE", party.certificate->der));
    write(stem + ".key", party.key->to_pem());
  }

  /// Runs `hrss-seal ARGUMENTS`.
  [[nodiscard]] test::Run tool(const std::string& arguments) const { return run("hrss-seal " + arguments); }

  const std::string evidence = " --trust root.pem --crl root.crl --seal-list seals.esrl ";
  const std::string as_maker = " --cert maker.pem --key maker.key ";
  const std::string as_owner = " --seal seal.esl --cert owner.pem --key owner.key ";
  World world;
};

}  // namespace hrss::test
