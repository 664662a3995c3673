#pragma once

#include "ui/explain/story.h"

namespace parsewalk::ui {

/// The table filling in, in the layout of tableSheet().
SheetStoryPtr tableStory(TablePtr table);

} // namespace parsewalk::ui
