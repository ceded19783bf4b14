#include <cstdio>
// jpeglib.h needs FILE, and jerror.h the settings in jpeglib.h.
#include <jpeglib.h>
// Keep this order.
#include <jerror.h>

#include "base/error.hpp"
#include "base/handle.hpp"
#include "messages/pictures.hpp"
#include "picture/decode.hpp"

namespace hrss::picture {
namespace {

/// An exception runs our destructors, a longjmp would not.
void fail(j_common_ptr /*decoder*/) { throw Refusal(code::picture_damaged, {{"type", "JPG"}}); }

/// libjpeg only warns of missing or corrupt data, and makes up the pixels.
void fail_on_lost_pixels(j_common_ptr decoder, int level) {
  const int code = decoder->err->msg_code;
  const bool is_harmless = code == JWRN_EXTRANEOUS_DATA || code == JWRN_JFIF_MAJOR || code == JWRN_ADOBE_XFORM;
  if (level < 0 && !is_harmless) fail(decoder);
}

/// Four-colour files store each ink inverted, so the channels read as red, green, blue and a factor for black.
Colour colour_of(const std::uint8_t* pixel, bool is_cmyk) {
  const auto channel = [&](int i) { return static_cast<std::uint8_t>(is_cmyk ? pixel[i] * pixel[3] / 255 : pixel[i]); };
  return {channel(0), channel(1), channel(2), 255};
}

}  // namespace

void decode_jpeg(ByteView bytes, Canvas& canvas) {
  jpeg_error_mgr errors{};
  jpeg_decompress_struct decoder{};
  decoder.err = jpeg_std_error(&errors);
  errors.error_exit = fail;
  errors.emit_message = fail_on_lost_pixels;
  const Handle<jpeg_decompress_struct, jpeg_destroy_decompress> owner(&decoder);
  jpeg_create_decompress(&decoder);
  jpeg_mem_src(&decoder, bytes.data(), bytes.size());
  jpeg_read_header(&decoder, TRUE);
  canvas.start(decoder.image_width, decoder.image_height);
  const bool is_cmyk = decoder.out_color_space == JCS_CMYK;
  if (!is_cmyk) decoder.out_color_space = JCS_RGB;
  jpeg_start_decompress(&decoder);
  const auto channels = static_cast<std::size_t>(decoder.output_components);
  Bytes row(canvas.width * channels);
  for (std::size_t y = 0; y < canvas.height; ++y) {
    JSAMPROW start = row.data();
    jpeg_read_scanlines(&decoder, &start, 1);
    for (std::size_t x = 0; x < canvas.width; ++x)
      canvas.set(y * canvas.width + x, colour_of(&row[x * channels], is_cmyk));
  }
  jpeg_finish_decompress(&decoder);
}

}  // namespace hrss::picture
