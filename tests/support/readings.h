#pragma once

#include "core/reading/reading.h"
#include "tests/support/grammars.h"

#include <QList>

namespace parsewalk::test {

/// The rules in the shorthand of draftOf(); empty if the text was refused.
inline QString rulesOf(const Reading &reading) {
    return reading.grammar ? QString::fromStdString(shorthandOf(*reading.grammar)) : QString();
}

/// The shorthand as rulesOf() spells it.
inline QString shorthand(const std::string &rules) { return QString::fromStdString(shorthandOf(*grammarOf(rules))); }

inline QList<int> linesWith(const Reading &reading, Severity severity, Problem problem) {
    QList<int> lines;
    for (const Diagnostic &each : reading.diagnostics)
        if (each.severity == severity && each.problem == problem) lines << each.span.line;
    return lines;
}

} // namespace parsewalk::test
