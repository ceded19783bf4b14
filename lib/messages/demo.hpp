#pragma once

#include "messages/code.hpp"

/// The demo.
namespace hrss::code {

extern const Code demo_written;
extern const Code demo_verify;
extern const Code demo_tampered;
extern const Code demo_make;
extern const Code demo_stamp;
extern const Code demo_dump;
extern const Code demo_revoke;
extern const Code demo_revoked;

}  // namespace hrss::code
