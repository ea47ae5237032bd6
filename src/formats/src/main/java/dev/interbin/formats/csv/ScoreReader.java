package dev.interbin.formats.csv;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Method;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import dev.interbin.formats.text.Tokens;
import dev.interbin.formats.tracks.TrackImporter;
import dev.interbin.synthesis.PeakList;
import dev.interbin.synthesis.Score;
import dev.interbin.synthesis.Tone;
import dev.interbin.synthesis.Voice;
import dev.interbin.synthesis.Waveform;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table of peaks, of tracks, or of plain tones. */
public final class ScoreReader {
    private static final int MAX_ROWS = 10_000_000;
    private static final int MAX_VOICES = 10_000;
    private static final double MAX_SECONDS = 1e7;
    private static final double MAX_CHANGE_PER_SECOND = 1e15;
    private static final Set<String> YES = Set.of("yes", "true", "1");
    private static final Set<String> NO = Set.of("", "no", "false", "0");

    /** Level and amplitude may differ by this much from rounding alone. */
    private static final double ROUNDING_DB = 0.06;

    private enum Column {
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

        private final String names;

        Column(String names) {
            this.names = names;
        }

        boolean isCalled(String name) {
            return name.matches(names);
        }
    }

    private final CsvSheet sheet;
    private final String name;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final List<Voice> voices = new ArrayList<>();
    private final List<Tone> motions = new ArrayList<>();
    private final Set<String> files = new HashSet<>();
    private final Set<Integer> channels = new HashSet<>();
    private @Nullable Method method;
    private PeakList frames;
    private double firstSeconds = Double.NaN;
    private boolean manyFrames;

    private ScoreReader(CsvSheet sheet, String name, @Nullable Method wanted) {
        this.sheet = sheet;
        this.name = name;
        this.method = wanted;
        this.frames = new PeakList(name);
    }

    /** Reads the rows of one method: {@code wanted}, or else the most accurate in the list. */
    public static Score read(
            String name, String head, BufferedReader text, @Nullable Method wanted, ProgressListener listener)
            throws IOException {
        try (CsvSheet sheet = new CsvSheet(name, head, text, Column.FREQUENCY::isCalled, "frequency_hz")) {
            ScoreReader reader = new ScoreReader(sheet, name, wanted);
            reader.findColumns(listener);
            if (reader.has(Column.TRACK)
                    && reader.has(Column.TIME)
                    && !reader.has(Column.METHOD)
                    && !reader.has(Column.FRAME)) {
                return reader.readTracks(listener);
            }
            if (reader.has(Column.TRACK)) {
                listener.notice("column 'track' is ignored");
            }
            if (wanted != null && !reader.has(Column.METHOD)) {
                listener.notice("the list has no method column, so the choice of a method has no effect");
            }
            return reader.readRows(wanted != null);
        }
    }

