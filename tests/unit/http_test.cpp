#include "net/http.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "base/error.hpp"
#include "support/http_server.hpp"
#include "support/program.hpp"

namespace hrss::test {
namespace {

class Http : public testing::Test, public Sandbox {
 protected:
  /// The answer, or the error's text.
  std::string fetched(const Bytes& body, const std::string& encoding, std::size_t limit = 5000) {
    server.on("/", {.body = body, .content_encoding = encoding});
    try {
      return std::string(as_text(net::fetch({server.url("/"), std::chrono::seconds(60), limit})));
    } catch (const Undecided& error) {
      return error.what();
    }
  }

  [[nodiscard]] Bytes gzipped() const {
    write("plain", plain);
    must("gzip -n <plain >packed");
    return read("packed");
  }

  /// Without gzip's header and trailer.
  [[nodiscard]] Bytes deflated() const {
    const Bytes packed = gzipped();
    return {packed.begin() + 10, packed.end() - 8};
  }

  const std::string plain = std::string(5000, 'x');
  HttpServer server;
};

TEST_F(Http, GzipAndDeflateAreDecoded) {
  EXPECT_EQ(fetched(gzipped(), "gzip"), plain);
  EXPECT_EQ(fetched(deflated(), "deflate"), plain);
  EXPECT_EQ(server.take_log(), "/ /");
}

TEST_F(Http, TheSizeLimitHoldsOnTheDecodedBytes) {
  EXPECT_THAT(fetched(gzipped(), "gzip", 4999), testing::HasSubstr("too large"));
  EXPECT_THAT(fetched(deflated(), "deflate", 4999), testing::HasSubstr("too large"));
}

TEST_F(Http, PlainBytesUnderAWrongLabelAreTakenAsTheyAre) {
  for (const char* label : {"binary", "UTF-8", "gzip"}) EXPECT_EQ(fetched(to_bytes(as_bytes(plain)), label), plain);
}

}  // namespace
}  // namespace hrss::test
