#pragma once

#include "messages/code.hpp"

/// Batches.
namespace hrss::code {

extern const Code nothing_found;
extern const Code batch_needs_folder;
extern const Code outputs_collide;
extern const Code already_stamped;
extern const Code output_not_ours;
extern const Code batch_verified;
extern const Code batch_stamped;
extern const Code batch_placed;
extern const Code same_cause;

}  // namespace hrss::code
