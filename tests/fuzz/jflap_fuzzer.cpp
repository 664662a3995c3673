#include "tests/fuzz/checks.h"
#include "ui/document/jflap.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    using namespace parsewalk;
    const auto draft = ui::readJflap(QByteArray(reinterpret_cast<const char *>(data), static_cast<qsizetype>(size)));
    if (!draft) return 0;
    const Grammar grammar(*draft);
    fuzz::requireReadsBack(grammar);
    if (const auto xml = ui::writeJflap(grammar)) fuzz::require(ui::readJflap(*xml).has_value(), "the XML reads back");
    return 0;
}
