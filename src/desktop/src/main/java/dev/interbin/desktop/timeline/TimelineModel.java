package dev.interbin.desktop.timeline;

import dev.interbin.analysis.timeline.ColumnReader;
import dev.interbin.analysis.timeline.WaveformColumns;
import dev.interbin.analysis.timeline.WaveformOverview;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import dev.interbin.plot.time.TimelineFigure;
import java.time.Duration;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The stretch of time in view, and its picture. */
public final class TimelineModel implements AutoCloseable {
    private static final double LIVE_SECONDS = 10;
    private static final double MIN_SAMPLES = 200;
    private static final Duration PATIENCE = Duration.ofMillis(60);
    private static final int MAX_COLUMNS = 2400;

    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Messages messages;
    private final BackgroundTask painter;
    private final BackgroundTask scanner;
    private final BackgroundTask measurer;
    private final PauseTransition retry = new PauseTransition(javafx.util.Duration.millis(40));
    private final ReadOnlyObjectWrapper<Optional<WaveformColumns>> image =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Axis> time = new ReadOnlyObjectWrapper<>(Axis.linear(0, 1));
    private final ReadOnlyObjectWrapper<Axis> frequency = new ReadOnlyObjectWrapper<>(Axis.linear(0, 1));
    private Optional<ColumnReader> renderer = Optional.empty();
    private Optional<WaveformOverview> unscanned = Optional.empty();

    /** A new source's spectrum is drawn first, with both cores to itself. */
    private final PauseTransition headStart = new PauseTransition(javafx.util.Duration.millis(250));

    private final SpectrogramFeed spectrogram;
    private int columns;
    private int rows;
    private boolean zoomed;

    public TimelineModel(Settings settings, Sources sources, Session session, Messages messages) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.messages = messages;
        this.painter = new BackgroundTask("timeline", messages);
        this.scanner = new BackgroundTask("overview", messages);
        this.measurer = new BackgroundTask("length", messages);
        this.spectrogram = new SpectrogramFeed(settings, sources, session, messages, time, frequency);
        retry.setOnFinished(event -> render());
        headStart.setOnFinished(event -> render());
        sources.current().addListener((property, before, now) -> {
            image.set(Optional.empty());
            headStart.playFromStart();
            restart();
            reset();
            measurer.cancel();
            now.filter(source -> source.kind() == Source.Kind.FILE).ifPresent(this::measure);
        });
        session.channel.addListener((property, before, now) -> restart());

