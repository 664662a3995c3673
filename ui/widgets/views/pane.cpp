#include "ui/widgets/views/pane.h"

#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/drawing_view.h"
#include "ui/widgets/views/lines_view.h"
#include "ui/widgets/views/sheet_view.h"
#include "ui/widgets/views/stage.h"

#include <QButtonGroup>
#include <QMenu>
#include <QStackedWidget>

namespace parsewalk::ui {
namespace {

bool holdsShownPane(QWidget *widget) {
    if (qobject_cast<Pane *>(widget) || !qobject_cast<QSplitter *>(widget))
        return !widget->isHidden() || !widget->testAttribute(Qt::WA_WState_ExplicitShowHide);
    const auto *splitter = static_cast<QSplitter *>(widget);
    for (int i = 0; i < splitter->count(); ++i)
        if (holdsShownPane(splitter->widget(i))) return true;
    return false;
}

} // namespace

Pane::Pane(Session &session, const char *name, const QString &title, QWidget *view)
    : session_(session), header_(new QHBoxLayout), tabs_(new QButtonGroup(this)), views_(new QStackedWidget),
      exportButton_(makeButton("export", Tr::tr("Export"), {}, "link")) {
    named(this, name, title)->setProperty("role", "pane");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);
    layout->addLayout(header_);
    layout->addWidget(views_, 1);
    header_->setContentsMargins(2, 1, 2, 0);
    header_->setSpacing(2);
    header_->addStretch();
    header_->addWidget(exportButton_);

    QMenu *menu = giveMenu(exportButton_);
    menu->addAction(Tr::tr("Export to a File…"), this,
                    [this] {
                        if (const ExhibitMaker make = exhibit()) emit session_.exportRequested(make);
                    })
        ->setObjectName("exportToFile");
    menu->addAction(Tr::tr("Copy"), this,
                    [this] {
                        if (const ExhibitMaker make = exhibit()) emit session_.copyRequested(make);
                    })
        ->setObjectName("copy");
    menu->addAction(Tr::tr("Copy as Picture"), this,
                    [this] {
                        if (const ExhibitMaker make = exhibit()) emit session_.pictureRequested(make);
                    })
        ->setObjectName("copyAsPicture");

    addTab(title, view);
    tabs_->button(0)->setChecked(true);
    connect(tabs_, &QButtonGroup::idClicked, this, &Pane::showTab);
    connect(&session.appearance(), &Appearance::changed, this, &Pane::refresh);
    QMetaObject::invokeMethod(this, &Pane::refresh, Qt::QueuedConnection); // once it has a parent
}

int Pane::addTab(const QString &title, QWidget *view) {
    const int tab = views_->addWidget(view);
    QToolButton *button = makeButton("tab", title, {}, "title");
    button->setCheckable(true);
    button->installEventFilter(this);
    tabs_->addButton(button, tab);
    header_->insertWidget(tab, button);
    if (view->accessibleName().isEmpty()) view->setAccessibleName(title);
    for (QAbstractButton *each : tabs_->buttons()) {
        each->setProperty("tab", tab > 0);
        each->setFocusPolicy(tab > 0 ? Qt::TabFocus : Qt::NoFocus);
    }
    return tab;
}

void Pane::setTabAvailable(int tab, bool available) {
    tabs_->button(tab)->setVisible(available);
    if (!available && views_->currentIndex() == tab) showTab(0);
}

void Pane::showTab(int tab) {
    views_->setCurrentIndex(tab);
    tabs_->button(tab)->setChecked(true);
    refresh();
}

void Pane::setTitle(const QString &title, int tab) {
    tabs_->button(tab)->setText(literally(title));
    tabs_->button(tab)->setAccessibleName(title);
    announceNeed(*this);
}

QString Pane::title() const { return tabs_->button(0)->accessibleName(); }

QWidget *Pane::view(int tab) const { return views_->widget(tab); }

void Pane::addTool(QWidget *tool) { header_->insertWidget(header_->count() - 1, tool); }

