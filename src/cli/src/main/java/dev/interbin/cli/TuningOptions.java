package dev.interbin.cli;

import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Temperament;
import dev.interbin.engine.music.Tuning;
import picocli.CommandLine.Option;

/** The options that decide what notes are called, and what cents are counted from. */
final class TuningOptions {
    @Option(names = "--a4", paramLabel = "HZ", description = "The pitch of A4, for note names. Default: 440.")
    double a4 = Tuning.STANDARD.a4Hz();

    @Option(
            names = "--temperament",
            completionCandidates = Choice.Temperaments.class,
            paramLabel = "NAME",
            description = "equal, just, pythagorean, meantone, werckmeister3 or vallotti. Default: equal.")
    String temperament = Temperament.EQUAL.id();

    @Option(
            names = "--tonic",
            paramLabel = "NOTE",
            description = "The sounding note that the temperament is built on, such as Bb. Default: C.")
    String tonic = "C";

    @Option(
            names = "--transpose",
            paramLabel = "N",
            description = "Name notes N semitones above their sound: 2 for a clarinet in Bb. Default: 0.")
    int transposition;

    static final String[] ALL = {"--a4", "--temperament", "--tonic", "--transpose"};

    void noteUnused(UnusedOptions unused) {
        unused.when(tuning().temperament() == Temperament.EQUAL, "in equal temperament", "--tonic");
    }

    Tuning tuning() {
        Tuning tempered = WrongUsage.blame("--a4", () -> new Tuning(a4))
                .withTemperament(new Choice.Temperaments().parse("--temperament", temperament))
                .withTonic(WrongUsage.blame("--tonic", () -> Note.pitchClassOf(tonic)));
        return WrongUsage.blame("--transpose", () -> tempered.withTransposition(transposition));
    }
}
