"""Verifies documents from memory on two threads, and prints the reports of `hrss-seal verify-sig`.

    python3 verify.py trust=root.pem crl=root.crl seal-list=seals.esrl -- stamped.ofd stamped.pdf
"""

import ctypes
import os
import sys
import threading
from ctypes import c_char_p, c_int, c_size_t, c_void_p

OK, INVALID, COULD_NOT_RUN, INDETERMINATE = range(4)

# Without TZ, the C library looks at the zone's file again for each entry of each OFD.
os.environ.setdefault("TZ", ":/etc/localtime")

# A call through CDLL lets other threads run meanwhile. For the short calls, that costs more than it gives.
verify_bytes = ctypes.CDLL("libhrss-seal.so.1").hrss_seal_verify_sig_bytes
library = ctypes.PyDLL("libhrss-seal.so.1")


def declare(function: "ctypes._NamedFuncPointer", returned: type | None, *parameters: type) -> None:
    function.restype, function.argtypes = returned, parameters


declare(verify_bytes, c_void_p, c_void_p, c_char_p, c_char_p, c_size_t, c_void_p)
declare(library.hrss_seal_options_new, c_void_p)
declare(library.hrss_seal_options_add, None, c_void_p, c_char_p, c_char_p)
declare(library.hrss_seal_options_free, None, c_void_p)
declare(library.hrss_seal_verifier_open, c_void_p, c_void_p, c_void_p)
declare(library.hrss_seal_verifier_close, None, c_void_p)
declare(library.hrss_seal_result_status, c_int, c_void_p)
declare(library.hrss_seal_result_report, c_char_p, c_void_p)
declare(library.hrss_seal_result_messages, c_char_p, c_void_p)
declare(library.hrss_seal_result_free, None, c_void_p)


def finish(result: int) -> tuple[int, bytes]:
    """Returns a result's status and report, and frees it."""
    status, report = library.hrss_seal_result_status(result), library.hrss_seal_result_report(result)
    if status != OK:
        sys.stderr.buffer.write(library.hrss_seal_result_messages(result))
    library.hrss_seal_result_free(result)
    return status, report


def read(path: str) -> bytes:
    with open(path, "rb", buffering=0) as file:
        return file.read()


def main(settings: list[str], paths: list[str]) -> int:
    options = library.hrss_seal_options_new()
    for setting in settings:
        name, has_value, value = os.fsencode(setting).partition(b"=")
        library.hrss_seal_options_add(options, name, value if has_value else None)
    verifier = c_void_p()
    status, _ = finish(library.hrss_seal_verifier_open(options, ctypes.byref(verifier)))
    library.hrss_seal_options_free(options)
    if status != OK:
        return status

    outcomes = [(COULD_NOT_RUN, b"")] * len(paths)

    def verify_every_other(first: int) -> None:
        for index in range(first, len(paths), 2):
            data = read(paths[index])
            outcomes[index] = finish(verify_bytes(verifier, os.fsencode(paths[index]), data, len(data), None))

    threads = [threading.Thread(target=verify_every_other, args=[first]) for first in (0, 1)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    library.hrss_seal_verifier_close(verifier)

    sys.stdout.buffer.write(b"".join(report for _, report in outcomes))
    ranking = [OK, INDETERMINATE, INVALID, COULD_NOT_RUN]
    return max((status for status, _ in outcomes), key=ranking.index, default=COULD_NOT_RUN)


if __name__ == "__main__":
    if "--" not in sys.argv:
        print(__doc__, file=sys.stderr)
        sys.exit(COULD_NOT_RUN)
    end_of_settings = sys.argv.index("--")
    sys.exit(main(sys.argv[1:end_of_settings], sys.argv[end_of_settings + 1:]))
