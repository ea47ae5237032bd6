package dev.interbin.desktop.tuner;

import dev.interbin.desktop.background.Latest;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Tuning;
import dev.interbin.runs.Job;
import dev.interbin.runs.Span;
import dev.interbin.runs.Survey;
import java.util.List;
import java.util.OptionalDouble;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** How each note is played over the whole range or file; a single frame may catch the top of a vibrato. */
public final class Intonation implements AutoCloseable {
    private static final int LEAST_FRAMES = 5;

    private final Latest worker = new Latest("intonation", notice -> {});
    private final PauseTransition soon = new PauseTransition(javafx.util.Duration.millis(400));
    private final ReadOnlyObjectWrapper<List<Double>> fundamentals = new ReadOnlyObjectWrapper<>(List.of());

    public Intonation(Settings settings, Sources sources, Session session) {
        soon.setOnFinished(event -> sources.current()
                .get()
                .filter(source -> source.kind() != Source.Kind.GENERATOR
                        && sources.live().get().isEmpty())
                .ifPresent(source -> {
                    Job job = session.job(session.range.get().orElse(Span.WHOLE));
                    // The frame on show reports any failure to read.
                    worker.submit(
                            monitor -> Survey.fundamentals(source.recording(), job, monitor),
                            fundamentals::set,
                            failure -> {});
                }));
        for (ObservableValue<?> cause :
                List.of(settings.analysis, sources.current(), sources.live(), session.channel, session.range)) {
            cause.addListener((property, before, now) -> {
                worker.cancel();
                fundamentals.set(List.of());
                soon.playFromStart();
            });
        }
    }

    public ReadOnlyObjectProperty<List<Double>> fundamentals() {
        return fundamentals.getReadOnlyProperty();
    }

    /** Returns the median cents of the frames in which a note sounds, if there are enough of them. */
    public OptionalDouble medianCents(int midi, Tuning tuning) {
        double[] cents = fundamentals.get().stream()
                .map(tuning::nearestNote)
                .filter(note -> note.midi() == midi)
                .mapToDouble(Note::cents)
                .toArray();
        return cents.length < LEAST_FRAMES ? OptionalDouble.empty() : OptionalDouble.of(cents[cents.length / 2]);
    }

    @Override
    public void close() {
        soon.stop();
        worker.close();
    }
}
