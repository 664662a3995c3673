#include "ui/widgets/views/stage.h"

#include "ui/widgets/views/controls.h"

#include <QMouseEvent>

#include <bit>

namespace parsewalk::ui {
namespace {

constexpr int paneGap = 6;
constexpr int valuesOfSplit = 4;

/// Whether the splits divide some of the claims, each into two, until each stands alone.
bool isWhole(const QList<Split> &splits, int claims) {
    const ClaimSet all = splits.front().first | splits.front().second;
    QList<ClaimSet> open{all};
    for (const Split &split : splits) {
        if (split.first == 0 || split.second == 0 || (split.first & split.second) != 0 ||
            !(split.share > 0 && split.share < 1) || !open.removeOne(split.first | split.second))
            return false;
        open << split.first << split.second;
    }
    return all >> claims == 0 && std::ranges::all_of(open, [](ClaimSet set) { return std::has_single_bit(set); });
}

QString namesOf(const QList<Pane *> &panes) {
    QStringList names;
    for (const Pane *pane : panes) names << pane->objectName();
    return names.join(u' ');
}

} // namespace

void announceNeed(const QWidget &widget) {
    for (QWidget *around = widget.parentWidget(); around; around = around->parentWidget())
        if (qobject_cast<Stage *>(around))
            return QCoreApplication::postEvent(around, new QEvent(QEvent::LayoutRequest));
}

Stage::Stage(Session &session, const char *name)
    : session_(session),
      handBack_(makeButton("handBack", Tr::tr("Arrange Automatically"), [this] { arrangeAutomatically(); }, "link")) {
    setObjectName(name);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMouseTracking(true);
    tabs_ = makeRow({handBack_});
    tabs_->layout()->setSpacing(2);
    tabs_->setParent(this);
    tabs_->hide();
    connect(this, &QObject::destroyed, tabs_, &QObject::deleteLater);
    connect(&session.appearance(), &Appearance::changed, this,
            [this] { QCoreApplication::postEvent(this, new QEvent(QEvent::LayoutRequest)); });
}

void Stage::add(Pane *pane, Rank rank) {
    pane->setParent(this);
    pane->setCursor(Qt::ArrowCursor); // or it would inherit that of the gaps
    const auto toggle = [this, pane] {
        if (!pane->isVisible()) return bringOut(pane);
        pane->forgetWish();
        rearrange();
    };
    QToolButton *tab = makeButton("foldedPane", pane->title(), toggle, "folded");
    tab->setCheckable(true);
    static_cast<QBoxLayout *>(tabs_->layout())->insertWidget(count(entries_), tab);
    entries_.append({pane, rank, tab});
    announceNeed(*pane);
}

void Stage::addFolded(Pane *pane) {
    add(pane, Rank::Extra);
    entries_.back().onRequest = true;
}

void Stage::clear() {
    for (const Entry &entry : std::exchange(entries_, {})) {
        delete entry.pane;
        delete entry.tab;
    }
    candidates_.clear();
    arrangement_ = {};
    inputs_.clear();
    dragged_ = none;
}

void Stage::bringOut(Pane *pane) {
    for (const Entry &entry : entries_) entry.pane->setFilling(false);
    if (!pane->isPinned()) pane->forgetWish();
    rearrange();
    if (pane->isVisible() || !isVisible()) return;
    ownSetting().forget();
    pane->setWanted(true);
    rearrange();
}

void Stage::arrangeAutomatically() {
    ownSetting().forget();
    for (const Entry &entry : entries_) {
        entry.pane->setFilling(false);
        entry.pane->forgetWish();
    }
    rearrange();
}

Setting<QVariantList> Stage::ownSetting() const {
    return Settings::arrangement(objectName(), session_.appearance().isPresenting());
}

QList<Split> Stage::ownSplits() const {
    const QVariantList stored = ownSetting().get();
    if (stored.value(0).toString() != namesOf(candidates_)) return {};
    QList<Split> splits;
    for (qsizetype at = 1; at + valuesOfSplit <= stored.size(); at += valuesOfSplit)
        splits.append(
            {stored[at].toUInt(), stored[at + 1].toUInt(), stored[at + 2].toBool(), stored[at + 3].toDouble()});
    return !splits.isEmpty() && isWhole(splits, count(candidates_)) ? splits : QList<Split>();
}

void Stage::rearrange() {
    if (!isVisible() || dragged_ != none) return;
    const TypeRange type = session_.appearance().typeRange();
    const bool filled = std::ranges::any_of(entries_, [](const Entry &entry) { return entry.pane->isFilling(); });
    candidates_.clear();
    claims_.clear();
    QVariantList inputs{size(), type.least, type.most, ownSetting().get()};
    for (const Entry &entry : entries_) {
        Pane &pane = *entry.pane;
        const bool wanted = entry.onRequest ? pane.isPinned() : pane.isWanted();
        if (filled ? !pane.isFilling() : !pane.isAvailable() || !wanted) continue;
        candidates_ << &pane;
        claims_.append({pane.need(), pane.isPinned() ? Rank::Pinned : entry.rank});
        const Claim &claim = claims_.back();
        inputs << pane.objectName() << static_cast<int>(claim.rank) << claim.need.size(type.least)
               << claim.need.size(type.most);
    }
    if (std::exchange(inputs_, inputs) != inputs) {
        const QList<Split> own = ownSplits();
        arrangement_ =
            own.isEmpty() ? arrange(claims_, size(), type, paneGap) : arrangeAs(own, claims_, size(), type, paneGap);
    }
    place();
    showTabs();
}

void Stage::place() {
    for (const Entry &entry : entries_) {
        const Placement placement = arrangement_.placements.value(candidates_.indexOf(entry.pane));
        if (!placement.rect.isNull()) {
            entry.pane->setTypeSize(placement.typeSize);
            entry.pane->setGeometry(placement.rect);
        }
        entry.pane->setVisible(!placement.rect.isNull());
    }
}

void Stage::showTabs() {
    if (!tabs_) return;
    bool any = !ownSplits().isEmpty();
    handBack_->setVisible(any);
    for (const auto &[pane, rank, tab, onRequest] : entries_) {
        const bool offered = pane->isAvailable() && (!pane->isVisible() || pane->isPinned());
        tab->setText(literally(pane->title()));
        tab->setAccessibleName(pane->title());
        tab->setChecked(pane->isVisible());
        tab->setVisible(offered);
        any = any || offered;
    }
    tabs_->setVisible(any && tabs_->parentWidget() != this);
}

bool Stage::event(QEvent *event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::LayoutRequest || type == QEvent::Resize || type == QEvent::Show) rearrange();
    if (type == QEvent::Hide && tabs_ && !event->spontaneous()) tabs_->hide();
    return QWidget::event(event);
}

