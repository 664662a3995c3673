#pragma once

#include <QString>

namespace parsewalk::ui {

/// As QLockFile writes it. On Windows that is not the host name, but its short form in capitals.
QString machineNameInLocks();

} // namespace parsewalk::ui
