#include "ui/widgets/window/menus.h"

#include "ui/content/shows/report.h"
#include "ui/document/platform/native_path.h"
#include "ui/document/platform/shortcuts.h"
#include "ui/document/settings.h"
#include "ui/text/language.h"
#include "ui/text/typeset.h"
#include "ui/widgets/derive/derive_page.h"
#include "ui/widgets/editor/grammar_editor.h"
#include "ui/widgets/lecture/lecture.h"
#include "ui/widgets/pages/table_page.h"
#include "ui/widgets/parse/parse_page.h"
#include "ui/widgets/playback/playback_bar.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/stage.h"
#include "ui/widgets/window/conventions_menu.h"
#include "ui/widgets/window/dialogs.h"
#include "ui/widgets/window/edit_commands.h"
#include "ui/widgets/window/lesson_menu.h"
#include "ui/widgets/window/main_window.h"

#include <QApplication>
#include <QInputDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>

namespace parsewalk::ui {
namespace {

void addChoice(QMenu *menu, const QString &text, bool chosen, const std::function<void()> &choose) {
    QAction *action = menu->addAction(literally(text), menu, choose);
    action->setCheckable(true);
    action->setChecked(chosen);
}

} // namespace

Menus::Menus(MainWindow &window) : QObject(&window), window_(window) {
    addFileMenu();
    addEditMenu();
    QMenu *view = addViewMenu();
    QMenu *go = addGoMenu();
    addHelpMenu();
    auto *presenting = new QMenu(&window);
    presenting->addActions(view->actions());
    presenting->addMenu(go);
    menus_ << presenting;
    connect(&window.presenter(), &Presenter::menuRequested, this,
            [presenting](QPoint position) { presenting->popup(position); });
}

Menus::~Menus() { qDeleteAll(menus_); }

QMenu *Menus::addMenu(const QString &title) {
    menus_ << window_.menuBar()->addMenu(title);
    return menus_.back();
}

QAction *Menus::add(QMenu *menu, const char *name, const QString &text, const QKeySequence &keys,
                    const std::function<void()> &perform) {
    QAction *action = menu->addAction(text, this, perform);
    action->setObjectName(name);
    action->setShortcut(keys.count() == 1 ? QKeySequence(clearOfSystemKeys(keys[0])) : keys);
    window_.addAction(action); // so that its keys work while the menu bar is hidden
    return action;
}

void Menus::addLive(QMenu *menu, const char *name, const QString &title, const std::function<void(QMenu *)> &fill) {
    QMenu *live = menu->addMenu(title);
    live->setObjectName(name);
    connect(live, &QMenu::aboutToShow, this, [live, fill] {
        live->clear();
        fill(live);
    });
}

void Menus::addFileMenu() {
    QMenu *menu = addMenu(Tr::tr("&File"));
    FileCommands *files = &window_.files();
    add(menu, "new", Tr::tr("New"), QKeySequence::New, [this, files] {
        if (!files->createNew()) return;
        window_.workbench().setEditorFolded(false);
        window_.workbench().editor().setFocus();
    });
    add(menu, "open", Tr::tr("Open…"), QKeySequence::Open, [files] { files->open(); });
    addLive(menu, "recent", Tr::tr("Open Recent"), [files](QMenu *recent) {
        for (const QString &path : Settings::recentFiles.get())
            recent->addAction(literally(shownPath(path)), files, [files, path] { files->open(path); });
        if (recent->isEmpty()) recent->addAction(Tr::tr("No recent files"))->setEnabled(false);
    });
    add(menu, "gallery", Tr::tr("Open an Example…"), {"Ctrl+Shift+O"}, [files] { files->openGallery(); });
    add(menu, "openProgram", Tr::tr("Open a Program…"), {"Ctrl+Alt+O"}, [this] {
        window_.workbench().showPage(PageId::Parse);
        window_.workbench().parsePage().openProgram();
    });
    menu->addSeparator();
    add(menu, "save", Tr::tr("Save"), QKeySequence::Save, [files] { files->save(); });
    add(menu, "saveAs", Tr::tr("Save As…"), {"Ctrl+Shift+S"}, [files] { files->saveAs(); });
    menu->addSeparator();
    addExports(menu);
    menu->addSeparator();
    add(menu, "quit", Tr::tr("Quit"), {"Ctrl+Q"}, [this] { window_.close(); });
}

void Menus::addExports(QMenu *menu) {
    Session *session = &window_.session();
    Exporter *exporter = &window_.exporter();
    const auto refuse = [this](const QString &why) { window_.workbench().tell(why); };
    add(menu, "exportPane", Tr::tr("Export This Table or Drawing…"), {"Ctrl+E"}, [this, exporter, refuse] {
        if (const Pane *pane = window_.workbench().paneToExport())
            exporter->exportExhibit(pane->exhibit());
        else
            refuse(Tr::tr("There is nothing here to export."));
    });
    add(menu, "exportReport", Tr::tr("Export the Worked Solution…"), {"Ctrl+Shift+E"},
        [this, session, exporter, refuse] {
            if (!session->analysis() || session->hidesAnswers())
                return refuse(Tr::tr("There is nothing here to export."));
            if (window_.workbench().pageId() == PageId::Derive) {
                const DerivePage &page = window_.workbench().derivePage();
                return exporter->exportExhibit(
                    std::bind_front(deriveReport, session->analysis(), page.way(), page.form()));
            }
            const QString typed = window_.workbench().parsePage().sentence();
            exporter->exportReport(typed.isEmpty() ? session->sentences().value(0) : typed,
                                   window_.workbench().lessonPlan());
        });
    add(menu, "exportSlides", Tr::tr("Export the Steps as Slides…"), {}, [this, exporter, refuse] {
        if (const Playback *playback = window_.workbench().playbackBar().playback())
            exporter->exportSlides(Show(playback->show()));
        else
            refuse(Tr::tr("Slides need steps: parse a sentence, or watch something being built."));
    });
    add(menu, "exportLesson", Tr::tr("Export the Lesson as Slides…"), {}, [this, session, exporter, refuse] {
        if (!session->analysis() || session->hidesAnswers()) return refuse(Tr::tr("There is nothing here to export."));
        exporter->exportLesson(window_.workbench().lessonPlan());
    });
    add(menu, "exportGrammar", Tr::tr("Export Grammar…"), {}, [session, exporter, refuse] {
        if (session->analysis())
            exporter->exportGrammar();
        else
            refuse(Tr::tr("There is nothing here to export."));
    });
    addLive(menu, "scale", Tr::tr("Scale of PNG Pictures"), [](QMenu *scales) {
        for (const int scale : {1, 2, 3, 4, 6})
            addChoice(scales, num(scale) + "×", scale == Exporter::pictureScale(),
                      [scale] { Settings::pictureScale.set(scale); });
    });
}

void Menus::addEditMenu() {
    QMenu *menu = addMenu(Tr::tr("&Edit"));
    GrammarEditor *editor = &window_.workbench().editor();
    add(menu, "undo", Tr::tr("Undo"), QKeySequence::Undo,
        [this] { undoInFocus(window_.workbench(), QKeySequence::Undo); });
    add(menu, "redo", Tr::tr("Redo"), QKeySequence::Redo,
        [this] { undoInFocus(window_.workbench(), QKeySequence::Redo); });
    menu->addSeparator();
    add(menu, "insertEpsilon", Tr::tr("Insert ε"), {"Ctrl+L"}, [this] { typeInFocus(window_.workbench(), "ε"); });
    add(menu, "insertArrow", Tr::tr("Insert →"), {"Ctrl+R"}, [this] { typeInFocus(window_.workbench(), "→"); });
    add(menu, "explainAtCursor", Tr::tr("Explain the Symbol at the Cursor"), {"Ctrl+I"},
        [editor] { editor->selectAtCursor(); });
    menu->addSeparator();
    add(menu, "stateBudget", Tr::tr("State Budget…"), {}, [this] {
        bool given = false;
        const int states = QInputDialog::getInt(&window_, Tr::tr("State Budget…"),
                                                Tr::tr("The most states that an automaton may have:"),
                                                window_.session().stateBudget(), 1, 100'000'000, 10'000, &given);
        if (given) window_.session().setStateBudget(states);
    });
}

void Menus::togglePresenting() {
    if (window_.session().appearance().isPresenting())
        window_.presenter().stop();
    else
        window_.presenter().start(Settings::presentationScreen.get());
}

QMenu *Menus::addViewMenu() {
    QMenu *menu = addMenu(Tr::tr("&View"));
    Session *session = &window_.session();
    add(menu, "present", Tr::tr("Present"), {"F5"}, [this] { togglePresenting(); });
    addLive(menu, "screens", Tr::tr("Present On"), [this](QMenu *screens) {
        for (const QScreen *screen : QApplication::screens())
            addChoice(
                screens,
                QString("%1 (%2×%3)").arg(screen->name(), num(screen->size().width()), num(screen->size().height())),
                screen == window_.screen(), [this, name = screen->name()] {
                    Settings::presentationScreen.set(name);
                    window_.presenter().start(name);
                });
    });
    addLive(menu, "panes", Tr::tr("Panes"), [this](QMenu *panes) {
        for (Pane *pane : window_.workbench().panes())
            addChoice(panes, pane->title(), pane->isVisible(), [shown = QPointer(pane)] {
                if (!shown) return;
                if (auto *stage = qobject_cast<Stage *>(shown->parentWidget()); stage && !shown->isVisible())
                    stage->bringOut(shown);
                else
                    shown->setWanted(!shown->isVisible());
            });
    });
    Workbench *bench = &window_.workbench();
    add(menu, "fillPage", Tr::tr("Fill the Page with This Pane"), {"F6"}, [bench] { bench->toggleFilling(); });
    add(menu, "arrange", Tr::tr("Arrange Automatically"), {"Shift+F6"}, [bench] { bench->arrangeAutomatically(); });
    add(menu, "toggleEditor", Tr::tr("Fold the Editor Away, or Back"), {"Ctrl+\\"},
        [bench] { bench->setEditorFolded(!Settings::editorFolded.get()); });
    menu->addSeparator();
    QAction *cover = add(menu, "cover", Tr::tr("Cover Sets and Tables"), {"Ctrl+H"},
                         [session] { session->setCovered(!session->isCovered()); });
    cover->setCheckable(true);
    cover->setChecked(session->isCovered());
    add(menu, "watch", Tr::tr("Watch It Being Built"), {"Ctrl+B"}, [this] {
        if (auto *page = qobject_cast<WatchablePage *>(&window_.workbench().currentPage())) page->toggleWatching();
    });
    addLive(menu, "conventions", Tr::tr("Conventions"),
            [session](QMenu *live) { fillConventionsMenu(live, *session); });
    add(menu, "statistics", Tr::tr("Statistics"), {}, [this, session] { showStatistics(&window_, *session); });
    menu->addSeparator();
    addAppearance(menu);
    return menu;
}

void Menus::addAppearance(QMenu *menu) {
    Appearance *appearance = &window_.session().appearance();
    add(menu, "larger", Tr::tr("Zoom In"), {}, [appearance] {
        appearance->stepZoom(1);
    })->setShortcuts({{"Ctrl++"}, {"Ctrl+="}});
    add(menu, "smaller", Tr::tr("Zoom Out"), {"Ctrl+-"}, [appearance] { appearance->stepZoom(-1); });
    add(menu, "normalSize", Tr::tr("Normal Size"), {"Ctrl+0"}, [appearance] { appearance->stepZoom(0); });
    addLive(menu, "themes", Tr::tr("Theme"), [appearance](QMenu *themes) {
        for (const auto &[name, title] :
             {std::pair{"light", Tr::tr("Light")}, {"dark", Tr::tr("Dark")}, {"contrast", Tr::tr("High Contrast")}})
            addChoice(themes, title, appearance->theme().name == name,
                      [appearance, theme = Theme::named(name)] { appearance->setTheme(*theme); });
    });
    QAction *motion =
        add(menu, "motion", Tr::tr("Animate"), {}, [appearance] { appearance->setAnimates(!appearance->animates()); });
    motion->setCheckable(true);
    motion->setChecked(appearance->animates());
    addLive(menu, "languages", Tr::tr("Language"), [window = &window_](QMenu *languages) {
        const QString chosen = Settings::language.get();
        for (const auto &[name, title] :
             {std::pair{QString(), Tr::tr("As the System")}, {"en", "English"}, {"zh_CN", "简体中文"}})
            addChoice(languages, title, name == chosen, [window, language = name] {
                // Later, since it deletes this very menu.
                QMetaObject::invokeMethod(
                    window, [window, language] { window->switchLanguage(language); }, Qt::QueuedConnection);
            });
    });
}

QMenu *Menus::addGoMenu() {
    QMenu *menu = addMenu(Tr::tr("&Go"));
    Workbench *bench = &window_.workbench();
    Session *session = &window_.session();
    for (int page = 0; page < count(pageKeys()); ++page)
        add(menu, qPrintable(pageKeys()[page] + "Page"), bench->pageTitle(static_cast<PageId>(page)),
            {"Ctrl+" + num(page + 1)}, [bench, page] { bench->showPage(static_cast<PageId>(page)); });
    add(menu, "toEditor", Tr::tr("Grammar"), {"Ctrl+G"}, [bench] {
        bench->setEditorFolded(false);
        bench->editor().setFocus();
    });
    add(menu, "toProgram", Tr::tr("Program"), {"Ctrl+Shift+G"}, [bench] {
        bench->showPage(PageId::Parse);
        bench->parsePage().showProgram();
    });
    menu->addSeparator();
    add(menu, "nextMethod", Tr::tr("Next Method"), {"Ctrl+M"}, [session] {
        const QList<Technique> all = Technique::all();
        session->setTechnique(all[(indexOf(all, session->technique()) + 1) % count(all)]);
    });
    add(menu, "toConflict", Tr::tr("Next Conflict"), {"F4"}, [bench] { bench->nextConflict(); });
    menu->addSeparator();
    addLive(menu, "lessonMenu", Tr::tr("Lesson"), [this](QMenu *lesson) { fillLessonMenu(*lesson, window_); });
    connect(bench, &Workbench::lessonMenuRequested, menu,
            [menu](QPoint position) { menu->findChild<QMenu *>("lessonMenu")->popup(position); });
    for (const auto &[name, title, keys, direction] :
         {std::tuple{"nextChapter", Tr::tr("Next Chapter"), "Ctrl+PgDown", 1},
          {"lastChapter", Tr::tr("Previous Chapter"), "Ctrl+PgUp", -1}})
        add(menu, name, title, {keys}, [this, bench, session, direction = direction] {
            if (!session->appearance().isPresenting()) togglePresenting();
            bench->lecture().turnChapter(direction);
        });
    menu->addSeparator();
    menu->addActions(bench->playbackBar().commands());
    window_.addActions(bench->playbackBar().commands());
    return menu;
}

void Menus::addHelpMenu() {
    QMenu *menu = addMenu(Tr::tr("&Help"));
    add(menu, "notation", Tr::tr("Notation"), {"F1"}, [this] { showNotationHelp(&window_, window_.session()); });
    add(menu, "shortcuts", Tr::tr("Shortcuts"), {"Ctrl+/"},
        [this] { showShortcuts(&window_, window_.session(), window_.actions()); });
    add(menu, "about", Tr::tr("About Parsewalk"), {}, [this] {
        QMessageBox::about(&window_, Tr::tr("About Parsewalk"),
                           "Parsewalk " PARSEWALK_VERSION "\n\n" +
                               Tr::tr("A workbench that shows how parsers work. Built with Qt and Graphviz."));
    });
}

} // namespace parsewalk::ui
