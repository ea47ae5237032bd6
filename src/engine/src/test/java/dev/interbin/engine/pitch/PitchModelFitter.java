package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Cholesky;
import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.music.PitchRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Fits the classifiers of {@link PitchModel}, and prints them as Java. Its arguments are folders of 16-bit mono WAV
 * files. Beside each lies a CSV file: of start, end and MIDI key for music, or of seconds and hertz for a voice. Music
 * whose name begins with "solo" also serves for one voice. Recordings count more than the generated pieces, whose folder comes last. With {@code -DvoiceOnly=true} it skips the chords.
 */
final class PitchModelFitter {
    private static final double RECORDING_WEIGHT = 3;

    /** A note may ring this long after its labelled end, so those frames are left out. */
    private static final double RINGING_SECONDS = 0.5;

    private record Example(float[] cues, boolean isTrue, double weight) {}

    private record Piece(String name, double[] samples, double rateHz, List<double[]> labels, double weight) {
        boolean isMusic() {
            return labels.get(0).length == 3;
        }

        /** Returns the share of a time in which a pitch sounds, or any pitch if it is NaN. */
        double share(double hz, double from, double to) {
            return notesAt(hz)
                            .mapToDouble(note -> Math.max(0, Math.min(to, note[1]) - Math.max(from, note[0])))
                            .sum()
                    / (to - from);
        }

        boolean starts(Cues<?> cues, double hz, double tolerance) {
            return notesAt(hz).anyMatch(note -> Math.abs(note[0] - cues.seconds) <= tolerance);
        }

        boolean sounds(Cues<?> cues, double hz) {
            return share(hz, cues.seconds - 0.005, cues.seconds + 0.005) > 0.5;
        }

        boolean soundsOrIsSilent(Cues<?> cues, double hz) {
            return sounds(cues, hz) || share(hz, cues.seconds - RINGING_SECONDS, cues.seconds) == 0;
        }

        private Stream<double[]> notesAt(double hz) {
            long key = Math.round(69 + Units.cents(hz, 440) / 100);
            return labels.stream().filter(note -> Double.isNaN(hz) || note[2] == key);
        }

        /** Returns a voice's labelled pitch, or 0. */
        double pitchAt(double seconds) {
            long row = Math.round((seconds - labels.get(0)[0]) / (labels.get(1)[0] - labels.get(0)[0]));
            return labels.get((int) Math.max(0, Math.min(labels.size() - 1, row)))[1];
        }
    }

    private PitchModelFitter() {}

