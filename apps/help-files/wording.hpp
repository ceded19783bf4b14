#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

/// What the manual pages say beyond the help, in English. The Chinese is in help_zh.def, with that of the help.
namespace hrss::help::wording {

using Items = std::vector<std::pair<std::string, std::string>>;

inline const std::string program_summary = "Make, apply and verify China's electronic seals";

inline const std::vector<std::string> program_description{
    "`hrss-seal` works with electronic seals as GB/T 38540-2020 and the human resources and social "
    "security (HRSS) standards define them. It makes seals, stamps files, verifies seals and signatures "
    "from any vendor, shows their ASN.1, and checks certificates against the standards' templates",
    "Nothing is trusted by default, and the network is used only when an option asks for it. Each "
    "verification is a JSON report that lists every step with its clause"};

/// Follows a command's summary. A command that is not here still gets its page.
inline const std::map<std::string, std::string> command_descriptions{
    {"make-key",
     "The key is encrypted and readable by its owner alone, and no key is ever replaced. A name that breaks its "
     "template is refused before a key is made"},
    {"make-seal",
     "The seal binds a name and a picture to the certificates of its owners, who alone may stamp with it. "
     "It is written in strict DER. No trust anchor is needed, and a receipt is printed"},
    {"stamp",
     "A document that can hold a seal gets it inside; any other file gets a detached signature, "
     "`FILE.ses`. Unless the seal and the signer are valid now, nothing is written"},
    {"verify-seal",
     "Each seal is judged at the time `--at`, and its report lists every step with its clause. Without "
     "anchors and evidence of revocation status, a genuine seal is indeterminate"},
    {"verify-sig",
     "Each file gets one report, with a result for each signature that lists every step with its clause. A"
     " signature made while its seal and certificates were good stays valid after they expire, given "
     "evidence from that time. Without anchors and such evidence, a genuine file is indeterminate"},
    {"dump",
     "Each field is shown with its offset, length and decoded value, and so is what it embeds. Nothing is "
     "verified"},
    {"check-cert",
     "The report names the clause of each rule that is broken, with the value found and the value "
     "expected. Paths and revocation are checked only with an anchor, from `--trust` or the trust store"},
    {"revoke-seal",
     "The list is signed by the maker of the seals. Under the profile `hrss`, verifying and stamping need "
     "such a list, even an empty one"},
    {"list-seals",
     "Each seal is checked as `verify-seal` checks it, and is called valid only if nothing was skipped. "
     "With `--expiring`, seals that are revoked or already renewed are left out. A damaged seal gives exit code 2"},
    {"list-keys", "The names that it prints are those that `--skf-container` takes"},
    {"trust",
     "Commands that verify read the store when no `--trust` is given. A self-signed CA certificate becomes an anchor, "
     "and any other an intermediate. `update` fetches fresh lists, and keeps the old ones for old signatures"},
    {"demo",
     "The commands to try on these files are printed as shell text. The keys are new on each run, and the "
     "organisations are made up"}};

inline const Items exit_codes{
    {"0", "Valid, or done"},
    {"1", "Invalid, or refused"},
    {"2", "Could not run: usage, a file or key that cannot be read, or an output that cannot be written"},
    {"3", "Indeterminate: evidence is missing, or something is not supported"}};

inline const std::string exit_code_ranking = "Over many files 2 outranks 1, and 1 outranks 3";

inline const Items variables{
    {"HRSS_SEAL_CONFIG", "The configuration file, unless `--config` names one"},
    {"HRSS_SEAL_STORE", "The trust store, unless `--store` names one"},
    {"XDG_DATA_HOME", "Otherwise the trust store is `hrss-seal` in this folder, by default `~/.local/share`"},
    {"LC_ALL, LC_MESSAGES, LANG", "Messages are in Chinese when the first of these that is set starts with `zh`"},
    {"NO_COLOR", "Turns off colour in text output"},
    {"http_proxy, https_proxy, all_proxy, no_proxy", "Proxies for requests over HTTP and HTTPS"}};

inline const std::string full_manual =
    "The full manual is in `share/doc/hrss-seal`, and the JSON Schema of the reports in "
    "`share/hrss-seal`, under `/usr` or wherever the program is installed";

}  // namespace hrss::help::wording
