#pragma once

#include "core/parsing/parser.h"
#include "ui/content/runs/parse_run.h"
#include "ui/text/words/operator_words.h"
#include <variant>

namespace parsewalk::ui {

struct OperatorDriver {
    OperatorTablePtr table;
    PushedName pushed = PushedName::LeftSide;

    bool operator==(const OperatorDriver &) const = default;
};

inline PushedName pushedNameIn(StepForm form) { return form.pushesN ? PushedName::N : PushedName::LeftSide; }

/// The table that drives a parser, of any family.
using Driver = std::variant<TablePtr, OperatorDriver>;

const Grammar &grammarOf(const Driver &driver);
/// Only the LL and LR parsers recover from errors.
inline bool canRecover(const Driver &driver) { return std::holds_alternative<TablePtr>(driver); }

/// The run of the family that the trace's table belongs to. `options` are those that it was parsed with.
RunPtr runOf(TracePtr trace, ParseOptions options = {});
/// Throws LimitExceeded and Cancelled.
RunPtr runParser(const Driver &driver, Sentence tokens, const ParseOptions &options = {},
                 const std::stop_token &stop = {});
RunPtr runParser(const Driver &driver, const QString &sentence, const ParseOptions &options = {},
                 const std::stop_token &stop = {});

/// Something to step through until the user gives a sentence: short, but past the trivial ones.
QString sampleSentence(const Grammar &grammar, const std::stop_token &stop);

} // namespace parsewalk::ui
