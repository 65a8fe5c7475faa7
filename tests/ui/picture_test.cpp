// Pictures, by the pixels that the pane shows.
#include "tests/ui/desk.h"

#include <QImage>

using namespace tlastep;
using test::Desk;

namespace {

void showPicture(Desk& desk, const QString& elements) {
    desk.openSpec("Drawn", "EXTENDS SVG, TLC\nVARIABLE x\nInit == x = 0\nNext == x' = x\n"
                           "E(tag, attributes, children) == SVGElem(tag, attributes, children, \"\")\n"
                           "Box(attributes) == Rect(20, 20, 60, 60, attributes)\n"
                           "AnimView == Group(<<" +
                               QString(elements).replace('\'', '"').toStdString() + ">>, <<>>)");
    desk.take({"Init"});
    desk.click("Show Picture");
    desk.press("F11");
}

/// The picture within its grey ground of 100 by 100, at a pixel for each unit.
QImage groundOf(const QImage& shown) {
    QRect ground;
    for (int y = 0; y < shown.height(); ++y)
        for (int x = 0; x < shown.width(); ++x)
            if (shown.pixelColor(x, y) == QColor("#808080"))
                ground |= QRect(x, y, 1, 1);
    return shown.copy(ground).scaled(100, 100);
}

} // namespace

class PictureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void shapesAreDrawnAsABrowserDrawsThem_data() {
        QTest::addColumn<QString>("elements");
        QTest::addColumn<QPoint>("point");
        QTest::addColumn<QColor>("colour");
        const auto row = [](const char* name, const char* elements, QPoint point, const char* colour) {
            QTest::newRow(name) << QString(elements) << point << QColor(colour);
        };
        row("hsl", "Box([fill |-> 'hsl(120,100%,50%)'])", {50, 50}, "#00ff00");
        row("rgba", "Box([fill |-> 'rgba(255,0,0,0.5)'])", {50, 50}, "#c04040");
        row("nested svg", "Svg(<<Circle(10, 10, 8, [fill |-> 'blue'])>>, [x |-> '70', y |-> '60'])", {80, 70}, "blue");
        row("its clip", "Svg(<<Circle(0, 0, 900, <<>>)>>, [width |-> '40', height |-> '40'])", {60, 60}, "#808080");
        row("viewBox", "Svg(<<Rect(1, 1, 1, 1, <<>>)>>, [width |-> '80', height |-> '80', viewBox |-> '0 0 2 2'])",
            {60, 60}, "black");
        row("marker",
            "E('marker', [id |-> 'm', markerWidth |-> '30', markerHeight |-> '30', refY |-> '15', orient |-> 'auto'], "
            "<<Rect(0, 0, 30, 30, [fill |-> 'red'])>>), "
            "Line(50, 10, 50, 50, [stroke |-> 'black', marker_end |-> 'url(#m)'])",
            {40, 70}, "red");
        row("tspan",
            "E('text', [y |-> '30', font_size |-> '30'], <<SVGElem('tspan', [x |-> '10'], <<>>, '█'), "
            "SVGElem('tspan', [x |-> '60', dy |-> '50', fill |-> 'red'], <<>>, '█')>>)",
            {70, 70}, "red");
        row("baseline", "Group(<<Text(10, 40, '█', [font_size |-> '40'])>>, [dominant_baseline |-> 'hanging'])",
            {22, 68}, "black");
        row("use",
            "E('defs', <<>>, <<Circle(0, 0, 9, [id |-> 'c'])>>), E('use', [href |-> '#c', x |-> 30, y |-> 70], <<>>)",
            {30, 70}, "black");
        row("clip path", "E('clipPath', [id |-> 'c'], <<Circle(50, 50, 9, <<>>)>>), Box([clip_path |-> 'url(#c)'])",
            {25, 25}, "#808080");
        row("style sheet", "SVGElem('style', <<>>, <<>>, '.on { fill: red }'), Box([class |-> 'on'])", {50, 50}, "red");
        row("origin", "Rect(40, 40, 20, 20, [style |-> 'transform: scale(3); transform-origin: 50px 50px'])", {25, 25},
            "black");
        row("shadow",
            "E('filter', [id |-> 'f', width |-> '2'], <<E('feDropShadow', [dx |-> '15', dy |-> '0', stdDeviation |-> "
            "'0', flood_color |-> 'red'], <<>>)>>), Box([filter |-> 'url(#f)'])",
            {88, 50}, "red");
        row("embedded image",
            "Image(20, 20, 60, 60, "
            "'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8"
            "AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC', <<>>)",
            {50, 50}, "red");
    }

    void shapesAreDrawnAsABrowserDrawsThem() {
        QFETCH(QString, elements);
        QFETCH(QPoint, point);
        QFETCH(QColor, colour);
        Desk desk;
        showPicture(desk, "Rect(0, 0, 100, 100, [fill |-> '#808080']), " + elements);
        const QColor drawn = groundOf(desk.the("Picture").grab().toImage()).pixelColor(point);
        QVERIFY2(std::max({std::abs(drawn.red() - colour.red()), std::abs(drawn.green() - colour.green()),
                           std::abs(drawn.blue() - colour.blue())}) <= 4,
                 qPrintable(drawn.name()));
        QVERIFY(!desk.shows("Not drawn"));
    }

    void aBadAttributeCostsOnlyItself() {
        Desk desk;
        showPicture(desk, "Rect(0, 0, 100, 100, [fill |-> '#808080']), E('line', [x1 |-> 'a', y1 |-> 50, x2 |-> 90, "
                          "y2 |-> 50, stroke |-> 'red', stroke_width |-> 9], <<>>)");
        QCOMPARE(groundOf(desk.the("Picture").grab().toImage()).pixelColor(50, 50), QColor("red"));
        VERIFY_HAS(desk.text("Not drawn"), "x1=\"a\"");
    }

    void whatCannotBeDrawnIsSaid() {
        Desk desk;
        showPicture(desk, "E('foreignObject', <<>>, <<>>), Box([fill |-> 'oklch(0.7 0.1 9)', vector_effect |-> 'x']), "
                          "Image(0, 0, 9, 9, 'goat.png', <<>>), SVGElem('text', [x |-> '1 20'], <<>>, 'ab')");
        for (const char* part : {"foreignObject", "oklch() in fill", "vector-effect", "images", "each letter"})
            VERIFY_HAS(desk.text("Not drawn"), part);
    }
};

TLASTEP_WINDOW_TEST(PictureTest)
#include "picture_test.moc"
