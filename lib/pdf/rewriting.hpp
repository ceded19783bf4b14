// Internal.
#pragma once

#include "base/descriptor.hpp"
#include "base/message.hpp"
#include "pdf/source.hpp"

/// Copies of a PDF that qpdf writes anew, in memory. Streams keep their data. But for the vectors of AES, the same file
/// always gives the same bytes.
namespace hrss::pdf {

/// Of an unsigned file with a wrong cross-reference table or stream Length. It stays encrypted. Throws Malformed, with
/// the `damage` that led here, when the file is signed or something of it would be lost.
Descriptor repaired_copy(FileView file, const std::vector<std::string>& passwords, const Message& damage);

/// Of the revision that ends there.
Descriptor decrypted_copy(const Source& source, std::uint64_t end);

}  // namespace hrss::pdf
