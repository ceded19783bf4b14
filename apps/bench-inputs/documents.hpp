#pragma once

#include <functional>
#include <string>

#include "parties.hpp"

/// One-page documents that differ by their number, with all that they hold deflated.
namespace hrss::bench {

Bytes blank_ofd(std::size_t number);
Bytes blank_pdf(std::size_t number);
Bytes sealed_ofd(std::size_t number, const Signer& signer);
/// The document with one more seal.
Bytes sealed_pdf(ByteView document, const Signer& signer);

/// As FOLDER/PART/NUMBER.ENDING, with 2,000 to a part.
void write_documents(const std::string& folder, const std::string& ending, std::size_t count,
                     const std::function<Bytes(std::size_t)>& make);

}  // namespace hrss::bench
