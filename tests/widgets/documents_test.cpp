#include "tests/widgets/driver.h"

#include <QMimeData>
#include <QProcess>

using namespace parsewalk;
using namespace parsewalk::ui;
using namespace parsewalk::test;

class DocumentsTest : public QObject {
    Q_OBJECT
    std::optional<FreshUser> user_;
    std::optional<Answers> answers_;

public:
    /// What the child process of workSurvivesAKill() does.
    static int typeAndWait(const QString &user) {
        const FreshUser own;
        QApplication::setApplicationName(user);
        Driver app;
        app.type("editor", "S -> 未 saved");
        return QApplication::exec();
    }

private slots:
    void init() {
        user_.emplace();
        answers_.emplace();
    }
    void cleanup() { QVERIFY(answers_->allGiven()); }

    void savesAndOpensTextSentencesAndOptions() {
        Driver app;
        app.type("editor", "S\u00A0-> a S | b");
        app.session().setOptions({.endMarker = "#"});
        const DocumentContent content = app.session().content();
        QVERIFY(app.window.isWindowModified());
        answers_->chooseFile(user_->path("mine"));
        app.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!app.window.isWindowModified());
        QVERIFY(user_->read("mine.pwg").startsWith("S\u00A0-> a S | b"));
        app.press(Qt::Key_N, Qt::ControlModifier);
        answers_->chooseFile(user_->path("mine.pwg"));
        app.press(Qt::Key_O, Qt::ControlModifier);
        QVERIFY(app.session().content() == content);
        QCOMPARE(DocumentFile::recentFiles(), QStringList{user_->path("mine.pwg")});
    }

    void aFailedSaveSaysSoAndKeepsTheText() {
        QDir().mkpath(user_->path("gone"));
        Driver app({.path = user_->write("gone/g.txt", "S -> a")});
        QDir(user_->path("gone")).removeRecursively();
        app.type("editor", "S -> b");
        answers_->press("OK");
        app.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(answers_->seen().contains("g.txt"));
        QVERIFY(app.window.isWindowModified());
        QCOMPARE(app.session().content().text, "S -> b");
    }

    void anImportIsNeverOverwrittenInAnotherFormat() {
        const QByteArray jflap =
            "<structure><type>grammar</type><production><left>S</left><right>a</right></production></structure>";
        for (const auto &[name, bytes] : {std::pair{"a.jff", jflap}, {"b.y", "%%\ns: 'a';\n"}}) {
            Driver app({.path = user_->write(name, bytes)});
            app.type("editor", "S -> b");
            answers_->chooseFile(user_->path(QString(name) + ".pwg"));
            app.press(Qt::Key_S, Qt::ControlModifier);
            QCOMPARE(user_->read(name), bytes);
            QVERIFY(!app.window.file().save(user_->path(name)));
        }
    }

    void closingAsksFirst() {
        Driver app;
        app.type("editor", "S -> b");
        answers_->press("Cancel");
        QVERIFY(!app.window.close());
        answers_->press("Don't Save");
        QVERIFY(app.window.close());
    }

    void noticesAChangeOnDisk() {
        Driver app({.path = user_->write("g.txt", "S -> a")});
        answers_->press("Load the File");
        user_->write("g.txt", "S -> b");
        QTRY_COMPARE(app.session().content().text, "S -> b");
        answers_->press("Keep This Text");
        user_->write("g.txt", "S -> c");
        QTRY_VERIFY(app.window.isWindowModified());
        QCOMPARE(app.session().content().text, "S -> b");
    }

    void opensADroppedFileAndRefusesABinaryOne() {
        Driver app;
        const auto drop = [&app](const QString &path) {
            QMimeData data;
            data.setUrls({QUrl::fromLocalFile(path)});
            const QPoint overEditor = app.find("editor")->mapTo(&app.window, QPoint(80, 40));
            QDragEnterEvent enter(overEditor, Qt::CopyAction, &data, Qt::LeftButton, {});
            QDropEvent release(overEditor, Qt::CopyAction, &data, Qt::LeftButton, {});
            QApplication::sendEvent(app.window.windowHandle(), &enter);
            QApplication::sendEvent(app.window.windowHandle(), &release);
            app.settle();
        };
        drop(user_->write("gbk.txt", "S\xA1\xFA"
                                     "aS|\xA6\xC5\r\n"));
        QCOMPARE(app.session().content().text, "S→aS|ε\n");
        answers_->press("OK");
        drop(user_->write("picture.png", QByteArray("\x89PNG\r\n\x1a\n\0\0\0\1\2\3\4\5", 16)));
        QVERIFY(answers_->seen().contains("picture.png"));
        QCOMPARE(app.session().content().text, "S→aS|ε\n");
    }

    void workSurvivesAKill() {
        QProcess child;
        child.start(QApplication::applicationFilePath(), {"--type-and-wait", QApplication::applicationName()});
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        const auto kept = [&copies] {
            QFile copy(copies.filePath(copies.entryList({"*.json"}).value(0)));
            return copy.open(QIODevice::ReadOnly) && copy.readAll().contains("saved");
        };
        QTRY_VERIFY_WITH_TIMEOUT(kept(), 60'000);
        QVERIFY(RecoveryStore::orphans().isEmpty()); // it is still running
        child.kill();
        child.waitForFinished();
        answers_->press("Restore");
        Driver app;
        QCOMPARE(app.session().content().text, "S -> 未 saved");
        QVERIFY(app.window.isWindowModified());
        QTRY_VERIFY(RecoveryStore::orphans().isEmpty());
    }
};

int main(int argc, char *argv[]) {
    const QApplication application(argc, argv);
    if (QApplication::arguments().value(1) == "--type-and-wait")
        return DocumentsTest::typeAndWait(QApplication::arguments().value(2));
    DocumentsTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "documents_test.moc"
