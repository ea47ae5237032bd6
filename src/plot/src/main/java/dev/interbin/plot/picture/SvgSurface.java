package dev.interbin.plot.picture;

import dev.interbin.plot.Box;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Typeface;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Draws as SVG. The XML writer escapes all text, so a file's name can never become markup. */
final class SvgSurface implements Surface {
    private final StringWriter document = new StringWriter();
    private final XMLStreamWriter xml;

    private int clips;

    private interface Step {
        void run() throws XMLStreamException, IOException;
    }

    SvgSurface(int width, int height) {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(document);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "xmlns:xlink",
                "http://www.w3.org/1999/xlink",
                "width",
                number(width),
                "height",
                number(height),
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                Typeface.FAMILY + ", Helvetica, Arial, sans-serif",
                "font-size",
                number(FONT_SIZE),
                "stroke-linejoin",
                "bevel",
                "xml:space",
                "preserve");
    }

    byte[] finish() {
        write(xml::writeEndDocument);
        return document.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void write(Step step) {
        try {
            step.run();
        } catch (XMLStreamException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private void open(String name, String... attributes) {
        write(() -> xml.writeStartElement(name));
        attributes(attributes);
    }

    private void element(String name, String... attributes) {
        write(() -> xml.writeEmptyElement(name));
        attributes(attributes);
    }

    private void attributes(String... pairs) {
        write(() -> {
            for (int i = 0; i < pairs.length; i += 2) {
                xml.writeAttribute(pairs[i], pairs[i + 1]);
            }
        });
    }

    private void paint(String role, int colour) {
        attributes(role, "#" + HexFormat.of().toHexDigits(colour).substring(2));
        if (colour >>> 24 != 0xFF) {
            attributes(role + "-opacity", number((colour >>> 24) / 255.0));
        }
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String numbers(double[] values, int count) {
        return Arrays.stream(values, 0, count).mapToObj(SvgSurface::number).collect(Collectors.joining(" "));
    }

    @Override
    public double density() {
        return 1;
    }

    @Override
    public void fillRect(double x, double y, double width, double height, int colour) {
        rectangle("rect", new Box(x, y, width, height));
        // Antialiased columns would show seams at other sizes.
        attributes("shape-rendering", "crispEdges");
        paint("fill", colour);
    }

    private void rectangle(String name, Box box) {
        element(name, "x", number(box.x()), "y", number(box.y()));
        attributes("width", number(Math.max(0, box.width())), "height", number(Math.max(0, box.height())));
    }

    @Override
    public void fillPolygon(double[] points, int colour) {
        element("polygon", "points", numbers(points, points.length));
        paint("fill", colour);
    }

    @Override
    public void fillCircle(double x, double y, double radius, int colour) {
        element("circle", "cx", number(x), "cy", number(y), "r", number(radius));
        paint("fill", colour);
    }

    @Override
    public void stroke(double[] points, int count, double width, int colour) {
        element("polyline", "points", numbers(points, 2 * count), "fill", "none", "stroke-width", number(width));
        paint("stroke", colour);
    }

    @Override
    public void text(String text, double x, double y, int colour) {
        if (!text.isEmpty()) {
            open("text", "x", number(x), "y", number(y));
            paint("fill", colour);
            // XML has no way to write these characters at all.
            write(() -> xml.writeCharacters(text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?")));
            write(xml::writeEndElement);
        }
    }

    @Override
    public double textWidth(String text) {
        return PictureFont.width(text);
    }

    @Override
    public void image(Raster raster, Box box) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        write(() -> BitmapSurface.writePng(BitmapSurface.toImage(raster), png));
        rectangle("image", box);
        attributes("preserveAspectRatio", "none");
        attributes("xlink:href", "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        String id = "clip" + ++clips;
        open("clipPath", "id", id);
        rectangle("rect", box);
        write(xml::writeEndElement);
        open("g", "clip-path", "url(#" + id + ")");
        drawing.run();
        write(xml::writeEndElement);
    }
}
