#include "ui/document/platform/machine_name.h"

#include <QSysInfo>

namespace parsewalk::ui {

QString machineNameInLocks() {
#ifdef Q_OS_WIN
    return qEnvironmentVariable("COMPUTERNAME");
#else
    return QSysInfo::machineHostName();
#endif
}

} // namespace parsewalk::ui
