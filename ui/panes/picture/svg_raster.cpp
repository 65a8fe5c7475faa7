#include "ui/panes/picture/svg_raster.h"

#include "core/text/diagnostic.h"

#include <librsvg/rsvg.h>

#include <memory>

namespace tlastep {
namespace {

class SvgDocument {
public:
    SvgDocument(const QByteArray& svg, const QRectF& frame, QSize pixels)
        : viewport_{0, 0, static_cast<double>(pixels.width()), static_cast<double>(pixels.height())} {
        const auto number = [](double value) { return QByteArray::number(value, 'f', 4); };
        const QByteArray text = R"(<svg xmlns="http://www.w3.org/2000/svg" preserveAspectRatio="none" viewBox=")" +
                                number(frame.x()) + ' ' + number(frame.y()) + ' ' + number(frame.width()) + ' ' +
                                number(frame.height()) + "\">" + svg + "</svg>";
        handle_.reset(rsvg_handle_new_from_data(reinterpret_cast<const guint8*>(text.data()),
                                                static_cast<gsize>(text.size()), &error_));
        throwAnyError();
        rsvg_handle_set_dpi(handle_.get(), 96);
    }

    void drawOn(QImage& image) {
        // Both keep a pixel as one native word, premultiplied.
        cairo_surface_t* surface = cairo_image_surface_create_for_data(
            image.bits(), CAIRO_FORMAT_ARGB32, image.width(), image.height(), static_cast<int>(image.bytesPerLine()));
        cairo_t* painter = cairo_create(surface);
        rsvg_handle_render_document(handle_.get(), painter, &viewport_, &error_);
        cairo_destroy(painter);
        cairo_surface_destroy(surface);
        throwAnyError();
    }

    /// In pixels. It knows nothing of clips and filters.
    QRectF outline(const char* element = nullptr) {
        RsvgRectangle ink{};
        rsvg_handle_get_geometry_for_layer(handle_.get(), element, &viewport_, &ink, nullptr, &error_);
        throwAnyError();
        return {ink.x, ink.y, ink.width, ink.height};
    }

private:
    void throwAnyError() {
        if (error_ == nullptr)
            return;
        const std::string message = error_->message;
        g_clear_error(&error_);
        throw Failure(Fault::Input, message);
    }

    RsvgRectangle viewport_;
    std::unique_ptr<RsvgHandle, void (*)(gpointer)> handle_{nullptr, g_object_unref};
    GError* error_ = nullptr;
};

QRect inkedPixels(const QImage& image) {
    QRect inked;
    for (int y = 0; y < image.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        int left = 0;
        int right = image.width() - 1;
        while (left <= right && qAlpha(row[left]) == 0)
            ++left;
        while (right > left && qAlpha(row[right]) == 0)
            --right;
        if (left <= right)
            inked |= QRect(left, y, right - left + 1, 1);
    }
    return inked;
}

} // namespace

QImage rasterise(const QByteArray& svg, const QRectF& frame, QSize pixels) {
    QImage image(pixels.expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::transparent);
    SvgDocument(svg, frame, image.size()).drawOn(image);
    return image;
}

std::vector<QRectF> outlinesOf(const QByteArray& svg, const std::vector<std::string>& ids) {
    if (ids.empty())
        return {};
    SvgDocument document(svg, {0, 0, 400, 400}, {400, 400});
    std::vector<QRectF> outlines;
    outlines.reserve(ids.size());
    for (const std::string& id : ids)
        outlines.push_back(document.outline(('#' + id).c_str()));
    return outlines;
}

QRectF inkBounds(const QByteArray& svg) {
    constexpr int side = 400;
    constexpr int mostLooks = 6;
    QRectF bounds = SvgDocument(svg, {0, 0, side, side}, {side, side}).outline();
    // The outline is only a first guess, which a look at the pixels widens or narrows.
    for (int look = 0; look < mostLooks && !bounds.isEmpty(); ++look) {
        const double margin = std::max(bounds.width(), bounds.height()) / 8;
        const QRectF frame = bounds.adjusted(-margin, -margin, margin, margin);
        const QRect inked = inkedPixels(rasterise(svg, frame, {side, side}));
        bounds = QTransform::fromTranslate(frame.x(), frame.y())
                     .scale(frame.width() / side, frame.height() / side)
                     .mapRect(QRectF(inked));
        if (QRect(1, 1, side - 2, side - 2).contains(inked) && std::max(inked.width(), inked.height()) > side / 3)
            break;
    }
    return bounds;
}

} // namespace tlastep
