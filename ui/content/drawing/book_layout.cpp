#include "ui/content/drawing/book_layout.h"

#include "ui/content/drawing/book_columns.h"
#include "ui/content/drawing/book_routes.h"
#include "ui/content/drawing/book_stagger.h"
#include "ui/content/drawing/drawing_painter.h"
#include "ui/text/typeset.h"

namespace parsewalk::ui {

Stub stubOf(const Drawing &drawing, int box, const Text &symbol, StateId target) {
    const Box &owner = drawing.boxes[box];
    const QString name = owner.shape == Box::Shape::Circle ? num(target) : stateName(target);
    return {.box = box,
            .text = symbol + Text(" → ", Tone::Muted) + Text(name, Tone::Strong),
            .link = owner.target.isNone() ? Target() : Target::ofState(target)};
}

void stubCrossEdges(Drawing &drawing) {
    std::vector<std::vector<int>> edgesOut(drawing.boxes.size());
    for (int edge = 0; edge < count(drawing.edges); ++edge) edgesOut[drawing.edges[edge].from].push_back(edge);
    std::vector<bool> reached(drawing.boxes.size());
    // A neighbourhood may need several roots.
    for (const int root : boxesByNumber(drawing)) {
        if (reached[root]) continue;
        reached[root] = true;
        std::vector<int> queue{root};
        for (std::size_t next = 0; next < queue.size(); ++next)
            for (const int index : edgesOut[queue[next]]) {
                Edge &edge = drawing.edges[index];
                edge.stubbed = reached[edge.to];
                if (!edge.stubbed) queue.push_back(edge.to);
                reached[edge.to] = true;
            }
    }
    for (int index = 0; index < count(drawing.edges); ++index) {
        const Edge &edge = drawing.edges[index];
        if (!edge.stubbed) continue;
        drawing.stubs << stubOf(drawing, edge.from, edge.label, drawing.boxes[edge.to].id);
        drawing.stubs.back().edge = index;
    }
    std::ranges::sort(drawing.stubs, {}, [](const Stub &stub) {
        return std::tuple(stub.box, stub.edge == none, stub.edge, stub.link.state());
    });
}

void layOutBook(Drawing &drawing) {
    constexpr int mostStaggered = 32;
    constexpr qreal worthwhileGain = 1.12;
    const Style style;
    for (Stub &stub : drawing.stubs) stub.rect.setSize({style.measure(stub.text).width(), linePitch(style)});
    const Drawing measured = drawing;
    routeBook(drawing, placeInColumns(drawing, projectorRoom));
    const qreal scale = scaleToFit(drawing.size, projectorRoom);
    if (scale >= 1 || count(drawing.boxes) > mostStaggered) return;
    if (Drawing staggered = staggeredBook(measured, projectorRoom);
        scaleToFit(staggered.size, projectorRoom) >= std::min(scale * worthwhileGain, 1.0))
        drawing = std::move(staggered);
}

} // namespace parsewalk::ui
