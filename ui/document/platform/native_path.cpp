#include "ui/document/platform/native_path.h"

#include "ui/document/decoding.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QUrl>

namespace parsewalk::ui {
namespace {

constexpr char16_t escapeBase = 0xEF00;
constexpr uchar firstNonAscii = 0x80;

bool isEscape(QChar c) { return (c.unicode() & 0xFF80) == escapeBase + firstNonAscii; }

QByteArray bytesOfName(const QString &name) {
    if (std::ranges::none_of(name, isEscape)) return name.toUtf8();
    QByteArray bytes;
    for (const QChar c : name) bytes += isEscape(c) ? QByteArray(1, static_cast<char>(c.cell())) : QString(c).toUtf8();
    return bytes;
}

QString pathOfBytes(const QByteArray &path) {
    QStringList names;
    for (const QByteArray &bytes : path.split('/')) {
        QString &name = names.emplace_back(QString::fromUtf8(bytes));
        if (bytesOfName(name) == bytes) continue;
        name.clear();
        for (const uchar byte : bytes) name += QChar(byte < firstNonAscii ? byte : escapeBase + byte);
    }
    return names.join(u'/');
}

} // namespace

#ifdef Q_OS_WIN

// MinGW's library drops a slash of \\server\share, both in its generic form and when it makes a path absolute.
QString pathFromNative(const std::filesystem::path &native) {
    return QDir::fromNativeSeparators(QString::fromStdWString(native.native()));
}
QString absolutePath(const QString &path) { return path.isEmpty() ? path : QFileInfo(path).absoluteFilePath(); }
std::filesystem::path nativePath(const QString &path) { return path.toStdWString(); }
QStringList argumentsFromNative(int /*count*/, char ** /*arguments*/) { return QCoreApplication::arguments(); }

QString withoutAddedSuffix(const QString &path, const QStringList &typedSuffixes) {
    const QFileInfo file(path);
    const bool added = typedSuffixes.contains(QFileInfo(file.completeBaseName()).suffix(), Qt::CaseInsensitive);
    return added ? path.chopped(file.suffix().size() + 1) : path;
}

QStringList withWildcardsExpanded(const QStringList &paths) {
    QStringList all;
    for (const QString &path : paths) {
        QString pattern = QFileInfo(path).fileName();
        const QString folder = path.chopped(pattern.size());
        QStringList names;
        if (pattern.contains(u'*') || pattern.contains(u'?'))
            names = QDir(folder).entryList({pattern.replace(u'[', "[[]")}, QDir::Files, QDir::Name);
        if (names.isEmpty()) all << path;
        for (const QString &name : names) all << folder + name;
    }
    return all;
}

#else

QString pathFromNative(const std::filesystem::path &native) {
    return pathOfBytes(QByteArray::fromStdString(native.native()));
}

std::filesystem::path nativePath(const QString &path) {
    QByteArrayList names;
    for (const QString &name : path.split(u'/')) names << bytesOfName(name);
    return names.join('/').toStdString();
}

QString absolutePath(const QString &path) {
    std::error_code error;
    const std::filesystem::path absolute = std::filesystem::absolute(nativePath(path), error);
    return error ? path : QDir::cleanPath(pathFromNative(absolute));
}

QStringList argumentsFromNative(int count, char **arguments) {
    QStringList all;
    for (int i = 0; i < count; ++i) all << pathOfBytes(arguments[i]);
    return all;
}

QString withoutAddedSuffix(const QString &path, const QStringList & /*typedSuffixes*/) { return path; }

QStringList withWildcardsExpanded(const QStringList &paths) { return paths; }

#endif

QString pathFromUrl(const QUrl &url) {
    if (!url.isLocalFile()) return {};
    const QByteArray bytes = QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1());
    return bytes.isValidUtf8() ? url.toLocalFile() : pathOfBytes(bytes);
}

bool isFile(const QString &path) {
    std::error_code error;
    return std::filesystem::is_regular_file(nativePath(path), error);
}

QString shownPath(const QString &path) {
    QStringList names = path.split(u'/');
    for (QString &name : names) {
        if (std::ranges::none_of(name, isEscape)) continue;
        const auto decoded = decode(bytesOfName(name));
        name = decoded ? decoded->text : QString::fromUtf8(bytesOfName(name));
    }
    return names.join(u'/');
}

} // namespace parsewalk::ui
