#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    using namespace parsewalk;
    fuzz::checkReading({reinterpret_cast<const char *>(data), size}, {.notation = Notation::Yacc});
    return 0;
}
