#pragma once

#include "core/parsing/trace.h"
#include "ui/export/exhibit.h"

namespace parsewalk::ui {

/// A parse step by step: the stack and input beside the growing tree. The focus is the cell consulted.
Show parseShow(const TracePtr &trace);

} // namespace parsewalk::ui