int Stage::cutAt(QPoint position) const {
    for (int cut = 0; cut < count(arrangement_.cuts); ++cut)
        if (arrangement_.cuts[cut].second.contains(position)) return cut;
    return none;
}

void Stage::mousePressEvent(QMouseEvent *event) {
    if (event->button() == Qt::LeftButton) dragged_ = cutAt(event->pos());
}

void Stage::mouseMoveEvent(QMouseEvent *event) {
    constexpr qreal leastShare = 0.08;
    if (dragged_ == none) {
        if (const int cut = cutAt(event->pos()); cut != none)
            setCursor(arrangement_.splits[cut].sideBySide ? Qt::SplitHCursor : Qt::SplitVCursor);
        return;
    }
    QList<Split> splits = arrangement_.splits;
    const QRectF room = arrangement_.cuts[dragged_].first;
    const QPointF at = event->position() - room.topLeft();
    splits[dragged_].share = std::clamp(splits[dragged_].sideBySide ? at.x() / room.width() : at.y() / room.height(),
                                        leastShare, 1 - leastShare);
    arrangement_ = arrangeAs(splits, claims_, size(), session_.appearance().typeRange(), paneGap);
    QVariantList stored{namesOf(candidates_)};
    for (const Split &split : splits) stored << split.first << split.second << split.sideBySide << split.share;
    ownSetting().set(stored);
    place();
}

void Stage::mouseReleaseEvent(QMouseEvent * /*event*/) {
    dragged_ = none;
    rearrange();
}

} // namespace parsewalk::ui
