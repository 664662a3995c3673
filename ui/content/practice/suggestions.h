#pragma once

#include "core/analysis/analysis.h"

#include <QStringList>

namespace parsewalk::ui {

/// Strings to set an exercise on, the best first.
struct Suggestions {
    QStringList sentences, toDerive, withPhrases;
};

/// Those of a document's own strings that suit the grammar, and made-up ones. Throws Cancelled.
Suggestions suggestionsFor(const AnalysisPtr &analysis, const QStringList &own, const std::stop_token &stop = {});

} // namespace parsewalk::ui
