#pragma once

#include <string>

namespace hrss::test {

enum class UnknownFields { refused, allowed };

/// What python3-jsonschema finds wrong with lines of JSON under man/report.schema.json; empty when they conform.
/// The schema as published allows unknown fields. Refusing them shows a field that nobody has described.
std::string schema_errors(const std::string& lines, UnknownFields unknown = UnknownFields::refused);

}  // namespace hrss::test
