#pragma once

#include "lint/rule.hpp"

namespace hrss::lint {

/// notBefore and notAfter, or thisUpdate and nextUpdate, as they are written.
std::vector<der::Element> encoded_times(const Subject& subject);

/// With seconds, in UTC, without a fraction.
Check times_in_der_form(const Subject& subject);

/// No UTCTime has a year from 50, which RFC 5280 reads as 19YY and LD/T 02.3 as 20YY.
Check times_in_one_century(const Subject& subject);

}  // namespace hrss::lint
