#pragma once

#include <string>

/// Which files of a folder a command takes. One that has the usual ending, or cannot be read, is always taken: damage
/// must be reported, not passed over.
namespace hrss::flow {

inline constexpr std::string_view detached_ending = ".ses";

bool has_ending(const std::string& path, std::string_view ending);

/// An OFD or a PDF.
bool is_document_file(const std::string& path);
/// A document or a detached signature.
bool is_signed_file(const std::string& path);
bool is_seal_file(const std::string& path);
/// Certificates or CRLs.
bool is_certificate_file(const std::string& path);

}  // namespace hrss::flow