ExhibitMaker Pane::exhibit() const {
    if (const auto maker = makers_.value(views_->currentIndex())) return maker();
    Exhibit shown{tabs_->checkedButton()->accessibleName(), {}};
    QWidget *view = views_->currentWidget();
    if (const auto *sheet = qobject_cast<SheetView *>(view); sheet && sheet->sheet())
        shown = {sheet->sheet()->title(), {sheet->sheet()}};
    if (const auto *drawing = qobject_cast<DrawingView *>(view); drawing && !drawing->drawing().boxes.isEmpty())
        shown.parts << drawing->drawing();
    if (const auto *lines = qobject_cast<LinesView *>(view); lines && !lines->lines().isEmpty())
        shown.parts << lines->lines();
    if (shown.parts.isEmpty()) return {};
    return [shown](const std::stop_token &) { return shown; };
}

Setting<bool> Pane::wantedSetting() const {
    const bool presenting = session_.appearance().isPresenting();
    return Settings::paneWanted(objectName(), presenting, wantedWhenPresenting_ || !presenting);
}

bool Pane::isWanted() const { return wantedSetting().get(); }

void Pane::setWanted(bool wanted) {
    wantedSetting().set(wanted);
    refresh();
}

void Pane::hideWhenPresenting() { wantedWhenPresenting_ = false; }

bool Pane::isPinned() const { return wantedSetting().isSet() && isWanted(); }

void Pane::forgetWish() {
    wantedSetting().forget();
    refresh();
}

void Pane::setPutAway(bool putAway) {
    putAway_ = putAway;
    refresh();
}

void Pane::setAvailable(bool available) {
    if (!available) setFilling(false);
    if (std::exchange(available_, available) != available) refresh();
}

QList<Pane *> Pane::neighbours() const {
    QWidget *group = parentWidget();
    // Up to the page, or to the column beside it.
    for (QWidget *around = group; around && !around->inherits("parsewalk::ui::Page") &&
                                  around->objectName() != "sides" && !qobject_cast<Stage *>(group);
         around = around->parentWidget())
        if (qobject_cast<QSplitter *>(around)) group = around;
    return group ? group->findChildren<Pane *>() : QList<Pane *>();
}

void Pane::setFilling(bool filling) {
    if (filling_ == filling) return;
    const QList<Pane *> all = neighbours();
    for (Pane *pane : all) pane->filling_ = filling && pane == this;
    for (Pane *pane : all) pane->refresh();
}

Need Pane::viewNeed() const {
    const auto *staged = dynamic_cast<const Staged *>(views_->currentWidget());
    return staged ? staged->need() : needInEms(ems_);
}

Need Pane::need() const {
    ensurePolished();
    const QMargins margins = contentsMargins() + layout()->contentsMargins();
    const QSize header = header_->sizeHint();
    Need made = viewNeed();
    made.size = [inner = made.size, margins, header, gap = layout()->spacing()](int typeSize) {
        const QSizeF view = inner(typeSize);
        return QSizeF(std::max<qreal>(view.width(), header.width()), view.height() + gap + header.height())
            .grownBy(margins);
    };
    return made;
}

void Pane::setTypeSize(int pixels) {
    for (QWidget *part : views_->findChildren<QWidget *>())
        if (auto *staged = dynamic_cast<Staged *>(part)) staged->setTypeSize(pixels);
}

void Pane::mouseDoubleClickEvent(QMouseEvent * /*event*/) { setFilling(!filling_); }

bool Pane::eventFilter(QObject * /*watched*/, QEvent *event) {
    if (event->type() == QEvent::MouseButtonDblClick) setFilling(!filling_);
    return false;
}

void Pane::refresh() {
    QWidget *view = views_->currentWidget();
    const bool exports = makers_.contains(views_->currentIndex()) || qobject_cast<SheetView *>(view) ||
                         qobject_cast<DrawingView *>(view);
    exportButton_->setVisible(exports && !session_.appearance().isPresenting());
    if (!parentWidget()) return;
    if (qobject_cast<Stage *>(parentWidget())) return announceNeed(*this);
    const bool eclipsed = !filling_ && std::ranges::any_of(neighbours(), &Pane::isFilling);
    setVisible(available_ && isWanted() && !putAway_ && !eclipsed);
    // A splitter with nothing left in it would still take up room.
    for (auto *splitter = qobject_cast<QSplitter *>(parentWidget());
         splitter && qobject_cast<QSplitter *>(splitter->parentWidget());
         splitter = static_cast<QSplitter *>(splitter->parentWidget()))
        splitter->setVisible(holdsShownPane(splitter));
}

} // namespace parsewalk::ui
