#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    using namespace parsewalk;
    // The length picks the options, so that every input is a text as it stands.
    const ReadOptions options{.splitting = size % 8 < 3 ? static_cast<Splitting>(size % 8) : Splitting::Auto,
                              .notation = size % 5 == 0 ? Notation::Ebnf : Notation::Auto};
    fuzz::checkReading({reinterpret_cast<const char *>(data), size}, options);
    return 0;
}
