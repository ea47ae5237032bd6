package dev.interbin.formats.csv;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.text.Tokens;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import dev.interbin.synthesis.Tone;
import dev.interbin.synthesis.Voice;
import dev.interbin.synthesis.Waveform;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Parses and checks the cells of the current row, in a table of peaks, tracks or tones. */
final class ToneRow {
    private static final double MAX_CHANGE_PER_SECOND = 1e15;
    private static final Set<String> YES = Set.of("yes", "true", "1");
    private static final Set<String> NO = Set.of("", "no", "false", "0");
    /** Level and amplitude may differ by this much from rounding alone. */
    private static final double ROUNDING_DB = 0.06;

    /** Columns that Interbin writes, and that add nothing to the sound. They are skipped without a notice. */
    private static final String DERIVED_COLUMNS =
            "|note|cents|frequency_sd_hz|flags|beat_hz|curvature|harmonic|ratio|t60_s|q|damping|decay_sd_db_s|kind|inharmonicity";

    /** The columns that are understood, each with the names that it may have. */
    enum Column {
        FREQUENCY("frequency_hz|frequency|freq_hz"),
        LEVEL("(magnitude|level)_db(fs)?|level|dbfs"),
        AMPLITUDE("amplitude"),
        PHASE("phase(_rad)?"),
        DEGREES("phase_deg(rees)?"),
        DECAY("decay_db_s"),
        GLIDE("glide_hz_s"),
        SHAPE("shape"),
        MUTED("muted?"),
        TIME("time(_s)?"),
        FRAME("frame"),
        TRACK("track|partial"),
        BIN("bin"),
        CHANNEL("channel"),
        METHOD("method"),
        FILE("file");

        final String names;

        Column(String names) {
            this.names = names;
        }

        boolean isCalled(String name) {
            return name.matches(names);
        }
    }

    private final CsvSheet sheet;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);

    /** Finds the columns in the header, and reports those that are ignored. */
    ToneRow(CsvSheet sheet, ProgressListener listener) throws Problem {
        this.sheet = sheet;
        for (int i = 0; i < sheet.header().size(); i++) {
            String title = sheet.header().get(i);
            Optional<Column> column = Arrays.stream(Column.values())
                    .filter(known -> known.isCalled(title))
                    .findFirst();
            if (column.isPresent()
                    && (columns.put(column.get(), i) != null || (has(Column.PHASE) && has(Column.DEGREES)))) {
                throw sheet.problem(tr("two columns give the same thing, the second being {0}; remove one", title));
            }
            if (column.isEmpty() && title.matches("(level|magnitude|amplitude|phase|time)(_.*)?")) {
                throw sheet.problem(tr(
                        "the unit of column {0} is unknown; use magnitude_dbfs, amplitude, phase_rad, phase_deg or time_s",
                        title));
            }
            if (column.isEmpty() && !title.matches(DERIVED_COLUMNS)) {
                listener.notice(tr("column {0} is ignored", Tokens.quoted(title)));
            }
        }
    }

    Voice voice() throws Problem {
        Waveform shape =
                text(Column.SHAPE).isEmpty() ? Waveform.SINE : choose(Column.SHAPE, Waveform.values(), Waveform::id);
        double frequency = shape.isNoise() ? 0 : number(Column.FREQUENCY);
        if (!shape.isNoise() && !(frequency > 0 && frequency <= Recording.MAX_RATE_HZ / 2.0)) {
            throw sheet.problem(tr(
                    "frequency_hz must be above 0 and at most 8 MHz, not {0}", Tokens.quoted(text(Column.FREQUENCY))));
        }
        double phase = has(Column.DEGREES) ? Math.toRadians(number(Column.DEGREES)) : number(Column.PHASE);
        String muted = text(Column.MUTED).toLowerCase(Locale.ROOT);
        if (!YES.contains(muted) && !NO.contains(muted)) {
            throw sheet.problem(tr("muted must be yes or no, not {0}", Tokens.quoted(muted)));
        }
        return new Voice(shape, frequency, level(), Double.isNaN(phase) ? 0 : phase, YES.contains(muted));
    }

    /**
     * Returns the row's level in dBFS. An export has both a level and an amplitude; if they disagree, there is no
     * telling which one the user edited, so that is an error.
     */
    private double level() throws Problem {
        double level = number(Column.LEVEL);
        double amplitude = number(Column.AMPLITUDE);
        if (amplitude < 0) {
            throw sheet.problem("amplitude cannot be negative; a level in dB belongs in magnitude_dbfs");
        }
        if (Double.isNaN(level)
                && Double.isNaN(amplitude)
                && (has(Column.LEVEL) || has(Column.AMPLITUDE))
                && has(Column.TIME)) {
            throw sheet.problem("the level is missing");
        }
        if (!Double.isNaN(level)
                && !Double.isNaN(amplitude)
                && Math.abs(level - Units.toDecibels(amplitude)) > ROUNDING_DB
                && Math.abs(amplitude - Units.toAmplitude(level)) > roundingTolerance(text(Column.AMPLITUDE))) {
            throw sheet.problem("magnitude_dbfs and amplitude disagree; delete the column that you did not edit");
        }
        double chosen = !Double.isNaN(level)
                ? level
                : Double.isNaN(amplitude) ? Voice.DEFAULT_LEVEL_DBFS : Units.toDecibels(amplitude);
        if (chosen > Voice.MAX_LEVEL_DBFS) {
            throw sheet.problem(tr("the level is above {0} dBFS; 0 is full scale", (int) Voice.MAX_LEVEL_DBFS));
        }
        return chosen;
    }

    /**
     * Returns the rounding tolerance of an amplitude cell: half its last decimal place, since a spreadsheet may save a
     * small amplitude as 0.00. A number with fewer than two decimals is taken as exact.
     */
    private static double roundingTolerance(String number) {
        Matcher decimals = Pattern.compile("\\d*[.,](\\d{2,})").matcher(number);
        return decimals.matches() ? 0.5 * Math.pow(10, -decimals.group(1).length()) : 0;
    }

    static double audibleAmplitude(Voice voice) {
        return voice.muted() ? 0 : Units.toAmplitude(voice.levelDbfs());
    }

    Tone tone(Voice voice) throws Problem {
        Tone tone = new Tone(
                new SpectralPoint(voice.frequencyHz(), audibleAmplitude(voice), voice.phaseRad()),
                rate(Column.DECAY),
                rate(Column.GLIDE));
        if (tone.moves() && voice.shape().isNoise()) {
            throw sheet.problem("noise cannot decay or glide; leave those cells empty");
        }
        return tone;
    }

    private double rate(Column column) throws Problem {
        double rate = number(column);
        if (Math.abs(rate) > MAX_CHANGE_PER_SECOND) {
            throw sheet.problem(tr("{0} is impossibly fast: {1}", column.names, Tokens.quoted(text(column))));
        }
        return Double.isNaN(rate) ? 0 : rate;
    }

    <T> T choose(Column column, T[] choices, Function<T, String> id) throws Problem {
        for (T choice : choices) {
            if (id.apply(choice).equalsIgnoreCase(text(column))) {
                return choice;
            }
        }
        throw sheet.problem(tr(
                "{0} is not one of {1}",
                Tokens.quoted(text(column)), Arrays.stream(choices).map(id).collect(Collectors.joining(", "))));
    }

    boolean has(Column column) {
        return columns.containsKey(column);
    }

    String text(Column column) {
        return sheet.text(columns.getOrDefault(column, -1));
    }

    double number(Column column) throws Problem {
        return sheet.number(columns.getOrDefault(column, -1));
    }
}
