#pragma once

#include "core/parsing/trace.h"

namespace parsewalk {

enum class Recovery {
    None,
    /// Repairs where it can, then tries error rules, then panics.
    Auto,
    Repair,
    Panic,
    /// LR only.
    ErrorRules,
};

struct ParseOptions {
    Recovery recovery = Recovery::None;
    /// Which entry to take at the first conflict met, at the second, and so on. After these: the shift, else the
    /// earliest rule.
    std::vector<int> choices;
};

/// Runs the table on the sentence, and always ends. Throws LimitExceeded and Cancelled.
TracePtr parse(TablePtr table, Sentence sentence, const ParseOptions &options = {}, const std::stop_token &stop = {});

} // namespace parsewalk
