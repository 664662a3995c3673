#include "ui/document/file_io.h"

#include "core/support/limits.h"
#include "ui/text/tr.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <cstdio>

namespace parsewalk::ui {

std::expected<QByteArray, QString> readBytes(const QString &path, qint64 mostBytes) {
    const auto failure = [&](const QString &cause) {
        return std::unexpected(Tr::tr("Cannot read %1: %2").arg(path, cause));
    };
    if (QFileInfo(path).isDir()) return failure(Tr::tr("It is a folder."));
    QFile file(path);
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        return failure(file.errorString());
    // A pipe has no size, so count while reading too.
    constexpr qint64 chunkBytes = 1 << 16;
    QByteArray bytes;
    while (file.size() <= mostBytes && bytes.size() <= mostBytes) {
        const QByteArray chunk = file.read(chunkBytes);
        if (file.error() != QFile::NoError) return failure(file.errorString());
        if (chunk.isEmpty()) return bytes;
        bytes += chunk;
    }
    throw LimitExceeded(Limit::FileBytes, mostBytes);
}

std::expected<Decoded, QString> readText(const QString &path, const QString &encoding) {
    const auto bytes = readBytes(path, qint64{8} * limits::fileBytes);
    if (!bytes) return std::unexpected(bytes.error());
    auto decoded = decode(*bytes, encoding);
    if (!decoded) return std::unexpected(Tr::tr("Cannot read %1: %2").arg(path, decoded.error()));
    return decoded;
}

std::expected<void, QString> writeAtomically(const QString &path, const QByteArray &bytes) {
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.commit()) return {};
    return std::unexpected(Tr::tr("Cannot write %1: %2").arg(path, file.errorString()));
}

} // namespace parsewalk::ui
