#include "ui/content/drawing/book_stagger.h"

#include "ui/content/drawing/book_routes.h"

namespace parsewalk::ui {
namespace {

/// A box of no size takes the state's place in its column. The edge keeps its index, which stubs and stories rely on.
Drawing withWaypointIn(Drawing drawing, int edge) {
    const int waypoint = count(drawing.boxes);
    drawing.boxes << Box{.shape = Box::Shape::Circle, .id = drawing.boxes[drawing.edges[edge].to].id};
    const int parent = std::exchange(drawing.edges[edge].from, waypoint);
    drawing.edges << Edge{.from = parent, .to = waypoint};
    return drawing;
}

void removeWaypoints(Drawing &drawing, const Drawing &original) {
    for (Edge &edge : drawing.edges) {
        const int waypoint = edge.from - count(original.boxes);
        if (waypoint < 0) continue;
        const Edge &before = drawing.edges[count(original.edges) + waypoint];
        edge.from = before.from;
        edge.points = QPolygonF(before.points) << before.points.back() << edge.points.front() << edge.points;
    }
    drawing.boxes.resize(original.boxes.size());
    drawing.edges.resize(original.edges.size());
}

/// Near the height of the tallest column, but it falls when any tall one gets shorter.
qreal tallness(const BookColumns &book) {
    constexpr qreal power = 6;
    qreal sum = 0;
    for (const BookColumn &column : book.columns) sum += std::pow(column.height, power);
    return std::pow(sum, 1 / power);
}

} // namespace

Drawing staggeredBook(const Drawing &drawing, QSizeF room) {
    Drawing best = drawing;
    Drawing now = drawing;
    BookColumns book = columnsOf(now);
    qreal bestScale = scaleToFit(book.size, room);
    // Each round moves one state. Moving only makes it wider, so it ends once the width is what limits the type.
    while (bestScale < 1 && room.width() / book.size.width() > bestScale) {
        const std::vector<int> tallest = std::ranges::max(book.columns, {}, &BookColumn::height).boxes;
        std::optional<std::pair<Drawing, BookColumns>> next;
        for (int edge = 0; edge < count(drawing.edges); ++edge) {
            const Edge &into = now.edges.at(edge);
            if (into.stubbed || into.from >= count(drawing.boxes) || !has(tallest, into.to)) continue;
            Drawing tried = withWaypointIn(now, edge);
            BookColumns columns = columnsOf(tried);
            if (!next || tallness(columns) < tallness(next->second)) next = {std::move(tried), std::move(columns)};
        }
        if (!next) break;
        std::tie(now, book) = std::move(*next);
        if (const qreal scale = scaleToFit(book.size, room); scale > bestScale) {
            bestScale = scale;
            best = now;
        }
    }
    routeBook(best, placeInColumns(best));
    removeWaypoints(best, drawing);
    return best;
}

} // namespace parsewalk::ui
