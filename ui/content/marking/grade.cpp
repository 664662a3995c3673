#include "ui/content/marking/grade.h"

namespace parsewalk::ui {

QString amidWords(const QString &name) {
    return name.size() == 1 && QStringView(u",;:.，；：。").contains(name[0]) ? "'" + name + "'" : name;
}

QString amidWords(const Text &text) {
    QString plain;
    for (const Run &run : text.runs()) plain += run.symbol == none ? run.text : amidWords(run.text);
    return plain;
}

QString WrongCell::comparison() const {
    if (found.isEmpty() && expected.isEmpty()) return {};
    const auto shown = [](QString text) { return text.isEmpty() ? Tr::tr("nothing") : text.replace(u'\n', " / "); };
    return Tr::tr("Found: %1. Expected: %2.").arg(shown(found), shown(expected));
}

QString WrongCell::message() const { return QString(comparison() + u' ' + remark.plain()).trimmed(); }

AnswerReader Habits::reader(const AnswerKey &key) const {
    std::optional<AnswerReader> made = key.reader().numberingRulesFrom(firstRule);
    for (const auto &[name, symbol] : aliases) {
        AnswerReader next = made->withAlias(name.toStdString(), symbol);
        made.emplace(std::move(next));
    }
    return *made;
}

std::vector<int> Grade::order() const {
    std::vector<int> followers(mistakes.size());
    for (const WrongCell &wrong : mistakes)
        if (wrong.cause != none) ++followers[wrong.cause];
    std::vector<int> indices(mistakes.size());
    std::iota(indices.begin(), indices.end(), 0);
    std::ranges::sort(indices, {}, [&](int index) {
        const int first = mistakes[index].cause == none ? index : mistakes[index].cause;
        return std::tuple(-followers[first], first, index != first, index);
    });
    return indices;
}

} // namespace parsewalk::ui
