#pragma once

#include <QStringList>

#include <filesystem>

class QUrl;

namespace parsewalk::ui {

/// A Unix file name is any bytes, such as the GBK of an archive made on Windows, and Qt takes only UTF-8. In our paths
/// each other byte is a private-use character, so a path from outside must come through here, and be opened from here.

QString pathFromNative(const std::filesystem::path &native);
std::filesystem::path nativePath(const QString &path);
/// Empty if it names no local file.
QString pathFromUrl(const QUrl &url);
/// The program's arguments, its name first. Call it after Qt has taken out its own.
QStringList argumentsFromNative(int count, char **arguments);
/// Windows' shells leave * and ? to the program. A name that matches nothing stays, as in a Unix shell.
QStringList withWildcardsExpanded(const QStringList &paths);

/// Windows' save dialog adds its filter's suffix to a typed one that the system does not know: `table.tex.png`.
QString withoutAddedSuffix(const QString &path, const QStringList &typedSuffixes);

QString absolutePath(const QString &path);
bool isFile(const QString &path);
/// For people: names that are not UTF-8 are decoded as a file's text would be.
QString shownPath(const QString &path);

} // namespace parsewalk::ui
