#include "lint/encoded_times.hpp"

#include "der/values.hpp"

namespace hrss::lint {

std::vector<der::Element> encoded_times(const Subject& subject) {
  ByteView fields = subject.signature().message();
  if (subject.certificate != nullptr)
    fields = der::peek(fields, {der::has_tag_at(fields, {0}, der::context(0)) ? 4 : 3})->whole;
  std::vector<der::Element> times;
  for (int position = 0; const auto field = der::peek(fields, {position}); ++position) {
    if (der::is_time(field->tag)) times.push_back(*field);
  }
  return times;
}

Check times_in_der_form(const Subject& subject) {
  for (const der::Element& time : encoded_times(subject)) {
    if (der::decode_time(time.tag, time.content)->deviation) {
      return Finding{false, std::string(as_text(time.content)),
                     time.tag == der::Tag::utc_time ? "YYMMDDHHMMSSZ" : "YYYYMMDDHHMMSSZ"};
    }
  }
  return Finding{true};
}

Check times_in_one_century(const Subject& subject) {
  for (const der::Element& time : encoded_times(subject)) {
    if (time.tag == der::Tag::utc_time && time.content[0] >= '5')
      return Finding{false, std::string(as_text(time.content)), "GeneralizedTime"};
  }
  return Finding{true};
}

}  // namespace hrss::lint
