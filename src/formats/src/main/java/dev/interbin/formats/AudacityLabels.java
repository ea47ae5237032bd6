package dev.interbin.formats;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.text.Tokens;
import dev.interbin.audio.text.UnicodeText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads and writes markers as Audacity's label files. Each line has a start, an end and a name, separated by tabs, with
 * the times in seconds. A line that begins with a backslash holds the frequencies of the label before it.
 */
public final class AudacityLabels {
    private static final int MAX_BYTES = 1 << 22;
    private static final double MAX_SECONDS = 1e9;

    private AudacityLabels() {}

    /** Tells whether a text begins like a label file. */
    static boolean isStart(String text) {
        return Pattern.compile("[\\d.,]+\t[\\d.,]+(\t|\\R|$)").matcher(text).lookingAt();
    }

    public static String format(List<TimeMarker> markers) {
        return markers.stream()
                .map(marker -> String.format(
                                Locale.ROOT,
                                "%.6f\t%.6f\t",
                                marker.span().fromSeconds(),
                                marker.span().toSeconds())
                        + marker.name() + "\n")
                .collect(Collectors.joining());
    }

    /** Reads a file in UTF-8 or UTF-16, with either decimal mark. A label with no end is a point. */
    public static List<TimeMarker> read(Path file, ProgressListener listener) throws Problem {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new Problem(file.toString(), "this is too large to be a label file");
            }
            List<String> lines = UnicodeText.reader(new ByteArrayInputStream(bytes), 1 << 12)
                    .lines()
                    .toList();
            return parse(file.toString(), lines, listener);
        } catch (IOException e) {
            throw Problem.of(file.toString(), e);
        }
    }

    private static List<TimeMarker> parse(String name, List<String> lines, ProgressListener listener) throws Problem {
        List<TimeMarker> markers = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("\\")) {
                listener.notice("the labels’ frequency ranges are left out");
            } else if (!line.isBlank()) {
                markers.add(parseLine(tr("{0}, line {1}", name, i + 1), line, listener));
            }
        }
        if (markers.isEmpty()) {
            throw new Problem(name, "the file holds no labels");
        }
        return markers;
    }

    private static TimeMarker parseLine(String place, String line, ProgressListener listener) throws Problem {
        String[] cells = line.split("\t", 3);
        double from = Tokens.number(cells[0].strip());
        if (Double.isNaN(from)) {
            throw new Problem(
                    place,
                    tr(
                            "{0} is not a time; a label is a start, an end and a name, with tabs between them",
                            Tokens.quoted(cells[0])));
        }
        double second = cells.length > 1 ? Tokens.number(cells[1].strip()) : Double.NaN;
        if (cells.length == 3 && Double.isNaN(second)) {
            throw new Problem(place, tr("{0} is not a plain number", Tokens.quoted(cells[1])));
        }
        double to = Double.isNaN(second) ? from : second;
        if (from < 0 || to < from || to > MAX_SECONDS) {
            throw new Problem(place, "a label must start at 0 s or later, and must not end before it starts");
        }
        String name = cells.length == 3 || (cells.length == 2 && Double.isNaN(second)) ? cells[cells.length - 1] : "";
        if (name.contains("\uFFFD")) {
            throw new Problem(place, "the name is not in UTF-8; save the file in that encoding");
        }
        if (name.length() > TimeMarker.MAX_NAME_LENGTH) {
            listener.notice(tr("names are cut to {0} letters", TimeMarker.MAX_NAME_LENGTH));
        }
        return new TimeMarker(
                name.substring(0, Math.min(name.length(), TimeMarker.MAX_NAME_LENGTH)), new Span(from, to));
    }
}
