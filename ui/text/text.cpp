#include "ui/text/text.h"

namespace parsewalk::ui {

Text::Text(const QString &text, Tone tone) {
    if (!text.isEmpty()) runs_.push_back({text, tone});
}

QString Text::plain() const {
    QString result;
    for (const Run &run : runs_) result += run.text;
    return result;
}

Text Text::toned(Tone tone) const {
    Text copy = *this;
    for (Run &run : copy.runs_) run.tone = tone;
    return copy;
}

Text Text::marked() const {
    Text copy = *this;
    for (Run &run : copy.runs_) run.marked = true;
    return copy;
}

Text &Text::operator+=(const Text &more) {
    runs_ += more.runs_;
    return *this;
}

Text format(const QString &pattern, const QList<Text> &parts) {
    Text result;
    qsizetype from = 0;
    for (qsizetype at = 0; at + 1 < pattern.size(); ++at) {
        const int number = pattern[at] == u'%' ? pattern[at + 1].digitValue() : 0;
        if (number < 1 || number > parts.size()) continue;
        result += pattern.mid(from, at - from);
        result += parts[number - 1];
        from = at + 2;
    }
    return result + pattern.mid(from);
}

Text join(const QList<Text> &parts, const Text &separator) {
    Text result;
    for (qsizetype i = 0; i < parts.size(); ++i) {
        if (i > 0) result += separator;
        result += parts[i];
    }
    return result;
}

} // namespace parsewalk::ui
