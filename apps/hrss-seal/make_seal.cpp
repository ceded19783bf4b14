#include "options/make_seal_arguments.hpp"
#include "output.hpp"

namespace hrss::cli {

Command make_seal_command() {
  struct Arguments {
    MakeSealArguments seal;
    Output output;
  };
  auto arguments = std::make_shared<Arguments>();
  return {"make-seal", "Make a seal, signed by its maker", arguments->seal.groups(arguments->output),
          R"(  hrss-seal make-seal --id 12100000717825712K001 --name 某单位 --type official --picture seal.png \
      --owner owner.pem --cert maker.pem --key maker.key -o seal.esl
  hrss-seal make-seal --profile gbt38540 --id INV-7 --name 某单位发票专用章 --type invoice --picture seal.gif \
      --size 40x30 --owner a.pem --owner b.pem --valid-to 2030-12-31 --cert maker.pem --key maker.key -o inv.esl
  hrss-seal make-seal --name 某单位合同专用章 --type contract --preview seal.png
  hrss-seal make-seal --from seals.csv --draw --out-dir seals --cert maker.pem --key maker.key
  hrss-seal make-seal --renew seal.esl --owner new-owner.pem --cert maker.pem --key maker.key -o renewed.esl)",
          [arguments] {
            arguments->seal.run(arguments->output.style(), standard_streams());
            return ExitCode::valid;
          }};
}

}  // namespace hrss::cli
