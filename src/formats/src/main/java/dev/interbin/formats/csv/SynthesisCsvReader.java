package dev.interbin.formats.csv;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.text.Tokens;
import dev.interbin.engine.Method;
import dev.interbin.engine.Units;
import dev.interbin.formats.csv.ToneRow.Column;
import dev.interbin.formats.tracks.TrackImporter;
import dev.interbin.synthesis.PeakList;
import dev.interbin.synthesis.SynthesisInput;
import dev.interbin.synthesis.Tone;
import dev.interbin.synthesis.Voice;
import dev.interbin.synthesis.Waveform;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a table of peaks, of tracks, or of plain tones. */
public final class SynthesisCsvReader {
    private static final int MAX_ROWS = 10_000_000;
    private static final int MAX_VOICES = 10_000;
    private static final double MAX_SECONDS = 1e7;

    private final CsvSheet sheet;
    private final ToneRow row;
    private final String name;
    private final List<Voice> voices = new ArrayList<>();
    private final List<Tone> fundamentals = new ArrayList<>();
    private final Set<String> files = new HashSet<>();
    private final Set<Integer> channels = new HashSet<>();
    private @Nullable Method method;
    private PeakList frames;
    private double firstSeconds = Double.NaN;
    private boolean manyFrames;

    private SynthesisCsvReader(CsvSheet sheet, ToneRow row, String name, @Nullable Method wanted) {
        this.row = row;
        this.sheet = sheet;
        this.name = name;
        this.method = wanted;
        this.frames = new PeakList(name);
    }

    /** Reads the rows of one method: {@code wanted}, or else the most accurate in the list. */
    public static SynthesisInput read(
            String name, String head, BufferedReader text, @Nullable Method wanted, ProgressListener listener)
            throws IOException {
        try (CsvSheet sheet = new CsvSheet(name, head, text, Column.FREQUENCY::isCalled, "frequency_hz")) {
            SynthesisCsvReader reader = new SynthesisCsvReader(sheet, new ToneRow(sheet, listener), name, wanted);

            if (reader.row.has(Column.TRACK)
                    && reader.row.has(Column.TIME)
                    && !reader.row.has(Column.METHOD)
                    && !reader.row.has(Column.FRAME)) {
                return reader.readTracks(listener);
            }
            if (reader.row.has(Column.TRACK)) {
                listener.notice("column 'track' is ignored");
            }
            if (wanted != null && !reader.row.has(Column.METHOD)) {
                listener.notice("the list has no method column, so the choice of a method has no effect");
            }
            return reader.readRows(wanted != null);
        }
    }

    private SynthesisInput readRows(boolean methodIsGiven) throws IOException {
        for (int rows = 1; sheet.next(); rows++) {
            if (rows > MAX_ROWS) {
                throw sheet.problem(tr("a list can have at most {0} rows; export a range, or fewer peaks", MAX_ROWS));
            }
            if (files.add(row.text(Column.FILE)) && files.size() > 1) {
                throw sheet.problem("the list holds the peaks of several files; keep one file's rows");
            }
            Voice voice = row.voice();
            Method own = row.has(Column.METHOD) ? row.choose(Column.METHOD, Method.values(), Method::id) : method;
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
                ? new SynthesisInput(name, List.of(), List.of(), frames)
                : new SynthesisInput(name, List.copyOf(voices), List.copyOf(fundamentals), null);
    }

    /** A track is identified by its channel and the text of its track cell, which need not be a number. */
    private SynthesisInput readTracks(ProgressListener listener) throws IOException {
        TrackImporter importer = new TrackImporter(name, sheet::problem);
        Map<String, Integer> numbers = new HashMap<>();
        while (sheet.next()) {
            Voice voice = row.voice();
            if (row.text(Column.TRACK).isEmpty() || row.text(Column.TIME).isEmpty() || voice.shape() != Waveform.SINE) {
                throw sheet.problem("each row of a list of tracks needs a track and a time, and is a sine");
            }
            int channel = channel();
            boolean phased = !row.text(Column.PHASE).isEmpty()
                    || !row.text(Column.DEGREES).isEmpty();
            importer.add(
                    channel,
                    numbers.computeIfAbsent(
                            channel + " " + row.text(Column.FILE) + " " + row.text(Column.TRACK),
                            key -> importer.newTrack()),
                    row.number(Column.TIME),
                    voice.frequencyHz(),
                    ToneRow.audibleAmplitude(voice),
                    phased ? voice.phaseRad() : Double.NaN);
        }
        for (int channel = 1; channels.size() > 1 && channel < Collections.max(channels); channel++) {
            importer.channel(channel);
        }
        return importer.finish(OptionalInt.empty(), listener);
    }

    private void startOver() {
        voices.clear();
        fundamentals.clear();
        channels.clear();
        frames = new PeakList(name);
        firstSeconds = Double.NaN;
        manyFrames = false;
    }

    private void add(Voice voice) throws Problem {
        if (!row.has(Column.TIME)) {
            if (row.has(Column.FRAME) && !Double.isNaN(firstSeconds) && row.number(Column.FRAME) != firstSeconds) {
                throw sheet.problem("the list has several frames but no time_s column; export it again");
            }
            firstSeconds = row.number(Column.FRAME);
            addVoice(voice, row.tone(voice));
            return;
        }
        double seconds = row.number(Column.TIME);
        if (!(seconds >= 0 && seconds <= MAX_SECONDS)) {
            throw sheet.problem(tr(
                    "time_s must be from 0 to {0}, not {1}", (long) MAX_SECONDS, Tokens.quoted(row.text(Column.TIME))));
        }
        if (voice.shape() != Waveform.SINE) {
            throw sheet.problem("a list with times can hold only sines");
        }
        Tone tone = row.tone(voice);
        frames.add(channel(), seconds, tone, row.number(Column.FRAME), row.number(Column.BIN));
        firstSeconds = Double.isNaN(firstSeconds) ? seconds : firstSeconds;
        manyFrames |= seconds != firstSeconds;
        if (!manyFrames) {
            addVoice(
                    Voice.of(voice.frequencyHz(), Units.toAmplitude(voice.levelDbfs()), voice.phaseRad(), seconds)
                            .withMuted(voice.muted()),
                    tone);
        }
    }

    private void addVoice(Voice voice, Tone fundamental) throws Problem {
        if (voices.size() == MAX_VOICES) {
            throw sheet.problem(tr("a list of steady tones can have at most {0} of them", MAX_VOICES));
        }
        voices.add(voice);
        fundamentals.add(fundamental);
    }

    private int channel() throws Problem {
        String text = row.text(Column.CHANNEL);
        double number = text.isEmpty() || text.equalsIgnoreCase("mix") ? 0 : row.number(Column.CHANNEL);
        if (number < 0 || number > Recording.MAX_CHANNELS || number != Math.rint(number)) {
            throw sheet.problem(tr("channel must be mix or a number from 1 to {0}", Recording.MAX_CHANNELS));
        }
        if (channels.add((int) number) && channels.size() > 1 && channels.contains(0)) {
            throw sheet.problem("the list holds both the mix and single channels; keep one or the other");
        }
        return (int) number;
    }
}
