// Internal: only .cpp files of this folder include qpdf.
#pragma once

#include <map>
#include <qpdf/QPDFObjectHandle.hh>
#include <string>
#include <vector>

/// qpdf's objects, read without its warnings about types: what is absent or of another type is null or empty.
namespace hrss::pdf {

using Object = QPDFObjectHandle;
using Entries = std::map<std::string, Object>;

/// Of a dictionary or a stream. Keys start with `/`.
Object at(Object object, const std::string& key);
Entries entries_of(Object object);
std::vector<Object> items_of(Object object);

/// From the object or the nearest of its Parents.
Object inherited(Object object, const std::string& key);

/// Without its `/`.
std::string name_of(Object object);
double number_of(Object object, double otherwise);

/// 0 for a direct object.
inline int id_of(const Object& object) { return object.getObjectID(); }

}  // namespace hrss::pdf