    private void findColumns(ProgressListener listener) throws Problem {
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
            if (column.isEmpty() && !title.matches("|note|cents|frequency_sd_hz|flags|beat_hz|curvature")) {
                listener.notice(tr("column {0} is ignored", Tokens.quoted(title)));
            }
        }
    }

    private Score readRows(boolean methodIsGiven) throws IOException {
        for (int rows = 1; sheet.next(); rows++) {
            if (rows > MAX_ROWS) {
                throw sheet.problem(tr("a list can have at most {0} rows; export a range, or fewer peaks", MAX_ROWS));
            }
            if (files.add(text(Column.FILE)) && files.size() > 1) {
                throw sheet.problem("the list holds the peaks of several files; keep one file's rows");
            }
            Voice voice = voice();
            Method own = has(Column.METHOD) ? choose(Column.METHOD, Method.values(), Method::id) : method;
            if (!methodIsGiven && own != null && (method == null || own.compareTo(method) > 0)) {
                method = own;
                startOver();
            }
            if (own == method) {
                add(voice);
            }
        }
        if (voices.isEmpty() && !manyFrames) {
            throw new Problem(
                    name,
                    tr(
                            "the list has no {0}",
                            methodIsGiven && method != null
                                    ? tr("{0} rows", method.id())
                                    : tr("rows under its header")));
        }
        return manyFrames
                ? new Score(name, List.of(), List.of(), frames)
                : new Score(name, List.copyOf(voices), List.copyOf(motions), null);
    }

    /** A track is identified by its channel and the text of its track cell, which need not be a number. */
    private Score readTracks(ProgressListener listener) throws IOException {
        TrackImporter importer = new TrackImporter(name, sheet::problem);
        Map<String, Integer> numbers = new HashMap<>();
        while (sheet.next()) {
            Voice voice = voice();
            if (text(Column.TRACK).isEmpty() || text(Column.TIME).isEmpty() || voice.shape() != Waveform.SINE) {
                throw sheet.problem("each row of a list of tracks needs a track and a time, and is a sine");
            }
            int channel = channel();
            boolean phased =
                    !text(Column.PHASE).isEmpty() || !text(Column.DEGREES).isEmpty();
            importer.add(
                    channel,
                    numbers.computeIfAbsent(
                            channel + " " + text(Column.FILE) + " " + text(Column.TRACK), key -> importer.newTrack()),
                    number(Column.TIME),
                    voice.frequencyHz(),
                    audibleAmplitude(voice),
                    phased ? voice.phaseRad() : Double.NaN);
        }
        for (int channel = 1; channels.size() > 1 && channel < Collections.max(channels); channel++) {
            importer.channel(channel);
        }
        return importer.score(OptionalInt.empty(), listener);
    }

    private void startOver() {
        voices.clear();
        motions.clear();
        channels.clear();
        frames = new PeakList(name);
        firstSeconds = Double.NaN;
        manyFrames = false;
    }

    private void add(Voice voice) throws Problem {
        if (!has(Column.TIME)) {
            if (has(Column.FRAME) && !Double.isNaN(firstSeconds) && number(Column.FRAME) != firstSeconds) {
                throw sheet.problem("the list has several frames but no time_s column; export it again");
            }
            firstSeconds = number(Column.FRAME);
            addVoice(voice, tone(voice));
            return;
        }
        double seconds = number(Column.TIME);
        if (!(seconds >= 0 && seconds <= MAX_SECONDS)) {
            throw sheet.problem(
                    tr("time_s must be from 0 to {0}, not {1}", (long) MAX_SECONDS, Tokens.quoted(text(Column.TIME))));
        }
        if (voice.shape() != Waveform.SINE) {
            throw sheet.problem("a list with times can hold only sines");
        }
        Tone tone = tone(voice);
        frames.add(channel(), seconds, tone, number(Column.FRAME), number(Column.BIN));
        firstSeconds = Double.isNaN(firstSeconds) ? seconds : firstSeconds;
        manyFrames |= seconds != firstSeconds;
        if (!manyFrames) {
            addVoice(
                    Voice.of(voice.frequencyHz(), Units.toAmplitude(voice.levelDbfs()), voice.phaseRad(), seconds)
                            .withMuted(voice.muted()),
                    tone);
        }
    }

    private static double audibleAmplitude(Voice voice) {
        return voice.muted() ? 0 : Units.toAmplitude(voice.levelDbfs());
    }

    private Tone tone(Voice voice) throws Problem {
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

    private void addVoice(Voice voice, Tone motion) throws Problem {
        if (voices.size() == MAX_VOICES) {
            throw sheet.problem(tr("a list of steady tones can have at most {0} of them", MAX_VOICES));
        }
        voices.add(voice);
        motions.add(motion);
    }

    private int channel() throws Problem {
        String text = text(Column.CHANNEL);
        double number = text.isEmpty() || text.equalsIgnoreCase("mix") ? 0 : number(Column.CHANNEL);
        if (number < 0 || number > Recording.MAX_CHANNELS || number != Math.rint(number)) {
            throw sheet.problem(tr("channel must be mix or a number from 1 to {0}", Recording.MAX_CHANNELS));
        }
        if (channels.add((int) number) && channels.size() > 1 && channels.contains(0)) {
            throw sheet.problem("the list holds both the mix and single channels; keep one or the other");
        }
        return (int) number;
    }

    private Voice voice() throws Problem {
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

    private <T> T choose(Column column, T[] choices, Function<T, String> id) throws Problem {
        for (T choice : choices) {
            if (id.apply(choice).equalsIgnoreCase(text(column))) {
                return choice;
            }
        }
        throw sheet.problem(tr(
                "{0} is not one of {1}",
                Tokens.quoted(text(column)), Arrays.stream(choices).map(id).collect(Collectors.joining(", "))));
    }

    private boolean has(Column column) {
        return columns.containsKey(column);
    }

    private String text(Column column) {
        return sheet.text(columns.getOrDefault(column, -1));
    }

    private double number(Column column) throws Problem {
        return sheet.number(columns.getOrDefault(column, -1));
    }
}
