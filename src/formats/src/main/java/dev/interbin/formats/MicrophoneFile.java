package dev.interbin.formats;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Microphone;
import dev.interbin.audio.Problem;
import dev.interbin.audio.text.Tokens;
import dev.interbin.audio.text.UnicodeText;
import dev.interbin.engine.meter.MicrophoneResponse;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a microphone's calibration file, as miniDSP, Dayton Audio and REW write them: a frequency in hertz and a gain in dB on
 * each line. A third column of phases, comments, and the sensitivity in the heading are left aside.
 */
public final class MicrophoneFile {
    public static final List<String> EXTENSIONS = List.of("txt", "cal", "frd", "csv", "mic");

    private static final int MAX_BYTES = 4 << 20;

    /** A line of data begins with a number, which may be quoted. */
    private static final Pattern DATA = Pattern.compile("\"?[-+−]?[.,]?\\d.*");

    private static final Pattern COMMENT = Pattern.compile("([*#;%!']|//).*|[\\s,;\"]*");

    /** Commas and spaces that are followed by an even number of quotes. */
    private static final String OUTSIDE_QUOTES = "[,\\s]+(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";

    private MicrophoneFile() {}

    public static Microphone read(Path path) throws Problem {
        String name = path.toString();
        try {
            if (!Files.isRegularFile(path) ? Files.exists(path) : Files.size(path) > MAX_BYTES) {
                throw new Problem(
                        name, "this is not a calibration file; choose the text file that came with the microphone");
            }
            try (BufferedReader text =
                    UnicodeText.reader(new ByteArrayInputStream(Files.readAllBytes(path)), 1 << 13)) {
                return new Microphone(
                        Problem.oneLine(String.valueOf(path.getFileName())),
                        parse(
                                name,
                                text.lines()
                                        .map(line -> line.replace('\u00A0', ' ').strip())
                                        .toList()));
            }
        } catch (IOException e) {
            throw Problem.of(name, e);
        }
    }

    private static MicrophoneResponse parse(String name, List<String> lines) throws Problem {
        NavigableMap<Double, Double> gains = new TreeMap<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            double[] values = DATA.matcher(line).matches() ? numbers(line) : new double[0];
            boolean isPoint = values.length >= 2 && values[0] >= 0 && Double.isFinite(values[0] + values[1]);
            // Before the first point any text is a heading. After it, text may be a damaged point.
            boolean mayBeDamaged = !gains.isEmpty()
                    ? !COMMENT.matcher(line).matches()
                            && lines.subList(index, lines.size()).stream()
                                    .anyMatch(rest -> DATA.matcher(rest).matches())
                    : values.length > 0 && Double.isFinite(values[0]) && values.length <= 3;
            if (!isPoint && mayBeDamaged) {
                throw new Problem(
                        name, tr("line {0}: {1} is not a frequency and a gain", index + 1, Tokens.quoted(line)));
            }
            if (isPoint && Math.abs(values[1]) > MicrophoneResponse.MAX_GAIN_DB) {
                throw new Problem(
                        name,
                        tr(
                                "line {0}: the gain is beyond ±60 dB, so this is a measurement and not a microphone’s deviation from flat",
                                index + 1));
            }
            if (isPoint && values[0] > 0 && gains.merge(values[0], values[1], (old, again) -> old) != values[1]) {
                throw new Problem(name, tr("line {0}: this frequency was listed before with another gain", index + 1));
            }
        }
        if (gains.size() < 2) {
            throw new Problem(
                    name, "this is not a calibration file; choose the text file that came with the microphone");
        }
        return new MicrophoneResponse(
                gains.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                gains.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** A comma is a decimal mark if something else separates the cells, and otherwise the separator. */
    private static double[] numbers(String line) {
        String plain = line.replaceFirst("\\s+(#|//).*", "").replace('−', '-');
        String separator = plain.contains(";")
                ? "\\s*;\\s*"
                : plain.contains("\"") ? OUTSIDE_QUOTES : plain.matches(".*\\s.*") ? ",?\\s+,?\\s*" : ",";
        return Stream.of(plain.split(separator, 0))
                .mapToDouble(cell -> Tokens.number(cell.replace("\"", "")))
                .toArray();
    }
}
