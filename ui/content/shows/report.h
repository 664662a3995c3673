#pragma once

#include "core/analysis/analysis.h"
#include "core/parsing/parser.h"
#include "core/parsing/trace.h"
#include "core/transform/transform.h"
#include "ui/content/derive/ways.h"
#include "ui/content/runs/parse_run.h"
#include "ui/content/shows/exhibit.h"
#include "ui/text/words/operator_words.h"

namespace parsewalk::ui {

/// The whole worked solution. `trace` may be null; `earlier` are the transformations that led to this grammar. For
/// LL(1), a grammar with conflicts is rewritten if that removes them all. Throws LimitExceeded and Cancelled.
Exhibit report(const AnalysisPtr &analysis, Method method, const TracePtr &trace, const std::stop_token &stop = {},
               const QList<TransformationPtr> &earlier = {}, StepForm form = {});
/// The same for a sentence that is yet to be parsed; an empty one is left out.
Exhibit report(const AnalysisPtr &analysis, Method method, const QString &sentence, const std::stop_token &stop,
               Recovery recovery = Recovery::None, StepForm form = {});

/// The worked solution by operator precedence. Throws LimitExceeded and Cancelled.
Exhibit operatorReport(const AnalysisPtr &analysis, const std::optional<QString> &sentence, PushedName pushed,
                       FunctionMethod functions, const std::stop_token &stop = {});

/// The worked solution for a string, by a way that needs no table. The error is a translated sentence. Throws
/// LimitExceeded and Cancelled.
std::expected<Exhibit, QString> deriveReport(const AnalysisPtr &analysis, DeriveWay way, const QString &text,
                                             const std::stop_token &stop = {});

} // namespace parsewalk::ui
