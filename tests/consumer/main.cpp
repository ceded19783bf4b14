#include <hrss-seal/verify.hpp>
#include <iostream>

int main(int argc, char** argv) try {
  if (argc != 5) {
    std::cerr << "usage: consumer FILE ROOT CRL SEAL-LIST\n";
    return 2;
  }
  hrss_seal::Options options;
  options.trust = {argv[2]};
  options.crl = {argv[3]};
  options.seal_list = {argv[4]};
  const hrss_seal::Report report = hrss_seal::Verifier(options).verify_signature_file(argv[1]);
  std::cout << report.json;
  return report.verdict == hrss_seal::Verdict::valid ? 0 : 1;
} catch (const hrss_seal::Error& error) {
  std::cerr << error.what() << " [" << error.code() << "]\n";
  return 2;
}
