#pragma once

#include <QSizeF>

#include <functional>

namespace parsewalk::ui {

/// The room that an exhibit needs, at its largest over the whole playback.
struct Need {
    /// In pixels, at a type size in pixels. It never shrinks as the type grows.
    std::function<QSizeF(int typeSize)> size;
    /// How eagerly it takes spare width and height.
    QSizeF stretch{1, 1};
    /// Whether it may be set somewhat larger than the rest, where its place has the room.
    bool grows = false;
};

inline Need needInEms(QSizeF ems) {
    return {[ems](int typeSize) { return ems * typeSize; }};
}

inline Need sideBySide(const Need &left, const Need &right, qreal gap) {
    return {[left, right, gap](int typeSize) {
        const QSizeF one = left.size(typeSize);
        const QSizeF other = right.size(typeSize);
        return QSizeF(one.width() + gap + other.width(), std::max(one.height(), other.height()));
    }};
}

/// Which exhibits give way when the room is short.
enum class Rank {
    /// The user asked for it. It always shows.
    Pinned,
    /// It gives way only to what is pinned, and scrolls if it must.
    First,
    /// As First, but it is the first to scroll down: a list that follows the step.
    Following,
    /// It shows if all still fit at the least type size.
    Cited,
    /// It shows if the type stays comfortable.
    Extra,
};

/// Sizes of type, in pixels.
struct TypeRange {
    int least = 0;
    int comfortable = 0;
    int most = 0;
};

} // namespace parsewalk::ui
