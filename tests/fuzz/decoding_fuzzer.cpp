#include "tests/fuzz/checks.h"
#include "ui/document/grammar_file.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    using namespace parsewalk;
    const auto decoded = ui::decode(QByteArray(reinterpret_cast<const char *>(data), static_cast<qsizetype>(size)));
    if (!decoded) return 0;
    fuzz::require(!decoded->text.contains('\r'), "there is one kind of line end");
    const ui::DocumentContent content = ui::parseDocument(decoded->text);
    fuzz::require(ui::parseDocument(ui::serializeDocument(content)) == content, "the document reads back");
    return 0;
}
