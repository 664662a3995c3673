#include "ui/content/drawing/book_columns.h"

#include "ui/content/drawing/drawing_painter.h"

namespace parsewalk::ui {
namespace {

constexpr qreal stubSpacing = 12;
/// Between a state and the child that stands under it.
constexpr qreal foldGap = 28;
constexpr qreal usualTrunkRoom = 10;

/// The boxes that stand under their parents.
using Folds = std::vector<int>;

/// Moves tops as little as keeps them in order and apart (pooling adjacent violators), within 0 … `height`.
/// `offsets` are the tops when packed tight, followed by the bottom.
std::vector<qreal> spreadOut(const std::vector<qreal> &wanted, const std::vector<qreal> &offsets, qreal height) {
    struct Pool {
        qreal sum;
        int size;
        qreal shift() const { return sum / size; }
    };
    std::vector<Pool> pools;
    for (int i = 0; i < count(wanted); ++i) {
        Pool pool{wanted[i] - offsets[i], 1};
        for (; !pools.empty() && pools.back().shift() > pool.shift(); pools.pop_back())
            pool = {pool.sum + pools.back().sum, pool.size + pools.back().size};
        pools.push_back(pool);
    }
    std::vector<qreal> tops;
    for (const Pool &pool : pools)
        for (int i = 0; i < pool.size; ++i)
            tops.push_back(offsets[tops.size()] +
                           std::floor(std::max(std::min(pool.shift(), height - offsets.back()), 0.0)));
    return tops;
}

class ColumnPlacer {
public:
    explicit ColumnPlacer(const Drawing &drawing) : nodes_(drawing.boxes.size()) {
        for (const Edge &edge : drawing.edges) {
            constexpr qreal shortestArrow = 28;
            constexpr qreal besideLabel = 9;
            nodes_[edge.to].approach = std::max(edge.labelRect.width() + besideLabel, shortestArrow);
            if (!edge.stubbed) nodes_[edge.to].parent = edge.from;
        }
        for (const Stub &stub : drawing.stubs) nodes_[stub.box].stubs.push_back(stub.rect.size());
        for (const int box : boxesByNumber(drawing)) {
            Node &node = nodes_[box];
            (node.parent == none ? roots_ : nodes_[node.parent].children).push_back(box);
            node.size = drawing.boxes[box].rect.size();
            node.round = drawing.boxes[box].shape == Box::Shape::Circle;
            node.width = std::ceil(std::max(node.size.width(), footWidth(node)));
        }
    }

    BookColumns arrange(const Folds &folds) const {
        BookColumns book{
            .columnOf = std::vector<int>(nodes_.size()), .heights = std::vector<qreal>(nodes_.size()), .size = {0, 0}};
        for (std::vector<int> heads = roots_; !heads.empty();) {
            BookColumn column;
            for (const int head : std::exchange(heads, {}))
                for (int box = head; box != none;) {
                    const Node &node = nodes_[box];
                    book.columnOf[box] = count(book.columns);
                    column.boxes.push_back(box);
                    column.width = std::max(column.width, node.width);
                    column.approach = std::max(column.approach, node.approach);
                    box = none;
                    for (const int child : node.children)
                        if (has(folds, child))
                            box = child;
                        else
                            heads.push_back(child);
                }
            for (const int box : column.boxes) {
                const std::vector<QRectF> foot = flowStubs(nodes_[box], column.width);
                book.heights[box] = nodes_[box].size.height() + (foot.empty() ? 0 : foot.back().bottom() + 2);
            }
            column.height = offsetsIn(book, column, folds).back();
            book.size = {book.size.width() + usualTrunkRoom + column.approach + column.width,
                         std::max(book.size.height(), column.height)};
            book.columns.push_back(std::move(column));
        }
        book.size += QSizeF(2, 2) * bookMargin;
        return book;
    }

    /// None, unless a few make it fit the room, or make its type much larger there.
    Folds bestFolds(QSizeF room) const {
        constexpr int mostStates = 20;
        constexpr int mostFolds = 4;
        constexpr qreal worthwhileGain = 1.2;
        const auto scale = [&](const Folds &folds) { return scaleToFit(arrange(folds).size, room); };
        if (count(nodes_) > mostStates) return {};
        // A last child can go under its parent, and cross no sibling's edge.
        std::vector<int> foldable;
        for (const Node &node : nodes_)
            if (!node.children.empty() && !node.round) foldable.push_back(node.children.back());
        std::ranges::sort(foldable, std::greater{});
        const qreal plain = scale({});
        std::pair<qreal, Folds> best{plain, {}};
        std::vector<Folds> tried(1);
        for (int size = 1; size <= mostFolds && best.first < 1; ++size) {
            std::vector<Folds> longer;
            for (const Folds &folds : tried)
                for (const int box : foldable) {
                    if (!folds.empty() && box >= folds.back()) continue;
                    longer.push_back(folds);
                    longer.back().push_back(box);
                    if (const qreal now = scale(longer.back()); now > best.first) best = {now, longer.back()};
                }
            tried = std::move(longer);
        }
        return best.first >= 1 || best.first >= plain * worthwhileGain ? best.second : Folds();
    }

