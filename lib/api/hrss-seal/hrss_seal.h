/* Verifies, stamps and makes China's electronic seals. The manual's page library.md has examples.
 *
 * - Text is UTF-8 and ends in a NUL. Nothing that is passed in is used after the call, except a callback's context.
 * - Each job returns a result, never NULL, which hrss_seal_result_free() frees.
 * - Threads may share a verifier, a stamper, a result, and options that none of them changes.
 * - No function throws, prints, asks on the terminal, exits, or changes a setting of the process.
 */
#ifndef HRSS_SEAL_HRSS_SEAL_H
#define HRSS_SEAL_HRSS_SEAL_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

/* Such as "0.3.0". */
const char* hrss_seal_version(void);

/* ---- Results ---- */

typedef struct hrss_seal_result hrss_seal_result;

/* The exit codes of the commands. */
enum {
  HRSS_SEAL_OK = 0,            /* valid, or done */
  HRSS_SEAL_INVALID = 1,       /* shown to be wrong, or refused */
  HRSS_SEAL_COULD_NOT_RUN = 2, /* a wrong option, or a file or key that cannot be used */
  HRSS_SEAL_INDETERMINATE = 3  /* evidence is missing, or something is unsupported */
};

/* One of those. Only HRSS_SEAL_OK means valid or done. */
int hrss_seal_result_status(const hrss_seal_result* result);

/* The next four point into the result. Their text is empty, not NULL, where there is none. */

/* What the command prints: a line of JSON for each file, unless the option "format" chose another form. */
const char* hrss_seal_result_report(const hrss_seal_result* result);
/* What the command writes to standard error: a line for each error or notice. */
const char* hrss_seal_result_messages(const hrss_seal_result* result);
/* The code of the error that stopped the job, such as "file-unreadable". A verdict is no error. */
const char* hrss_seal_result_error(const hrss_seal_result* result);
/* The stamped document, signature or seal, unless it went to a file. NULL, with a size of 0, if there is none. */
const unsigned char* hrss_seal_result_output(const hrss_seal_result* result, size_t* size);

/* Like each function that frees or closes, it does nothing with NULL. */
void hrss_seal_result_free(hrss_seal_result* result);

/* ---- Options ---- */

/* A list of options, named as on the command line without the dashes. It is checked by the function that it is passed
 * to, where NULL stands for an empty list. */
typedef struct hrss_seal_options hrss_seal_options;

/* NULL only when memory has run out. */
hrss_seal_options* hrss_seal_options_new(void);

/* As `--name value`. A flag takes NULL, "true" or "false". Add an option again where the command lets it repeat. */
void hrss_seal_options_add(hrss_seal_options* options, const char* name, const char* value);

/* For an option that names a file to read: that file's content. It is copied, and wiped when it is freed. */
void hrss_seal_options_add_bytes(hrss_seal_options* options, const char* name, const void* data, size_t size);

/* Signs `data` by SM2 with SM3 and the user ID 1234567812345678. With the flag "sign-digest", `data` is already the 32
 * bytes of SM3(Z || message). `*signature_size` holds the room in `signature`, and gets the size of what is written
 * there: DER, or r and s as 64 bytes. Returns 0 on success.
 * It runs on the thread that called the library, and for one stamper never twice at once. */
typedef int (*hrss_seal_sign_callback)(void* context, const unsigned char* data, size_t size, unsigned char* signature,
                                       size_t* signature_size);

/* In place of the option "key". It needs "cert", against which each signature is checked before it is used. */
void hrss_seal_options_set_signer(hrss_seal_options* options, hrss_seal_sign_callback sign, void* context);

void hrss_seal_options_free(hrss_seal_options* options);

/* ---- Verifying ---- */

typedef struct hrss_seal_verifier hrss_seal_verifier;

/* Reads the trust and evidence once, with the options of verify-sig. The trust store is read only if "store" names it.
 * `*verifier` is NULL unless the status is HRSS_SEAL_OK. */
hrss_seal_result* hrss_seal_verifier_open(const hrss_seal_options* options, hrss_seal_verifier** verifier);

/* As verify-sig, on a file, an archive or a folder. `options` may hold "data" and "document-pass-file". */
hrss_seal_result* hrss_seal_verify_sig_file(hrss_seal_verifier* verifier, const char* path,
                                            const hrss_seal_options* options);
/* `name` is what the report calls the bytes, and may be NULL. No file is looked for under it or beside it. */
hrss_seal_result* hrss_seal_verify_sig_bytes(hrss_seal_verifier* verifier, const char* name, const void* data,
                                             size_t size, const hrss_seal_options* options);

/* As verify-seal. */
hrss_seal_result* hrss_seal_verify_seal_file(hrss_seal_verifier* verifier, const char* path);
hrss_seal_result* hrss_seal_verify_seal_bytes(hrss_seal_verifier* verifier, const char* name, const void* data,
                                              size_t size);

/* Not while a thread still uses it. */
void hrss_seal_verifier_close(hrss_seal_verifier* verifier);

/* ---- Stamping ---- */

typedef struct hrss_seal_stamper hrss_seal_stamper;

/* Reads the seal, the key, the trust and the evidence once, with the options of stamp. `*stamper` is NULL unless the
 * status is HRSS_SEAL_OK. */
hrss_seal_result* hrss_seal_stamper_open(const hrss_seal_options* options, hrss_seal_stamper** stamper);

/* As stamp, on one file. `options` may hold those about this document, such as "keyword", and each replaces the
 * stamper's of the same name. Without "output" nothing is written, and the result has the bytes. */
hrss_seal_result* hrss_seal_stamp_file(hrss_seal_stamper* stamper, const char* path, const hrss_seal_options* options);
hrss_seal_result* hrss_seal_stamp_bytes(hrss_seal_stamper* stamper, const char* name, const void* data, size_t size,
                                        const hrss_seal_options* options);

/* Not while a thread still uses it. */
void hrss_seal_stamper_close(hrss_seal_stamper* stamper);

/* ---- Making seals ---- */

/* As make-seal. Without "output" nothing is written, and the result has the seal; so it has a "preview" of "-". */
hrss_seal_result* hrss_seal_make_seal(const hrss_seal_options* options);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
