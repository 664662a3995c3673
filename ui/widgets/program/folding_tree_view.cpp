#include "ui/widgets/program/folding_tree_view.h"

#include "ui/content/drawing/drawing_painter.h"
#include "ui/content/drawing/edge_labels.h"
#include "ui/content/drawing/tree_framing.h"
#include "ui/content/runs/folded_drawing.h"

#include <QContextMenuEvent>
#include <QMenu>

namespace parsewalk::ui {
namespace {

constexpr qreal handleRadius = 6.5;
/// In boxes and rows.
constexpr QSize leastRoom(4, 3);
constexpr QMarginsF sightMargins(8, 8, 8, 14);

QRectF handleOf(const Box &box) {
    return {box.rect.center().x() - handleRadius, box.rect.bottom() - 2, 2 * handleRadius, 2 * handleRadius};
}

/// A lit cell's heavy frame would look like the selection.
void paintNode(QPainter &painter, Box box, const Style &style) {
    if (!isFolded(box) || !box.lit || box.current || box.faulty) return paintBox(painter, box, style);
    box.shape = Box::Shape::Label;
    paintBox(painter, box, style);
    painter.setPen(QPen(style.theme().muted, 1.2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(box.rect, 6, 6);
}

} // namespace

FoldingTreeView::FoldingTreeView(Session &session) : DrawingView(session) { viewport()->setMouseTracking(true); }

void FoldingTreeView::setTree(ProgramTreePtr tree) {
    if (tree)
        folding_.emplace(std::move(tree));
    else
        folding_.reset();
    step_ = 0;
    selected_ = hovered_ = none;
    outdated_ = true;
    replaceDrawing({.title = drawing().title});
}

void FoldingTreeView::showStep(int step) {
    step_ = step;
    selected_ = none;
    outdated_ = true;
    // Later, since a selection often follows at once.
    QMetaObject::invokeMethod(this, &FoldingTreeView::catchUp, Qt::QueuedConnection);
}

void FoldingTreeView::select(NodeId node) {
    selected_ = node;
    outdated_ = outdated_ || node != none;
    catchUp();
    viewport()->update();
}

QSize FoldingTreeView::room() const {
    constexpr QSizeF ofBox(90, 60);
    const QSizeF seen = QSizeF(maximumViewportSize()) / currentScale();
    return {std::clamp(qRound(seen.width() / ofBox.width()), leastRoom.width(), 16),
            std::clamp(qRound(seen.height() / ofBox.height()), 4, 16)};
}

void FoldingTreeView::catchUp() {
    if (!folding_ || !isVisible() || !std::exchange(outdated_, false)) return;
    anchored_ = false;
    if (selected_ != none)
        folding_->reveal(selected_, room());
    else
        folding_->follow(tree()->isSyntaxTree() ? tree()->root() : tree()->nodeAt(step_), room());
    // At the root, fewer levels open and then less of their text shows, if that lets the whole width be seen.
    const qreal seen = maximumViewportSize().width() / currentScale();
    const bool atRoot = selected_ == none && folding_->focus() == tree()->root();
    while (atRoot && folding_->room() != leastRoom && foldedDrawing(*folding_).size.width() > seen)
        folding_->follow(tree()->root(),
                         folding_->room() -
                             (folding_->room().height() > leastRoom.height() ? QSize(0, 1) : QSize(1, 0)));
    const bool moved = redraw();
    const int focus = drawing().find(folding_->focus());
    if (moved || (focus != none && !visibleRect().contains(boundsBelow(drawing(), focus, 1)))) centreOnFocus();
}

bool FoldingTreeView::redraw() {
    Drawing made = foldedDrawing(*folding_);
    made.size.rheight() += handleRadius;
    const bool grows = !tree()->isSyntaxTree();
    const NodeId top = !grows ? none : (selected_ == none ? folding_->focus() : tree()->nodeAt(step_));
    for (ui::Box &box : made.boxes) {
        box.lit = !box.filler && tree()->isStackedAt(box.id, step_);
        box.current = !box.filler && box.id == top && (isBuilt(box) || isFolded(box));
    }
    const bool moved = !std::ranges::equal(made.boxes, drawing().boxes, {}, &ui::Box::rect, &ui::Box::rect);
    replaceDrawing(std::move(made));
    return moved;
}

QRectF FoldingTreeView::visibleRect() const { return mapToScene(viewport()->rect()).boundingRect(); }

void FoldingTreeView::keepInSight() {
    if (!folding_) DrawingView::keepInSight();
}

void FoldingTreeView::frame() {
    if (!folding_) return DrawingView::frame();
    const std::pair now{size(), currentScale()};
    const bool resized = std::exchange(framed_, now) != now; // else a scroll bar came or went
    if (!resized && anchored_) return;
    outdated_ = outdated_ || (resized && folding_->room() != room());
    catchUp();
    centreOnFocus();
}

void FoldingTreeView::centreOnFocus() {
    setSceneRect(QRectF({0, 0}, drawing().size));
    if (const int focus = currentNarration(); focus != none)
        centerOn(viewCentreFor(drawing(), focus, visibleRect().marginsRemoved(sightMargins).size(), room().height()));
}

void FoldingTreeView::refold(NodeId node, void (Folding::*change)(NodeId)) {
    const int before = drawing().find(node);
    const QPointF was = before == none ? QPointF() : drawing().boxes[before].rect.center();
    QRectF seen = visibleRect();
    anchored_ = true;
    ((*folding_).*change)(node);
    redraw();
    const int box = drawing().find(node);
    if (before == none || box == none) return centreOnFocus();
    seen.translate(drawing().boxes[box].rect.center() - was);
    setSceneRect(QRectF({0, 0}, drawing().size) | seen.adjusted(2, 2, -2, -2));
    centerOn(seen.center());
    const QSizeF most = seen.marginsRemoved(sightMargins).size();
    for (int rows = change == &Folding::unfoldAll ? room().height() : 1; rows > 0; --rows)
        if (const QRectF opened = boundsBelow(drawing(), box, rows); most.expandedTo(opened.size()) == most) {
            ensureVisible(opened, 8, 14);
            break;
        }
    narrateFocus(*this);
}

void FoldingTreeView::toggle(NodeId node) {
    const int box = drawing().find(node);
    if (box != none && canFold(drawing().boxes[box]))
        refold(node, isFolded(drawing().boxes[box]) ? &Folding::unfold : &Folding::fold);
}

void FoldingTreeView::pickNode(NodeId node) {
    if (const int box = drawing().find(node); box == none) {
        select(node);
    } else {
        selected_ = node;
        ensureVisible(drawing().boxes[box].rect, 8, 14);
        viewport()->update();
    }
    narrateFocus(*this);
    emit nodePicked(node);
}

bool FoldingTreeView::isBuilt(const ui::Box &box) const {
    const bool awaitsRule = box.filler && tree()->record().topDown && tree()->isStackedAt(box.id, step_);
    return tree()->existsAt(box.id, step_) && !(awaitsRule && tree()->derivesNothing(box.id));
}

bool FoldingTreeView::canFold(const ui::Box &box) const {
    return !box.filler && tree()->shape()[box.id].firstChild != none;
}

int FoldingTreeView::boxAt(QPoint position) const {
    const QPointF point = mapToScene(position);
    const auto found = std::ranges::find_if(drawing().boxes, [&](const ui::Box &box) {
        return box.rect.contains(point) || (canFold(box) && handleOf(box).adjusted(-3, -3, 3, 3).contains(point));
    });
    return found == drawing().boxes.end() ? none : static_cast<int>(found - drawing().boxes.begin());
}

QList<Narration> FoldingTreeView::narrations() const {
    QList<Narration> all = DrawingView::narrations();
    for (int index = 0; folding_ && index < count(all); ++index) {
        const ui::Box &box = drawing().boxes[index];
        QStringList details{Tr::tr("line %1").arg(tree()->program().spanOf(tree()->tokensOf(box.id).first).line)};
        if (isFolded(box)) details << Tr::tr("folded");
        if (box.faulty) details << Tr::tr("error");
        if (!isBuilt(box)) details << Tr::tr("not built yet");
        if (!all[index].description.isEmpty()) details << all[index].description;
        all[index].description = details.join("; ").replace(u'\n', u' ');
        all[index].name.replace(u'\n', u' ');
    }
    return all;
}

int FoldingTreeView::currentNarration() const {
    return folding_ ? drawing().find(selected_ != none ? selected_ : folding_->focus())
                    : DrawingView::currentNarration();
}

void FoldingTreeView::showEvent(QShowEvent *event) {
    DrawingView::showEvent(event);
    catchUp();
}

void FoldingTreeView::paintHandle(QPainter &painter, const ui::Box &box) const {
    constexpr qreal arm = 3.3;
    const Theme &theme = session().appearance().theme();
    const QPointF centre = handleOf(box).center();
    painter.setPen(QPen(theme.accent, 1.3));
    painter.setBrush(theme.paper);
    painter.drawEllipse(handleOf(box));
    painter.drawLine(centre - QPointF(arm, 0), centre + QPointF(arm, 0));
    if (isFolded(box)) painter.drawLine(centre - QPointF(0, arm), centre + QPointF(0, arm));
}

void FoldingTreeView::drawForeground(QPainter *painter, const QRectF &rect) {
    if (!folding_) return DrawingView::drawForeground(painter, rect);
    const Style style(session().appearance().theme());
    const qreal paleness = session().appearance().paleness();
    const QList<ui::Box> &boxes = drawing().boxes;
    const QRectF near = rect.adjusted(-20, -20, 20, 20);
    painter->setRenderHint(QPainter::Antialiasing);
    for (const Edge &edge : drawing().edges) {
        if (!near.intersects(boxes[edge.from].rect | boxes[edge.to].rect)) continue;
        const bool built = isBuilt(boxes[edge.from]) && isBuilt(boxes[edge.to]);
        painter->setOpacity(built ? 1 : paleness);
        painter->strokePath(pathOf(edge), QPen(style.theme().muted, 1.2, built ? Qt::SolidLine : Qt::DotLine));
    }
    for (const ui::Box &box : boxes) {
        if (!near.intersects(box.rect)) continue;
        const bool picked = !box.filler && box.id == selected_;
        painter->setOpacity(isBuilt(box) || box.current ? 1 : paleness);
        paintNode(*painter, box, style);
        if (picked) {
            painter->setOpacity(1);
            painter->setPen(QPen(style.theme().accent, 3));
            painter->setBrush(Qt::NoBrush);
            painter->drawRoundedRect(box.rect.adjusted(-1, -1, 1, 1), 7, 7);
        }
        if (canFold(box) && (isFolded(box) || picked || box.id == hovered_)) paintHandle(*painter, box);
    }
}

void FoldingTreeView::click(QPoint position) {
    if (!folding_) return DrawingView::click(position);
    clickRefolded_ = false;
    const int index = boxAt(position);
    if (index == none) return;
    const ui::Box box = drawing().boxes[index];
    const bool leftOut = box.filler && drawing().find(box.id) == none;
    clickRefolded_ = leftOut || isFolded(box) || !box.rect.contains(mapToScene(position));
    if (leftOut) folding_->unfold(box.id);
    pickNode(box.id);
    if (clickRefolded_ && !leftOut) toggle(box.id);
}

void FoldingTreeView::mouseMoveEvent(QMouseEvent *event) {
    DrawingView::mouseMoveEvent(event);
    const int box = folding_ ? boxAt(event->pos()) : none;
    const NodeId node = box == none ? none : drawing().boxes[box].id;
    if (std::exchange(hovered_, node) != node) viewport()->update();
}

void FoldingTreeView::mouseDoubleClickEvent(QMouseEvent *event) {
    DrawingView::mouseDoubleClickEvent(event);
    if (!folding_ || (!clickRefolded_ && boxAt(event->pos()) == none)) return;
    event->accept();
    if (!clickRefolded_) toggle(selected_);
}

void FoldingTreeView::contextMenuEvent(QContextMenuEvent *event) {
    if (!folding_) return;
    const int index = event->reason() == QContextMenuEvent::Mouse ? boxAt(event->pos()) : currentNarration();
    if (index == none || drawing().boxes[index].filler) return;
    const ui::Box box = drawing().boxes[index];
    pickNode(box.id);
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    // A new parse drops the selection, so these never get a node of the old tree.
    menu->addAction(isFolded(box) ? Tr::tr("Unfold") : Tr::tr("Fold"), this, [this] { toggle(selected_); })
        ->setEnabled(canFold(box));
    menu->addAction(Tr::tr("Unfold All Below"), this,
                    [this] {
                        if (selected_ != none) refold(selected_, &Folding::unfoldAll);
                    })
        ->setEnabled(canFold(box));
    menu->addActions(actions());
    menu->popup(event->globalPos());
}

NodeId FoldingTreeView::neighbour(int key) const {
    const ParseTree &shape = tree()->shape();
    const ParseTree::Node &from = shape[selected_];
    if (key == Qt::Key_Up) return from.parent;
    if (key == Qt::Key_Down) return from.firstChild;
    if (key == Qt::Key_Right || from.parent == none) return from.nextSibling;
    const std::vector<NodeId> siblings = shape.children(from.parent);
    const int place = indexOf(siblings, selected_);
    return place > 0 ? siblings[place - 1] : none;
}

void FoldingTreeView::keyPressEvent(QKeyEvent *event) {
    const int key = event->key();
    const bool walks = has(std::array{Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right}, key);
    const bool folds = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Asterisk;
    const bool visits = key == Qt::Key_N || key == Qt::Key_P;
    if (!folding_ || drawing().boxes.isEmpty() || !(walks || folds || visits)) return DrawingView::keyPressEvent(event);
    if (selected_ == none) {
        pickNode(folding_->focus());
        if (!folds) return;
    }
    if (key == Qt::Key_Asterisk) return refold(selected_, &Folding::unfoldAll);
    if (folds) return toggle(selected_);
    if (visits) {
        const int boxes = count(drawing().boxes);
        int box = std::max(currentNarration(), 0);
        do box = (box + (key == Qt::Key_N ? 1 : boxes - 1)) % boxes;
        while (drawing().boxes[box].filler);
        return pickNode(drawing().boxes[box].id);
    }
    const NodeId next = neighbour(key);
    if (key == Qt::Key_Down && next != none && !folding_->isOpen(selected_)) toggle(selected_);
    if (next != none) pickNode(next);
}

} // namespace parsewalk::ui
