/* Stamps a document with the files of `hrss-seal demo`, and verifies the result without writing it anywhere.
 *
 *   cc stamp.c $(pkg-config --cflags --libs hrss-seal) -o stamp && ./stamp letter.ofd
 */
#include <hrss-seal/hrss_seal.h>
#include <stdio.h>

/* Prints what the command would, frees the result and returns its status. */
static int finish(hrss_seal_result* result) {
  const int status = hrss_seal_result_status(result);
  (void)fputs(hrss_seal_result_report(result), stdout);
  (void)fputs(hrss_seal_result_messages(result), stderr);
  hrss_seal_result_free(result);
  return status;
}

int main(int argc, char** argv) {
  hrss_seal_verifier* verifier = NULL;
  hrss_seal_stamper* stamper = NULL;
  hrss_seal_options* options = hrss_seal_options_new();
  hrss_seal_options_add(options, "trust", "root.pem");
  hrss_seal_options_add(options, "crl", "root.crl");
  hrss_seal_options_add(options, "seal-list", "seals.esrl");
  int status = finish(hrss_seal_verifier_open(options, &verifier));

  hrss_seal_options_add(options, "seal", "seal.esl");
  hrss_seal_options_add(options, "cert", "owner.pem");
  hrss_seal_options_add(options, "key", "owner.key");
  if (status == HRSS_SEAL_OK) status = finish(hrss_seal_stamper_open(options, &stamper));
  hrss_seal_options_free(options);

  if (status == HRSS_SEAL_OK) {
    hrss_seal_result* stamped = hrss_seal_stamp_file(stamper, argc > 1 ? argv[1] : "letter.ofd", NULL);
    size_t size = 0;
    const unsigned char* document = hrss_seal_result_output(stamped, &size);
    if (document != NULL) {
      status = finish(hrss_seal_verify_sig_bytes(verifier, "stamped", document, size, NULL));
      hrss_seal_result_free(stamped);
    } else {
      status = finish(stamped);
    }
  }
  hrss_seal_stamper_close(stamper);
  hrss_seal_verifier_close(verifier);
  return status;
}
