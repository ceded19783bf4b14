#include "pdf/object.hpp"

#include <cmath>

#include "base/limits.hpp"

namespace hrss::pdf {

Object at(Object object, const std::string& key) {
  if (object.isStream()) object = object.getDict();
  return object.isDictionary() && object.hasKey(key) ? object.getKey(key) : Object::newNull();
}

Entries entries_of(Object object) {
  if (object.isStream()) object = object.getDict();
  return object.isDictionary() ? object.getDictAsMap() : Entries{};
}

std::vector<Object> items_of(Object object) {
  return object.isArray() ? object.getArrayAsVector() : std::vector<Object>{};
}

Object inherited(Object object, const std::string& key) {
  for (int depth = 0; depth < limits::pdf_depth && object.isDictionary(); ++depth, object = at(object, "/Parent")) {
    if (Object value = at(object, key); !value.isNull()) return value;
  }
  return Object::newNull();
}

std::string name_of(Object object) { return object.isName() ? object.getName().substr(1) : ""; }

double number_of(Object object, double otherwise) {
  const double value = object.isNumber() ? object.getNumericValue() : otherwise;
  return std::isfinite(value) ? value : otherwise;
}

}  // namespace hrss::pdf
