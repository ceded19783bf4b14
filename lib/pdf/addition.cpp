#include "pdf/addition.hpp"

#include <algorithm>
#include <stdexcept>

namespace hrss::pdf {

Addition::Addition(Update update, int number, const std::string& entries, std::uint64_t file_size, std::size_t room)
    : room_(room) {
  // ByteRange is known only once the update is whole, so it gets a place of fixed width.
  constexpr std::size_t range_width = 48;
  const std::string start = "<<" + update.encryption().applied_to(entries, number, 0) + " /ByteRange ";
  const std::string before_gap = start + std::string(range_width, ' ') + "/Contents ";
  const std::size_t offset = update.put_as_it_is(number, before_gap + '<' + std::string(2 * room, '0') + "> >>");
  text_ = update.finish();
  gap_start_ = offset + before_gap.size();
  const std::size_t gap_end = gap_start_ + 2 * room + 2;
  const std::string range = "[0 " + std::to_string(file_size + gap_start_) + ' ' + std::to_string(file_size + gap_end) +
                            ' ' + std::to_string(text_.size() - gap_end) + ']';
  text_.replace(offset + start.size(), range.size(), range);
}

void Addition::hash_into(crypto::Hasher& hasher) const {
  hasher.update(as_bytes(text_).first(gap_start_));
  hasher.update(as_bytes(text_).subspan(gap_start_ + 2 * room_ + 2));
}

Bytes Addition::filled_with(ByteView signature) const {
  if (signature.size() > room_) throw std::length_error("the signature does not fit");
  Bytes bytes = to_bytes(as_bytes(text_));
  std::ranges::copy(to_hex(signature), &bytes[gap_start_ + 1]);
  return bytes;
}

}  // namespace hrss::pdf