        settings.showsTimeline.addListener((property, before, now) -> render());
        settings.style.addListener((property, before, now) -> setFrequency(
                before.has(PlotOption.LOG_FREQUENCY) == now.has(PlotOption.LOG_FREQUENCY)
                        ? frequency.get()
                        : homeFrequency()));
        session.seconds().addListener((property, before, now) -> keepInView());
    }

    /** A compressed file's length is a guess until it has been looked through. */
    private void measure(Source source) {
        measurer.submit(
                listener -> {
                    long end = source.recording().exactEnd();
                    source.recording().notices().forEach(listener::notice);
                    return end;
                },
                end -> place(zoomed ? time.get() : whole()),
                messages::fail);
    }

    private void restart() {
        painter.cancel();
        scanner.cancel();
        renderer = Optional.empty();
        Source source = sources.current()
                .get()
                .filter(found -> found.kind() != Source.Kind.GENERATOR)
                .orElse(null);
        if (source == null
                || session.channel.get().number() > source.recording().channels()) {
            return;
        }
        WaveformOverview overview = source.kind() == Source.Kind.FILE
                ? new WaveformOverview(source.recording(), session.channel.get())
                : null;
        try {
            renderer = Optional.of(new ColumnReader(source.recording(), session.channel.get(), overview));
        } catch (Problem e) {
            messages.fail(e);
        }
        unscanned = Optional.ofNullable(overview);
        render();
    }

    public ReadOnlyObjectProperty<Optional<WaveformColumns>> image() {
        return image.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<SpectrogramImage>> spectrogram() {
        return spectrogram.image();
    }

    public ReadOnlyObjectProperty<Axis> time() {
        return time.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Axis> frequency() {
        return frequency.getReadOnlyProperty();
    }

    public Optional<Figure> figure() {
        return image.get()
                .map(columnsNow -> new TimelineFigure(
                        columnsNow,
                        spectrogram.image().get().orElse(null),
                        settings.style.get(),
                        time.get(),
                        frequency.get()));
    }

    /** Sets the size of the picture in device pixels. */
    public void resize(double width, double spectrogramHeight) {
        columns = (int) Math.min(MAX_COLUMNS, width);
        rows = (int) spectrogramHeight;
        render();
    }

    public void reset() {
        zoomed = false;
        frequency.set(homeFrequency());
        place(whole());
    }

    private Axis whole() {
        return sources.current()
                .get()
                .map(source -> {
                    double least = source.kind() == Source.Kind.MICROPHONE ? LIVE_SECONDS : 1e-6;
                    return Axis.linear(
                            source.startSeconds(), Math.max(source.startSeconds() + least, source.endSeconds()));
                })
                .orElse(time.get());
    }

    private double rateHz() {
        return sources.current()
                .get()
                .map(source -> source.recording().sampleRateHz())
                .orElse(1.0);
    }

    private Axis defaultFrequency() {
        return SpectrogramImage.defaultFrequency(rateHz(), settings.style.get().has(PlotOption.LOG_FREQUENCY));
    }

    private Axis homeFrequency() {
        return settings.homeHz.get().map(this::bounded).orElseGet(this::defaultFrequency);
    }

    private Axis bounded(Axis wanted) {
        Axis usual = defaultFrequency();
        return wanted.within(new Axis(usual.min() / 20, usual.max(), usual.log()), 1e-6 * usual.max());
    }

    /** Returns the frequencies if the user has chosen them. */
    public Optional<Axis> zoomedFrequency() {
        return Optional.of(frequency.get()).filter(axis -> !axis.equals(homeFrequency()));
    }

    /** Tells whether there is anything outside the view to pan to. */
    public boolean isZoomed() {
        return time.get().span() < 0.999 * whole().span() || !frequency.get().equals(defaultFrequency());
    }

    public void setTime(Axis wanted) {
        zoomed = true;
        place(wanted);
    }

    private void place(Axis wanted) {
        time.set(wanted.within(whole(), MIN_SAMPLES / rateHz()));
        render();
    }

    public void setFrequency(Axis wanted) {
        frequency.set(bounded(wanted));
        render();
    }

    /** Scrolls to the newest live sound. */
    public void followLive() {
        double end = whole().max();
        double span = zoomed ? time.get().span() : LIVE_SECONDS;
        place(Axis.linear(end - span, end));
    }

    private void keepInView() {
        Axis now = time.get();
        double centre = session.centreSeconds();
        if (sources.live().get().isEmpty() && !now.contains(centre)) {
            place(now.panned(now.fraction(centre) - (centre > now.max() ? 0.1 : 0.9)));
        }
    }

    private void render() {
        boolean shown = settings.showsTimeline.get()
                && !sources.is(Source.Kind.GENERATOR)
                && headStart.getStatus() != Animation.Status.RUNNING;
        spectrogram.resize(columns, shown && settings.style.get().has(PlotOption.SPECTROGRAM) ? rows : 0);
        if (columns < 1 || !shown) {
            return;
        }
        unscanned.ifPresent(overview -> scanner.submit(
                listener -> {
                    overview.scan(listener);
                    return overview;
                },
                done -> render(),
                messages::fail));
        unscanned = Optional.empty();
        Axis seconds = time.get();
        int width = columns;
        renderer.ifPresent(maker -> painter.submit(
                listener -> maker.read(seconds, width, PATIENCE),
                made -> {
                    image.set(Optional.of(made));
                    if (!made.complete()) {
                        retry.playFromStart();
                    }
                },
                messages::fail));
    }

    @Override
    public void close() {
        retry.stop();
        headStart.stop();
        spectrogram.close();
        painter.close();
        scanner.close();
        measurer.close();
    }
}
