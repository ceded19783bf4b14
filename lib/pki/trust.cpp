#include "pki/trust.hpp"

#include "messages/signatures.hpp"

namespace hrss::pki {

Outcome Trust::admit(Outcome checked) const {
  const bool is_only_weak =
      checked.status() == Status::indeterminate && checked.message()->code == code::algorithm_weak;
  return accepts_weak && is_only_weak ? Outcome::passed() : std::move(checked);
}

}  // namespace hrss::pki