    public static void main(String[] folders) throws IOException, UnsupportedAudioFileException {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < folders.length; i++) {
            try (Stream<Path> files = Files.list(Path.of(folders[i]))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".wav"))
                        .sorted()
                        .toList()) {
                    pieces.add(read(file, i + 1 < folders.length ? RECORDING_WEIGHT : 1));
                }
            }
        }
        fitVoice(balanced(pieces.stream()
                .filter(piece -> !piece.isMusic() || piece.name().startsWith("solo"))
                .toList()));
        if (!Boolean.getBoolean("voiceOnly")) {
            fitChords(pieces.stream().filter(Piece::isMusic).toList());
        }
    }

    /** Gives each kind of sound, which is the first word of a file's name, the same total weight. */
    private static List<Piece> balanced(List<Piece> pieces) {
        Function<Piece, String> kind = piece -> piece.name().split("-", -1)[0];
        Map<String, Double> seconds = pieces.stream()
                .collect(Collectors.groupingBy(
                        kind, Collectors.summingDouble(piece -> piece.samples().length / piece.rateHz())));
        double most = Collections.max(seconds.values());
        return pieces.stream()
                .map(piece -> new Piece(
                        piece.name(),
                        piece.samples(),
                        piece.rateHz(),
                        piece.labels(),
                        most / seconds.get(kind.apply(piece))))
                .toList();
    }

    private static Piece read(Path file, double weight) throws IOException, UnsupportedAudioFileException {
        String name = file.getFileName().toString().replace(".wav", "");
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            byte[] bytes = in.readAllBytes();
            return new Piece(
                    name,
                    IntStream.range(0, bytes.length / 2)
                            .mapToDouble(n -> (bytes[2 * n + 1] << 8 | bytes[2 * n] & 0xFF) / 32_768.0)
                            .toArray(),
                    in.getFormat().getSampleRate(),
                    Files.readAllLines(file.resolveSibling(name + ".csv")).stream()
                            .map(line -> Stream.of(line.split(",", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                            .toList(),
                    weight);
        }
    }

    /** Returns a classifier that gives fixed log-odds, and records the cues that pass a filter with their labels. */
    private static <C extends Enum<C>> Classifier<C> recording(
            List<Example> examples, Piece piece, double logOdds, Predicate<Cues<C>> filter, Predicate<Cues<C>> label) {
        return cues -> {
            if (filter.test(cues)) {
                examples.add(new Example(cues.values, label.test(cues), piece.weight()));
            }
            return logOdds;
        };
    }

    private static void fitVoice(List<Piece> pieces) {
        List<Example> frames = new ArrayList<>();
        for (Piece piece : pieces) {
            // A wrong pitch in a voiced frame says nothing about voicing.
            followVoice(
                    piece,
                    piece.isMusic()
                            ? recording(
                                    frames,
                                    piece,
                                    0,
                                    cues -> piece.sounds(cues, cues.frequencyHz)
                                            || piece.share(Double.NaN, cues.seconds - RINGING_SECONDS, cues.seconds)
                                                    == 0,
                                    cues -> piece.sounds(cues, cues.frequencyHz))
                            : recording(
                                    frames,
                                    piece,
                                    0,
                                    cues -> piece.pitchAt(cues.seconds) == 0
                                            || Math.abs(Units.cents(cues.frequencyHz, piece.pitchAt(cues.seconds)))
                                                    < 100,
                                    cues -> piece.pitchAt(cues.seconds) > 0),
                    cues -> 0);
        }
        Classifier<VoicingCue> voicing = fit(VoicingCue.class, frames);
        List<Example> attacks = new ArrayList<>();
        pieces.stream()
                .filter(Piece::isMusic)
                .forEach(piece -> followVoice(
                        piece,
                        voicing,
                        recording(
                                attacks,
                                piece,
                                0,
                                cues -> piece.share(cues.frequencyHz, cues.seconds - 0.15, cues.seconds - 0.1) > 0.5
                                        && piece.share(cues.frequencyHz, cues.seconds + 0.1, cues.seconds + 0.15) > 0.5,
                                cues -> piece.starts(cues, cues.frequencyHz, 0.05))));
        fit(AttackCue.class, attacks);
    }

    private static void followVoice(Piece piece, Classifier<VoicingCue> voicing, Classifier<AttackCue> attack) {
        PitchModel old = PitchModel.FITTED;
        PitchPipeline pipeline = new PitchPipeline(
                piece.rateHz(),
                PitchRange.DEFAULT,
                new PitchModel(
                        voicing,
                        attack,
                        old.sounding(),
                        old.chordAttack(),
                        old.note(),
                        old.hold(),
                        old.voice(),
                        old.chordSwitchCost(),
                        old.minLogOdds()),
                Runnable::run,
                pitch -> {});
        pipeline.add(piece.samples(), 0, piece.samples().length);
        pipeline.pending();
    }

    /** Each classifier is fitted on what the ones before it pass on. */
    private static void fitChords(List<Piece> pieces) {
        Map<Piece, List<ChordFrame>> frames = new LinkedHashMap<>();
        Iterator<List<ChordFrame>> analysed =
                pieces.parallelStream().map(PitchModelFitter::framesOf).toList().iterator();
        pieces.forEach(piece -> frames.put(piece, analysed.next()));
        List<Example> found = new ArrayList<>();
        frames.forEach((piece, all) -> decode(
                all,
                recording(
                        found,
                        piece,
                        -9,
                        cues -> Math.round(100 * cues.seconds) % 4 == 0
                                && piece.soundsOrIsSilent(cues, cues.frequencyHz),
                        cues -> piece.sounds(cues, cues.frequencyHz)),
                cues -> 0,
                cues -> 0,
                cues -> 1));
        Classifier<SoundingCue> sounding = fit(SoundingCue.class, found);
        frames.forEach((piece, all) -> decode(
                all,
                sounding,
                recording(found, piece, 0, cues -> true, cues -> piece.starts(cues, cues.frequencyHz, 0.05)),
                cues -> -9,
                cues -> 1));
        Classifier<AttackCue> attack = fit(AttackCue.class, found);
        frames.forEach((piece, all) -> decode(
                all,
                sounding,
                attack,
                recording(
                        found,
                        piece,
                        -9,
                        cues -> true,
                        cues -> piece.starts(cues, cues.frequencyHz, 0.08)
                                || piece.share(
                                                cues.frequencyHz,
                                                cues.seconds,
                                                cues.seconds + Math.exp(cues.get(NoteCue.LENGTH)) / 100)
                                        > 0.5),
                cues -> 1));
        Classifier<NoteCue> note = fit(NoteCue.class, found);
        frames.forEach((piece, all) -> decode(
                all,
                sounding,
                attack,
                note,
                recording(
                        found,
                        piece,
                        1,
                        cues -> piece.share(cues.frequencyHz, cues.seconds - 1, cues.seconds + 0.05) > 0,
                        cues -> piece.sounds(cues, cues.frequencyHz))));
        fit(HoldCue.class, found);
    }

    private static List<ChordFrame> framesOf(Piece piece) {
        DecimatorCascade cascade = new DecimatorCascade(piece.rateHz());
        cascade.add(piece.samples(), 0, piece.samples().length);
        ChordFrameAnalyser analyser = new ChordFrameAnalyser(cascade);
        return IntStream.range(0, (int) (100 * piece.samples().length / piece.rateHz()))
                .mapToObj(frame -> analyser.analyse(frame / 100.0))
                .toList();
    }

    private static void decode(
            List<ChordFrame> frames,
            Classifier<SoundingCue> sounding,
            Classifier<AttackCue> attack,
            Classifier<NoteCue> note,
            Classifier<HoldCue> hold) {
        PitchModel old = PitchModel.FITTED;
        new ChordDecoder(
                        frames,
                        new PitchModel(
                                old.voicing(),
                                old.voiceAttack(),
                                sounding,
                                attack,
                                note,
                                hold,
                                old.voice(),
                                old.chordSwitchCost(),
                                old.minLogOdds()))
                .notes(stretch -> false);
    }

    /** Fits a logistic regression by Newton's method, with a standard normal prior on each weight. It empties the list. */
    private static <C extends Enum<C>> Classifier<C> fit(Class<C> type, List<Example> examples) {
        C[] cues = type.getEnumConstants();
        int size = cues.length + 1;
        double[] weights = new double[size];
        for (int round = 0; round < 10; round++) {
            double[][] hessian = new double[size][size];
            double[] gradient = new double[size];
            for (Example example : examples) {
                double[] x = new double[size];
                Arrays.setAll(x, i -> i < cues.length ? example.cues()[i] : 1);
                double p = Classifier.probability(Vectors.dot(weights, x, size));
                for (int i = 0; i < size; i++) {
                    gradient[i] += example.weight() * ((example.isTrue() ? 1 : 0) - p) * x[i];
                    for (int j = 0; j <= i; j++) {
                        hessian[i][j] += example.weight() * p * (1 - p) * x[i] * x[j];
                    }
                }
            }
            for (int i = 0; i < cues.length; i++) {
                hessian[i][i] += 1;
                gradient[i] -= weights[i];
            }
            double[] step = new Cholesky(hessian).solve(gradient, size);
            Arrays.setAll(weights, i -> weights[i] + step[i]);
        }
        examples.clear();
        Map<C, Double> byCue = new EnumMap<>(type);
        IntStream.range(0, cues.length).forEach(i -> byCue.put(cues[i], Math.rint(100 * weights[i]) / 100));
        System.out.printf(
                Locale.ROOT,
                "Classifier.logistic(%.2f, Map.ofEntries(%s)),%n",
                weights[cues.length],
                byCue.entrySet().stream()
                        .filter(each -> each.getValue() != 0)
                        .map(each ->
                                "Map.entry(%s.%s, %s)".formatted(type.getSimpleName(), each.getKey(), each.getValue()))
                        .collect(Collectors.joining(", ")));
        return Classifier.logistic(weights[cues.length], byCue);
    }
}
