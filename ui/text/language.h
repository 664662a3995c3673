#pragma once

#include <QString>

namespace parsewalk::ui {

/// Switches all our strings and Qt's own to `en` or `zh_CN`; empty follows the system. False for any other name.
bool setLanguage(const QString &name);
QString currentLanguage();

} // namespace parsewalk::ui
