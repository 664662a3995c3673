#include "ui/widgets/window/main_window.h"

#include "ui/text/language.h"
#include "ui/widgets/editor/grammar_editor.h"
#include "ui/widgets/parse/parse_page.h"
#include "ui/widgets/playback/playback_bar.h"
#include "ui/widgets/window/menus.h"

#include <QDialog>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace parsewalk::ui {

MainWindow::MainWindow() {
    setAcceptDrops(true);
    setMinimumSize(720, 480);
    build();
    connect(&file_, &DocumentFile::changed, this, &MainWindow::showTitle);
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray()))
        resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
}

MainWindow::~MainWindow() { tearDown(); }

// Child widgets would otherwise outlive the session that they refer to.
void MainWindow::tearDown() {
    qDeleteAll(findChildren<QDialog *>(Qt::FindDirectChildrenOnly));
    delete findChild<Menus *>();
    delete takeCentralWidget();
}

void MainWindow::build() {
    auto *bench = new Workbench(session_, file_);
    setCentralWidget(bench);
    new Menus(*this);
    connect(bench, &Workbench::encodingChosen, this,
            [this](const QString &encoding) { files_.open(file_.path(), encoding); });
    connect(&exporter_, &Exporter::finished, bench, &Workbench::tell);
    showTitle();
}

void MainWindow::showTitle() {
    setWindowTitle(file_.name() + "[*] – Parsewalk");
    setWindowModified(file_.isModified());
}

void MainWindow::launch(const Launch &launch) {
    const QSettings settings;
    const qsizetype lastPage = pageKeys().indexOf(settings.value("window/page").toString());
    const bool steps = launch.input || launch.step > 0 || lastPage < 0;
    workbench().showPage(launch.page.value_or(steps ? PageId::Parse : static_cast<PageId>(lastPage)));

    show();
    if (!files_.offerRecovery() && (launch.path.isEmpty() || !files_.open(launch.path))) {
        const QString last = settings.value("window/file").toString();
        if (!QFileInfo(last).isFile() || !file_.open(last)) files_.openExample(examples().front());
    }
    const std::optional<Method> lastMethod = methodFromKey(settings.value("window/method").toString().toStdString());
    session_.setMethod(launch.method.value_or(lastMethod.value_or(session_.method())));
    if (launch.input) workbench().parsePage().setSentence(*launch.input);
    workbench().parsePage().setStep(launch.step);
    workbench().setFocus();
    if (launch.present) presenter_.start(settings.value("window/presentScreen").toString());
}

void MainWindow::switchLanguage(const QString &language) {
    QSettings().setValue("window/language", language);
    setLanguage(language);
    const PageId page = workbench().pageId();
    const QString sentence = workbench().parsePage().sentence();
    const int step = workbench().parsePage().step();
    tearDown();
    build();
    session_.recompute(); // results hold translated sentences
    workbench().showPage(page);
    if (!sentence.isEmpty()) workbench().parsePage().setSentence(sentence, step);
}

void MainWindow::closeEvent(QCloseEvent *event) {
    if (!files_.confirmLeaving()) return event->ignore();
    file_.abandon();
    QSettings settings;
    settings.setValue("window/geometry", presenter_.normalGeometry());
    settings.setValue("window/page", pageKeys()[static_cast<int>(workbench().pageId())]);
    settings.setValue("window/method", qs(methodKey(session_.method())));
    settings.setValue("window/file", file_.path());
}

void MainWindow::keyPressEvent(QKeyEvent *event) {
    // Only what no focused widget wanted gets here, and an arrow at the edge of a text or table is not meant for us.
    const QWidget *focus = focusWidget();
    const bool taken =
        focus && (focus->testAttribute(Qt::WA_InputMethodEnabled) || focus->inherits("QAbstractItemView"));
    if (event->key() == Qt::Key_Escape)
        session_.select({});
    else if (taken || !workbench().playbackBar().handleKey(event->key()))
        QMainWindow::keyPressEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event) {
    if (event->mimeData()->urls().value(0).isLocalFile()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event) {
    event->acceptProposedAction();
    // Later, so that the program that dragged it need not wait for our questions.
    QMetaObject::invokeMethod(
        this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { files_.open(path); },
        Qt::QueuedConnection);
}

} // namespace parsewalk::ui
