#include "core/render/picture.h"
#include "core/value/read.h"
#include "core/value/store.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

constexpr const char* outwardPicture =
    "<<"
    "[name |-> `image`, attrs |-> (`xlink:href` :> `file:/home/goat.svg` @@ `width` :> `9`)],"
    "[name |-> `image`, attrs |-> [href |-> `data:image/svg+xml,other.svg`]],"
    "[name |-> `use`, attrs |-> [href |-> `other.svg#a`]], [name |-> `feImage`, attrs |-> [href |-> `other.svg`]],"
    "[name |-> `script`, innerText |-> `run()`], [name |-> `xi:include`, attrs |-> [href |-> `other.svg`]],"
    "[name |-> `style`, innerText |-> `@import 'other.svg';`],"
    "[name |-> `style`, innerText |-> `g { fill: url(other.svg); stroke: red }`],"
    "[name |-> `rect`, attrs |-> [fill |-> `URL(other.svg)`, onclick |-> `run()`, mask |-> `\\\\75rl(other.svg)`,"
    "filter |-> `url(#a) url( 'other.svg')`,"
    "style |-> `stroke: url(other.svg); opacity: 0.5`]],"
    "[name |-> `circle`, attrs |-> [hidden |-> `true`]],"
    "[name |-> `text`, attrs |-> [x |-> `1`, id |-> `1\\` y=\\`77`], innerText |-> `<image/>`]>>";

} // namespace

class PictureFormatTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPictureReachesNothingOutsideItself() {
        value::ValueStore store;
        const std::string text = QString(outwardPicture).replace('`', '"').toStdString();
        const render::Picture picture = render::pictureOf(value::readValue(text, store));
        for (const char* absent : {"file:", "other.svg", "run()", "<image", "<circle", "y=\"77"})
            QVERIFY2(!test::contains(picture.svg, absent), picture.svg.c_str());
        for (const char* present : {">goat<", "<rect style=\"opacity:0.5;\">", "{stroke:red;}"})
            VERIFY_CONTAINS(picture.svg, present);
        for (const char* told : {"a link out of the picture", "the element script", "the attribute onclick"})
            QVERIFY2(picture.omissions.contains(told), told);
    }
};

TLASTEP_TEST(PictureFormatTest)
#include "picture_test.moc"
