#include "core/table/parse_table.h"

namespace parsewalk {

std::string_view methodKey(Method method) {
    constexpr std::array<std::string_view, 5> keys{"ll1", "lr0", "slr1", "lalr1", "lr1"};
    return keys[static_cast<int>(method)];
}

std::optional<Method> methodFromKey(std::string_view key) {
    for (const Method method : allMethods)
        if (methodKey(method) == key) return method;
    return std::nullopt;
}

std::string entryKey(const Entry &entry) {
    switch (entry.kind) {
    case EntryKind::Shift: return "s" + std::to_string(entry.value);
    case EntryKind::Reduce: return "r" + std::to_string(entry.value);
    case EntryKind::Accept: return "acc";
    case EntryKind::Expand:
    case EntryKind::Goto: return std::to_string(entry.value);
    case EntryKind::Error: break;
    }
    return {};
}

std::vector<Entry> ParseTable::entries(CellRef cell) const {
    std::vector<Entry> found = allEntries(cell);
    std::erase_if(found, [](const Entry &entry) { return entry.loss != Loss::None; });
    return found;
}

} // namespace parsewalk
