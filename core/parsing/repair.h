#pragma once

#include "core/parsing/probe.h"

namespace parsewalk {

/// Phrase-level repair: at one position, delete some tokens and insert others.
struct Repair {
    int deleted = 0;
    Symbols inserted;
};

/// The fewest edits after which the parser gets on, and among those the ones that get it furthest.
std::optional<Repair> findRepair(const Trace &trace, NodeId top, int position, std::int64_t &work);

/// How far into the sentence the parser gets with this repair, looking a few tokens ahead; past its size if it
/// accepts, `none` if the repair itself does not parse.
int reachOf(const Trace &trace, NodeId top, int position, const Repair &repair, std::int64_t &work);

} // namespace parsewalk