    BookColumns place(Drawing &drawing, const Folds &folds) const {
        BookColumns book = arrange(folds);
        const qreal height = book.size.height();
        for (const BookColumn &column : book.columns) {
            const std::vector<qreal> offsets = offsetsIn(book, column, folds);
            std::vector<qreal> wanted;
            for (int i = 0; i < count(column.boxes); ++i) {
                const Node &node = nodes_[column.boxes[i]];
                const qreal own = node.round ? node.size.height() : book.heights[column.boxes[i]];
                if (has(folds, column.boxes[i]))
                    wanted.push_back(wanted.back() + offsets[i] - offsets[i - 1] - 1);
                else if (node.parent == none)
                    wanted.push_back((height - own) / 2 - bookMargin);
                else
                    wanted.push_back(drawing.boxes[node.parent].rect.center().y() - own / 2 - bookMargin);
            }
            const std::vector<qreal> tops = spreadOut(wanted, offsets, height - 2 * bookMargin);
            for (int i = 0; i < count(column.boxes); ++i)
                put(drawing, column.boxes[i], {0, bookMargin + tops[i], column.width, book.heights[column.boxes[i]]});
        }
        drawing.size.setHeight(height);
        return book;
    }

private:
    struct Node {
        int parent = none;
        std::vector<int> children;
        std::vector<QSizeF> stubs;
        QSizeF size;
        bool round = false;
        qreal width = 0;
        qreal approach = 0;
    };

    static qreal paddingOf(const Node &node) { return node.round ? 0 : itemPadding; }

    /// Many stubs make a state wider rather than only taller.
    static qreal footWidth(const Node &node) {
        if (node.stubs.empty()) return 0;
        const int perRow = node.stubs.size() < 3 ? 1 : std::max(2, qRound(std::sqrt(count(node.stubs) / 2.0)));
        qreal widest = 0;
        for (int first = 0; first < count(node.stubs); first += perRow) {
            qreal row = -stubSpacing;
            for (int i = first; i < std::min(first + perRow, count(node.stubs)); ++i)
                row += node.stubs[i].width() + stubSpacing;
            widest = std::max(widest, row);
        }
        return widest + 2 * paddingOf(node);
    }

    /// From the top left of the foot.
    static std::vector<QRectF> flowStubs(const Node &node, qreal width) {
        std::vector<QRectF> rects;
        QPointF at(paddingOf(node), 1);
        for (const QSizeF size : node.stubs) {
            if (!rects.empty() && at.x() + size.width() > width - paddingOf(node))
                at = {paddingOf(node), at.y() + size.height()};
            rects.emplace_back(at, size);
            at.rx() += size.width() + stubSpacing;
        }
        return rects;
    }

    static std::vector<qreal> offsetsIn(const BookColumns &book, const BookColumn &column, const Folds &folds) {
        std::vector<qreal> offsets{0};
        for (const int box : column.boxes) {
            if (offsets.size() > 1) offsets.back() += has(folds, box) ? foldGap : bookRowGap;
            offsets.push_back(offsets.back() + book.heights[box]);
        }
        return offsets;
    }

    void put(Drawing &drawing, int index, const QRectF &place) const {
        const Node &node = nodes_[index];
        drawing.boxes[index].rect = node.round ? QRectF(place.topLeft(), node.size) : place;
        auto stub = std::ranges::lower_bound(drawing.stubs, index, {}, &Stub::box);
        for (const QRectF &rect : flowStubs(node, place.width()))
            (stub++)->rect = rect.translated(0, place.top() + node.size.height());
    }

    std::vector<Node> nodes_;
    std::vector<int> roots_;
};

} // namespace

std::vector<int> boxesByNumber(const Drawing &drawing) {
    std::vector<int> boxes(drawing.boxes.size());
    std::iota(boxes.begin(), boxes.end(), 0);
    std::ranges::sort(boxes, {}, [&](int box) { return drawing.boxes[box].id; });
    return boxes;
}

BookColumns columnsOf(const Drawing &drawing) { return ColumnPlacer(drawing).arrange({}); }

BookColumns placeInColumns(Drawing &drawing, std::optional<QSizeF> room) {
    const ColumnPlacer placer(drawing);
    return placer.place(drawing, room ? placer.bestFolds(*room) : Folds());
}

} // namespace parsewalk::ui
