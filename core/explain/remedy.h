#pragma once

#include "core/explain/conflict.h"

namespace parsewalk {

/// The likeliest cure for a conflict, judged by the shape of its rules.
Remedy remedyFor(const Sets &sets, const Conflict &conflict);

} // namespace parsewalk
