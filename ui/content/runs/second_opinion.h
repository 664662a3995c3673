#pragma once

#include "core/operators/operator_parser.h"
#include "core/parsing/trace.h"
#include "ui/content/runs/parse_run.h"

namespace parsewalk::ui {

/// For ParseRun::crossCheck().
std::optional<SecondOpinion> opinionOn(const Trace &trace, const std::stop_token &stop);
std::optional<SecondOpinion> opinionOn(const OperatorTrace &trace, const std::stop_token &stop);

/// Asks the general parser, if the table has conflicts or the method is operator precedence. Nothing if the two agree,
/// or if the string is past that parser's budget. Throws Cancelled.
std::optional<SecondOpinion> secondOpinion(const ParseRun &run, const std::stop_token &stop = {});

/// Nothing if the string is past the budget. Throws Cancelled.
std::optional<bool> isInLanguage(const Grammar &grammar, const Sentence &sentence, const std::stop_token &stop = {});

} // namespace parsewalk::ui
